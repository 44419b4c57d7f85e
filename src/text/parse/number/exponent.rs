//! Signs, and the small integers that serve as exponents: of ten in a number, and of a unit.
//!
//! A `read_` function here returns `None` if its form is not next, and may then have moved the scanner.
//! Call it through [`Scanner::attempt`] to go back.

use crate::text::parse::scanner::{MINUS_SIGNS, Scanner, TIMES_SIGNS, superscript_digit};

/// Integers saturate here. That is out of range for any exponent, and far from overflowing an `i32`.
const SATURATED: i32 = 1_000_000;

/// Moves past a `+` or a minus sign, if one is next. Returns whether it was a minus.
pub(super) fn eat_sign(scanner: &mut Scanner<'_>) -> bool {
    !scanner.eat_byte(b'+') && scanner.eat_any(&MINUS_SIGNS)
}

/// Reads `-12`, or `⁻¹²` if `superscript` is set.
pub(crate) fn read_integer(scanner: &mut Scanner<'_>, superscript: bool) -> Option<i32> {
    let negative = if superscript { !scanner.eat("⁺") && scanner.eat("⁻") } else { eat_sign(scanner) };
    let digit = |c: char| if superscript { superscript_digit(c) } else { c.to_digit(10) };

    let start = scanner.at;
    let mut value = 0;
    while let Some(digit) = scanner.eat_as(digit) {
        value = (value * 10 + digit as i32).min(SATURATED);
    }
    (scanner.at > start).then_some(if negative { -value } else { value })
}

/// Reads the `e-3` of `1.5e-3`. The `e` of `5eV` has no integer after it, and so is left to the unit.
#[inline]
pub(super) fn read_e_notation(scanner: &mut Scanner<'_>) -> Option<i32> {
    if scanner.eat_byte(b'e') || scanner.eat_byte(b'E') { read_integer(scanner, false) } else { None }
}

/// Reads the ` × 10³` of `1.5 × 10³`, or the `x10^-3` of `1.5x10^-3`.
#[inline]
pub(super) fn read_times_ten(scanner: &mut Scanner<'_>) -> Option<i32> {
    scanner.skip_space();
    if !scanner.eat_any(&TIMES_SIGNS) && !scanner.eat_any(&['x', 'X']) {
        return None;
    }
    scanner.skip_space();
    if !scanner.eat("10") {
        return None;
    }

    // Copied from a document, 10⁻³ loses its superscripts and becomes `10-3`.
    if scanner.sees_any(&MINUS_SIGNS) { read_integer(scanner, false) } else { read_raised(scanner) }
}

/// Reads `10³` or `10^3`, and returns the exponent.
pub(super) fn read_power_of_ten(scanner: &mut Scanner<'_>) -> Option<i32> {
    if scanner.eat("10") { read_raised(scanner) } else { None }
}

/// Reads what raises ten to a whole power: `³`, `^3`, `**-3`, `^{-3}`.
fn read_raised(scanner: &mut Scanner<'_>) -> Option<i32> {
    if !scanner.eat_byte(b'^') && !scanner.eat("**") {
        return read_integer(scanner, true);
    }
    let is_bracketed = scanner.eat_any(&['(', '{']);
    let exponent = read_integer(scanner, false)?;

    let has_decimals = scanner.sees_before_digit(b'.');
    let is_closed = !is_bracketed || scanner.eat_any(&[')', '}']);
    (is_closed && !has_decimals).then_some(exponent)
}
