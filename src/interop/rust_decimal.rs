//! Decimals as the numbers of run-time quantities, for money.

use core::fmt::{self, Write};

use rust_decimal::Decimal;

use crate::metrology::Scale;
use crate::runtime::Value;
use crate::text::print::digits::Digits;
use crate::text::print::format::NumberFormat;
use crate::text::print::number::write_display;

/// A result takes as many places as a `Decimal` holds, to the nearest. One that would vanish is an error.
impl Value for Decimal {
    fn to_scale(&self) -> Option<Scale> {
        let places = self.scale() as i32;
        Scale::from_parts(self.is_sign_negative(), self.mantissa().unsigned_abs(), -places, -places)
    }

    fn from_scale(number: Scale) -> Option<Self> {
        let exact = number.to_fraction();
        (0..=Self::MAX_SCALE as i32).rev().find_map(|places| {
            let digits = Digits::nearest(&exact, -places).filter(|digits| digits.mantissa != 0 || number.is_zero())?;
            let mantissa = i128::try_from(digits.mantissa)
                .ok()?
                .checked_mul(10_i128.checked_pow(digits.exponent.max(0) as u32)?)?;
            Self::try_from_i128_with_scale(
                if digits.negative { -mantissa } else { mantissa },
                digits.exponent.min(0).unsigned_abs(),
            )
            .ok()
        })
    }

    /// `Decimal` itself cuts digits off, has no `{:e}` for a precision, and panics on a long one.
    fn __write(&self, format: NumberFormat, out: &mut dyn Write) -> fmt::Result {
        if format.precision.is_none() && !format.scientific {
            return write_display(self, format, out);
        }
        let exact =
            Digits { negative: false, mantissa: self.mantissa().unsigned_abs(), exponent: -(self.scale() as i32) };
        let first = if format.scientific { exact.first_position() } else { 0 };
        let last = format.precision.map_or(exact.exponent, |places| first - places as i32);
        let shown = with_ties_to_even(exact, last);
        Digits { negative: self.is_sign_negative(), ..shown }.write(format, true, out)
    }
}

/// Rounds as the formats of `f64` do.
fn with_ties_to_even(exact: Digits, position: i32) -> Digits {
    let step = u32::try_from(position - exact.exponent).ok().and_then(|dropped| 10_u128.checked_pow(dropped));
    let is_tie_above_even = step.is_some_and(|step| step > 1 && exact.mantissa % (2 * step) == step / 2);
    Digits { mantissa: exact.mantissa - u128::from(is_tie_above_even), ..exact }.rounded_at(position)
}
