//! The marker of a dimension that has no name: `Dim<(M<1>, L<5>)>`.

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

/// An axis with its exponent: it fills in that axis among the exponents of the factors after it.
pub trait Factor<Rest> {
    type Degrees;
}

macro_rules! axes {
    ($($name:ident $what:literal: ($($before:ident)* _ $($after:ident)*);)*) => {$(
        #[doc = concat!("A power of ", $what, " in a [`Dim`].")]
        pub enum $name<const E: i8> {}

        impl Family for $name<0> {
            type To<const E: i8> = $name<E>;
        }

        impl<const E: i8, $($after),*> Factor<($($before,)* Z0, $($after),*)> for $name<E> where Int<E>: Decimal {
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

/// A tuple of factors.
pub trait Factors {
    type Prepend<F>: Factors;
}

impl Factors for () {
    type Prepend<F> = (F,);
}

impl Plain for Dim<()> {
    type Degrees = (Z0, Z0, Z0, Z0, Z0, Z0, Z0, Z0);
}

macro_rules! tuples {
    ($($first:ident $($f:ident)* => $longer:ty;)*) => {$(
        impl<$first, $($f),*> Factors for ($first, $($f,)*) {
            type Prepend<F> = $longer;
        }

        impl<$first: Factor<<Dim<($($f,)*)> as Plain>::Degrees>, $($f),*> Plain for Dim<($first, $($f,)*)>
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

type With<E, Axis, Rest> = <E as Degree>::Prepend<Axis, Rest>;
type LastFour<EK, EN, EJ, EA> = With<EK, Theta<0>, With<EN, N<0>, With<EJ, J<0>, With<EA, A<0>, ()>>>>;

pub type Unnamed<EM, EL, ET, EI, EK, EN, EJ, EA> =
    Dim<With<EM, M<0>, With<EL, L<0>, With<ET, T<0>, With<EI, I<0>, LastFour<EK, EN, EJ, EA>>>>>>;
