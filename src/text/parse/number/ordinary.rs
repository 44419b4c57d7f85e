//! The usual decimal number, in one pass. It declines whatever needs a look ahead or is an error.

use super::e_notation;
use crate::metrology::Unreduced;
use crate::text::DecimalMark;
use crate::text::parse::scanner::{Scanner, is_word};

const MOST_DIGITS: usize = u64::MAX.ilog10() as usize;

/// `12.5`, `12,5`, `1.2e3`, `1,234.5`
#[inline(always)]
pub(super) fn read(scanner: &mut Scanner<'_>, mark: Option<DecimalMark>) -> Option<Unreduced> {
    let start = scanner.at;
    let mut digits = 0;
    let mut whole = append_digits(scanner, &mut digits);

    let (mut point, separator) = if mark == Some(DecimalMark::Comma) { (b',', b'.') } else { (b'.', b',') };
    if scanner.peek_byte() == Some(separator) {
        let may_group = matches!(scanner.bytes_from(start), [b'1'..=b'9', ..]) && whole <= 3;
        let groups = if may_group { thousands(scanner, separator, &mut digits) } else { 0 };
        match (mark, groups) {
            (None, 0) => point = b',',
            (None, 1) if !scanner.sees_before_digit(b'.') => return None,
            _ => whole += 3 * groups,
        }
    }

    let mut places = 0;
    if scanner.sees_before_digit(point) {
        scanner.at += 1;
        places = append_digits(scanner, &mut digits);
    }

    let mut power = -(places as i32);
    if let Some(b'e' | b'E') = scanner.peek_byte() {
        power += scanner.aside(|ahead| ahead.attempt(e_notation)).unwrap_or(0);
    }

    let fits = whole > 0 && whole + places <= MOST_DIGITS;
    if fits && has_plainly_ended(*scanner) { Unreduced::decimal(digits.into(), 1, power, false) } else { None }
}

/// Returns how many there were. `value` wraps round if they are too many.
#[inline]
fn append_digits(scanner: &mut Scanner<'_>, value: &mut u64) -> usize {
    let start = scanner.at;
    while let Some(digit @ b'0'..=b'9') = scanner.peek_byte() {
        *value = value.wrapping_mul(10).wrapping_add((digit - b'0').into());
        scanner.at += 1;
    }
    scanner.at - start
}

/// `,234,567`. Returns the number of groups.
#[inline]
fn thousands(scanner: &mut Scanner<'_>, separator: u8, value: &mut u64) -> usize {
    let mut groups = 0;
    while scanner.peek_byte() == Some(separator) && (Scanner { at: scanner.at + 1, ..*scanner }).skip_digits() == 3 {
        scanner.at += 1;
        append_digits(scanner, value);
        groups += 1;
    }
    groups
}

/// Whether a word or nothing follows a number, and so no fraction, group or `×10³`.
#[inline]
fn has_plainly_ended(mut scanner: Scanner<'_>) -> bool {
    scanner.eat_byte(b' ');
    if let Some(b'a'..=b'w' | b'A'..=b'W') | None = scanner.peek_byte() {
        return true;
    }

    match scanner.peek() {
        Some('\'' | '’') => {
            scanner.advance();
            scanner.skip_digits() != 3
        }
        Some('x' | 'X' | '_') => {
            scanner.advance();
            scanner.skip_space();
            !scanner.sees_digit()
        }
        next => next.is_none_or(is_word),
    }
}
