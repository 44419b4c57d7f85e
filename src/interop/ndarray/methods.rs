//! The methods of an array of one quantity.

use core::ops::{Add, Div, Sub};

use ndarray::{
    Array, ArrayBase, ArrayView, ArrayView1, ArrayViewMut, Axis, Data, DataMut, Dimension as Shape, RemoveAxis,
    SliceArg,
};
use num_traits::{FromPrimitive, Num, Zero};

use super::operators::{wrap, wrap_mut};
use crate::metrology::Dimension;
use crate::metrology::sum::{CanAdd, CanMove, CanSubtract, Quantities};
use crate::quantity::average::pairwise;
use crate::quantity::{Quantity, Sealed};

/// The methods of a quantity of `D` that holds an array or a view, with elements `A`, data `S` and shape `I`.
///
/// One that has the name of a method of ndarray's does the same, and panics where that does.
///
/// ```
/// use ndarray::{array, s};
/// use units::array::ArrayQuantity;
/// use units::prelude::*;
/// use units::unit::METRE;
///
/// let marks = array![0.0, 4.0, 10.0] * METRE;
/// let speeds = marks.slice(s![1..]).minus(marks.slice(s![..-1])) / 2.seconds();
/// assert_eq!(speeds.mean(), Some(2.5.metres_per_second()));
/// ```
// A trait, since `Quantity` has a `mean` and a `plus` already, and so that these hide no method of a user's.
pub trait ArrayQuantity<D, A, S: Data<Elem = A>, I: Shape>: Sized + Sealed {
    /// The length of each axis.
    fn shape(&self) -> &[usize];

    /// The number of elements.
    fn len(&self) -> usize;

    /// Whether there are no elements.
    fn is_empty(&self) -> bool;

    /// Borrows the whole array.
    fn view(&self) -> Quantity<D, ArrayView<'_, A, I>>;

    /// Borrows the whole array, to change it.
    fn view_mut(&mut self) -> Quantity<D, ArrayViewMut<'_, A, I>>
    where
        S: DataMut;

    /// Borrows the part that `s![…]` names.
    fn slice<Part: SliceArg<I>>(&self, part: Part) -> Quantity<D, ArrayView<'_, A, Part::OutDim>>;

    /// Borrows the part that `s![…]` names, to change it.
    fn slice_mut<Part: SliceArg<I>>(&mut self, part: Part) -> Quantity<D, ArrayViewMut<'_, A, Part::OutDim>>
    where
        S: DataMut;

    /// An owned array, which is a copy only of what was borrowed or shared.
    fn into_owned(self) -> Quantity<D, Array<A, I>>
    where
        A: Clone;

    /// The elements, with the last index changing fastest.
    fn iter<'a>(&'a self) -> impl ExactSizeIterator<Item = &'a Quantity<D, A>>
    where
        D: 'a,
        A: 'a;

    /// The elements, to change them.
    fn iter_mut<'a>(&'a mut self) -> impl ExactSizeIterator<Item = &'a mut Quantity<D, A>>
    where
        D: 'a,
        A: 'a,
        S: DataMut;

    /// Applies a formula to each element: `areas.mapv(|area| area.sqrt())`.
    fn mapv<Out, B>(&self, formula: impl FnMut(Quantity<D, A>) -> Quantity<Out, B>) -> Quantity<Out, Array<B, I>>
    where
        A: Clone;

    /// The sum of all elements.
    fn sum(&self) -> Quantity<D, A>
    where
        D: Dimension,
        A: Clone + Zero;

    /// The sums along one axis.
    fn sum_axis(&self, axis: Axis) -> Quantity<D, Array<A, I::Smaller>>
    where
        D: Dimension,
        A: Clone + Zero,
        I: RemoveAxis;

    /// The mean of all elements, or `None` of none. It works for temperatures, which have no sum.
    ///
    /// Unlike ndarray's, it adds in pairs, so a million `f32` values do not drift. The sum must fit the type of an element.
    fn mean(&self) -> Option<Quantity<D, A>>
    where
        A: Clone + Zero + FromPrimitive + Div<Output = A>;

    /// The [`mean`](Self::mean) of each lane along one axis, or `None` if that axis is empty.
    fn mean_axis(&self, axis: Axis) -> Option<Quantity<D, Array<A, I::Smaller>>>
    where
        A: Clone + Zero + FromPrimitive + Div<Output = A>,
        I: RemoveAxis;

    /// `self + other`, where either may be a view and `other` may be a scalar. An owned array is used again.
    ///
    /// # Panics
    ///
    /// If `other` does not broadcast to the shape of `self`.
    fn plus<Rhs, Out>(self, other: impl Operand<Rhs, A>) -> Quantity<Out, Array<A, I>>
    where
        Quantities: CanAdd<D, Rhs, Output = Out>,
        A: Clone + Add<Output = A>;

    /// `self - other`, as for [`plus`](Self::plus).
    fn minus<Rhs, Out>(self, other: impl Operand<Rhs, A>) -> Quantity<Out, Array<A, I>>
    where
        Quantities: CanSubtract<D, Rhs, Output = Out>,
        A: Clone + Sub<Output = A>;

    /// `self += other`, as for [`plus`](Self::plus).
    fn add_in_place<Rhs>(&mut self, other: impl Operand<Rhs, A>)
    where
        Quantities: CanMove<D, Rhs>,
        A: Clone + Add<Output = A>,
        S: DataMut;

    /// `self -= other`, as for [`plus`](Self::plus).
    fn sub_in_place<Rhs>(&mut self, other: impl Operand<Rhs, A>)
    where
        Quantities: CanMove<D, Rhs>,
        A: Clone + Sub<Output = A>,
        S: DataMut;

    /// Sets every element from a scalar or an array that broadcasts to this shape.
    #[doc(alias = "fill")]
    fn assign(&mut self, other: impl Operand<D, A>)
    where
        A: Clone,
        S: DataMut;
}

impl<D, A, S: Data<Elem = A>, I: Shape> ArrayQuantity<D, A, S, I> for Quantity<D, ArrayBase<S, I, A>> {
    fn shape(&self) -> &[usize] {
        self.0.shape()
    }

    fn len(&self) -> usize {
        self.0.len()
    }

    fn is_empty(&self) -> bool {
        self.0.is_empty()
    }

    fn view(&self) -> Quantity<D, ArrayView<'_, A, I>> {
        Quantity::from_si(self.0.view())
    }

    fn view_mut(&mut self) -> Quantity<D, ArrayViewMut<'_, A, I>>
    where
        S: DataMut,
    {
        Quantity::from_si(self.0.view_mut())
    }

    #[track_caller]
    fn slice<Part: SliceArg<I>>(&self, part: Part) -> Quantity<D, ArrayView<'_, A, Part::OutDim>> {
        Quantity::from_si(self.0.slice(part))
    }

    #[track_caller]
    fn slice_mut<Part: SliceArg<I>>(&mut self, part: Part) -> Quantity<D, ArrayViewMut<'_, A, Part::OutDim>>
    where
        S: DataMut,
    {
        Quantity::from_si(self.0.slice_mut(part))
    }

    fn into_owned(self) -> Quantity<D, Array<A, I>>
    where
        A: Clone,
    {
        self.map_si(ArrayBase::into_owned)
    }

    fn iter<'a>(&'a self) -> impl ExactSizeIterator<Item = &'a Quantity<D, A>>
    where
        D: 'a,
        A: 'a,
    {
        self.0.iter().map(wrap)
    }

    fn iter_mut<'a>(&'a mut self) -> impl ExactSizeIterator<Item = &'a mut Quantity<D, A>>
    where
        D: 'a,
        A: 'a,
        S: DataMut,
    {
        self.0.iter_mut().map(wrap_mut)
    }

    fn mapv<Out, B>(&self, mut formula: impl FnMut(Quantity<D, A>) -> Quantity<Out, B>) -> Quantity<Out, Array<B, I>>
    where
        A: Clone,
    {
        Quantity::from_si(self.0.mapv(|element| formula(Quantity::from_si(element)).0))
    }

    fn sum(&self) -> Quantity<D, A>
    where
        A: Clone + Zero,
    {
        Quantity::from_si(self.0.sum())
    }

    #[track_caller]
    fn sum_axis(&self, axis: Axis) -> Quantity<D, Array<A, I::Smaller>>
    where
        A: Clone + Zero,
        I: RemoveAxis,
    {
        Quantity::from_si(self.0.sum_axis(axis))
    }

    fn mean(&self) -> Option<Quantity<D, A>>
    where
        A: Clone + Zero + FromPrimitive + Div<Output = A>,
    {
        pairwise::mean::<A, A>(self.0.iter().cloned()).map(Quantity::from_si)
    }

    #[track_caller]
    fn mean_axis(&self, axis: Axis) -> Option<Quantity<D, Array<A, I::Smaller>>>
    where
        A: Clone + Zero + FromPrimitive + Div<Output = A>,
        I: RemoveAxis,
    {
        let count = self.0.len_of(axis);
        let count = A::from_usize(count).filter(|_| count > 0)?;
        let mean =
            |lane: ArrayView1<'_, A>| pairwise::sum(lane.iter().cloned()).0.unwrap_or_else(A::zero) / count.clone();

        Some(Quantity::from_si(self.0.map_axis(axis, mean)))
    }

    #[track_caller]
    fn plus<Rhs, Out>(self, other: impl Operand<Rhs, A>) -> Quantity<Out, Array<A, I>>
    where
        A: Clone + Add<Output = A>,
    {
        let mut sum = self.0.into_owned();
        other.__merge_into(sum.view_mut(), A::add);
        Quantity::from_si(sum)
    }

    #[track_caller]
    fn minus<Rhs, Out>(self, other: impl Operand<Rhs, A>) -> Quantity<Out, Array<A, I>>
    where
        A: Clone + Sub<Output = A>,
    {
        let mut difference = self.0.into_owned();
        other.__merge_into(difference.view_mut(), A::sub);
        Quantity::from_si(difference)
    }

    #[track_caller]
    fn add_in_place<Rhs>(&mut self, other: impl Operand<Rhs, A>)
    where
        A: Clone + Add<Output = A>,
        S: DataMut,
    {
        other.__merge_into(self.0.view_mut(), A::add);
    }

    #[track_caller]
    fn sub_in_place<Rhs>(&mut self, other: impl Operand<Rhs, A>)
    where
        A: Clone + Sub<Output = A>,
        S: DataMut,
    {
        other.__merge_into(self.0.view_mut(), A::sub);
    }

    #[track_caller]
    fn assign(&mut self, other: impl Operand<D, A>)
    where
        A: Clone,
        S: DataMut,
    {
        other.__merge_into(self.0.view_mut(), |_, new| new);
    }
}

/// A quantity of `D` that is a scalar `A`, or an array, a view or a reference to an array of them.
///
/// This trait is sealed.
#[diagnostic::on_unimplemented(message = "`{Self}` is not a scalar or an array of `Quantity<{D}, {A}>`")]
pub trait Operand<D, A> {
    #[doc(hidden)]
    fn __merge_into<I: Shape>(&self, target: ArrayViewMut<'_, A, I>, merge: impl Fn(A, A) -> A);
}

impl<D, A: Num + Clone> Operand<D, A> for Quantity<D, A> {
    fn __merge_into<I: Shape>(&self, mut target: ArrayViewMut<'_, A, I>, merge: impl Fn(A, A) -> A) {
        target.mapv_inplace(|element| merge(element, self.0.clone()));
    }
}

impl<D, A: Clone, S: Data<Elem = A>, J: Shape> Operand<D, A> for Quantity<D, ArrayBase<S, J, A>> {
    #[track_caller]
    fn __merge_into<I: Shape>(&self, mut target: ArrayViewMut<'_, A, I>, merge: impl Fn(A, A) -> A) {
        target.zip_mut_with(&self.0, |element, other| *element = merge(element.clone(), other.clone()));
    }
}

impl<D, A: Clone, S: Data<Elem = A>, J: Shape> Operand<D, A> for &Quantity<D, ArrayBase<S, J, A>> {
    #[track_caller]
    fn __merge_into<I: Shape>(&self, target: ArrayViewMut<'_, A, I>, merge: impl Fn(A, A) -> A) {
        Operand::<D, A>::__merge_into(*self, target, merge);
    }
}
