//! Products, quotients, powers and roots of dimensions.
//!
//! `do_not_recommend` stops rustc from explaining a failure by the bounds of an impl, which would
//! print typenum's numerals.

use core::ops::{Add, Mul, Sub};

use typenum::Integer;

use super::Exponents;
use super::degree::{Decimal, Degree, Int, MultipleOfThree};
use super::naming::Canonical;

/// A marker that is nothing but eight whole exponents. `K` is temperature and `A` is angle.
#[allow(missing_docs, reason = "public for generated code alone")]
pub trait Plain {
    type M: Degree;
    type L: Degree;
    type T: Degree;
    type I: Degree;
    type K: Degree;
    type N: Degree;
    type J: Degree;
    type A: Degree;

    const EXPONENTS: Exponents = Exponents::whole([
        Self::M::I8,
        Self::L::I8,
        Self::T::I8,
        Self::I::I8,
        Self::K::I8,
        Self::N::I8,
        Self::J::I8,
        Self::A::I8,
    ]);
}

/// The bound for multiplying a quantity of dimension `Self` by one of dimension `Rhs`.
///
/// ```
/// use units::dim::DimMul;
/// use units::prelude::*;
///
/// fn integral<D: DimMul<units::dim::Time>>(rate: Quantity<D>, over: Time) -> Quantity<D::Output> {
///     rate * over
/// }
/// assert_eq!(integral(2.watts(), 3.seconds()), 6.joules());
/// ```
#[diagnostic::on_unimplemented(
    message = "cannot multiply `{Self}` by `{Rhs}`",
    label = "this product has no dimension",
    note = "a kind multiplies only by a declared rule; `.to_plain()` gives its plain quantity",
    note = "an `AbsoluteTemperature` multiplies as `.above_absolute_zero()`",
    note = "every exponent must stay within the limit of ±32"
)]
pub trait DimMul<Rhs> {
    /// The dimension of the product.
    type Output;
}

/// The bound for dividing a quantity of dimension `Self` by one of dimension `Rhs`.
#[diagnostic::on_unimplemented(
    message = "cannot divide `{Self}` by `{Rhs}`",
    label = "this quotient has no dimension",
    note = "a kind divides only by a declared rule; `.to_plain()` gives its plain quantity",
    note = "an `AbsoluteTemperature` divides as `.above_absolute_zero()`",
    note = "every exponent must stay within the limit of ±32"
)]
pub trait DimDiv<Rhs> {
    /// The dimension of the quotient.
    type Output;
}

/// The bound for raising a quantity of dimension `Self` to the power `P`.
#[diagnostic::on_unimplemented(
    message = "cannot raise `{Self}` to the power {P}",
    label = "this power has no dimension",
    note = "a kind has powers as `.to_plain()`, an `AbsoluteTemperature` as `.above_absolute_zero()`",
    note = "every exponent must stay within the limit of ±32"
)]
pub trait DimPow<const P: i8> {
    /// The dimension of the power.
    type Output;
}

/// The bound for taking the square root of a quantity of dimension `Self`.
#[diagnostic::on_unimplemented(
    message = "cannot take the square root of `{Self}`",
    label = "this root has no dimension",
    note = "a kind has roots as `.to_plain()`, an `AbsoluteTemperature` as `.above_absolute_zero()`"
)]
pub trait DimSqrt {
    /// The dimension of the root.
    type Output;
}

/// The bound for taking the cube root of a quantity of dimension `Self`.
#[diagnostic::on_unimplemented(
    message = "cannot take the cube root of `{Self}`",
    label = "this root has no dimension",
    note = "a cube root needs a plain quantity whose exponents are all multiples of three"
)]
pub trait DimCbrt {
    /// The dimension of the root.
    type Output;
}

macro_rules! on_every_axis {
    ($($axis:ident)*) => {
        #[diagnostic::do_not_recommend]
        impl<X: Plain, Y: Plain, $($axis: Degree),*> DimMul<Y> for X
        where
            $(X::$axis: Add<Y::$axis, Output = $axis>),*
        {
            type Output = Canonical<$($axis),*>;
        }

        #[diagnostic::do_not_recommend]
        impl<X: Plain, Y: Plain, $($axis: Degree),*> DimDiv<Y> for X
        where
            $(X::$axis: Sub<Y::$axis, Output = $axis>),*
        {
            type Output = Canonical<$($axis),*>;
        }

        #[diagnostic::do_not_recommend]
        impl<X: Plain, const P: i8, $($axis: Degree),*> DimPow<P> for X
        where
            Int<P>: Decimal,
            $(X::$axis: Mul<<Int<P> as Decimal>::Degree, Output = $axis>),*
        {
            type Output = Canonical<$($axis),*>;
        }

        #[diagnostic::do_not_recommend]
        impl<X: Plain> DimCbrt for X
        where
            $(X::$axis: MultipleOfThree),*
        {
            type Output = Canonical<$(<X::$axis as MultipleOfThree>::Third),*>;
        }
    };
}

on_every_axis!(M L T I K N J A);
