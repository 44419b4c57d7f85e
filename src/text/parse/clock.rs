//! Durations as a clock shows them: `01:30:00`, `4:30 min/km`.
//!
//! Each field after a colon counts sixtieths of the one before it, and the unit is that of the first field. So
//! `4:30 min/km` is read as the number 4.5, and then its unit is read as any other is.

use super::number::{self, Magnitude, ScannedNumber};
use super::scanner::Scanner;
use crate::dimension::Exponents;
use crate::metrology::{Scale, Term, Unreduced};
use crate::text::atom::Atom;

const SIXTIETH: &Unreduced = &Unreduced::ratio(1, 60, 0, 0, 0);

/// How many fields a duration has: two in `1:30`, and three in `1:30:15`.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum ClockFields {
    Two,
    Three,
}

impl ClockFields {
    /// Whether the first field can count this unit. It must be hours, or minutes if only seconds follow.
    pub(super) fn can_count<A: Atom>(self, term: &Term<A>) -> bool {
        let is_time = *term.atom.exponents() == Exponents::TIME && term.prefix.is_none() && term.exponent == 1;
        let scale = term.atom.scale();
        let is_hour = scale == const { Scale::decimal(3600, 0) };
        let is_minute = scale == const { Scale::decimal(60, 0) };
        is_time && (is_hour || (is_minute && self == Self::Two))
    }
}

/// Reads the `:30` of `1:30`, or the `:30:15.5` of `1:30:15.5`, and returns the whole duration in the unit of `first`.
///
/// If the text is no duration, this returns `None` and the scanner stays where it was.
///
/// It is `inline` so that, like the generic grammar, it is compiled only where it is used.
#[inline]
pub(super) fn read_fields(scanner: &mut Scanner<'_>, first: &ScannedNumber) -> Option<(Unreduced, ClockFields)> {
    scanner.attempt(|ahead| {
        let mut sixtieths = read_field(ahead)?;
        let is_whole = first.unsigned_span.of(ahead.text).bytes().all(|byte| byte.is_ascii_digit());
        let (Magnitude::Finite(mut total), true) = (first.amount.magnitude, is_whole) else { return None };

        let mut fields = ClockFields::Two;
        if ahead.peek_byte() == Some(b':') {
            let mut last = read_field(ahead)?;
            last.multiply(SIXTIETH)?;
            sixtieths.add(&last)?;
            fields = ClockFields::Three;
        }

        sixtieths.multiply(SIXTIETH)?;
        total.add(&sixtieths)?;
        Some((total, fields))
    })
}

/// Reads a colon and two digits below 60, such as `:05`. Only the last field may have decimals: `:59.25`.
fn read_field(scanner: &mut Scanner<'_>) -> Option<Unreduced> {
    let [b':', b'0'..=b'5', b'0'..=b'9', ..] = scanner.bytes() else { return None };
    let start = scanner.at + ":".len();
    scanner.at += ":00".len();

    let has_point = scanner.sees_before_digit(b'.') && scanner.eat_byte(b'.');
    let has_more_digits = scanner.skip_digits() > 0;
    if (has_more_digits && !has_point) || (has_point && scanner.peek_byte() == Some(b':')) {
        return None;
    }

    // The field is read apart from the rest of the text, so that it takes no exponent.
    number::read_plain(&mut Scanner { text: scanner.since(start).of(scanner.text), at: 0 })
}
