//! A decimal number: rounding it, and writing it.
//!
//! `core::fmt` writes floats and integers, but not the exact result of a conversion, or a `Scaled` integer. A digit's
//! *position* is its power of ten: in 12.5 the first digit is at position 1, and the last at −1.

use core::fmt::{self, Write};

use super::format::NumberFormat;
use crate::dimension::exponent::write_whole;
use crate::metrology::exact::Fraction;

/// How many digits a `u128` always holds. Some numbers with one more fit too.
pub(super) const MAX_DIGITS: i32 = 38;

/// `±mantissa × 10^exponent`.
#[derive(Clone, Copy)]
pub(crate) struct Digits {
    pub(crate) negative: bool,
    pub(crate) mantissa: u128,
    pub(crate) exponent: i32,
}

impl Digits {
    pub(super) const ZERO: Self = Self { negative: false, mantissa: 0, exponent: 0 };

    /// The position of the first digit.
    pub(crate) fn first_position(&self) -> i32 {
        let (mut rest, mut position) = (self.mantissa, self.exponent);
        while rest >= 10 {
            pop_digit(&mut rest);
            position += 1;
        }
        position
    }

    /// Rounds to a multiple of `10^position`, with ties away from zero, and drops trailing zeros.
    pub(crate) fn rounded_at(mut self, position: i32) -> Self {
        // Once the mantissa and the last digit dropped are zero, further positions change nothing.
        let mut dropped = 0;
        while self.exponent < position && (self.mantissa != 0 || dropped != 0) {
            dropped = pop_digit(&mut self.mantissa);
            self.exponent += 1;
        }

        self.mantissa += u128::from(dropped >= 5);
        self.trimmed()
    }

    /// The same number without trailing zeros. Zero loses its sign.
    pub(super) fn trimmed(mut self) -> Self {
        if self.mantissa == 0 {
            return Self::ZERO;
        }
        let mut rest = self.mantissa;
        while pop_digit(&mut rest) == 0 {
            self.mantissa = rest;
            self.exponent += 1;
        }
        self
    }

    /// Rounded as `format` asks, and without trailing zeros.
    pub(super) fn rounded(self, format: NumberFormat) -> Self {
        let position = if format.rounds() { format.last_position(self.first_position()) } else { None };
        self.rounded_at(position.unwrap_or(self.exponent))
    }

    /// As `rounded`, for a number whose size may call for an exponent. A precision then counts from its first digit.
    pub(crate) fn rounded_by_size(self, format: NumberFormat) -> Self {
        self.rounded(format.for_size(self.first_position()))
    }

    /// Writes all digits, and the zeros that `format` asks for.
    ///
    /// A very large or small number gets an exponent. With `plain`, it gets one only if `format` asks for that.
    pub(crate) fn write(&self, format: NumberFormat, plain: bool, out: &mut dyn Write) -> fmt::Result {
        // Division yields the last digit first, so collect them all before writing any.
        let mut from_last = [0; MAX_DIGITS as usize + 1];
        let (mut rest, mut first) = (self.mantissa, self.exponent - 1);
        for digit in &mut from_last {
            *digit = pop_digit(&mut rest);
            first += 1;
            if rest == 0 {
                break;
            }
        }
        let digit_at = |position: i32| from_last.get(usize::try_from(position - self.exponent).ok()?).copied();

        // The point follows the position `units`. That position and every digit show, whatever is asked.
        let format = if plain { format } else { format.for_size(first) };
        let units = if format.scientific { first } else { 0 };
        let needed = self.exponent.min(units);
        let last = format.last_position(first).map_or(needed, |asked| asked.min(needed));

        if self.negative || format.plus {
            out.write_char(if self.negative { '-' } else { '+' })?;
        }
        for position in (last..first.max(units) + 1).rev() {
            if position == units - 1 {
                out.write_char('.')?;
            }
            out.write_char((b'0' + digit_at(position).unwrap_or(0)).into())?;
        }
        if format.scientific { write_whole("e", units, false, out) } else { Ok(()) }
    }
}

/// To and from fractions.
impl Digits {
    /// The nearest multiple of `10^position`, without trailing zeros.
    pub(crate) fn nearest(value: &Fraction, position: i32) -> Option<Self> {
        let split = value.split(position)?;
        let mantissa = split.whole.checked_add(split.at_least_half.into())?;
        Some(Self { negative: value.negative, mantissa, exponent: position }.trimmed())
    }

    /// A non-zero value to `count` significant digits.
    #[cfg(any(feature = "runtime", feature = "serde"))]
    pub(crate) fn significant(value: &Fraction, count: i32) -> Option<Self> {
        Self::nearest(value, first_position_of(value) + 1 - count)
    }

    pub(crate) fn to_fraction(self) -> Fraction {
        Fraction::decimal(self.negative, self.mantissa, self.exponent)
    }
}

/// The position of the first digit of a value that is not zero.
pub(super) fn first_position_of(value: &Fraction) -> i32 {
    // The logarithm is an estimate, so divide out a few digits from certainly below the first, and count them.
    let exponent = position_of_power_of_two(value.log2() - 4);
    let mantissa = value.split(exponent).expect("a few digits fit").whole;
    Digits { negative: false, mantissa, exponent }.first_position()
}

/// The position of the first digit of `2^twos`.
pub(super) fn position_of_power_of_two(twos: i32) -> i32 {
    // log₁₀ 2, in 2¹⁸ths.
    (twos * 78_913) >> 18
}

/// Divides by ten, and returns the remainder.
#[inline]
fn pop_digit(number: &mut u128) -> u8 {
    let Ok(word) = usize::try_from(*number) else { return pop_digit_by_bytes(number) };
    *number = (word / 10) as u128;
    (word % 10) as u8
}

/// As `pop_digit`, for a number that is longer than a machine word. A 128-bit division would link kilobytes of flash
/// into firmware, and so would a copy of this in each caller.
#[inline(never)]
fn pop_digit_by_bytes(number: &mut u128) -> u8 {
    let mut bytes = number.to_le_bytes();
    let mut remainder = 0_u16;
    for byte in bytes.iter_mut().rev() {
        remainder = remainder << 8 | u16::from(*byte);
        *byte = (remainder / 10) as u8;
        remainder %= 10;
    }
    *number = u128::from_le_bytes(bytes);
    remainder as u8
}
