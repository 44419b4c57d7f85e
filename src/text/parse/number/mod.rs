//! Numbers as people write them, read exactly.

mod digits;
mod fraction;
mod groups;
mod ordinary;
#[cfg(test)]
mod tests;

use core::ops::Range;

use self::digits::{Digits, Side};
use self::fraction::Fraction;
pub(crate) use self::fraction::{PairContext, WrittenFraction};
use super::Problem;
use super::scanner::{MINUS_SIGNS, Scanner, TIMES_SIGNS, superscript_digit};
use super::span::Fault;
use crate::metrology::Unreduced;
use crate::text::DecimalMark;

#[derive(Clone, Copy)]
pub(crate) enum Magnitude {
    Finite(Unreduced),
    Infinite,
    Nan,
}

/// The sign is apart, for the sake of −0 and of `-5 ft 4 in`.
#[derive(Clone, Copy)]
pub(crate) struct Amount {
    pub(crate) negative: bool,
    pub(crate) magnitude: Magnitude,
}

impl Amount {
    /// Room to read one into. Copying so large a value out of each stage would take longer than reading it.
    pub(crate) const UNREAD: Self = Self { negative: false, magnitude: Magnitude::Nan };
}

/// `+`, `-` or nothing. Returns whether it is a minus.
#[cfg_attr(not(target_os = "none"), inline(always))]
pub(crate) fn sign(scanner: &mut Scanner<'_>) -> bool {
    !scanner.sees_digit() && !scanner.eat_byte(b'+') && scanner.eat_any(&MINUS_SIGNS)
}

/// Whether `5`, `.5` or `½` comes next.
#[inline]
pub(crate) fn starts_number(scanner: &Scanner<'_>) -> bool {
    starts_decimal(scanner) || scanner.sees(fraction::is_vulgar)
}

#[inline]
fn starts_decimal(scanner: &Scanner<'_>) -> bool {
    scanner.sees_digit() || scanner.sees_before_digit(b'.') || scanner.sees_before_digit(b',')
}

/// `1,234.5`, `1.5×10³`, `1 1/2`, `inf`
///
/// Returns the two whole numbers of a fraction, which may have meant two values.
#[inline]
pub(crate) fn magnitude(
    scanner: &mut Scanner<'_>,
    mark: Option<DecimalMark>,
    magnitude: &mut Magnitude,
) -> Result<Option<WrittenFraction>, Fault> {
    // This only saves time, which firmware would pay for in flash.
    if !cfg!(target_os = "none")
        && let Some(value) = scanner.attempt(|ahead| ordinary::read(ahead, mark))
    {
        *magnitude = Magnitude::Finite(value);
        return Ok(None);
    }
    scanner.aside(|scanner| any_magnitude(scanner, mark, magnitude))
}

#[inline(never)]
fn any_magnitude(
    scanner: &mut Scanner<'_>,
    mark: Option<DecimalMark>,
    magnitude: &mut Magnitude,
) -> Result<Option<WrittenFraction>, Fault> {
    if !scanner.sees_digit()
        && let Some(special) = not_finite(scanner)
    {
        *magnitude = special;
        return Ok(None);
    }

    let start = scanner.at;
    let mut value = Unreduced::ONE;
    let fraction = finite(scanner, mark, &mut value).map_err(|problem| {
        if scanner.at == start { scanner.fault_here(problem) } else { scanner.since(start).has(problem) }
    })?;
    *magnitude = Magnitude::Finite(value);
    Ok(fraction)
}

/// `nan`, `inf`, `infinity`, `∞`
fn not_finite(scanner: &mut Scanner<'_>) -> Option<Magnitude> {
    if scanner.eat_word("nan") {
        return Some(Magnitude::Nan);
    }
    (scanner.eat("∞") || scanner.eat_word("inf") || scanner.eat_word("infinity")).then_some(Magnitude::Infinite)
}

/// `1,234.5`, `1.5×10³`, `1 1/2`. The scanner ends up past the number, good or bad.
///
/// Filling `value` in place, and returning a bare problem, takes far less flash.
#[inline(never)]
pub(super) fn finite(
    scanner: &mut Scanner<'_>,
    mark: Option<DecimalMark>,
    value: &mut Unreduced,
) -> Result<Option<WrittenFraction>, Problem> {
    let mut fraction = Fraction::UNREAD;
    let mut digits = Digits::ZERO;
    let mut written = None;

    let (top, bottom) = if fraction.read(scanner) {
        written = fraction.as_written();
        fraction.sides()?
    } else if starts_decimal(scanner) {
        scientific(scanner, mark, &mut digits)?;
        (&digits, &Digits::ONE)
    } else {
        return Err(if scanner.sees_word() { Problem::NoNumber } else { Problem::Unexpected });
    };

    *value = top.over(bottom)?;
    Ok(written)
}

/// `1,234.5`, `1.5e3`, `1.5 × 10³`, `10³`
fn scientific(scanner: &mut Scanner<'_>, mark: Option<DecimalMark>, digits: &mut Digits) -> Result<(), Problem> {
    if let Some(power) = scanner.attempt(|ahead| if ahead.eat("10") { raised_to(ahead) } else { None }) {
        digits.kept = 1;
        digits.power = power;
        return Ok(());
    }

    groups::read(scanner, mark, digits)?;
    digits.power += scanner.attempt(e_notation).or_else(|| scanner.attempt(times_ten_to)).unwrap_or(0);
    Ok(())
}

/// `100`, `2.5e-3`: a number inside a unit, where a dot between digits is always a decimal point.
#[inline(never)]
pub(crate) fn plain(scanner: &mut Scanner<'_>) -> Option<Unreduced> {
    let mut digits = Digits::ZERO;
    decimal(scanner, b'.', &mut digits);
    digits.over(&Digits::ONE).ok()
}

/// As `plain`, where the value is not needed.
pub(crate) fn skip_plain(scanner: &mut Scanner<'_>) {
    scanner.skip_digits();
    if scanner.sees_before_digit(b'.') {
        scanner.at += 1;
        scanner.skip_digits();
    }
    scanner.attempt(e_notation);
}

/// `100`, `2.5e-3`
#[inline(always)]
fn decimal(scanner: &mut Scanner<'_>, mark: u8, digits: &mut Digits) {
    digits.read(scanner, Side::Whole);
    if scanner.sees_before_digit(mark) {
        scanner.at += 1;
        digits.read(scanner, Side::Places);
    }
    digits.power += scanner.attempt(e_notation).unwrap_or(0);
}

/// `-12`, or `⁻¹²` if `superscript`. It is held back at a size that is out of range for any use.
#[cfg_attr(not(target_os = "none"), inline)]
pub(crate) fn integer(scanner: &mut Scanner<'_>, superscript: bool) -> Option<i32> {
    let negative = if superscript { !scanner.eat("⁺") && scanner.eat("⁻") } else { sign(scanner) };
    let digit = |c: char| if superscript { superscript_digit(c) } else { c.to_digit(10) };

    let start = scanner.at;
    let mut value = 0;
    while let Some(digit) = scanner.eat_as(digit) {
        value = (value * 10 + digit as i32).min(1_000_000);
    }
    (scanner.at > start).then_some(if negative { -value } else { value })
}

/// `e-3`
#[cfg_attr(not(target_os = "none"), inline)]
fn e_notation(scanner: &mut Scanner<'_>) -> Option<i32> {
    if scanner.eat_byte(b'e') || scanner.eat_byte(b'E') { integer(scanner, false) } else { None }
}

/// ` × 10³`, `x10^-3`
fn times_ten_to(scanner: &mut Scanner<'_>) -> Option<i32> {
    scanner.skip_space();
    if !scanner.eat_any(&TIMES_SIGNS) && !scanner.eat_any(&['x', 'X']) {
        return None;
    }
    scanner.skip_space();
    if !scanner.eat("10") {
        return None;
    }

    // Copied from a document, 10⁻³ loses its superscripts.
    if scanner.sees_any(&MINUS_SIGNS) { integer(scanner, false) } else { raised_to(scanner) }
}

/// `³`, `^3`, `**-3`, `^{-3}`
fn raised_to(scanner: &mut Scanner<'_>) -> Option<i32> {
    if !scanner.eat_byte(b'^') && !scanner.eat("**") {
        return integer(scanner, true);
    }
    let is_bracketed = scanner.eat_any(&['(', '{']);
    let power = integer(scanner, false)?;

    let has_fraction = scanner.sees_before_digit(b'.');
    let is_closed = !is_bracketed || scanner.eat_any(&[')', '}']);
    (is_closed && !has_fraction).then_some(power)
}

/// A bracket after a quantity's number that holds an uncertainty or a tolerance: `1.234(5) m`, `10 (5%) kΩ`.
///
/// A run-time unit may be a bare number, as in `5 (0.001)`, and `takes_bare_unit` lets that pass.
#[inline]
pub(crate) fn uncertainty(mut scanner: Scanner<'_>, takes_bare_unit: bool) -> Option<Range<usize>> {
    let is_apart = scanner.skip_space();
    let start = scanner.at;
    if !matches!(scanner.bytes(), [b'(' | b'[', b'0'..=b'9', ..]) {
        return None;
    }

    scanner.at += 1;
    skip_plain(&mut scanner);
    scanner.skip_space();
    scanner.eat_byte(b'%');
    let is_closed = scanner.eat_any(&[')', ']']);
    let is_bare_unit = takes_bare_unit && is_apart && scanner.sees_only_space();
    (is_closed && !is_bare_unit).then_some(start..scanner.at)
}
