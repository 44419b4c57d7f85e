//! The exact value of a quantity in some unit, and which of its digits to show.
//!
//! Fixed-point numbers settle nearly every digit. Long division gives the rest. Neither uses a float.

mod expansion;
mod fixed;
mod natural;
mod quotient;
mod shortest;

pub(crate) use self::quotient::{magnitude, reaches};
use super::digits::{Digits, MAX_DIGITS};
use super::format::NumberFormat;
use super::tens::HAS_WIDE_WORDS;
use crate::metrology::{AnyUnit, Origin, Scale};
use crate::storage::Number;

/// Shown of an exact value whose digits never end.
const ENDLESS_DIGITS: i32 = 16;

/// `si / step`, or on a shifted scale `(si − origin.si) / step + origin.shown`.
///
/// No scale need be in lowest terms.
#[derive(Clone, Copy)]
pub(crate) struct Converted<'a> {
    pub(crate) si: &'a Scale,
    pub(crate) step: &'a Scale,
    pub(crate) origin: Option<&'a Origin>,
}

/// `±above / below`, one of the up to three that add up to the value.
#[derive(Clone, Copy)]
struct Summand<'a> {
    negative: bool,
    above: &'a Scale,
    below: &'a Scale,
}

impl Summand<'_> {
    #[inline]
    fn twos(&self) -> i32 {
        i32::from(self.above.twos) - i32::from(self.below.twos)
    }

    #[inline]
    fn fives(&self) -> i32 {
        i32::from(self.above.fives) - i32::from(self.below.fives)
    }

    #[inline]
    fn pi(&self) -> i32 {
        i32::from(self.above.pi) - i32::from(self.below.pi)
    }
}

impl<'a> Converted<'a> {
    #[inline]
    pub(crate) fn new(si: &'a Scale, unit: &'a AnyUnit) -> Self {
        Self { si, step: &unit.factor.scale, origin: unit.origin }
    }

    /// Visits those that are not zero.
    #[inline(always)]
    fn each_summand(&self, mut visit: impl FnMut(Summand<'_>)) {
        let mut visit = |minus: bool, above: &Scale, below: &Scale| {
            if !above.is_zero() {
                visit(Summand { negative: minus ^ above.negative ^ below.negative, above, below });
            }
        };

        visit(false, self.si, self.step);
        if let Some(origin) = self.origin {
            visit(true, &origin.si.exact, self.step);
            visit(false, &origin.shown.exact, &Scale::ONE);
        }
    }

    /// The digits to print of what was stored as an `N`.
    #[inline]
    pub(crate) fn shown<N: Number>(&self, format: NumberFormat) -> Digits {
        match N::__FLOAT {
            // A float has no digits beyond its shortest form, so that is what gets rounded.
            Some(float) if format.rounds() => self.shortest(float.precision).digits.rounded_by_size(format),
            Some(float) => self.shortest(float.precision).digits,
            None => self.shown_exactly(format),
        }
    }

    /// The place of the last digit that is no noise; `None` if none is.
    #[inline]
    pub(super) fn certain_place<N: Number>(&self) -> Option<i32> {
        Some(self.shortest(N::__FLOAT?.precision).certain_place)
    }

    /// The digits of a value that has no error.
    #[cfg_attr(debug_assertions, inline)]
    pub(crate) fn shown_exactly(&self, format: NumberFormat) -> Digits {
        if HAS_WIDE_WORDS && let Some(digits) = self.shown_from_fixed(format) {
            return digits;
        }

        self.expansion().shown(format)
    }
}

/// Where to cut digits that never end. Those before the point all show.
#[inline]
fn endless_place(format: NumberFormat, top: i32) -> i32 {
    let unlimited = top + 1 - ENDLESS_DIGITS;
    format.last_place(top).unwrap_or(if top <= MAX_DIGITS { unlimited.min(0) } else { unlimited })
}
