//! Exponents as people write them.

use super::number::integer;
use super::scanner::{MINUS_SIGNS, Scanner, is_word};
use super::{MAX_EXPONENT, ParseError, Problem};
use crate::dimension::Exponent;

/// What follows a factor: `²`, `^2`, `**-2`, `^(1/2)`, and after a unit also `2`, `-2`, `^1/2` and `squared`.
pub(super) fn exponent(scanner: &mut Scanner<'_>, after_unit: bool) -> Result<Exponent, ParseError> {
    if scanner.sees(|c| matches!(c, '/' | '·' | ')')) || scanner.peek().is_none() {
        return Ok(Exponent::ONE);
    }
    let start = scanner.at;
    let has_caret = scanner.attempt(|ahead| {
        ahead.skip_space();
        (ahead.eat("^") || ahead.eat("**")).then(|| ahead.skip_space())
    });
    let fraction = if has_caret.is_some() {
        Some(after_caret(scanner, after_unit).ok_or_else(|| scanner.error(Problem::BadExponent, start..scanner.at))?)
    } else {
        let power = scanner.attempt(|ahead| Some((integer(ahead, true)?, 1)));
        power.or_else(|| scanner.attempt(|ahead| after_unit.then(|| bare(ahead))?))
    };
    let Some((top, bottom)) = fraction else {
        // The full stop of an abbreviation.
        scanner.attempt(|ahead| {
            (after_unit && ahead.eat(".") && !ahead.sees(|c| is_word(c) || c.is_ascii_digit() || c == '('))
                .then_some(())
        });
        return Ok(Exponent::ONE);
    };
    if top.abs() > MAX_EXPONENT * bottom.max(1) {
        return Err(scanner.error(Problem::ExponentTooLarge, start..scanner.at));
    }
    Exponent::fraction(top, bottom).ok_or_else(|| scanner.error(Problem::BadExponent, start..scanner.at))
}

fn bare(scanner: &mut Scanner<'_>) -> Option<(i32, i32)> {
    if scanner.skip_space() {
        let mut words = [("squared", 2), ("cubed", 3)].into_iter();
        return words.find(|(word, _)| scanner.eat_word(word)).map(|(_, power)| (power, 1));
    }
    let top = integer(scanner, false)?;
    Some((top, unbracketed_denominator(scanner, top)))
}

/// Takes the `/2` of `Hz^1/2` and `MN/m^3/2`, but not that of `m^3/2 h`, where it counts hours.
fn unbracketed_denominator(scanner: &mut Scanner<'_>, top: i32) -> i32 {
    let half = scanner.attempt(|ahead| {
        let is_half = top % 2 != 0 && ahead.eat("/2") && !ahead.sees(|c| c.is_ascii_digit() || c == '.');
        let mut next = *ahead;
        next.skip_space();
        (is_half && (top.abs() == 1 || !next.sees(is_word))).then_some(2)
    });
    half.unwrap_or(1)
}

/// A numerator and a denominator. On a number, a dot is a product: `10^2.2^10`.
fn after_caret(scanner: &mut Scanner<'_>, after_unit: bool) -> Option<(i32, i32)> {
    let is_bracketed = scanner.eat_any(&['(', '{']);
    let negative = { *scanner }.eat_any(&MINUS_SIGNS);
    let (mut top, mut bottom) = (integer(scanner, false)?, 1);
    let decimals = scanner.attempt(|ahead| {
        let digits = ((after_unit || is_bracketed) && ahead.eat(".")).then(|| ahead.eat_digits())?;
        (!digits.is_empty() && !ahead.sees(|c| c == '^')).then_some(digits)
    });
    for digit in decimals.unwrap_or_default().bytes().map(|byte| i32::from(byte - b'0')) {
        top = top.checked_mul(10)?.checked_add(if negative { -digit } else { digit })?;
        bottom = Some(bottom * 10).filter(|&bottom| bottom <= 10_000)?;
    }
    match decimals {
        None if is_bracketed && scanner.eat("/") => {
            bottom = integer(scanner, false).filter(|bottom| (1..=48).contains(bottom))?;
        }
        None if !is_bracketed && after_unit => bottom = unbracketed_denominator(scanner, top),
        _ => {}
    }
    (!is_bracketed || scanner.eat_any(&[')', '}'])).then_some((top, bottom))
}
