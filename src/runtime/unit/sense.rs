//! Whether a unit states amounts, readings or changes.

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
    /// A point on a scale.
    Reading,
    /// The difference between two readings.
    Change,
    /// An amount with a change of temperature above the line, such as 2 °C/min. Times a time, it is a change.
    HoldsChange,
}

impl Sense {
    /// What `parts` say, where `self` was asked for. A shifted scale is a change unless it was written alone.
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

    /// Inside a composed unit a degree is a change. A kelvin says nothing, since p/(ρR) is a reading.
    fn of_composed(self, parts: &Parts) -> Self {
        let is_step = |term: &Term<NamedUnitRef<'_>>| term.atom.origin().is_some() || term.atom.is_change();
        let mut steps = parts.terms().filter(is_step);
        // The steps in °C/°F cancel, and leave a number.
        let power = steps.clone().fold(Exponent::ZERO, |sum, step| sum.plus(step.exponent).unwrap_or(sum));
        let has_step = !power.is_zero() && !power.is_negative();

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
