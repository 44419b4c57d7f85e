//! A unit as a value that is built at run time.

mod algebra;
mod base_units;
mod canonical;
mod converter;
mod dimension;
pub(super) mod facts;
pub(super) mod key;
mod named;
mod parts;
mod provenance;
mod sense;
mod simplest;
mod terms;
mod text;

use alloc::borrow::Cow;
use alloc::vec::Vec;
use core::hash::{Hash, Hasher};

pub use self::converter::Converter;
pub(super) use self::converter::Measured;
pub(super) use self::dimension::Dimension;
use self::key::{KindsKey, NumberKey, kinds_key};
pub(super) use self::named::{Named, NamedRef, OwnUnit};
use self::parts::Parts;
pub(super) use self::provenance::Provenance;
pub(super) use self::sense::Sense;
pub(super) use self::simplest::NamedKinds;
use super::Error;
use crate::dimension::Exponent;
use crate::metrology::exact::Fraction;
use crate::metrology::{Origin, Prefix, Scale, Term};
use crate::runtime::sync::Arc;
use crate::text::for_runtime::Atom;

/// A unit, kept as it was written. It is cheap to clone.
///
/// Units are equal, and hash alike, when they mean the same: `V`, `W/A` and `J/C` are one key.
#[derive(Clone)]
pub struct Unit(pub(super) Parts, Sense);

impl Unit {
    /// Gathers repeated terms, and works out what they mean together.
    ///
    /// A `sense` of `Amount` leaves it to the terms, so that °C is a reading.
    #[inline]
    pub(super) fn new<'a>(
        written: impl Iterator<Item = Term<NamedRef<'a>>>,
        number: Scale,
        sense: Sense,
    ) -> Result<Self, Error> {
        // One term, which is the usual case, needs no allocation.
        let mut written = written.fuse();
        let first = written.next();
        let second = written.next();
        if let (Some(only), None) = (first, second)
            && number.is_one()
            && let Some(parts) = Parts::one(only)
        {
            let sense = sense.of_parts(&parts, true);
            return Ok(Self(parts, sense));
        }

        let written: Vec<_> = first.into_iter().chain(second).chain(written).collect();
        let parts = Parts::product(&written, number)?;
        let sense = sense.of_parts(&parts, written.len() == 1 && number.is_one());
        Ok(Self(parts, sense))
    }

    /// One named unit, to the first power.
    pub(super) fn named(atom: NamedRef<'_>, prefix: Option<Prefix>) -> Result<Self, Error> {
        Self::new([Term { atom, prefix, exponent: Exponent::ONE }].into_iter(), Scale::ONE, Sense::Amount)
    }

    /// The unit of a pure number.
    pub(super) fn one() -> Self {
        Self::of_steps(Vec::new()).expect("it has no terms")
    }

    /// The base units of a registry that went into its terms.
    pub(super) fn defined_base_units(&self) -> impl Iterator<Item = &Arc<OwnUnit>> {
        let own = self.terms().filter_map(|term| if let NamedRef::Own(own) = term.atom { Some(own) } else { None });
        own.flat_map(|own| own.base_units.iter().chain(own.is_base.then_some(own)))
    }

    #[inline]
    pub(super) fn terms(&self) -> impl Iterator<Item = Term<NamedRef<'_>>> + Clone {
        self.0.terms()
    }

    #[inline]
    pub(super) fn sense(&self) -> Sense {
        self.1
    }

    /// The same unit as a reading or a change, if it can be one.
    #[inline]
    pub(super) fn with_sense(&self, sense: Sense) -> Self {
        let sense = if sense == self.1 { sense } else { sense.of_parts(&self.0, self.0.number().is_one()) };
        Self(self.0.clone(), sense)
    }

    pub(super) fn is_clone_of(&self, other: &Self) -> bool {
        self.0.is_clone_of(&other.0) && self.1 == other.1
    }

    pub(crate) fn origin(&self) -> Option<Origin> {
        self.terms().next().filter(|_| self.is_reading())?.atom.origin().copied()
    }

    /// The exact size in base units.
    pub fn scale(&self) -> Scale {
        self.0.scale()
    }

    /// Whether a number of this unit is a point on a scale, as in `20 °C`, and not an amount.
    pub fn is_reading(&self) -> bool {
        self.sense() == Sense::Reading
    }

    /// Whether it has the dimension of a temperature, be it a reading or a change.
    pub(super) fn is_temperature(&self) -> bool {
        self.0.is_temperature()
    }

    /// What the unit measures, apart from its size.
    pub(super) fn measure_key(&self) -> (Cow<'_, Dimension>, KindsKey) {
        (self.0.dimension(), kinds_key(&self.0.kinds()))
    }

    /// `number` of this unit, in base units.
    pub(super) fn base_value(&self, number: Scale) -> Fraction {
        let (number, scale) = (number.to_fraction(), self.0.scale().to_fraction());
        self.origin().map_or_else(|| number.times(&scale), |origin| origin.si_value(&number, &scale))
    }

    /// Whether both are the same to 14 digits, as a unit and its definition by printed floats are.
    pub(super) fn nearly_equals(&self, other: &Self) -> bool {
        let near = |a: Fraction, b: Fraction| {
            a.minus(&b).compare_magnitude(&b.times(&Fraction::decimal(false, 1, -14))).is_le()
        };
        let zero = Scale::ZERO;
        self.measure_key() == other.measure_key()
            && near(self.scale().to_fraction(), other.scale().to_fraction())
            && near(self.base_value(zero), other.base_value(zero))
    }

    fn key(&self) -> impl Eq + Hash {
        (self.measure_key(), NumberKey::of(&self.0.scale().to_fraction()), NumberKey::of(&self.base_value(Scale::ZERO)))
    }

    /// For a unit that has just been made.
    #[inline]
    pub(super) fn with_inner_number(mut self, has_inner_number: bool) -> Self {
        if has_inner_number {
            self.0.mark_inner_number();
        }
        self
    }
}

impl PartialEq for Unit {
    fn eq(&self, other: &Self) -> bool {
        self.is_clone_of(other) || self.key() == other.key()
    }
}

impl Eq for Unit {}

impl Hash for Unit {
    fn hash<H: Hasher>(&self, state: &mut H) {
        self.key().hash(state);
    }
}
