//! The value of a row of decimal digits, however long, without an allocator.

use crate::metrology::Unreduced;
use crate::text::parse::Problem;
use crate::text::parse::scanner::Scanner;

/// The number `mantissa × 10^exponent`: `12.50` is 1250 × 10⁻².
///
/// The mantissa holds 38 digits. Further ones are dropped, and count only toward rounding.
#[derive(Clone, Copy)]
pub(super) struct DecimalDigits {
    pub(super) mantissa: u128,
    pub(super) exponent: i32,
    /// Whether a digit was dropped. All later ones must then be, even a smaller one that would fit.
    is_full: bool,
    /// Whether a digit other than zero was dropped.
    is_rounded: bool,
}

impl DecimalDigits {
    pub(super) const ZERO: Self = Self::whole(0);
    pub(super) const ONE: Self = Self::whole(1);

    pub(super) const fn whole(mantissa: u128) -> Self {
        Self { mantissa, exponent: 0, is_full: false, is_rounded: false }
    }

    /// Reads the digits that come next as a whole number, which is zero if there are none.
    pub(super) fn read_whole(scanner: &mut Scanner<'_>) -> Self {
        let mut digits = Self::ZERO;
        digits.append(scanner);
        digits
    }

    /// Reads the digits that come next, if any, onto the end of the mantissa. Returns how many there were.
    pub(super) fn append(&mut self, scanner: &mut Scanner<'_>) -> usize {
        let start = scanner.at;
        while let Some(digit @ b'0'..=b'9') = scanner.peek_byte() {
            scanner.at += 1;
            match multiply_and_add(self.mantissa, 10, (digit - b'0').into()) {
                Some(longer) if !self.is_full => self.mantissa = longer,
                _ => self.drop_digit(digit),
            }
        }
        scanner.at - start
    }

    fn drop_digit(&mut self, digit: u8) {
        self.exponent += 1;
        self.is_full = true;
        self.is_rounded |= digit != b'0';
        // The digits that are kept could lie exactly halfway between two floats, when the whole number is just above.
        // Making the mantissa odd moves it off that tie.
        self.mantissa |= u128::from(self.is_rounded);
    }

    pub(super) fn times_ten_to(self, exponent: i32) -> Self {
        Self { exponent: self.exponent + exponent, ..self }
    }

    /// The mantissa, saturated at `u32::MAX`.
    pub(super) fn saturated(&self) -> u32 {
        self.mantissa.try_into().unwrap_or(u32::MAX)
    }

    pub(super) fn divided_by(&self, denominator: &Self) -> Result<Unreduced, Problem> {
        if denominator.mantissa == 0 {
            return Err(Problem::ZeroDenominator);
        }
        let exponent = self.exponent - denominator.exponent;
        let is_rounded = self.is_rounded || denominator.is_rounded;
        Unreduced::decimal(self.mantissa, denominator.mantissa, exponent, is_rounded).ok_or(Problem::OutOfRange)
    }
}

/// `value × factor + addend`, or `None` if that overflows.
pub(super) fn multiply_and_add(value: u128, factor: u32, addend: u32) -> Option<u128> {
    value.checked_mul(factor.into())?.checked_add(addend.into())
}
