//! `a + &b` and its like for ndarray's arrays, without a copy of what is borrowed. This is one of the four guesses at a type.
//!
//! **The problem.** An operator on a borrowed quantity clones it, and then applies the operator on values. For a float that is
//! free, but for an array it doubles the allocations that bare ndarray would make.
//!
//! **Why no plain way works.** The operators on references are released for every `V: Clone`, which an array is. Rust has no
//! specialisation, so arrays cannot have an impl beside that one. `Any` would add the bound `'static` to it.
//!
//! **Why it is sound.** `typeid` compares types without their lifetimes, and an owned array of `f32` or `f64` has none. So
//! a match means the very same type, and only then is a pointer cast. Any other type, or a shape that does not broadcast,
//! takes the ordinary path with its clone, and gets the same result.

#![allow(unsafe_code, reason = "`Any` would add the bound `'static` to released operators")]

use core::any::TypeId;
use core::mem::{self, ManuallyDrop};
use core::ptr;

use ndarray::{Array, ArrayViewD, ArrayViewMutD, Ix0, Ix1, Ix2, Ix3, Ix4, Ix5, Ix6, IxDyn};
use num_traits::Num;

use super::Quantity;

#[derive(Clone, Copy)]
pub(crate) enum Operator {
    Add,
    Sub,
    Mul,
    Div,
}

/// The side of the operator whose array takes the result.
#[derive(Clone, Copy)]
pub(crate) enum Side {
    Left,
    Right,
}

/// Whether both are arrays of one float, and `target` has the type and shape of their result.
#[inline]
pub(crate) fn holds_result<Out: Wraps, T: Wraps, U: Wraps>(target: &T, other: &U) -> bool {
    // SAFETY: both pointers come from references.
    typeid::of::<T::Value>() == typeid::of::<Out::Value>()
        && unsafe { broadcasts(Erased::of(other), Erased::of(target)) }
}

/// Works out the result in the memory of `target`.
///
/// # Panics
///
/// Unless [`holds_result`].
#[inline]
pub(crate) fn overwrite<Out: Wraps, T: Wraps, U: Wraps>(
    mut target: T,
    side: Side,
    operator: Operator,
    other: &U,
) -> Out {
    assert!(holds_result::<Out, T, U>(&target, other));
    let erased = Erased { id: typeid::of::<T::Value>(), address: ptr::from_mut(&mut target).cast() };

    // SAFETY: `target` is ours to write. It and `Out` are transparent around the same array, which has no
    // lifetime for `typeid` to ignore.
    unsafe {
        combine(erased, side, operator, Erased::of(other));
        mem::transmute_copy::<T, Out>(&ManuallyDrop::new(target))
    }
}

/// Only `Quantity` has this, and it is transparent around its `Value`.
pub(crate) trait Wraps {
    type Value;
}

impl<D, V> Wraps for Quantity<D, V> {
    type Value = V;
}

/// A value of any type, so that the loops are compiled once, in this crate.
#[derive(Clone, Copy)]
struct Erased {
    id: TypeId,
    address: *mut (),
}

macro_rules! for_its_rank {
    ($erased:ident: $element:ty, |$array:ident| $view:expr) => {
        for_its_rank!($erased: $element, |$array| $view, Ix1 Ix2 Ix3 IxDyn Ix0 Ix4 Ix5 Ix6)
    };
    ($erased:ident: $element:ty, |$array:ident| $view:expr, $($rank:ty)*) => {{
        $(if $erased.id == TypeId::of::<Array<$element, $rank>>() {
            let $array = $erased.address.cast::<Array<$element, $rank>>();
            // SAFETY: the type is right, and the caller answers for the borrow.
            return Some(unsafe { $view }.into_dyn());
        })*
        None
    }};
}

impl Erased {
    #[inline]
    fn of<Q: Wraps>(quantity: &Q) -> Self {
        Self { id: typeid::of::<Q::Value>(), address: ptr::from_ref(quantity).cast_mut().cast() }
    }

    /// The value must be readable for `'a`.
    unsafe fn view<'a, A: 'static>(self) -> Option<ArrayViewD<'a, A>> {
        for_its_rank!(self: A, |array| (*array).view())
    }

    /// The value must be writable for `'a`.
    unsafe fn view_mut<'a, A: 'static>(self) -> Option<ArrayViewMutD<'a, A>> {
        for_its_rank!(self: A, |array| (*array).view_mut())
    }
}

/// Both must be readable.
unsafe fn broadcasts(other: Erased, target: Erased) -> bool {
    fn to_shape<A>(other: Option<ArrayViewD<'_, A>>, target: Option<ArrayViewD<'_, A>>) -> bool {
        other.zip(target).is_some_and(|(other, target)| other.broadcast(target.raw_dim()).is_some())
    }

    // SAFETY: the views end with this call.
    unsafe { to_shape::<f64>(other.view(), target.view()) || to_shape::<f32>(other.view(), target.view()) }
}

/// `target` must be writable, and `other` readable.
unsafe fn combine(target: Erased, side: Side, operator: Operator, other: Erased) {
    // SAFETY: the views end with this call.
    unsafe {
        if let (Some(target), Some(other)) = (target.view_mut::<f64>(), other.view()) {
            combine_views(target, side, operator, other);
        } else if let (Some(target), Some(other)) = (target.view_mut::<f32>(), other.view()) {
            combine_views(target, side, operator, other);
        }
    }
}

fn combine_views<A: Num + Copy>(
    mut target: ArrayViewMutD<'_, A>,
    side: Side,
    operator: Operator,
    other: ArrayViewD<'_, A>,
) {
    match (operator, side) {
        (Operator::Add, _) => target.zip_mut_with(&other, |element, &other| *element = *element + other),
        (Operator::Mul, _) => target.zip_mut_with(&other, |element, &other| *element = *element * other),
        (Operator::Sub, Side::Left) => target.zip_mut_with(&other, |element, &other| *element = *element - other),
        (Operator::Sub, Side::Right) => target.zip_mut_with(&other, |element, &other| *element = other - *element),
        (Operator::Div, Side::Left) => target.zip_mut_with(&other, |element, &other| *element = *element / other),
        (Operator::Div, Side::Right) => target.zip_mut_with(&other, |element, &other| *element = other / *element),
    }
}
