//! The value of a row of digits.

use crate::backports::{carrying_mul, cold_path};
use crate::metrology::Unreduced;
use crate::text::parse::Problem;
use crate::text::parse::scanner::Scanner;

/// `kept × 10^power`. Digits past 128 bits are dropped.
#[derive(Clone, Copy)]
pub(super) struct Digits {
    pub(super) kept: u128,
    pub(super) power: i32,
    is_full: bool,
    /// Whether a digit other than zero was dropped.
    is_rounded: bool,
}

/// Which side of the decimal mark digits are on.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Side {
    Whole,
    Places,
}

impl Digits {
    pub(super) const ZERO: Self = Self { kept: 0, power: 0, is_full: false, is_rounded: false };
    pub(super) const ONE: Self = Self { kept: 1, ..Self::ZERO };

    /// Appends the digits that come next, if any.
    #[cfg_attr(not(target_os = "none"), inline)]
    pub(super) fn read(&mut self, scanner: &mut Scanner<'_>, side: Side) {
        if !cfg!(target_os = "none") {
            self.read_while_short(scanner, side);
        }

        while let Some(digit @ b'0'..=b'9') = scanner.peek_byte() {
            scanner.at += 1;
            self.power -= i32::from(side == Side::Places);

            if self.is_full || !self.multiply_and_add(10, u32::from(digit - b'0')) {
                cold_path();
                self.power += 1;
                self.is_full = true;
                self.is_rounded |= digit != b'0';
                // An odd last digit keeps a number just above a tie from rounding as the tie.
                self.kept |= u128::from(self.is_rounded);
            }
        }
    }

    /// The same, more quickly, for as long as 64 bits hold the digits.
    #[inline]
    fn read_while_short(&mut self, scanner: &mut Scanner<'_>, side: Side) {
        let Ok(mut short) = u64::try_from(self.kept) else { return };
        let start = scanner.at;
        while let Some(digit @ b'0'..=b'9') = scanner.peek_byte()
            && short < u64::MAX / 10
        {
            short = short * 10 + u64::from(digit - b'0');
            scanner.at += 1;
        }

        self.kept = short.into();
        if side == Side::Places {
            self.power -= (scanner.at - start) as i32;
        }
    }

    /// Does it to `kept` if the result fits, and returns whether it does.
    #[cfg_attr(target_os = "none", inline(never))]
    #[cfg_attr(not(target_os = "none"), inline)]
    pub(super) fn multiply_and_add(&mut self, factor: u32, addend: u32) -> bool {
        let (low, carry) = carrying_mul(self.kept as u64, factor.into(), addend.into());
        let (high, overflow) = carrying_mul((self.kept >> 64) as u64, factor.into(), carry);
        if overflow == 0 {
            self.kept = u128::from(high) << 64 | u128::from(low);
        }
        overflow == 0
    }

    /// The digits kept, held back at `u32::MAX`.
    pub(super) fn held_back(&self) -> u32 {
        self.kept.try_into().unwrap_or(u32::MAX)
    }

    #[inline]
    pub(super) fn over(&self, bottom: &Self) -> Result<Unreduced, Problem> {
        if bottom.kept == 0 {
            return Err(Problem::ZeroDenominator);
        }
        let is_rounded = self.is_rounded | bottom.is_rounded;
        Unreduced::decimal(self.kept, bottom.kept, self.power - bottom.power, is_rounded).ok_or(Problem::OutOfRange)
    }
}
