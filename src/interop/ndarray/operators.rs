//! Indexing and scaling.
//!
//! `+` and `-` take no scalar and no view; the methods `plus` and `minus` do. With a second impl between two
//! quantities, rustc could not infer the storage of `Length::ZERO + x`, even in a program that has no array.

use core::ops::{Div, DivAssign, Index, IndexMut, Mul, MulAssign};
use core::ptr;

use ndarray::{Array, ArrayBase, Data, DataMut, Dimension as Shape, NdIndex};
use num_traits::Num;

use crate::dimension::algebra::DimPow;
use crate::metrology::{Dimension, Unit};
use crate::quantity::Quantity;
use crate::storage::Storage;

#[allow(unsafe_code, reason = "safe code cannot wrap what it borrows")]
pub(super) fn wrap<D, A>(element: &A) -> &Quantity<D, A> {
    // SAFETY: `Quantity` is transparent around `A`.
    unsafe { &*ptr::from_ref(element).cast() }
}

#[allow(unsafe_code, reason = "safe code cannot wrap what it borrows")]
pub(super) fn wrap_mut<D, A>(element: &mut A) -> &mut Quantity<D, A> {
    // SAFETY: `Quantity` is transparent around `A`, and any `A` is a valid one.
    unsafe { &mut *ptr::from_mut(element).cast() }
}

impl<D, A, S: Data<Elem = A>, I: Shape, At: NdIndex<I>> Index<At> for Quantity<D, ArrayBase<S, I, A>> {
    type Output = Quantity<D, A>;

    #[inline]
    #[track_caller]
    fn index(&self, at: At) -> &Quantity<D, A> {
        wrap(&self.0[at])
    }
}

impl<D, A, S: DataMut<Elem = A>, I: Shape, At: NdIndex<I>> IndexMut<At> for Quantity<D, ArrayBase<S, I, A>> {
    #[inline]
    #[track_caller]
    fn index_mut(&mut self, at: At) -> &mut Quantity<D, A> {
        wrap_mut(&mut self.0[at])
    }
}

/// Works in place on an array that is owned, and in one pass on a view.
fn map_owned<A: Clone, S: Data<Elem = A>, I: Shape>(array: ArrayBase<S, I, A>, f: impl FnMut(A) -> A) -> Array<A, I> {
    match array.try_into_owned_nocopy() {
        Ok(owned) => owned.mapv_into(f),
        Err(borrowed) => borrowed.mapv(f),
    }
}

macro_rules! by_a_number {
    ($($op:ident $method:ident $assign:ident $assign_method:ident)*) => {$(
        #[diagnostic::do_not_recommend]
        impl<D: Dimension, A: Num + Clone, S: Data<Elem = A>, I: Shape> $op<A> for Quantity<D, ArrayBase<S, I, A>> {
            type Output = Quantity<D, Array<A, I>>;

            #[inline]
            fn $method(self, number: A) -> Self::Output {
                self.map_si(|array| map_owned(array, |element| element.$method(number.clone())))
            }
        }

        #[diagnostic::do_not_recommend]
        impl<D: Dimension, A: Num + Clone, S: Data<Elem = A>, I: Shape> $op<A> for &Quantity<D, ArrayBase<S, I, A>> {
            type Output = Quantity<D, Array<A, I>>;

            #[inline]
            fn $method(self, number: A) -> Self::Output {
                Quantity::from_si(self.0.mapv(|element| element.$method(number.clone())))
            }
        }

        #[diagnostic::do_not_recommend]
        impl<D: Dimension, A: Num + Clone, S: DataMut<Elem = A>, I: Shape> $assign<A> for Quantity<D, ArrayBase<S, I, A>> {
            #[inline]
            fn $assign_method(&mut self, number: A) {
                self.0.mapv_inplace(|element| element.$method(number.clone()));
            }
        }
    )*};
}

by_a_number!(Mul mul MulAssign mul_assign Div div DivAssign div_assign);

#[diagnostic::do_not_recommend]
impl<D, Zero, A: Storage + Clone, S: Data<Elem = A>, I: Shape> Mul<Unit<D, Zero>> for ArrayBase<S, I, A> {
    type Output = Quantity<D, Array<A, I>>;

    #[inline]
    fn mul(self, unit: Unit<D, Zero>) -> Self::Output {
        Quantity::from_si(map_owned(self, |element| Quantity::new(element, unit).0))
    }
}

#[diagnostic::do_not_recommend]
impl<D: Dimension, A: Num + Clone, S: Data<Elem = A>, I: Shape> Mul<Quantity<D, A>> for ArrayBase<S, I, A> {
    type Output = Quantity<D, Array<A, I>>;

    #[inline]
    fn mul(self, scalar: Quantity<D, A>) -> Self::Output {
        Quantity::from_si(map_owned(self, |element| element * scalar.0.clone()))
    }
}

#[diagnostic::do_not_recommend]
impl<D: DimPow<-1>, A: Num + Clone, S: Data<Elem = A>, I: Shape> Div<Quantity<D, A>> for ArrayBase<S, I, A> {
    type Output = Quantity<D::Output, Array<A, I>>;

    #[inline]
    fn div(self, scalar: Quantity<D, A>) -> Self::Output {
        Quantity::from_si(map_owned(self, |element| element / scalar.0.clone()))
    }
}

#[diagnostic::do_not_recommend]
impl<D: Dimension, A: Num + Clone, S: Data<Elem = A>, I: Shape> Mul<ArrayBase<S, I, A>> for Quantity<D, A> {
    type Output = Quantity<D, Array<A, I>>;

    #[inline]
    fn mul(self, array: ArrayBase<S, I, A>) -> Self::Output {
        Quantity::from_si(map_owned(array, |element| self.0.clone() * element))
    }
}
