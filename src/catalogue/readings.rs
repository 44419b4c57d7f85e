//! Temperature readings in products, where only their absolute value can be meant.
//!
//! Each marker here is a plain dimension times a reading to the power 1 or −1. A product multiplies the
//! plain parts, adds the powers, and then takes the marker that [`WithReadings`] gives.

use core::marker::PhantomData;
use core::ops::{Add, Sub};

use typenum::{N1, N2, Negate, P1, P2, Z0};

use super::dim::{
    AbsoluteTemperature, Dimensionless, Energy, Entropy, MolarEnergy, MolarEntropy, SpecificEnergy, SpecificEntropy,
    TemperatureChange, TemperatureCoefficient,
};
use crate::dimension::Description;
use crate::dimension::algebra::{DimDiv, DimMul, DimPow, DimSqrt, Divides, Multiplies, Plain};
use crate::dimension::degree::Degree;
use crate::dimension::naming::{Canonical, Found, Lookup, Only, Outcome, Row, Step};
use crate::metrology::{Dimension, Kind, Measure, Terms};

/// What errors show for `D` divided by a temperature reading, such as ρR or k/e. Times a reading, it is `D`.
///
/// An energy per reading is an `Entropy`. [`Quotient`](crate::Quotient) names the others.
pub struct PerReading<D>(PhantomData<D>);

/// What errors show for `D` times a temperature reading, such as p/R. Divided by a `D`, it is a reading.
///
/// [`Product`](crate::Product) names it.
pub struct TimesReading<D>(PhantomData<D>);

crate::__marker_traits!([D] PerReading<D>; [D] TimesReading<D>;);

/// A plain dimension times a reading to some power.
pub trait InReadings {
    type Base;
    type Power;
}

impl<D: Plain> InReadings for D {
    type Base = D;
    type Power = Z0;
}

/// The marker of the plain dimension `Self` times a reading to the power `P`.
pub trait WithReadings<P> {
    type Output;
}

/// A trie that leads from these exponents, and zero for the other axes, to `D`.
type Exactly<const M: i8, const L: i8, const T: i8, const K: i8, const N: i8, D> =
    Only<0, Only<N, Only<0, Only<K, Only<0, Only<M, Only<L, Only<T, Found<D>>>>>>>>>;

/// Where the exponents `Self` lead in `Trie`.
///
/// As an alias it would nest so deeply in rustdoc's JSON that cargo-semver-checks could not read that.
pub trait Follow<Trie> {
    type End: Outcome;
}

impl<Trie: Row, M: Degree, L: Degree, T: Degree, I: Degree, K: Degree, N: Degree, J: Degree, A: Degree> Follow<Trie>
    for (M, L, T, I, K, N, J, A)
{
    type End = Lookup<Trie, M, L, T, I, K, N, J, A>;
}

/// The first of the tries that has the exponents in scope, or else the last type.
macro_rules! first_of {
    ($otherwise:ty) => { $otherwise };
    ($trie:ty, $($rest:ty),+) => {
        <<(M, L, T, I, K, N, J, A) as Follow<$trie>>::End as Outcome>::Within<(), first_of!($($rest),+)>
    };
}

type IfDegree<K, const E: i8, Then, Else> =
    <<Step<K, Only<E, Found<Then>>> as Row>::Outcome as Outcome>::Within<(), Else>;

macro_rules! with_readings {
    ($($power:ident => $marker:ty $(where $checked:ty: $check:ident)?;)*) => {$(
        impl<D, M: Degree, L: Degree, T: Degree, I: Degree, K: Degree, N: Degree, J: Degree, A: Degree> WithReadings<$power> for D
        where
            D: Plain<Degrees = (M, L, T, I, K, N, J, A)>,
            K: Add<$power, Output: Degree>,
            $($checked: $check,)?
        {
            type Output = $marker;
        }
    )*};
}

/// The plain dimension in which the readings count as changes.
macro_rules! absolute {
    ($power:ident) => { Canonical<M, L, T, I, <K as Add<$power>>::Output, N, J, A> };
}

pub enum Refused {}

pub trait Allowed {}

impl Allowed for () {}

with_readings! {
    Z0 => D;
    P2 => absolute!(P2);
    N2 => absolute!(N2);
    P1 => first_of!(Exactly<0, 0, 0, 0, 0, AbsoluteTemperature>, IfDegree<K, 0, TimesReading<D>, absolute!(P1)>)
        // What is per degree wants a change, as mcΔT does. Only a bare 1/K is as likely to be 1/T.
        where first_of!(Exactly<0, 0, 0, -1, 0, ()>, IfDegree<K, -1, Refused, ()>): Allowed;
    N1 => first_of!(
        Exactly<1, 2, -2, 0, 0, Entropy>,
        Exactly<1, 2, -2, 0, -1, MolarEntropy>,
        Exactly<0, 2, -2, 0, 0, SpecificEntropy>,
        Exactly<0, 0, 0, 0, 0, TemperatureCoefficient>,
        IfDegree<K, 0, PerReading<D>, absolute!(N1)>
    );
}

// As with roots, what a marker wraps is the `Self` of each bound, where an unknown type stops the trait solver.
macro_rules! markers {
    ($($marker:ident $(<$inner:ident>)? = $base:ident $power:ident;)*) => {$(
        impl<$($inner)?> InReadings for $marker$(<$inner>)? {
            type Base = $base;
            type Power = $power;
        }

        #[diagnostic::do_not_recommend]
        impl<$($inner,)? Y: InReadings, Base: WithReadings<Power>, Power> DimMul<Y> for $marker$(<$inner>)?
        where
            $base: DimMul<Y::Base, Output = Base>,
            $power: Add<Y::Power, Output = Power>,
        {
            type Output = Base::Output;
        }

        #[diagnostic::do_not_recommend]
        impl<$($inner,)? Y: InReadings, Base: WithReadings<Power>, Power> DimDiv<Y> for $marker$(<$inner>)?
        where
            $base: DimDiv<Y::Base, Output = Base>,
            $power: Sub<Y::Power, Output = Power>,
        {
            type Output = Base::Output;
        }

        #[diagnostic::do_not_recommend]
        impl<$($inner,)? X: Plain, Base: WithReadings<$power>> Multiplies<X> for $marker$(<$inner>)?
        where
            $base: DimMul<X, Output = Base>,
        {
            type Output = Base::Output;
        }

        #[diagnostic::do_not_recommend]
        impl<$($inner,)? X: Plain, Inverse, Base: WithReadings<Negate<$power>>> Divides<X> for $marker$(<$inner>)?
        where
            $base: DimPow<-1, Output = Inverse>,
            Inverse: DimMul<X, Output = Base>,
        {
            type Output = Base::Output;
        }

        #[diagnostic::do_not_recommend]
        impl<$($inner,)? Absolute: DimPow<P>, const P: i8> DimPow<P> for $marker$(<$inner>)?
        where
            Self: Measure<Underlying = Absolute>,
        {
            type Output = Absolute::Output;
        }

        #[diagnostic::do_not_recommend]
        impl<$($inner,)? Absolute: DimSqrt> DimSqrt for $marker$(<$inner>)?
        where
            Self: Measure<Underlying = Absolute>,
        {
            type Output = Absolute::Output;
        }
    )*};
}

markers! {
    AbsoluteTemperature = Dimensionless P1;
    TimesReading<D> = D P1;
    PerReading<D> = D N1;
    Entropy = Energy N1;
    MolarEntropy = MolarEnergy N1;
    SpecificEntropy = SpecificEnergy N1;
}

macro_rules! measures {
    ($($marker:ident $op:ident $readings:literal;)*) => {$(
        impl<D: $op<TemperatureChange, Output: Dimension> + 'static> Measure for $marker<D> {
            type Difference = Self;
            type Underlying = D::Output;
            const DESCRIPTION: &'static Description = D::Output::DESCRIPTION;
            const SI_TERMS: &'static Terms = D::Output::SI_TERMS;
            const __READINGS: i8 = $readings;
        }

        #[diagnostic::do_not_recommend]
        impl<D: $op<TemperatureChange, Output: Dimension> + 'static> Dimension for $marker<D> {}

        #[diagnostic::do_not_recommend]
        impl<D: $op<TemperatureChange, Output: Dimension> + 'static> Kind for $marker<D> {
            type Plain = D::Output;
        }
    )*};
}

measures! {
    TimesReading DimMul 1;
    PerReading DimDiv -1;
}
