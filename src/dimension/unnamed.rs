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

/// An axis with its exponent: it replaces that axis in the exponents of the factors after it.
pub trait Factor {
    type M<Rest: Degree>: Degree;
    type L<Rest: Degree>: Degree;
    type T<Rest: Degree>: Degree;
    type I<Rest: Degree>: Degree;
    type K<Rest: Degree>: Degree;
    type N<Rest: Degree>: Degree;
    type J<Rest: Degree>: Degree;
    type A<Rest: Degree>: Degree;
}

macro_rules! axes {
    ($($name:ident $what:literal: $own:ident, $($other:ident)*;)*) => {$(
        #[doc = concat!("A power of ", $what, " in a [`Dim`].")]
        pub enum $name<const E: i8> {}

        impl Family for $name<0> {
            type To<const E: i8> = $name<E>;
        }

        impl<const E: i8> Factor for $name<E> where Int<E>: Decimal {
            type $own<Rest: Degree> = <Int<E> as Decimal>::Degree;
            $(type $other<Rest: Degree> = Rest;)*
        }
    )*};
}

axes! {
    M "mass": M, L T I K N J A;
    L "length": L, M T I K N J A;
    T "time": T, M L I K N J A;
    I "current": I, M L T K N J A;
    Theta "temperature": K, M L T I N J A;
    N "amount of substance": N, M L T I K J A;
    J "luminous intensity": J, M L T I K N A;
    A "angle": A, M L T I K N J;
}

/// A tuple of factors.
pub trait Factors {
    type Prepend<F>: Factors;
}

impl Factors for () {
    type Prepend<F> = (F,);
}

macro_rules! exponent_on {
    ($axis:ident:) => { Z0 };
    ($axis:ident: $first:ident $($rest:ident)*) => { $first::$axis<exponent_on!($axis: $($rest)*)> };
}

macro_rules! tuples {
    ($($($f:ident)* => $longer:ty;)*) => {$(
        impl<$($f),*> Factors for ($($f,)*) {
            type Prepend<F> = $longer;
        }

        impl<$($f: Factor),*> Plain for Dim<($($f,)*)> {
            type M = exponent_on!(M: $($f)*);
            type L = exponent_on!(L: $($f)*);
            type T = exponent_on!(T: $($f)*);
            type I = exponent_on!(I: $($f)*);
            type K = exponent_on!(K: $($f)*);
            type N = exponent_on!(N: $($f)*);
            type J = exponent_on!(J: $($f)*);
            type A = exponent_on!(A: $($f)*);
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
