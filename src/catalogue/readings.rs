//! Products with absolute temperatures, which are called *readings*.
//!
//! The gas law ρRT needs a reading, but mcT is nearly always a mistake for mcΔT. Exponents cannot tell the two apart, since
//! R and c are both in J/(kg·K). So the type of R records that it was divided by a reading, and a reading multiplies that
//! but refuses what is merely per kelvin of change.
//!
//! Each marker here is a *plain part* times a reading to the power 1 or −1, as [`InReadings`] says. A product multiplies the
//! plain parts, adds the powers, and asks [`WithReadings`] for the marker of the result.
//!
//! | Formula | Plain part | Power | Marker |
//! |---|---|---|---|
//! | R | `SpecificEnergy` | −1 | `SpecificEntropy` |
//! | ρR | `Pressure` | −1 | `PerReading<Pressure>` |
//! | T | `Dimensionless` | 1 | `AbsoluteTemperature` |
//! | ρRT | `Pressure` | 0 | `Pressure` |
//! | mc | `ThermalCapacity` | 0 | `ThermalCapacity` |
//! | mcT | `ThermalCapacity` | 1 | none, so it does not compile |
//!
//! Where the record would serve nothing, as in the T⁴ of radiation, a reading counts as its distance from absolute zero and
//! the result is plain. A product of plain markers never comes here.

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
use crate::dimension::naming::{Canonical, Found, IfDegreeIs, Lookup, Only, Outcome, Row};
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

/// Takes a marker apart into a plain dimension and the power of a reading that multiplies it.
pub trait InReadings {
    type PlainPart;
    /// `N1`, `Z0` or `P1`.
    type Power;
}

impl<D: Plain> InReadings for D {
    type PlainPart = D;
    type Power = Z0;
}

/// The reverse of [`InReadings`]: the marker of the plain dimension `Self` times a reading to the power `P`.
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

/// A `match` on the degrees `M` to `A` of the enclosing impl: what the first trie that has them leads to, or else the last type.
macro_rules! first_of {
    ($otherwise:ty) => { $otherwise };
    ($trie:ty, $($rest:ty),+) => {
        <<(M, L, T, I, K, N, J, A) as Follow<$trie>>::End as Outcome>::Within<(), first_of!($($rest),+)>
    };
}

/// Implements [`WithReadings`] for each power. `$marker` may use the plain part `D` and its degrees, of which `K` is temperature.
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

/// The plain marker in which each reading counts as a temperature change, from absolute zero.
macro_rules! as_plain {
    ($power:ident) => { Canonical<M, L, T, I, <K as Add<$power>>::Output, N, J, A> };
}

/// What a match gives for a product that must not compile. It is not [`Allowed`].
pub enum Refused {}

/// Only `()` has it, so as a bound it turns a match into a condition.
pub trait Allowed {}

impl Allowed for () {}

with_readings! {
    Z0 => D;
    P2 => as_plain!(P2);
    N2 => as_plain!(N2);
    // A number times a reading is a reading. Any other plain part gives a `TimesReading`, unless it has a temperature
    // in it, and then the result is plain.
    P1 => first_of!(Exactly<0, 0, 0, 0, 0, AbsoluteTemperature>, IfDegreeIs<K, 0, TimesReading<D>, as_plain!(P1)>)
        // A plain part that is per kelvin wants a change, as mcΔT does, so it is refused. A bare 1/K is let through,
        // since it is as likely to be 1/T.
        where first_of!(Exactly<0, 0, 0, -1, 0, ()>, IfDegreeIs<K, -1, Refused, ()>): Allowed;
    // Energy, molar energy, specific energy and a number have names when divided by a reading.
    N1 => first_of!(
        Exactly<1, 2, -2, 0, 0, Entropy>,
        Exactly<1, 2, -2, 0, -1, MolarEntropy>,
        Exactly<0, 2, -2, 0, 0, SpecificEntropy>,
        Exactly<0, 0, 0, 0, 0, TemperatureCoefficient>,
        IfDegreeIs<K, 0, PerReading<D>, as_plain!(N1)>
    );
}

/// Gives each `$marker = $plain_part $power` its products and quotients, on either side. Its powers and its square
/// root are those of the plain marker with the same exponents.
///
/// What a marker wraps is the `Self` of each bound, for the reason that the overview of `dimension` gives.
macro_rules! markers {
    ($($marker:ident $(<$inner:ident>)? = $plain_part:ident $power:ident;)*) => {$(
        impl<$($inner)?> InReadings for $marker$(<$inner>)? {
            type PlainPart = $plain_part;
            type Power = $power;
        }

        #[diagnostic::do_not_recommend]
        impl<$($inner,)? Y: InReadings, Combined: WithReadings<Power>, Power> DimMul<Y> for $marker$(<$inner>)?
        where
            $plain_part: DimMul<Y::PlainPart, Output = Combined>,
            $power: Add<Y::Power, Output = Power>,
        {
            type Output = Combined::Output;
        }

        #[diagnostic::do_not_recommend]
        impl<$($inner,)? Y: InReadings, Combined: WithReadings<Power>, Power> DimDiv<Y> for $marker$(<$inner>)?
        where
            $plain_part: DimDiv<Y::PlainPart, Output = Combined>,
            $power: Sub<Y::Power, Output = Power>,
        {
            type Output = Combined::Output;
        }

        #[diagnostic::do_not_recommend]
        impl<$($inner,)? X: Plain, Combined: WithReadings<$power>> Multiplies<X> for $marker$(<$inner>)?
        where
            $plain_part: DimMul<X, Output = Combined>,
        {
            type Output = Combined::Output;
        }

        #[diagnostic::do_not_recommend]
        impl<$($inner,)? X: Plain, Inverse, Combined: WithReadings<Negate<$power>>> Divides<X> for $marker$(<$inner>)?
        where
            $plain_part: DimPow<-1, Output = Inverse>,
            Inverse: DimMul<X, Output = Combined>,
        {
            type Output = Combined::Output;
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

/// Makes each wrapper a kind of its plain dimension, which is `D` times or over a temperature change, and prints as that.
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
