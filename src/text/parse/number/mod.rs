//! The first stage of parsing: from the characters of a number to its exact value.
//!
//! `str::parse::<f64>` cannot do this job. People write `1 234,5`, `1.5×10³` and `2 3/8`, and nothing marks where the
//! number ends and its unit begins. A float would also round `0.1` before it is multiplied by the size of its unit, and
//! the product would be rounded again. So a number stays a fraction of integers until the last stage.
//!
//! Start at [`read_signed`]. For `-1,234.5e3 m` it takes these steps:
//!
//! | Module | Reads | Result |
//! |---|---|---|
//! | `exponent` | `-` | the number is negative |
//! | `fraction` | nothing, since no slash follows the digits | it is a decimal |
//! | `groups` | `1,234.5` | the comma groups thousands, and the point is the decimal mark |
//! | `digits` | the same digits, for their value | the mantissa 12345 and the exponent −1 |
//! | `exponent` | `e3` | the exponent becomes 2, and the scanner is left before ` m` |
//!
//! `pair` tells a fraction from two values, as in `230/400 V`, once the unit is known. `plain` reads the simpler
//! numbers that stand inside a unit, such as the `100` of `L/100 km`.

mod digits;
mod exponent;
mod fraction;
mod groups;
mod pair;
mod plain;
#[cfg(test)]
mod tests;

use self::digits::DecimalDigits;
pub(crate) use self::exponent::read_integer;
use self::fraction::ScannedFraction;
pub(crate) use self::pair::{PairContext, WrittenFraction};
pub(crate) use self::plain::{find_uncertainty, read_plain, skip_plain};
use super::Problem;
use super::scanner::Scanner;
use super::span::{Fault, Span};
use crate::metrology::Unreduced;
use crate::text::DecimalMark;

/// The value of a number without its sign.
#[derive(Clone, Copy)]
pub(crate) enum Magnitude {
    Finite(Unreduced),
    Infinite,
    Nan,
}

/// The exact value of a number.
///
/// The sign is kept apart so that `-0` keeps it, and so that it covers every part of `-5 ft 4 in`.
#[derive(Clone, Copy)]
pub(crate) struct Amount {
    pub(crate) negative: bool,
    pub(crate) magnitude: Magnitude,
}

/// A number that was read from a text: its value, and what later checks need to know of how it was written.
pub(crate) struct ScannedNumber {
    pub(crate) amount: Amount,
    /// Its two sides, if they are whole numbers around a slash.
    pub(crate) fraction: Option<WrittenFraction>,
    /// Where it is, with its sign.
    pub(crate) span: Span,
    /// Where it is, without its sign.
    pub(crate) unsigned_span: Span,
}

/// Reads a number that may have a sign: `-12.5`, `+ 1 1/2`, `−inf`.
pub(crate) fn read_signed(scanner: &mut Scanner<'_>, mark: Option<DecimalMark>) -> Result<ScannedNumber, Fault> {
    let start = scanner.at;
    let negative = exponent::eat_sign(scanner);
    scanner.skip_space();
    if scanner.is_at_end() {
        return Err(scanner.since(start).has(Problem::Unexpected));
    }

    read_after_sign(scanner, mark, start, negative)
}

/// Reads a text that is a number and nothing else, such as a field of a stored quantity.
#[cfg(any(feature = "runtime", feature = "serde"))]
pub(crate) fn read_alone(text: &str, mark: Option<DecimalMark>) -> Result<Amount, super::ParseError> {
    let mut scanner = Scanner::begin(text)?;

    // A program wrote this number, so the `- 5` that a person might type is a sign of damage.
    let mut after_sign = scanner;
    exponent::eat_sign(&mut after_sign);
    if after_sign.peek().is_none_or(super::scanner::is_space) {
        return Err(after_sign.error_here(Problem::Unexpected));
    }

    let number = read_signed(&mut scanner, mark).map_err(|fault| fault.in_text(text))?;
    scanner.expect_end()?;
    Ok(number.amount)
}

/// Reads a number that has no sign: `1,234.5`, `1.5×10³`, `1 1/2`, `inf`.
///
/// Without a `mark`, the number itself must show whether its point or its comma is the decimal mark.
pub(crate) fn read_unsigned(scanner: &mut Scanner<'_>, mark: Option<DecimalMark>) -> Result<ScannedNumber, Fault> {
    read_after_sign(scanner, mark, scanner.at, false)
}

/// Reads the rest of a number whose sign, if it has one, began at `sign_start`.
///
/// It is kept out of line so that its frame has left the stack before the rounding, which firmware needs the room for.
#[inline(never)]
fn read_after_sign(
    scanner: &mut Scanner<'_>,
    mark: Option<DecimalMark>,
    sign_start: usize,
    negative: bool,
) -> Result<ScannedNumber, Fault> {
    let start = scanner.at;
    let (magnitude, fraction) = if starts_number(scanner) {
        // The scanner is past a malformed number too, so the error covers all of it.
        read_finite(scanner, mark).map_err(|problem| scanner.since(start).has(problem))?
    } else if let Some(magnitude) = read_not_finite(scanner) {
        (magnitude, None)
    } else {
        return Err(scanner.fault_here(if scanner.sees_word() { Problem::NoNumber } else { Problem::Unexpected }));
    };

    let (span, unsigned_span) = (scanner.since(sign_start), scanner.since(start));
    Ok(ScannedNumber { amount: Amount { negative, magnitude }, fraction, span, unsigned_span })
}

/// Reads a fraction or a decimal, one of which must be next.
fn read_finite(
    scanner: &mut Scanner<'_>,
    mark: Option<DecimalMark>,
) -> Result<(Magnitude, Option<WrittenFraction>), Problem> {
    let (numerator, denominator, written) = match ScannedFraction::read(scanner) {
        Some(fraction) => (fraction.improper_numerator()?, fraction.denominator, fraction.as_written()),
        None => (read_decimal(scanner, mark)?, DecimalDigits::ONE, None),
    };
    Ok((Magnitude::Finite(numerator.divided_by(&denominator)?), written))
}

/// Whether a number such as `5`, `.5` or `½` comes next.
#[inline]
pub(crate) fn starts_number(scanner: &Scanner<'_>) -> bool {
    match scanner.bytes() {
        [b'0'..=b'9', ..] | [b'.' | b',', b'0'..=b'9', ..] => true,
        _ => scanner.sees(fraction::is_vulgar),
    }
}

/// Reads `1,234.5`, `1.5e3`, `1.5 × 10³`, or a bare power of ten such as `10³`.
fn read_decimal(scanner: &mut Scanner<'_>, mark: Option<DecimalMark>) -> Result<DecimalDigits, Problem> {
    if let Some(exponent) = scanner.attempt(exponent::read_power_of_ten) {
        return Ok(DecimalDigits::ONE.times_ten_to(exponent));
    }

    let digits = groups::read(scanner, mark)?;
    let exponent = scanner.attempt(exponent::read_e_notation).or_else(|| scanner.attempt(exponent::read_times_ten));
    Ok(digits.times_ten_to(exponent.unwrap_or(0)))
}

/// Reads `nan`, `inf`, `infinity` or `∞`, in any case.
fn read_not_finite(scanner: &mut Scanner<'_>) -> Option<Magnitude> {
    if scanner.eat_word("nan") {
        return Some(Magnitude::Nan);
    }
    (scanner.eat("∞") || scanner.eat_word("inf") || scanner.eat_word("infinity")).then_some(Magnitude::Infinite)
}
