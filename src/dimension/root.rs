//! Square roots of dimensions, also of those with an odd exponent.
//!
//! Noise is measured in V/√Hz, but degrees are whole numbers, and fractions would slow the check of every formula. So a
//! dimension with half exponents is held as its square: √Hz is `Root<Frequency>`. An operation squares the other operand,
//! works on the squares, and takes the root again: √X · Y = √(X · Y²).
//!
//! Taking a root gives a plain marker whenever every exponent is even, so a dimension still has one marker.
//! `Root<Length>` times `Root<Length>` is the root of `Area`, which is `Length`.
//!
//! Each impl has what the root wraps as the `Self` of its bound, for the reason that the overview of this folder gives.

use core::marker::PhantomData;

use super::algebra::{DimCbrt, DimDiv, DimMul, DimPow, DimSqrt, Divides, Multiplies, Plain};
use super::degree::Degree;
use super::naming::Canonical;

/// The marker of the square root of `D`, where that has no whole exponents.
///
/// ```
/// use units::prelude::*;
///
/// let root: Quantity<units::dim::Root<units::dim::Length>> = 9.metres().sqrt();
/// assert_eq!(root * root, 9.metres());
/// ```
pub struct Root<D>(PhantomData<D>);

crate::__marker_traits!([D] Root<D>;);

/// `$then` if the degree on each `$axis` is even, and otherwise `Root<X>`, where `X` is the parameter of the impl below.
macro_rules! if_all_even {
    ($then:ty;) => { $then };
    ($then:ty; $axis:ident $($rest:ident)*) => {
        $axis::IfEven<if_all_even!($then; $($rest)*), Root<X>>
    };
}

macro_rules! halve {
    ($($axis:ident)*) => {
        #[diagnostic::do_not_recommend]
        impl<X: Plain<Degrees = ($($axis),*)>, $($axis: Degree),*> DimSqrt for X {
            type Output = if_all_even!(Canonical<$($axis::Half),*>; $($axis)*);
        }
    };
}

halve!(M L T I K N J A);

// What a root wraps has an exponent that is not even, so a second root never simplifies.
#[diagnostic::do_not_recommend]
impl<X> DimSqrt for Root<X> {
    type Output = Root<Self>;
}

// ∛√X = √∛X
#[diagnostic::do_not_recommend]
impl<X: DimCbrt> DimCbrt for Root<X> {
    type Output = Root<X::Output>;
}

// (√X)ᴾ = √(Xᴾ)
#[diagnostic::do_not_recommend]
impl<X: DimPow<P, Output = Square>, Square: DimSqrt, const P: i8> DimPow<P> for Root<X> {
    type Output = Square::Output;
}

macro_rules! through_the_square {
    ($($op:ident)*) => {$(
        // √X · √Y = √(X · Y), and likewise for a quotient.
        #[diagnostic::do_not_recommend]
        impl<X: $op<Y, Output = Square>, Y, Square: DimSqrt> $op<Root<Y>> for Root<X> {
            type Output = Square::Output;
        }

        // √X · Y = √(X · Y²), and likewise for a quotient.
        #[diagnostic::do_not_recommend]
        impl<X, Y: Plain + DimPow<2, Output = Y2>, Y2, Square: DimSqrt> $op<Y> for Root<X>
        where
            X: $op<Y2, Output = Square>,
        {
            type Output = Square::Output;
        }
    )*};
}

through_the_square!(DimMul DimDiv);

// X · √Y = √(Y · X²)
#[diagnostic::do_not_recommend]
impl<X: Plain + DimPow<2, Output = X2>, X2, Y, Square: DimSqrt> Multiplies<X> for Root<Y>
where
    Y: DimMul<X2, Output = Square>,
{
    type Output = Square::Output;
}

// X / √Y = √(Y⁻¹ · X²)
#[diagnostic::do_not_recommend]
impl<X: Plain + DimPow<2, Output = X2>, X2, Y, Inverse, Square: DimSqrt> Divides<X> for Root<Y>
where
    Y: DimPow<-1, Output = Inverse>,
    Inverse: DimMul<X2, Output = Square>,
{
    type Output = Square::Output;
}
