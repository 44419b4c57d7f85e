//! The last stage of parsing: a number times the size of its unit, rounded once.
//!
//! Arithmetic in floats would round the number, the unit's size and their product, so `0.1 in` could differ from
//! `2.54 mm` in the last place. Here all of them stay exact, and only the result is rounded. There are two ways to it,
//! which give the same answer:
//!
//! - Long division is the required one. It works in a `Fraction` of big integers, and so serves any number and any unit,
//!   such as a degree of angle, whose size holds π.
//! - Machine integers only save time, and give up where they would overflow. They hold most of what people write:
//!   `68 °F` is (68 − 32) × 5/9 + 273.15, which is exactly 293.15 until it is rounded.
//!
//! Start at [`round_to_si`].

#[cfg(test)]
mod tests;

use super::Problem;
use super::number::{Amount, Magnitude};
use crate::metrology::exact::Rounding;
use crate::metrology::{Origin, Scale, Unreduced};
use crate::storage::{ConversionError, Number};

/// The SI value of `amount` units of `unit_size`, counted from `origin` if the unit has a zero of its own.
///
/// `rounding` is for integers. A float is always the nearest one.
pub(crate) fn round_to_si<V: Number>(
    amount: &Amount,
    unit_size: &Unreduced,
    origin: Option<&Origin>,
    rounding: Rounding,
) -> Result<V, ConversionError> {
    let unit_size = unit_size.as_scale();
    match &amount.magnitude {
        Magnitude::Finite(number) => {
            Unrounded { negative: amount.negative, number: number.as_scale(), unit_size, origin }.round(rounding)
        }
        // Only a float has a format, and so an infinity and a NaN.
        Magnitude::Infinite => {
            let bits = V::__FLOAT.map(|format| format.infinite(amount.negative != unit_size.negative));
            bits.and_then(V::__from_bits).ok_or(ConversionError::OutOfRange)
        }
        Magnitude::Nan => {
            let bits = V::__FLOAT.map(|format| format.nan());
            bits.and_then(V::__from_bits).ok_or(ConversionError::NotANumber)
        }
    }
}

impl From<ConversionError> for Problem {
    fn from(error: ConversionError) -> Self {
        match error {
            ConversionError::Inexact => Self::Inexact,
            ConversionError::Negative => Self::Negative,
            ConversionError::OutOfRange | ConversionError::NotANumber => Self::OutOfRange,
        }
    }
}

/// The exact value `±number × unit_size`, or with an origin `(±number − origin.shown) × unit_size + origin.si`.
#[derive(Clone, Copy)]
struct Unrounded<'a> {
    negative: bool,
    number: &'a Scale,
    unit_size: &'a Scale,
    origin: Option<&'a Origin>,
}

impl Unrounded<'_> {
    fn round<V: Number>(self, rounding: Rounding) -> Result<V, ConversionError> {
        if let Some(zero) = self.signed_zero() {
            return Ok(zero);
        }
        // Firmware does without the quick way, since it is shorter of flash than of time.
        if !cfg!(target_os = "none")
            && let Some(value) = self.round_in_machine_integers(rounding)
        {
            return Ok(value);
        }
        self.round_by_long_division(rounding)
    }

    /// The float for `0 m` or `-0 m`, whose sign a ratio of integers would lose. `None` for any other value or type.
    fn signed_zero<V: Number>(self) -> Option<V> {
        let format = V::__FLOAT.filter(|_| self.number.is_zero() && self.origin.is_none())?;
        V::__from_bits(format.zero(self.negative != self.unit_size.negative))
    }

    /// Returns `None` if a step overflows, and for any error, which long division then finds again and names.
    fn round_in_machine_integers<V: Number>(self, rounding: Rounding) -> Option<V> {
        let number = self.number.to_small()?.negated_if(self.negative);
        let unit_size = self.unit_size.to_small()?;
        let Some(origin) = self.origin else { return V::__from_small(number.times(unit_size)?, rounding) };

        let past_origin = number.plus(origin.shown.exact.to_small()?.negated_if(true))?;
        V::__from_small(past_origin.times(unit_size)?.plus(origin.si.exact.to_small()?)?, rounding)
    }

    /// It is kept out of line so that its big integers are not on the stack while the text is read.
    #[inline(never)]
    fn round_by_long_division<V: Number>(self, rounding: Rounding) -> Result<V, ConversionError> {
        let mut value = self.number.to_fraction();
        value.negative ^= self.negative;
        if let Some(origin) = self.origin {
            value.subtract_scale(&origin.shown.exact);
        }
        value.multiply_by_scale(self.unit_size);
        if let Some(origin) = self.origin {
            value.add_scale(&origin.si.exact);
        }

        // Zero on a shifted scale has no sign.
        value.negative &= !value.is_zero();
        V::__from_fraction(&mut value, rounding)
    }
}
