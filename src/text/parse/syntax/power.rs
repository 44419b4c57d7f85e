//! Exponents as people write them.

use crate::dimension::Exponent;
use crate::text::parse::number::read_integer;
use crate::text::parse::scanner::{MINUS_SIGNS, Scanner, is_word};
use crate::text::parse::span::Fault;
use crate::text::parse::{MAX_EXPONENT, Problem};

#[derive(Clone, Copy)]
struct Ratio {
    top: i32,
    bottom: i32,
}

impl Ratio {
    const fn whole(top: i32) -> Self {
        Self { top, bottom: 1 }
    }
}

/// What an exponent stands on. After a number, digits and dots belong to other numbers: `10^2.2^10`.
#[derive(Clone, Copy, PartialEq, Eq)]
enum On {
    Unit,
    Number,
}

/// `²`, `^2`, `**-2`, `^(1/2)`, `2`, `-2`, `^1/2`, ` squared`, or nothing
#[inline]
pub(super) fn after_unit(scanner: &mut Scanner<'_>) -> Result<Exponent, Fault> {
    exponent(scanner, On::Unit)
}

/// `²`, `^2`, `**-2`, `^(1/2)`, or nothing
pub(super) fn after_number(scanner: &mut Scanner<'_>) -> Result<Exponent, Fault> {
    exponent(scanner, On::Number)
}

#[inline(never)]
fn exponent(scanner: &mut Scanner<'_>, on: On) -> Result<Exponent, Fault> {
    let start = scanner.at;
    let written = if scanner.attempt(caret).is_some() {
        Some(after_caret(scanner, on).ok_or_else(|| scanner.since(start).has(Problem::BadExponent))?)
    } else {
        scanner.attempt(|ahead| without_caret(ahead, on))
    };

    let span = scanner.since(start);
    match written {
        Some(Ratio { top, bottom }) if top.abs() > MAX_EXPONENT * bottom => Err(span.has(Problem::ExponentTooLarge)),
        Some(Ratio { top, bottom: 1 }) => Ok(Exponent::whole(top as i8)),
        Some(Ratio { top, bottom }) => Exponent::small_fraction(top, bottom).ok_or(span.has(Problem::BadExponent)),
        None => {
            scanner.attempt(|ahead| full_stop(ahead).filter(|()| on == On::Unit));
            Ok(Exponent::ONE)
        }
    }
}

/// `^` or `**`, with any space around it.
fn caret(scanner: &mut Scanner<'_>) -> Option<()> {
    scanner.skip_space();
    (scanner.eat("^") || scanner.eat("**")).then_some(())?;
    scanner.skip_space();
    Some(())
}

/// The last dot of `sq. ft.`
fn full_stop(scanner: &mut Scanner<'_>) -> Option<()> {
    (scanner.eat(".") && !scanner.sees(|c| is_word(c) || c.is_ascii_digit() || c == '(')).then_some(())
}

/// `⁻¹`, and on a unit also `2`, `-1/2` and ` squared`
fn without_caret(scanner: &mut Scanner<'_>, on: On) -> Option<Ratio> {
    if scanner.sees(|c| matches!(c, '¹' | '²' | '³' | '⁰'..='⁻')) {
        return read_integer(scanner, true).map(Ratio::whole);
    }
    if on == On::Number {
        return None;
    }
    if scanner.skip_space() {
        let mut words = [("squared", 2), ("cubed", 3)].into_iter();
        return words.find(|(word, _)| scanner.eat_word(word)).map(|(_, power)| Ratio::whole(power));
    }

    let top = read_integer(scanner, false)?;
    Some(perhaps_halved(scanner, top))
}

/// Takes the `/2` of `Hz^1/2` and `MN/m^3/2`, but not that of `m^3/2 h`, where it counts hours.
fn perhaps_halved(scanner: &mut Scanner<'_>, top: i32) -> Ratio {
    let half = scanner.attempt(|ahead| {
        (top % 2 != 0 && ahead.eat("/2") && !ahead.sees(|c| c.is_ascii_digit() || c == '.')).then_some(())?;
        let mut next = *ahead;
        next.skip_space();
        (top.abs() == 1 || !next.sees(is_word)).then_some(Ratio { top, bottom: 2 })
    });
    half.unwrap_or(Ratio::whole(top))
}

/// `2`, `-0.5`, `1/2`, `(1/3)`, `{-2}`
fn after_caret(scanner: &mut Scanner<'_>, on: On) -> Option<Ratio> {
    let is_bracketed = scanner.eat_any(&['(', '{']);
    let negative = scanner.sees(|c| MINUS_SIGNS.contains(&c));
    let top = read_integer(scanner, false)?;

    let ratio = if !is_bracketed && on == On::Number {
        Ratio::whole(top)
    } else if let Some(digits) = scanner.attempt(decimals) {
        with_decimals(top, negative, digits)?
    } else if !is_bracketed {
        perhaps_halved(scanner, top)
    } else if scanner.eat("/") {
        Ratio { top, bottom: read_integer(scanner, false).filter(|bottom| (1..=48).contains(bottom))? }
    } else {
        Ratio::whole(top)
    };

    (!is_bracketed || scanner.eat_any(&[')', '}'])).then_some(ratio)
}

/// The `.5` of `^0.5`.
fn decimals<'t>(scanner: &mut Scanner<'t>) -> Option<&'t str> {
    let digits = scanner.eat(".").then(|| scanner.eat_digits())?;
    (!digits.is_empty() && scanner.peek_byte() != Some(b'^')).then_some(digits)
}

fn with_decimals(whole: i32, negative: bool, digits: &str) -> Option<Ratio> {
    const MAX_DECIMALS: usize = 4;
    (digits.len() <= MAX_DECIMALS).then_some(())?;

    digits.bytes().map(|byte| i32::from(byte - b'0')).try_fold(Ratio::whole(whole), |ratio, digit| {
        let top = ratio.top.checked_mul(10)?.checked_add(if negative { -digit } else { digit })?;
        Some(Ratio { top, bottom: ratio.bottom * 10 })
    })
}
