//! A unit as a value that is built at run time.
//!
//! A [`Unit`] is a number times a list of *terms*, and a term is a named unit with a prefix and an exponent. The terms
//! stay as they were written, so that `km/h` prints as `km/h`. Everything else follows from them.
//!
//! Take `km/h`, which arrives as the terms kilo-metre¹ and hour⁻¹:
//!
//! 1. Each term points to a `named` unit, which the catalogue or a registry holds.
//! 2. `parts` gathers repeated terms, and works out the size, 5/18, and the `dimension`, length over time. It also
//!    notes the kinds that the terms name, and the `provenance` of any that a registry defined. Here there are none.
//! 3. `sense` decides that a number of it is an amount, and neither a reading nor a change of temperature.
//!
//! To convert it to `m/s`, `compatibility` checks that both measure the same thing, and `conversion` gives the exact
//! factor. A `converter` is that factor rounded for floats.
//!
//! | File | Makes of a unit |
//! |---|---|
//! | `algebra` | products, powers and prefixed units |
//! | `base_units`, `simplest`, `canonical` | the same unit in base units, in few terms, or in a fixed order |
//! | `facts`, `text` | answers to a user's questions, and its printed form |
//! | `key` | what `==` and `Hash` compare |
//!
//! Start with `parts`.

mod algebra;
mod base_units;
mod canonical;
mod compatibility;
mod conversion;
mod converter;
mod dimension;
pub(super) mod facts;
pub(super) mod key;
mod named;
mod parts;
mod provenance;
mod sense;
mod simplest;
mod text;

use alloc::vec::Vec;
use core::hash::{Hash, Hasher};

pub(super) use self::compatibility::MeasureInWords;
pub(crate) use self::conversion::ExactConversion;
pub use self::converter::Converter;
pub(super) use self::dimension::FullDimension;
use self::key::{KindsKey, NumberKey, kinds_key};
pub(super) use self::named::{DefinedUnit, NamedUnit, NamedUnitRef};
use self::parts::Parts;
pub(super) use self::provenance::Provenance;
pub(super) use self::sense::Sense;
pub(super) use self::simplest::NamedKinds;
use super::Error;
use crate::dimension::Exponent;
use crate::metrology::exact::Fraction;
use crate::metrology::{Origin, Prefix, Scale, Term};
use crate::runtime::sync::Arc;
use crate::text::for_runtime::{Atom, Kinds};

/// A unit, kept as it was written. It is cheap to clone.
///
/// Units are equal, and hash alike, when they mean the same: `V`, `W/A` and `J/C` are one key.
#[derive(Clone)]
pub struct Unit {
    parts: Arc<Parts>,
    sense: Sense,
}

impl Unit {
    /// Gathers repeated terms, and works out what they mean together.
    ///
    /// A `sense` of `Amount` leaves it to the terms, so that °C is a reading.
    pub(super) fn new(written: &[Term<NamedUnitRef<'_>>], number: Scale, sense: Sense) -> Result<Self, Error> {
        let parts = Parts::new(written, number)?;
        let sense = sense.of_parts(&parts, written.len() == 1 && number.is_one());
        Ok(Self { parts: Arc::new(parts), sense })
    }

    /// One named unit, to the first power.
    pub(super) fn named(atom: NamedUnitRef<'_>, prefix: Option<Prefix>) -> Result<Self, Error> {
        Self::new(&[Term { atom, prefix, exponent: Exponent::ONE }], Scale::ONE, Sense::Amount)
    }

    /// The unit of a pure number.
    pub(super) fn one() -> Self {
        Self::of_amounts(Vec::new()).expect("it has no terms")
    }

    /// The base units, such as a currency, that a registry defined and that its terms are made of.
    pub(super) fn defined_base_units(&self) -> impl Iterator<Item = &Arc<DefinedUnit>> {
        let defined = self.terms().filter_map(|term| term.atom.as_defined());
        defined.flat_map(|unit| unit.base_units.iter().chain(unit.is_base.then_some(unit)))
    }

    pub(super) fn terms(&self) -> impl Iterator<Item = Term<NamedUnitRef<'_>>> + Clone {
        self.parts.terms()
    }

    pub(super) fn dimension(&self) -> &FullDimension {
        &self.parts.dimension
    }

    /// The kinds that its named units bring in, as `Gy` brings an absorbed dose.
    pub(super) fn kinds(&self) -> &Kinds {
        &self.parts.kinds
    }

    pub(super) fn sense(&self) -> Sense {
        self.sense
    }

    /// The same unit in another sense, as far as its terms allow: `K` can be a reading, but `C°` is always a change.
    pub(super) fn with_sense(&self, sense: Sense) -> Self {
        let sense = if sense == self.sense { sense } else { sense.of_parts(&self.parts, self.number().is_one()) };
        Self { parts: self.parts.clone(), sense }
    }

    /// What this unit is where a `goal` is asked for. Toward a change, `9 °F` is a change, as it is for a typed one.
    pub(super) fn read_toward(self, goal: &Self) -> Self {
        if goal.sense == Sense::Change && self.is_reading() { self.with_sense(Sense::Change) } else { self }
    }

    /// Whether both are the same product of the same named units. Between such units no number needs converting,
    /// even if their size is irrational.
    pub(super) fn is_written_as(&self, other: &Self) -> bool {
        let is_same = |(a, b): (Term<NamedUnitRef<'_>>, Term<NamedUnitRef<'_>>)| {
            a.atom.is(b.atom) && a.prefix == b.prefix && a.exponent == b.exponent
        };
        self.sense == other.sense
            && self.number() == other.number()
            && self.terms().count() == other.terms().count()
            && self.terms().zip(other.terms()).all(is_same)
            && self.check_registry(other).is_ok()
    }

    /// Where its zero lies, if it is a shifted scale such as °C.
    pub(crate) fn origin(&self) -> Option<Origin> {
        self.terms().next().filter(|_| self.is_reading())?.atom.origin().copied()
    }

    /// The exact size in base units.
    pub fn scale(&self) -> Scale {
        self.parts.scale
    }

    /// Whether a number of this unit is a point on a scale, as in `20 °C`, and not an amount.
    pub fn is_reading(&self) -> bool {
        self.sense() == Sense::Reading
    }

    /// Whether it has the dimension of a temperature, be it a reading or a change.
    pub(super) fn is_temperature(&self) -> bool {
        self.parts.is_temperature()
    }

    /// What the unit measures, apart from its size.
    pub(super) fn measure_key(&self) -> (&FullDimension, KindsKey) {
        (self.dimension(), kinds_key(self.kinds()))
    }

    /// `number` of this unit, in base units.
    pub(super) fn base_value(&self, number: Scale) -> Fraction {
        let (number, scale) = (number.to_fraction(), self.scale().to_fraction());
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

    /// What it measures, its size and its zero. The sense is left out, so `K` equals `ΔK`.
    fn key(&self) -> impl Eq + Hash {
        (self.measure_key(), NumberKey::of(&self.scale().to_fraction()), NumberKey::of(&self.base_value(Scale::ZERO)))
    }

    /// Marks its number as written inside it, as in `L/100 km`. It must be new, so that no clone shares its parts.
    pub(super) fn with_inner_number(mut self, has_inner_number: bool) -> Self {
        if let Some(parts) = Arc::get_mut(&mut self.parts) {
            parts.has_inner_number = has_inner_number;
        }
        self
    }
}

impl PartialEq for Unit {
    fn eq(&self, other: &Self) -> bool {
        self.key() == other.key()
    }
}

impl Eq for Unit {}

impl Hash for Unit {
    fn hash<H: Hasher>(&self, state: &mut H) {
        self.key().hash(state);
    }
}
