//! Plain numbers: digits, perhaps a decimal point, and perhaps an `e` exponent.
//!
//! Inside a unit, below a fraction's slash and in a clock's fields, a space or a comma means something else. So numbers
//! there have no groups, and a point between digits is always the decimal mark.

use core::ops::Range;

use super::digits::DecimalDigits;
use super::exponent::read_e_notation;
use crate::metrology::Unreduced;
use crate::text::parse::scanner::Scanner;

/// Reads `100` or `2.5e-3`. Returns `None` if its value is out of range.
pub(crate) fn read_plain(scanner: &mut Scanner<'_>) -> Option<Unreduced> {
    read_plain_digits(scanner).divided_by(&DecimalDigits::ONE).ok()
}

/// Moves past a plain number whose value is not needed yet.
pub(crate) fn skip_plain(scanner: &mut Scanner<'_>) {
    read_plain_digits(scanner);
}

pub(super) fn read_plain_digits(scanner: &mut Scanner<'_>) -> DecimalDigits {
    let mut digits = DecimalDigits::read_whole(scanner);
    if scanner.sees_before_digit(b'.') {
        scanner.advance();
        let decimals = digits.append(scanner);
        digits = digits.times_ten_to(-(decimals as i32));
    }
    digits.times_ten_to(scanner.attempt(read_e_notation).unwrap_or(0))
}

/// Finds an uncertainty or a tolerance in brackets just after a quantity's number: `1.234(5) m`, `10 (5%) kΩ`.
///
/// The grammar of units would take the bracket for a factor, and read the first of those as 6.17 m. A run-time unit may
/// be just a number, though, as in `5 (0.001)`, and `takes_bare_unit` lets that pass.
#[inline]
pub(crate) fn find_uncertainty(mut scanner: Scanner<'_>, takes_bare_unit: bool) -> Option<Range<usize>> {
    let is_apart = scanner.skip_space();
    let start = scanner.at;
    if !matches!(scanner.bytes(), [b'(' | b'[', b'0'..=b'9', ..]) {
        return None;
    }

    scanner.advance();
    skip_plain(&mut scanner);
    scanner.skip_space();
    scanner.eat_byte(b'%');
    let is_closed = scanner.eat_any(&[')', ']']);
    let is_bare_unit = takes_bare_unit && is_apart && scanner.sees_only_space();
    (is_closed && !is_bare_unit).then_some(start..scanner.at)
}
