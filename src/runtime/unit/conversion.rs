//! The exact arithmetic that takes a number from one unit to another.
//!
//! Nothing here asks whether the two units measure the same thing. Callers have done so, in `compatibility`.

use super::Unit;
use super::parts::is_normal_f64;
use crate::metrology::{Origin, Scale};
use crate::runtime::Error;
use crate::runtime::error::error;

/// `factor × x + offset`. From °C to °F, the factor is 9/5 and the offset is 32.
///
/// It is `pub` only because a hidden method of [`Value`](crate::runtime::Value) takes it.
#[derive(Clone, Copy)]
pub struct ExactConversion {
    pub(crate) factor: Scale,
    pub(crate) offset: Scale,
}

impl ExactConversion {
    pub(in crate::runtime) fn apply(&self, number: Scale) -> Option<Scale> {
        number.checked_mul(self.factor)?.checked_add(self.offset)
    }

    /// The conversion for a difference, to which no offset applies: a rise of 10 °C is one of 18 °F.
    pub(in crate::runtime) fn without_offset(self) -> Self {
        Self { offset: Scale::ZERO, ..self }
    }

    pub(in crate::runtime) fn is_identity(&self) -> bool {
        self.factor.is_one() && self.offset.is_zero()
    }
}

impl Unit {
    pub(in crate::runtime) fn conversion_to(&self, target: &Self) -> Result<ExactConversion, Error> {
        let work_out = || {
            let factor = self.scale().checked_div(target.scale()).filter(is_normal_f64)?;
            let (before, after) = self.common_point(target)?;
            let offset = after.checked_add(before.checked_mul(factor)?.negated())?;
            Some(ExactConversion { factor, offset })
        };
        work_out().ok_or_else(factor_out_of_range)
    }

    /// One point, as a number of this unit and as a number of `target`. From °F to K it is 32 and 273.15.
    ///
    /// Between units that count from zero it is 0 and 0. `None` if it is out of range.
    pub(super) fn common_point(&self, target: &Self) -> Option<(Scale, Scale)> {
        let exact = |origin: Origin| (origin.shown.exact, origin.si.exact);
        let (from_shown, from_si) = self.origin().map_or((Scale::ZERO, Scale::ZERO), exact);
        let (to_shown, to_si) = target.origin().map_or((Scale::ZERO, Scale::ZERO), exact);

        // °C and °F are both tied to SI at the freezing point of water, which is then the common point.
        if from_si == to_si {
            return Some((from_shown, to_shown));
        }
        let steps_apart = from_si.checked_add(to_si.negated())?.checked_div(target.scale())?;
        Some((from_shown, steps_apart.checked_add(to_shown)?))
    }
}

pub(super) fn factor_out_of_range() -> Error {
    error!(OutOfRange, "the factor between them is beyond the range of f64")
}
