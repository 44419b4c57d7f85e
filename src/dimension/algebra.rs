//! Products, quotients, powers and roots of dimensions.
//!
//! `do_not_recommend` stops rustc from explaining a failure by the bounds of an impl, which would
//! print typenum's numerals.

use core::ops::Mul;

use typenum::Integer;

use super::Exponents;
use super::counting::Counted;
use super::degree::{Decimal, Degree, Int, MultipleOfThree};
use super::naming::Canonical;

/// A marker that is nothing but eight whole exponents.
pub trait Plain {
    /// A tuple of typenum integers, in the order of the axes. One projection for all of them
    /// type-checks faster than one for each.
    type Degrees;
}

/// No type has it. A marker with no product at all gets an error about [`Plain`], so points have one with these.
pub trait Nothing {}

/// The exponents of a [`Plain`] marker.
pub trait Degrees {
    /// The same as a value.
    const EXPONENTS: Exponents;
}

/// Exponents that are all within the limit.
pub trait Marked {
    type Marker;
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
    note = "if one is a kind, use `.to_plain()` or declare a rule; if a point, `.above_origin()`; plain exponents must stay within ±32",
    note = "if one is per degree, it takes a change and not a reading: subtract two readings, or use `.above_absolute_zero()`"
)]
pub trait DimMul<Rhs> {
    /// The dimension of the product.
    type Output;
}

/// The bound for dividing a quantity of dimension `Self` by one of dimension `Rhs`.
#[diagnostic::on_unimplemented(
    message = "cannot divide `{Self}` by `{Rhs}`",
    label = "this quotient has no dimension",
    note = "if one is a kind, use `.to_plain()` or declare a rule; if a point, `.above_origin()`; plain exponents must stay within ±32"
)]
pub trait DimDiv<Rhs> {
    /// The dimension of the quotient.
    type Output;
}

/// The bound for raising a quantity of dimension `Self` to the power `P`.
#[diagnostic::on_unimplemented(
    message = "cannot raise `{Self}` to the power {P}",
    label = "this power has no dimension",
    note = "if it is a kind, use `.to_plain()`; plain exponents must stay within ±32"
)]
pub trait DimPow<const P: i8> {
    /// The dimension of the power.
    type Output;
}

/// The bound for taking the square root of a quantity of dimension `Self`.
#[diagnostic::on_unimplemented(
    message = "cannot take the square root of `{Self}`",
    label = "this root has no dimension",
    note = "if it is a kind, use `.to_plain()`; a base of your own needs an even exponent"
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

/// `$op` for a plain marker on the left, which hands it to the one on the right as `$from_the_right`.
///
/// rustc tries an operator's impls before it knows the right side. An unknown `Self` stops it at once, where it would
/// work out a product for each impl of `$op` that names a right side.
///
/// Between plain markers, `$on_degrees` applies `$arithmetic` to each axis. Each result is a parameter of its impl.
/// Projected in the `Output`, one past the limit would get an error about these traits and their numerals.
macro_rules! product {
    ($op:ident $from_the_right:ident $on_degrees:ident $arithmetic:ident: $($axis:ident $other:ident)*) => {
        pub trait $from_the_right<Left> {
            type Output;
        }

        #[diagnostic::do_not_recommend]
        impl<X: Plain, Y: $from_the_right<X, Output = Marker>, Marker> $op<Y> for X {
            type Output = Marker;
        }

        pub trait $on_degrees<Rhs> {
            type Output;
        }

        impl<$($axis: Counted, $other: Counted),*> $on_degrees<($($other),*)> for ($($axis),*) {
            type Output = ($($other::$arithmetic<$axis>),*);
        }

        #[diagnostic::do_not_recommend]
        impl<X: Plain<Degrees: $on_degrees<Y::Degrees, Output = Sum>>, Y: Plain, Sum: Marked> $from_the_right<X> for Y {
            type Output = Sum::Marker;
        }
    };
}

macro_rules! on_every_axis {
    ($($axis:ident $other:ident)*) => {
        impl<$($axis: Integer),*> Degrees for ($($axis),*) {
            const EXPONENTS: Exponents = Exponents::whole([$($axis::I8),*]);
        }

        impl<$($axis: Degree),*> Marked for ($($axis),*) {
            type Marker = Canonical<$($axis),*>;
        }

        product!(DimMul Multiplies Plus AddedTo: $($axis $other)*);
        product!(DimDiv Divides Minus TakenFrom: $($axis $other)*);

        #[diagnostic::do_not_recommend]
        impl<X: Plain<Degrees = ($($other),*)>, const P: i8, $($axis: Degree, $other),*> DimPow<P> for X
        where
            Int<P>: Decimal,
            $($other: Mul<<Int<P> as Decimal>::Degree, Output = $axis>),*
        {
            type Output = Canonical<$($axis),*>;
        }

        #[diagnostic::do_not_recommend]
        impl<X: Plain<Degrees = ($($axis),*)>, $($axis: MultipleOfThree),*> DimCbrt for X {
            type Output = Canonical<$($axis::Third),*>;
        }
    };
}

on_every_axis!(M M2 L L2 T T2 I I2 K K2 N N2 J J2 A A2);
