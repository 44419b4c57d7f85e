//! Whether a unit states amounts, readings or changes.
//!
//! `20 °C` is a point on a scale, but the `°C` of `2 °C/min` is a degree of change, and `300 K` may be either. Typed
//! quantities tell these apart by their types. A run-time unit has the same terms in each case, so it records a
//! [`Sense`].

use super::named::NamedUnitRef;
use super::parts::Parts;
use crate::dimension::{Axis, Exponent};
use crate::metrology::Term;
use crate::text::for_runtime::{Atom, lone};

/// What a number of this unit says.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(in crate::runtime) enum Sense {
    /// An amount. One that counts from zero, as 300 K does, also serves as a reading.
    Amount,
    /// An absolute temperature, or a point on another scale with a shifted zero.
    Reading,
    /// The difference between two readings.
    Change,
    /// An amount with a change of temperature in its numerator, such as 2 °C/min. Times a time, it is a change.
    HoldsChange,
}

impl Sense {
    /// The sense that `parts` have when `self` is asked for. The terms overrule what they cannot be.
    ///
    /// A shifted scale is a reading only if it `is_alone` in what was written, so `°C·s/s` is a change.
    pub(super) fn of_parts(self, parts: &Parts, is_alone: bool) -> Self {
        let Some(Term { atom, .. }) = lone(parts.terms()) else { return self.of_composed(parts) };
        let is_shifted = atom.origin().is_some();

        match self {
            _ if atom.is_change() || (is_shifted && !is_alone) => Self::Change,
            Self::Amount if is_shifted => Self::Reading,
            Self::HoldsChange => self.of_composed(parts),
            _ => self,
        }
    }

    /// The sense of a unit that is not one term to the first power. In such a composed unit a degree is a change. A
    /// kelvin there may be either: the gas law's p/(ρR) has a composed unit, and is a reading.
    fn of_composed(self, parts: &Parts) -> Self {
        let is_step = |term: &Term<NamedUnitRef<'_>>| term.atom.origin().is_some() || term.atom.is_change();
        let mut steps = parts.terms().filter(is_step);
        // The steps in °C/°F cancel, and leave a number.
        let power = steps.clone().fold(Exponent::ZERO, |sum, step| sum.plus(step.exponent).unwrap_or(sum));
        let has_step = !power.is_zero() && !power.is_negative();

        // A degree times a number is a change. Otherwise the unit holds one only while it has kelvins to the first
        // power.
        if has_step && steps.any(|step| *step.atom.dimension() == parts.dimension) {
            Self::Change
        } else if !(has_step || self.involves_change()) || parts.dimension.si[Axis::TEMPERATURE] != 1 {
            Self::Amount
        } else if parts.is_temperature() {
            Self::Change
        } else {
            Self::HoldsChange
        }
    }

    pub(in crate::runtime) fn involves_change(self) -> bool {
        matches!(self, Self::Change | Self::HoldsChange)
    }
}
