//! Numbers as people write them, read exactly.

use core::ops::Range;

use super::scanner::{MINUS_SIGNS, SLASHES, Scanner, TIMES_SIGNS, is_space, is_word, superscript_digit};
use super::{ParseError, Problem};
use crate::text::DecimalMark;
use crate::units::Scale;

#[derive(Clone, Copy)]
pub(crate) enum Magnitude {
    Finite(Scale),
    Infinite,
    Nan,
}

/// The sign is apart, for the sake of −0 and of `-5 ft 4 in`.
#[derive(Clone, Copy)]
pub(crate) struct Amount {
    pub(crate) negative: bool,
    pub(crate) magnitude: Magnitude,
}

pub(crate) fn sign(scanner: &mut Scanner<'_>) -> bool {
    !scanner.eat("+") && scanner.eat_any(&MINUS_SIGNS)
}

pub(crate) fn starts_number(scanner: &Scanner<'_>) -> bool {
    let mut ahead = *scanner;
    ahead.sees(|c| vulgar_fraction(c).is_some()) || {
        ahead.eat_any(&['.', ',']);
        ahead.sees_digit()
    }
}

/// A number without its sign: `1,234.5`, `1.5×10³`, `1 1/2`, `inf`.
pub(crate) fn magnitude(scanner: &mut Scanner<'_>, mark: Option<DecimalMark>) -> Result<Magnitude, ParseError> {
    let start = scanner.at;
    if !starts_number(scanner) {
        return if scanner.eat_word("nan") {
            Ok(Magnitude::Nan)
        } else if scanner.eat("∞") || scanner.eat_word("inf") || scanner.eat_word("infinity") {
            Ok(Magnitude::Infinite)
        } else {
            Err(scanner.error_here(if scanner.sees(is_word) { Problem::NoNumber } else { Problem::Unexpected }))
        };
    }
    let value = match scanner.attempt(fraction) {
        Some(value) => value.ok_or(Problem::ZeroDenominator),
        None => decimal_or_mixed(scanner, mark)?.ok_or(Problem::OutOfRange),
    };
    value.map(Magnitude::Finite).map_err(|problem| scanner.error(problem, start..scanner.at))
}

fn decimal_or_mixed(scanner: &mut Scanner<'_>, mark: Option<DecimalMark>) -> Result<Option<Scale>, ParseError> {
    let mixed = scanner.attempt(|ahead| {
        let whole = Digits::of(ahead.eat_digits(), None);
        let is_apart = ahead.skip_space() || ahead.eat("-");
        let is_vulgar = ahead.sees(|c| vulgar_fraction(c).is_some());
        let part = (is_apart || is_vulgar).then(|| fraction(ahead))??;
        Some((whole, part?))
            .filter(|(_, part)| matches!(part.as_fraction(), Some((top, bottom)) if top.unsigned_abs() < bottom))
    });
    if let Some((whole, part)) = mixed {
        return Ok(whole.times_ten_to(0).and_then(|whole| whole.checked_add(part)));
    }
    let run = digit_run(scanner);
    let text = &scanner.text[run.clone()];
    let decimal_at = find_decimal_mark(text, mark).map_err(|problem| scanner.error(problem, run))?;
    if text == "10"
        && let Some(power) = scanner.attempt(raised_to)
    {
        return Ok(Scale::from_parts(false, 1, power, power));
    }
    let power = scanner.attempt(e_notation).or_else(|| scanner.attempt(times_ten_to));
    Ok(Digits::of(text, decimal_at).times_ten_to(power.unwrap_or(0)))
}

/// A number inside a unit, where a dot between digits is always a decimal point.
pub(crate) fn plain(scanner: &mut Scanner<'_>) -> Option<Scale> {
    let start = scanner.at;
    let whole = scanner.eat_digits().len();
    let has_point = scanner.attempt(|ahead| (ahead.eat(".") && !ahead.eat_digits().is_empty()).then_some(())).is_some();
    let digits = Digits::of(&scanner.text[start..scanner.at], has_point.then_some(whole));
    digits.times_ten_to(scanner.attempt(e_notation).unwrap_or(0))
}

/// `½` or `1/2`; the inner `None` is a zero denominator.
fn fraction(scanner: &mut Scanner<'_>) -> Option<Option<Scale>> {
    if let Some((top, bottom)) = scanner.peek().and_then(vulgar_fraction) {
        scanner.eat_if(|_| true);
        return Some(Scale::decimal(top, 0).checked_div(Scale::decimal(bottom, 0)));
    }
    let top = scanner.eat_digits();
    if top.is_empty() || !scanner.eat_any(&SLASHES) || !scanner.sees_digit() {
        return None;
    }
    let bottom = plain(scanner)?;
    Some(Digits::of(top, None).times_ten_to(0)?.checked_div(bottom))
}

fn vulgar_fraction(c: char) -> Option<(i64, i64)> {
    const FROM_ONE_SEVENTH: [(u8, u8); 15] = [
        (1, 7),
        (1, 9),
        (1, 10),
        (1, 3),
        (2, 3),
        (1, 5),
        (2, 5),
        (3, 5),
        (4, 5),
        (1, 6),
        (5, 6),
        (1, 8),
        (3, 8),
        (5, 8),
        (7, 8),
    ];
    match c {
        '¼'..='¾' => Some((c as i64 - '¼' as i64 + 1, 4)),
        '⅐'..='⅞' => {
            Some(FROM_ONE_SEVENTH[c as usize - '⅐' as usize]).map(|(top, bottom)| (top.into(), bottom.into()))
        }
        _ => None,
    }
}

/// The digits of a number, with whatever separates them.
fn digit_run(scanner: &mut Scanner<'_>) -> Range<usize> {
    let start = scanner.at;
    let mut group = scanner.eat_digits().len();
    let mut has_mark = false;
    loop {
        let mut ahead = *scanner;
        let Some(separator) =
            ahead.peek().filter(|&c| matches!(c, '.' | ',' | '_' | '\'' | '’') || (is_space(c) && !c.is_control()))
        else {
            break;
        };
        ahead.eat_if(|_| true);
        let next = ahead.eat_digits().len();
        // What follows a space or an apostrophe may instead be the `1/s` of a unit, or inches.
        let is_other = ahead.sees(|c| SLASHES.contains(&c) || matches!(c, '"' | '”' | '″'));
        let belongs = match separator {
            '.' => next > 0 || !has_mark,
            ',' | '_' => next > 0,
            _ if has_mark => group == 3 && (1..=4).contains(&next) && !is_other && is_space(separator),
            _ => {
                group <= 3
                    && next == 3
                    && !(is_other
                        && (!is_space(separator) || ahead.rest().chars().nth(1).is_some_and(|c| c.is_ascii_digit())))
            }
        };
        if !belongs {
            break;
        }
        has_mark |= matches!(separator, '.' | ',');
        (*scanner, group) = (ahead, next);
    }
    start..scanner.at
}

/// The offset of the decimal mark in a run of digits, after checking the groups before it.
fn find_decimal_mark(run: &str, mark: Option<DecimalMark>) -> Result<Option<usize>, Problem> {
    let is_mark = |byte: u8| matches!(byte, b'.' | b',');
    let last = run.bytes().rposition(is_mark);
    let decimal_at = match (last, mark) {
        (None, _) => None,
        (_, Some(DecimalMark::Point)) => run.bytes().position(|byte| byte == b'.'),
        (_, Some(DecimalMark::Comma)) => run.bytes().position(|byte| byte == b','),
        (Some(last), None) => {
            let (before, symbol, after) = (&run[..last], run.as_bytes()[last], &run[last + 1..]);
            let could_group = (1..=3).contains(&before.len()) && !before.starts_with('0') && after.len() == 3;
            if symbol == b',' && could_group && before.bytes().all(|byte| byte.is_ascii_digit()) {
                return Err(Problem::AmbiguousComma);
            }
            Some(last).filter(|_| before.bytes().all(|byte| byte != symbol))
        }
    };
    let (whole, fraction) = decimal_at.map_or((run, ""), |at| (&run[..at], &run[at + 1..]));
    if fraction.bytes().any(is_mark) {
        return Err(Problem::BadGrouping);
    }
    let mut groups = whole.split(|c: char| !c.is_ascii_digit() && c != '_');
    let first = groups.next().unwrap_or_default();
    let Some(final_group) = groups.next_back() else { return Ok(decimal_at) };
    // Groups of two in the middle are the Indian lakh and crore.
    let is_grouped = (1..=3).contains(&first.len()) && !first.starts_with('0') && final_group.len() == 3;
    if is_grouped && groups.all(|group| matches!(group.len(), 2 | 3)) {
        Ok(decimal_at)
    } else {
        Err(Problem::BadGrouping)
    }
}

/// A whole number, held back at a size that is out of range for any use.
pub(crate) fn integer(scanner: &mut Scanner<'_>, superscript: bool) -> Option<i32> {
    let negative = if superscript { !scanner.eat("⁺") && scanner.eat("⁻") } else { sign(scanner) };
    let digit = |c: char| if superscript { superscript_digit(c) } else { c.to_digit(10) };
    let digits = scanner.eat_while(|c| digit(c).is_some());
    let value = digits.chars().filter_map(digit).fold(0, |value, digit| (value * 10 + digit as i32).min(1_000_000));
    (!digits.is_empty()).then_some(if negative { -value } else { value })
}

fn e_notation(scanner: &mut Scanner<'_>) -> Option<i32> {
    scanner.eat_any(&['e', 'E']).then(|| integer(scanner, false))?
}

fn times_ten_to(scanner: &mut Scanner<'_>) -> Option<i32> {
    scanner.skip_space();
    let is_times = scanner.eat_any(&TIMES_SIGNS) || scanner.eat_any(&['x', 'X']);
    scanner.skip_space();
    (is_times && scanner.eat("10")).then_some(())?;
    // Copied from a document, 10⁻³ loses its superscripts.
    if scanner.sees(|c| MINUS_SIGNS.contains(&c)) { integer(scanner, false) } else { raised_to(scanner) }
}

fn raised_to(scanner: &mut Scanner<'_>) -> Option<i32> {
    if !(scanner.eat("^") || scanner.eat("**")) {
        return integer(scanner, true);
    }
    let is_bracketed = scanner.eat_any(&['(', '{']);
    let power = integer(scanner, false)?;
    let mut after = *scanner;
    let has_fraction = after.eat(".") && after.sees_digit();
    ((!is_bracketed || scanner.eat_any(&[')', '}'])) && !has_fraction).then_some(power)
}

/// `value × 10^power`. Digits past 128 bits are dropped, and leave their mark.
struct Digits {
    value: u128,
    power: i32,
    dropped: bool,
}

impl Digits {
    fn of(text: &str, decimal_at: Option<usize>) -> Self {
        let mut digits = Self { value: 0, power: 0, dropped: false };
        let mut is_full = false;
        for (at, byte) in text.bytes().enumerate().filter(|(_, byte)| byte.is_ascii_digit()) {
            digits.power -= i32::from(decimal_at.is_some_and(|mark| at > mark));
            match digits.value.checked_mul(10).and_then(|value| value.checked_add((byte - b'0').into())) {
                Some(value) if !is_full => digits.value = value,
                _ => (is_full, digits.power, digits.dropped) = (true, digits.power + 1, digits.dropped || byte != b'0'),
            }
        }
        digits
    }

    fn times_ten_to(&self, power: i32) -> Option<Scale> {
        // An odd last digit keeps a number just above a tie from rounding as the tie.
        let scale =
            Scale::from_parts(false, self.value | u128::from(self.dropped), self.power + power, self.power + power)?;
        Some(Scale { rounded: self.dropped, ..scale })
    }
}
