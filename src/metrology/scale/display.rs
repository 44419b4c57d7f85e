//! A scale as text that reads back as the same number.

use core::fmt;

use super::Scale;
use crate::dimension::Exponent;
use crate::metrology::exact::whole::with_factors;

/// Prints every digit, in a form that the unit grammar reads: `0.3048`, `1e8`, `5/9`, `1*pi/180`.
impl fmt::Display for Scale {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        if self.negative {
            f.write_str("-")?;
        }
        let fraction = Self { pi: 0, negative: false, rounded: false, ..*self };
        let tens = self.twos.min(self.fives);
        let digits = with_factors(self.numerator, self.twos - tens, self.fives - tens);
        let is_decimal = self.denominator == 1 && self.pi == 0;
        let mut divisor = self.denominator;
        match (digits, fraction.as_fraction()) {
            (Some(digits), _) if is_decimal => write_decimal(digits, tens.into(), f)?,
            (_, Some((numerator, denominator))) => {
                divisor = denominator;
                write!(f, "{numerator}")?;
            }
            _ => write!(f, "{}*2^{}*5^{}", self.numerator, self.twos, self.fives)?,
        }
        if self.pi != 0 {
            f.write_str("*pi")?;
            Exponent::whole(self.pi).write_suffix(true, f)?;
        }
        if divisor == 1 { Ok(()) } else { write!(f, "/{divisor}") }
    }
}

/// Writes `digits × 10^power`, with an exponent if it would otherwise have many zeros.
fn write_decimal(digits: u128, power: i32, f: &mut fmt::Formatter<'_>) -> fmt::Result {
    let places = power.unsigned_abs() as usize;
    let length = digits.checked_ilog10().unwrap_or(0) as usize + 1;
    match 10_u128.checked_pow(places as u32) {
        _ if (0..=5).contains(&power) => write!(f, "{digits}{:0<places$}", ""),
        Some(unit) if power < 0 && places < length + 4 => write!(f, "{}.{:0places$}", digits / unit, digits % unit),
        _ => write!(f, "{digits}e{power}"),
    }
}

impl fmt::Debug for Scale {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        fmt::Display::fmt(self, f)
    }
}
