//! The last stage: a number times the size of its unit, rounded once.
//!
//! Machine integers hold most products exactly. The others, such as those with π, take long division.
//! Firmware has only that, since the quick way would cost flash.

#[cfg(test)]
mod tests;

use super::Problem;
use super::number::{Amount, Magnitude};
use crate::metrology::exact::Rounding;
use crate::metrology::{Origin, Scale, Unreduced};
use crate::storage::{ConversionError, Number};

/// `amount` steps of `scale`, counted from `origin`. A float is the nearest one, whatever `rounding` says.
#[inline]
pub(crate) fn round_to_si<V: Number>(
    amount: &Amount,
    scale: &Unreduced,
    origin: Option<&Origin>,
    rounding: Rounding,
) -> Result<V, ConversionError> {
    let step = scale.as_scale();
    match &amount.magnitude {
        Magnitude::Finite(number) => {
            Unrounded { negative: amount.negative, number: number.as_scale(), step, origin }.rounded(rounding)
        }
        Magnitude::Infinite => {
            let bits = V::__FLOAT.map(|format| format.infinite(amount.negative != step.negative));
            float(bits).ok_or(ConversionError::OutOfRange)
        }
        Magnitude::Nan => float(V::__FLOAT.map(|format| format.nan())).ok_or(ConversionError::NotANumber),
    }
}

impl From<ConversionError> for Problem {
    #[inline]
    fn from(error: ConversionError) -> Self {
        match error {
            ConversionError::Inexact => Self::Inexact,
            ConversionError::Negative => Self::Negative,
            ConversionError::OutOfRange | ConversionError::NotANumber => Self::OutOfRange,
        }
    }
}

#[inline]
fn float<V: Number>(bits: Option<u64>) -> Option<V> {
    V::__from_bits(bits?)
}

/// `±number × step`, or with an origin `(±number − its reading) × step + its SI value`.
#[derive(Clone, Copy)]
pub(super) struct Unrounded<'a> {
    pub(super) negative: bool,
    pub(super) number: &'a Scale,
    pub(super) step: &'a Scale,
    pub(super) origin: Option<&'a Origin>,
}

impl Unrounded<'_> {
    #[inline]
    pub(super) fn rounded<V: Number>(self, rounding: Rounding) -> Result<V, ConversionError> {
        if let Some(zero) = self.signed_zero() {
            return Ok(zero);
        }
        if !cfg!(target_os = "none")
            && let Some(quick) = self.in_machine_integers(rounding)
        {
            return Ok(quick);
        }
        self.by_long_division(rounding)
    }

    #[inline]
    fn signed_zero<V: Number>(self) -> Option<V> {
        let format = V::__FLOAT.filter(|_| self.number.is_zero() && self.origin.is_none())?;
        V::__from_bits(format.zero(self.negative != self.step.negative))
    }

    #[inline]
    fn in_machine_integers<V: Number>(self, rounding: Rounding) -> Option<V> {
        let number = self.number.to_small()?.negated_if(self.negative);
        let step = self.step.to_small()?;
        let Some(Origin { shown: reading, si }) = self.origin else {
            return V::__from_small(number.times(step)?, rounding);
        };

        let steps = number.plus(reading.exact.to_small()?.negated_if(true))?;
        V::__from_small(steps.times(step)?.plus(si.exact.to_small()?)?, rounding)
    }

    #[cold]
    fn by_long_division<V: Number>(self, rounding: Rounding) -> Result<V, ConversionError> {
        let mut value = self.number.to_fraction();
        value.negative ^= self.negative;
        if let Some(origin) = self.origin {
            value.subtract_scale(&origin.shown.exact);
        }
        value.multiply_by_scale(self.step);
        value.multiply_out_inverse_pi();
        if let Some(origin) = self.origin {
            value.add_scale(&origin.si.exact);
        }

        // Zero on a shifted scale has no sign.
        value.negative &= !value.is_zero();
        V::__from_fraction(&mut value, rounding)
    }
}
