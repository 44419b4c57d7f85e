//! The units among which a best fit chooses, and the one that a value reaches.

use super::Steps;
use super::habits::Reach;
use crate::dimension::Description;
use crate::metrology::{AnyUnit, Scale};

const SIGN_BIT: u64 = 1 << 63;

/// Eight last places of an `f32`, in those of an `f64`.
const NOISE: u64 = 8 << (f64::MANTISSA_DIGITS - f32::MANTISSA_DIGITS);

#[derive(Clone, Copy, Debug)]
#[allow(clippy::large_enum_variant, reason = "there is no allocator")]
enum Units<'a> {
    /// The first is the standard unit. Among the others are those of other quantities.
    Listed(&'a [AnyUnit]),
    /// A product of a user's own base units.
    Single(AnyUnit),
}

#[derive(Clone, Copy, Debug)]
pub(crate) struct Ladder<'a> {
    units: Units<'a>,
    pub(crate) wanted: &'static Description,
    reach: Reach,
}

/// Where on a ladder a value stands.
pub(crate) struct Place<'a> {
    /// The largest unit that it reaches, or else the smallest.
    pub(crate) unit: &'a AnyUnit,
    pub(crate) steps: Steps,
    /// The unit that it may round up to.
    pub(crate) next: Option<&'a AnyUnit>,
    /// Whether it is so near to that one that the noise of a float may be all that parts them.
    pub(crate) is_almost_next: bool,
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

    pub(crate) fn standard(&self) -> &AnyUnit {
        &self.units()[0]
    }

    /// `None` if the quantity stays in its standard unit. `si` must not be zero.
    pub(crate) fn place(&self, si: &Scale) -> Option<Place<'_>> {
        let standard = self.standard();
        if self.reach == Reach::Standard || standard.origin.is_some() {
            return None;
        }
        let steps = |unit: &AnyUnit| if self.reach == Reach::Prefixes { Steps::of(&unit.terms) } else { Steps::NONE };

        let place = |unit, steps| Place { unit, steps, next: None, is_almost_next: false };

        let Neighbours { below, above, shortfall, count } = Neighbours::of(si, self.units(), self.wanted);
        Some(match (below, above) {
            (Some(unit), next) if count > 1 => {
                Place { unit, steps: Steps::NONE, next, is_almost_next: shortfall < NOISE }
            }
            (None, Some(unit)) if count > 1 => place(unit, steps(unit).downward()),
            _ => place(standard, steps(standard)),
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
        let value = size_key(si);
        let mut found = Self { below: None, above: None, shortfall: u64::MAX, count: 0 };
        let mut nearest = 0..u64::MAX;

        for unit in units.iter().filter(|unit| unit.serves(wanted)) {
            let size = size(unit);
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

/// A key that orders numbers by their magnitude: the bits of the nearest `f64`. Comparing those links no float routine.
fn size_key(number: &Scale) -> u64 {
    number.to_f64().to_bits() & !SIGN_BIT
}

/// The `size_key` of a unit's scale. Most units hold that float already.
pub(crate) fn size(unit: &AnyUnit) -> u64 {
    let rounded = unit.factor.as_f64;
    if rounded.divides { size_key(&unit.factor.scale) } else { rounded.value.to_bits() & !SIGN_BIT }
}
