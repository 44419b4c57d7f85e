//! Texts that the grammar could read, but as something that the writer did not mean.

use core::ops::Range;

use super::Problem;
use super::number;
use super::scanner::{SLASHES, Scanner, is_word};
use crate::units::Scale;

/// Words that are near a unit's spelling and far from its size.
pub(super) fn misleading_word(word: &str) -> Option<Problem> {
    let is_one_of = |words: &[&str]| words.iter().any(|known| known.eq_ignore_ascii_case(word));
    match word {
        "dB" | "dBm" | "dBW" | "dBV" | "dBZ" | "dBA" | "dBu" | "dBi" | "Np" | "decibel" | "decibels" => {
            Some(Problem::Logarithmic)
        }
        "mt" | "MT" => Some(Problem::TonneOrMegatonne),
        "NL" | "Nl" | "NmL" | "Nml" => Some(Problem::StandardVolume),
        _ if is_one_of(&["scf", "scfm", "scfh", "sccm", "slm", "slpm"]) => Some(Problem::StandardVolume),
        _ if is_one_of(&["psig", "barg", "mbarg", "kPag", "MPag"]) => Some(Problem::Gauge),
        _ => None,
    }
}

/// Whether `number` is like `230/400` or `50/60`: not in lowest terms, and so likely two values.
pub(super) fn is_pair(number: &str) -> bool {
    let Some((Ok(top), Ok(bottom))) = number.split_once(SLASHES).map(|(a, b)| (a.parse::<i64>(), b.parse::<i64>()))
    else {
        return false;
    };
    let reduced = Scale::decimal(top, 0).checked_div(Scale::decimal(bottom, 0)).and_then(|ratio| ratio.as_fraction());
    reduced.is_some_and(|(reduced_top, _)| reduced_top != top.into())
}

/// A bracket after a quantity's number that holds an uncertainty or a tolerance: `1.234(5) m`, `10 (5%) kΩ`.
///
/// A run-time unit may be a bare number, as in `5 (0.001)`, and `takes_bare_unit` lets that pass.
pub(super) fn uncertainty(mut scanner: Scanner<'_>, takes_bare_unit: bool) -> Option<Range<usize>> {
    let is_apart = scanner.skip_space();
    let start = scanner.at;
    if !scanner.eat_any(&['(', '[']) || !scanner.sees_digit() {
        return None;
    }
    number::plain(&mut scanner);
    scanner.skip_space();
    scanner.eat("%");
    let is_closed = scanner.eat_any(&[')', ']']);
    let is_bare_unit = takes_bare_unit && is_apart && scanner.rest().trim().is_empty();
    (is_closed && !is_bare_unit).then_some(start..scanner.at)
}

/// A number, perhaps in brackets, other than the one of `1/s`.
pub(super) fn number_here(mut scanner: Scanner<'_>) -> Option<Range<usize>> {
    while scanner.eat_any(&['(', '[']) {
        scanner.skip_space();
    }
    let start = scanner.at;
    let is_reciprocal = { scanner }.attempt(|ahead| (ahead.eat("1/") && !ahead.sees_digit()).then_some(())).is_some();
    (scanner.sees_digit() && !is_reciprocal).then(|| {
        number::plain(&mut scanner);
        start..scanner.at
    })
}

/// Digits that end the text after a unit and are no likely exponent: `6'1`, `1h05`, `5V1`.
pub(super) fn unlabelled_part(mut scanner: Scanner<'_>, word: Range<usize>) -> Option<Range<usize>> {
    let is_tight = touches_digit(scanner.text, word.start);
    let is_mark = !scanner.text[word.clone()].ends_with(char::is_alphabetic);
    let is_exponent = match scanner.eat_digits().as_bytes() {
        [] => return None,
        [digit] => !is_mark && (!is_tight || (b'2'..=b'4').contains(digit)),
        _ => false,
    };
    (!is_exponent && scanner.rest().trim().is_empty()).then_some(word.end..scanner.at)
}

/// Whether the word at `start` follows a digit without a space.
pub(super) fn touches_digit(text: &str, start: usize) -> bool {
    text[..start].ends_with(|c: char| c.is_ascii_digit()) && text[start..].starts_with(is_word)
}
