//! The traits for products, quotients, powers and roots of dimensions, and their impls for plain markers.
//!
//! Each impl takes markers apart into tuples of degrees, calculates on each axis, and turns the result back into a marker
//! with [`Canonical`]. A product passes through these traits:
//!
//! | Bound | Step |
//! |---|---|
//! | `Mass: DimMul<Acceleration>` | what the operator asks for |
//! | `Acceleration: Multiplies<Mass>` | the right side chooses the impl, as it may be a root or another marker that is not plain |
//! | `(P1, Z0, Z0, …): Plus<(Z0, P1, N2, …)>` | the sum on each axis |
//! | `(P1, P1, N2, …): Marked` | the limit, and the marker `Force` |
//!
//! A quotient goes the same way through `DimDiv`, `Divides` and `Minus`. Square roots are in `root`.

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

/// A bound that no type meets.
///
/// Points have no products. Without any impl of [`DimMul`], rustc would complain that they are not [`Plain`]. The macro gives
/// them an impl with this bound, so that the error is "cannot multiply".
pub trait Nothing {}

/// The exponents of a [`Plain`] marker.
pub trait Degrees {
    /// The same as a value.
    const EXPONENTS: Exponents;
}

/// A tuple of degrees that are all within ±32, and so have a marker.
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

/// Implements `$op` (`DimMul`) for plain markers, and declares its helpers `$from_the_right` (`Multiplies`) and
/// `$on_degrees` (`Plus`). `$arithmetic` is the member of [`Counted`] that applies on each axis.
///
/// A plain marker has one impl of `$op`, which hands the work to the right side. rustc tries an operator's impls before it
/// knows the right side. With that side as `Self` it stops at once, where it would work out a product for each impl of `$op`
/// that named a right side.
///
/// `Sum` and `Marker` are parameters of their impls. If `Output` projected them, an exponent past the limit would get an
/// error about these helpers and their numerals.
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

/// The impls that need a type parameter for each axis: `$axis` and `$other` are those of two tuples of degrees.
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

        // A power multiplies each degree by `P`, with typenum's arithmetic.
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
