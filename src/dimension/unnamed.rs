//! The marker of a dimension that has no name.
//!
//! It will be read in errors, so it lists only the axes whose exponents are not zero, and in decimal: kg·m⁵ is
//! `Dim<(M<1>, L<5>)>`. This file converts both ways. [`Unnamed`] builds that tuple from eight degrees, last axis first,
//! and the impls of [`Plain`] recover the degrees, so that the marker can be a factor in turn.
//!
//! The temperature axis, which is `K` in the rest of this folder, shows as `Theta` here.

use core::marker::PhantomData;

use typenum::Z0;

use super::algebra::Plain;
use super::degree::{Decimal, Degree, Family, Int};

/// What errors show for a dimension without a name: its non-zero exponents, each with its axis.
///
/// Do not write this type out. A later release may name the dimension, and then it has another
/// marker. [`Product`](crate::Product) and [`Quotient`](crate::Quotient) stay right.
pub struct Dim<Factors>(PhantomData<Factors>);

crate::__marker_traits!([Factors] Dim<Factors>;);

/// An axis with its exponent, such as `L<5>`.
///
/// `Rest` is the degrees of the factors after it, which are zero on this axis and those before it.
pub trait AxisPower<Rest> {
    /// `Rest`, with this axis filled in.
    type Degrees;
}

/// Declares a type for each axis. In its pattern of degrees, `_` is the axis itself and each `E…` passes through.
macro_rules! axes {
    ($($name:ident $what:literal: ($($before:ident)* _ $($after:ident)*);)*) => {$(
        #[doc = concat!("A power of ", $what, " in a [`Dim`].")]
        pub enum $name<const E: i8> {}

        impl Family for $name<0> {
            type To<const E: i8> = $name<E>;
        }

        impl<const E: i8, $($after),*> AxisPower<($($before,)* Z0, $($after),*)> for $name<E> where Int<E>: Decimal {
            type Degrees = ($($before,)* <Int<E> as Decimal>::Degree, $($after),*);
        }
    )*};
}

axes! {
    M "mass": (_ E2 E3 E4 E5 E6 E7 E8);
    L "length": (Z0 _ E3 E4 E5 E6 E7 E8);
    T "time": (Z0 Z0 _ E4 E5 E6 E7 E8);
    I "current": (Z0 Z0 Z0 _ E5 E6 E7 E8);
    Theta "temperature": (Z0 Z0 Z0 Z0 _ E6 E7 E8);
    N "amount of substance": (Z0 Z0 Z0 Z0 Z0 _ E7 E8);
    J "luminous intensity": (Z0 Z0 Z0 Z0 Z0 Z0 _ E8);
    A "angle": (Z0 Z0 Z0 Z0 Z0 Z0 Z0 _);
}

/// A tuple of types such as `L<5>`, in the order of the axes.
pub trait AxisPowers {
    type Prepend<F>: AxisPowers;
}

impl AxisPowers for () {
    type Prepend<F> = (F,);
}

impl Plain for Dim<()> {
    type Degrees = (Z0, Z0, Z0, Z0, Z0, Z0, Z0, Z0);
}

/// For each length of tuple: how it grows by one, and its degrees from those of its tail.
macro_rules! tuples {
    ($($first:ident $($f:ident)* => $longer:ty;)*) => {$(
        impl<$first, $($f),*> AxisPowers for ($first, $($f,)*) {
            type Prepend<F> = $longer;
        }

        impl<$first: AxisPower<<Dim<($($f,)*)> as Plain>::Degrees>, $($f),*> Plain for Dim<($first, $($f,)*)>
        where
            Dim<($($f,)*)>: Plain,
        {
            type Degrees = $first::Degrees;
        }
    )*};
}

tuples! {
    F1 => (F, F1);
    F1 F2 => (F, F1, F2);
    F1 F2 F3 => (F, F1, F2, F3);
    F1 F2 F3 F4 => (F, F1, F2, F3, F4);
    F1 F2 F3 F4 F5 => (F, F1, F2, F3, F4, F5);
    F1 F2 F3 F4 F5 F6 => (F, F1, F2, F3, F4, F5, F6);
    F1 F2 F3 F4 F5 F6 F7 => (F, F1, F2, F3, F4, F5, F6, F7);
    // There is no ninth axis to prepend.
    F1 F2 F3 F4 F5 F6 F7 F8 => Self;
}

/// The tuple `Rest`, with `Axis` to the power `E` in front unless `E` is zero.
type Prepend<E, Axis, Rest> = <E as Degree>::Prepend<Axis, Rest>;
type LastFour<EK, EN, EJ, EA> = Prepend<EK, Theta<0>, Prepend<EN, N<0>, Prepend<EJ, J<0>, Prepend<EA, A<0>, ()>>>>;

/// The [`Dim`] with these degrees.
pub type Unnamed<EM, EL, ET, EI, EK, EN, EJ, EA> =
    Dim<Prepend<EM, M<0>, Prepend<EL, L<0>, Prepend<ET, T<0>, Prepend<EI, I<0>, LastFour<EK, EN, EJ, EA>>>>>>;
