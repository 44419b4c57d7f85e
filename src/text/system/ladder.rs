//! The units among which a best fit chooses, and the one that a value reaches.
//!
//! Those units are a *ladder*, such as in, ft, yd and mi. A value stands on the *rung* of the largest unit of which it
//! is at least one. Prefixes extend a ladder below its smallest unit, and both ways if it has only one.

use super::habits::Reach;
use super::prefixes::PrefixRange;
use crate::dimension::Description;
use crate::metrology::{AnyUnit, Scale};

/// How far below a unit a float may fall by rounding alone: eight last places of an `f32`, in those of an `f64`.
const NOISE: u64 = 8 << (f64::MANTISSA_DIGITS - f32::MANTISSA_DIGITS);

#[derive(Clone, Copy, Debug)]
#[allow(clippy::large_enum_variant, reason = "there is no allocator")]
enum Units<'a> {
    /// The first is the standard unit. The others may include units of other quantities, which are skipped.
    Listed(&'a [AnyUnit]),
    /// A product of the base units of a user's system.
    Single(AnyUnit),
}

/// The units that a system offers for the quantity `wanted`, in any order.
#[derive(Clone, Copy, Debug)]
pub(super) struct Ladder<'a> {
    units: Units<'a>,
    pub(super) wanted: &'static Description,
    reach: Reach,
}

/// Where on a ladder a value stands.
pub(super) struct Rung<'a> {
    /// The largest unit that it reaches, or else the smallest.
    pub(super) unit: &'a AnyUnit,
    /// The prefixes that `unit` may take. On a ladder of several units, only a value below the smallest gets any.
    pub(super) prefixes: PrefixRange,
    /// The unit that it may round up to.
    pub(super) next: Option<&'a AnyUnit>,
    /// Whether it is so near to that one that the noise of a float may be all that separates them.
    pub(super) is_almost_next: bool,
}

impl<'a> Ladder<'a> {
    pub(super) fn listed(units: &'a [AnyUnit], wanted: &'static Description, reach: Reach) -> Self {
        Self { units: Units::Listed(units), wanted, reach }
    }

    pub(super) fn single(unit: AnyUnit, wanted: &'static Description, reach: Reach) -> Self {
        Self { units: Units::Single(unit), wanted, reach }
    }

    fn units(&self) -> &[AnyUnit] {
        match &self.units {
            Units::Listed(units) => units,
            Units::Single(unit) => core::slice::from_ref(unit),
        }
    }

    pub(super) fn standard(&self) -> &AnyUnit {
        &self.units()[0]
    }

    /// Where `si` stands. `None` if the quantity stays in its standard unit. `si` must not be zero.
    pub(super) fn rung(&self, si: &Scale) -> Option<Rung<'_>> {
        let standard = self.standard();
        if self.reach == Reach::Standard || standard.origin.is_some() {
            return None;
        }
        let prefixes_of = |unit: &AnyUnit| {
            if self.reach == Reach::Prefixes { PrefixRange::of(&unit.terms) } else { PrefixRange::NONE }
        };

        let end_rung = |unit, prefixes| Rung { unit, prefixes, next: None, is_almost_next: false };

        let Neighbours { below, above, shortfall, count } = Neighbours::of(si, self.units(), self.wanted);
        Some(match (below, above) {
            (Some(unit), next) if count > 1 => {
                Rung { unit, prefixes: PrefixRange::NONE, next, is_almost_next: shortfall < NOISE }
            }
            (None, Some(unit)) if count > 1 => end_rung(unit, prefixes_of(unit).downward()),
            _ => end_rung(standard, prefixes_of(standard)),
        })
    }
}

/// The nearest units on both sides of a value, and how many units there are.
struct Neighbours<'a> {
    below: Option<&'a AnyUnit>,
    above: Option<&'a AnyUnit>,
    /// From the value up to `above`, in last places of an `f64`.
    shortfall: u64,
    count: usize,
}

impl<'a> Neighbours<'a> {
    fn of(si: &Scale, units: &'a [AnyUnit], wanted: &Description) -> Self {
        let value = si.size_key();
        let mut found = Self { below: None, above: None, shortfall: u64::MAX, count: 0 };
        let mut nearest = 0..u64::MAX;

        for unit in units.iter().filter(|unit| unit.serves(wanted)) {
            let size = unit.factor.size_key();
            found.count += 1;
            if (nearest.start..=value).contains(&size) {
                nearest.start = size;
                found.below = Some(unit);
            } else if (value..nearest.end).contains(&size) {
                nearest.end = size;
                found.shortfall = size - value;
                found.above = Some(unit);
            }
        }
        found
    }
}
