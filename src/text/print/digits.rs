//! A decimal number: rounding it, and writing it.

use core::fmt::{self, Write};
use core::ops::Range;

use super::format::NumberFormat;
use super::short::Short;
use super::tens::{HAS_WIDE_WORDS, take_last, without_zeros};
use crate::dimension::exponent::write_whole;
use crate::metrology::exact::Fraction;

/// What a `u128` always holds.
pub(super) const MAX_DIGITS: i32 = 38;

/// `±digits × 10^power`.
#[derive(Clone, Copy)]
pub(crate) struct Digits {
    pub(crate) negative: bool,
    pub(crate) digits: u128,
    pub(crate) power: i32,
}

impl Digits {
    pub(super) const ZERO: Self = Self { negative: false, digits: 0, power: 0 };

    /// The power of ten of the first digit.
    #[cfg_attr(target_pointer_width = "64", inline)]
    #[cfg_attr(not(target_pointer_width = "64"), inline(never))]
    pub(crate) fn top_power(&self) -> i32 {
        if HAS_WIDE_WORDS && let Ok(word) = u64::try_from(self.digits) {
            return word.checked_ilog10().unwrap_or(0) as i32 + self.power;
        }

        let mut rest = self.digits;
        let mut power = self.power;
        while rest >= 10 {
            take_last(&mut rest);
            power += 1;
        }
        power
    }

    /// Rounds to a multiple of `10^place`, with ties away from zero, and drops trailing zeros.
    #[inline]
    pub(crate) fn rounded_at(mut self, place: i32) -> Self {
        self.round_at(place);
        self
    }

    /// In place, which spares a small processor the copies.
    #[inline(never)]
    pub(super) fn round_at(&mut self, place: i32) {
        // Once the digits and the last one dropped are zero, further places change nothing.
        let mut dropped = 0;
        while self.power < place && (self.digits != 0 || dropped != 0) {
            dropped = take_last(&mut self.digits);
            self.power += 1;
        }

        self.digits += u128::from(dropped >= 5);
        self.trim();
    }

    /// The same number without trailing zeros.
    #[inline]
    pub(super) fn trimmed(mut self) -> Self {
        self.trim();
        self
    }

    #[inline]
    fn trim(&mut self) {
        if self.digits == 0 {
            self.negative = false;
            self.power = 0;
        } else if HAS_WIDE_WORDS && let Ok(word) = u64::try_from(self.digits) {
            let (word, zeros) = without_zeros(word);
            self.digits = word.into();
            self.power += zeros;
        } else {
            let mut rest = self.digits;
            while take_last(&mut rest) == 0 {
                self.digits = rest;
                self.power += 1;
            }
        }
    }

    /// Rounded as `format` asks, and without trailing zeros.
    #[inline]
    pub(super) fn rounded(self, format: NumberFormat) -> Self {
        let place = if format.rounds() { format.last_place(self.top_power()) } else { None };
        self.rounded_at(place.unwrap_or(self.power))
    }

    /// As `rounded`, for a number whose size may call for an exponent.
    #[inline]
    pub(super) fn rounded_by_size(self, format: NumberFormat) -> Self {
        self.rounded(format.for_size(self.top_power()))
    }

    /// Writes all digits, and the zeros that `format` asks for. Unless `plain`, size may call for an exponent.
    #[cfg_attr(debug_assertions, inline)]
    pub(crate) fn write(&self, format: NumberFormat, plain: bool, out: &mut dyn Write) -> fmt::Result {
        let top = self.top_power();
        let format = if plain { format } else { format.for_size(top) };

        // The point stands after the place `exponent`. That place and every digit show, whatever is asked.
        let exponent = if format.scientific { top } else { 0 };
        let needed = self.power.min(exponent);
        let last = format.last_place(top).map_or(needed, |asked| asked.min(needed));

        if HAS_WIDE_WORDS && let Some(short) = self.short(last, exponent) {
            short.write(format.plus, out)?;
        } else {
            self.write_each(last..top.max(exponent) + 1, exponent, format.plus, out)?;
        }

        if format.scientific { write_whole("e", exponent, false, out) } else { Ok(()) }
    }

    /// The digits down to the place `last`, with the point after the place `point`.
    #[inline]
    fn short(&self, last: i32, point: i32) -> Option<Short> {
        let zeros = 10_u64.checked_pow((self.power - last) as u32)?;
        Short::new(self.negative, u64::try_from(self.digits).ok()?.checked_mul(zeros)?, (point - last) as usize)
    }

    #[cfg_attr(debug_assertions, inline)]
    fn write_each(&self, places: Range<i32>, point: i32, plus: bool, out: &mut dyn Write) -> fmt::Result {
        if self.negative || plus {
            out.write_char(if self.negative { '-' } else { '+' })?;
        }

        for place in places.rev() {
            if place == point - 1 {
                out.write_char('.')?;
            }
            out.write_char((b'0' + self.digit_at(place)).into())?;
        }
        Ok(())
    }

    #[inline(always)]
    fn digit_at(&self, place: i32) -> u8 {
        let mut rest = self.digits;
        let mut digit = 0;
        for _ in self.power..place + 1 {
            digit = take_last(&mut rest);
        }
        digit
    }
}

/// To and from wide fractions.
impl Digits {
    /// The nearest multiple of `10^place`, without trailing zeros.
    pub(crate) fn nearest(value: &Fraction, place: i32) -> Option<Self> {
        let split = value.split(place)?;
        let digits = split.whole.checked_add(split.at_least_half.into())?;
        Some(Self { negative: value.negative, digits, power: place }.trimmed())
    }

    /// A non-zero value to `count` significant digits.
    #[cfg(any(feature = "runtime", feature = "serde"))]
    pub(crate) fn significant(value: &Fraction, count: i32) -> Option<Self> {
        // log₁₀ 2 is 0.30103. The estimate is high by three at most.
        let mut top = ((value.log2() + 3) * 30_103).div_euclid(100_000) + 1;
        for _ in 0..4 {
            top -= i32::from(value.compare_magnitude(&Fraction::decimal(false, 1, top)).is_lt());
        }
        Self::nearest(value, top + 1 - count)
    }

    pub(crate) fn to_fraction(self) -> Fraction {
        Fraction::decimal(self.negative, self.digits, self.power)
    }
}
