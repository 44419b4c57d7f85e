//! Decimals, for money.

use rust_decimal::Decimal;

use crate::runtime::Value;
use crate::text::print::digits::Digits;
use crate::units::Scale;

/// A result takes as many places as a `Decimal` holds, to the nearest. One that would vanish is an error.
impl Value for Decimal {
    fn to_scale(&self) -> Option<Scale> {
        let places = self.scale() as i32;
        Scale::from_parts(self.is_sign_negative(), self.mantissa().unsigned_abs(), -places, -places)
    }

    fn from_scale(number: Scale) -> Option<Self> {
        let exact = number.to_fraction();
        (0..=Self::MAX_SCALE as i32).rev().find_map(|places| {
            let digits = Digits::nearest(&exact, -places).filter(|digits| digits.digits != 0 || number.is_zero())?;
            let mantissa =
                i128::try_from(digits.digits).ok()?.checked_mul(10_i128.checked_pow(digits.power.max(0) as u32)?)?;
            Self::try_from_i128_with_scale(
                if digits.negative { -mantissa } else { mantissa },
                digits.power.min(0).unsigned_abs(),
            )
            .ok()
        })
    }
}
