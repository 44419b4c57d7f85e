//! The decimal digits of an exact value.
//!
//! 381 m is exactly 1250 ft, but 5 m is 16.404199475065616… ft without end. Digits that end within the 38 or so that
//! [`Digits`] holds all show. Others are rounded to 16, unless the format asks for a number of them.

use crate::metrology::exact::{Fraction, Split};
use crate::text::print::digits::{Digits, MAX_DIGITS, first_position_of};
use crate::text::print::format::NumberFormat;

/// How many digits show of a value whose digits do not end.
const ENDLESS_DIGITS: i32 = 16;

pub(super) fn digits(value: &Fraction, format: NumberFormat) -> Digits {
    if value.is_zero() {
        return Digits::ZERO;
    }
    let first = first_position_of(value);
    let at = |exponent, mantissa| Digits { negative: value.negative, mantissa, exponent };

    let (position, split) = split_near(value, first, value.last_decimal_position());
    if !split.has_fraction {
        return at(position, split.whole).rounded(format);
    }

    let (position, split) = split_near(value, first, format.last_position(first).unwrap_or(endless_cut(first)));
    at(position, split.whole.saturating_add(split.at_least_half.into())).trimmed()
}

/// Where to cut digits that do not end. Those before the point all show, if `Digits` can hold them.
fn endless_cut(first: i32) -> i32 {
    let position = first + 1 - ENDLESS_DIGITS;
    if first <= MAX_DIGITS { position.min(0) } else { position }
}

/// Splits `value` at the position `wanted`, or at the last one up to which its digits fit a `u128`. `first` is the
/// position of its first digit.
fn split_near(value: &Fraction, first: i32, wanted: i32) -> (i32, Split) {
    // A `u128` holds some numbers of 39 digits and all of 38, so the second try succeeds.
    let mut position = wanted.max(first - MAX_DIGITS);
    loop {
        match value.split(position) {
            Some(split) => return (position, split),
            None => position += 1,
        }
    }
}
