//! Reads exponents as people write them: `m²`, `m^2`, `m**2`, `m2`, `s-1`, `Hz^0.5`, `Hz^(1/2)`, `seconds squared`.
//!
//! After a caret there must be an exponent, and anything else is an error. Without one, what is no exponent is left for
//! the caller, and the exponent is one.

use crate::dimension::Exponent;
use crate::text::parse::number::read_integer;
use crate::text::parse::scanner::{MINUS_SIGNS, Scanner, is_word};
use crate::text::parse::span::Fault;
use crate::text::parse::{MAX_EXPONENT, Problem};

/// An exponent as it is written: not yet reduced, nor checked against the limits.
#[derive(Clone, Copy)]
struct RawExponent {
    numerator: i32,
    denominator: i32,
}

impl RawExponent {
    const fn whole(numerator: i32) -> Self {
        Self { numerator, denominator: 1 }
    }
}

/// What an exponent raises. After a number, further digits and dots belong to other numbers: `10^2.2^10` is 10² × 2¹⁰.
#[derive(Clone, Copy, PartialEq, Eq)]
enum Raised {
    Unit,
    Number,
}

/// Reads `²`, `^2`, `**-2`, `^(1/2)`, `2`, `-2`, `^1/2`, ` squared`, or nothing.
pub(super) fn read_after_unit(scanner: &mut Scanner<'_>) -> Result<Exponent, Fault> {
    read_exponent(scanner, Raised::Unit)
}

/// Reads `²`, `^2`, `**-2`, `^(1/2)`, or nothing.
pub(super) fn read_after_number(scanner: &mut Scanner<'_>) -> Result<Exponent, Fault> {
    read_exponent(scanner, Raised::Number)
}

fn read_exponent(scanner: &mut Scanner<'_>, raised: Raised) -> Result<Exponent, Fault> {
    let start = scanner.at;
    let mut ahead = *scanner;
    let is_apart = ahead.skip_space();

    // The first character tells which form the exponent can have.
    let written = match ahead.peek() {
        Some('^' | '*') if ahead.eat("^") || ahead.eat("**") => {
            ahead.skip_space();
            Some(after_caret(&mut ahead, raised).ok_or_else(|| ahead.since(start).has(Problem::BadExponent))?)
        }
        Some('¹' | '²' | '³' | '⁰'..='⁻') if !is_apart => read_integer(&mut ahead, true).map(RawExponent::whole),
        _ if raised == Raised::Number => None,
        Some('s' | 'S') if is_apart => ahead.eat_word("squared").then_some(RawExponent::whole(2)),
        Some('c' | 'C') if is_apart => ahead.eat_word("cubed").then_some(RawExponent::whole(3)),
        Some('.') if !is_apart => {
            scanner.attempt(skip_full_stop);
            None
        }
        Some(_) if !is_apart => read_integer(&mut ahead, false).map(|numerator| perhaps_halved(&mut ahead, numerator)),
        _ => None,
    };
    let Some(RawExponent { numerator, denominator }) = written else { return Ok(Exponent::ONE) };

    *scanner = ahead;
    let span = scanner.since(start);
    match denominator {
        _ if numerator.abs() > MAX_EXPONENT * denominator => Err(span.has(Problem::ExponentTooLarge)),
        1 => Ok(Exponent::whole(numerator as i8)),
        _ => Exponent::small_fraction(numerator, denominator).ok_or(span.has(Problem::BadExponent)),
    }
}

/// Moves past the dot that ends an abbreviation, such as the last one of `sq. ft.`
fn skip_full_stop(scanner: &mut Scanner<'_>) -> Option<()> {
    (scanner.eat(".") && !scanner.sees(|c| is_word(c) || c.is_ascii_digit() || c == '(')).then_some(())
}

/// Takes the `/2` of `Hz^1/2` and `MN/m^3/2`, but not that of `m^3/2 h`, where it counts hours.
fn perhaps_halved(scanner: &mut Scanner<'_>, numerator: i32) -> RawExponent {
    let half = scanner.attempt(|ahead| {
        (numerator % 2 != 0 && ahead.eat("/2") && !ahead.sees(|c| c.is_ascii_digit() || c == '.')).then_some(())?;
        let mut next = *ahead;
        next.skip_space();
        (numerator.abs() == 1 || !next.sees(is_word)).then_some(RawExponent { numerator, denominator: 2 })
    });
    half.unwrap_or(RawExponent::whole(numerator))
}

/// Reads `2`, `-0.5`, `1/2`, `(1/3)` or `{-2}`. `None` if it is malformed.
fn after_caret(scanner: &mut Scanner<'_>, raised: Raised) -> Option<RawExponent> {
    let is_bracketed = scanner.eat_any(&['(', '{']);
    let negative = scanner.sees(|c| MINUS_SIGNS.contains(&c));
    let numerator = read_integer(scanner, false)?;

    let raw = if !is_bracketed && raised == Raised::Number {
        RawExponent::whole(numerator)
    } else if let Some(digits) = scanner.attempt(read_decimals) {
        with_decimals(numerator, negative, digits)?
    } else if !is_bracketed {
        perhaps_halved(scanner, numerator)
    } else if scanner.eat("/") {
        RawExponent {
            numerator,
            denominator: read_integer(scanner, false).filter(|denominator| (1..=48).contains(denominator))?,
        }
    } else {
        RawExponent::whole(numerator)
    };

    (!is_bracketed || scanner.eat_any(&[')', '}'])).then_some(raw)
}

/// Takes the `.5` of `^0.5`, and returns its digits. Digits with a caret of their own are the next factor.
fn read_decimals<'t>(scanner: &mut Scanner<'t>) -> Option<&'t str> {
    let digits = scanner.eat(".").then(|| scanner.eat_digits())?;
    (!digits.is_empty() && scanner.peek_byte() != Some(b'^')).then_some(digits)
}

/// Appends decimal `digits` to `whole`. The sign is given apart, since the whole part of `-0.5` has lost it.
fn with_decimals(whole: i32, negative: bool, digits: &str) -> Option<RawExponent> {
    const MAX_DECIMALS: usize = 4;
    (digits.len() <= MAX_DECIMALS).then_some(())?;

    digits.bytes().map(|byte| i32::from(byte - b'0')).try_fold(RawExponent::whole(whole), |raw, digit| {
        let numerator = raw.numerator.checked_mul(10)?.checked_add(if negative { -digit } else { digit })?;
        Some(RawExponent { numerator, denominator: raw.denominator * 10 })
    })
}
