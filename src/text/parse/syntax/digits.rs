//! Decides what digits in or after a unit are.
//!
//! They are a factor in `L/100 km`, an exponent in `5 m2`, and the number of the next part in `5m30s`. A wrong guess would
//! silently change the value, so digits that could be two of these, as in `6'1` or `10*9/L`, are refused.

use super::word;
use crate::dimension::Exponents;
use crate::metrology::Term;
use crate::text::atom::Atom;
use crate::text::parse::Problem;
use crate::text::parse::lexicon::Lexicon;
use crate::text::parse::lexicon::vocabulary::Vocabulary;
use crate::text::parse::number::{self, starts_number};
use crate::text::parse::scanner::{MINUS_SIGNS, SLASHES, Scanner};
use crate::text::parse::span::{Fault, Span};

/// Takes a number that is a factor, such as the `60` of `60 s` or the `1e-3` of `1e-3 kg`, and returns its span.
pub(super) fn read_factor(scanner: &mut Scanner<'_>) -> Result<Span, Fault> {
    let start = scanner.at;
    number::skip_plain(scanner);
    let span = scanner.since(start);

    // A factor has no decimal comma and no groups of digits.
    if scanner.peek_byte() == Some(b',') && starts_number(scanner) {
        scanner.eat_while(|c| c == ',' || c.is_ascii_digit());
        return Err(scanner.since(start).has(Problem::StrayNumber));
    }
    if span.of(scanner.text) == "10" && scanner.attempt(skip_starred_power).is_some() {
        return Err(scanner.since(start).has(Problem::StarredPower));
    }
    Ok(span)
}

/// Moves past the `*9` of `10*9/L`, which is a power in medicine and a product elsewhere. `10*60 s` is a product.
fn skip_starred_power(scanner: &mut Scanner<'_>) -> Option<()> {
    scanner.eat("*").then(|| number::read_integer(scanner, false))??;
    let mut ahead = *scanner;
    if ahead.eat_byte(b'.') {
        return ahead.sees_word().then_some(());
    }
    ahead.skip_space();
    matches!(ahead.peek_byte(), None | Some(b'/' | b')')).then_some(())
}

/// The span of the number that begins here, perhaps inside brackets. The `1` of `1/s` does not count.
pub(super) fn number_here(mut scanner: Scanner<'_>) -> Option<Span> {
    while let Some(b'(' | b'[') = scanner.peek_byte() {
        scanner.at += 1;
        scanner.skip_space();
    }
    if !scanner.sees_digit() {
        return None;
    }

    let mut ahead = scanner;
    if ahead.eat("1/") && !ahead.sees_digit() {
        return None;
    }

    let start = scanner.at;
    number::skip_plain(&mut scanner);
    Some(scanner.since(start))
}

/// Whether a bracket opens here on a number and a unit, as in `(100 km)`. The `(5%)` of a tolerance has no space.
pub(super) fn sees_bracketed_unit(mut scanner: Scanner<'_>) -> bool {
    if !(scanner.eat_byte(b'(') && scanner.sees_digit()) {
        return false;
    }
    number::skip_plain(&mut scanner);
    scanner.skip_space() && scanner.sees_word()
}

/// Whether what touches the first word of a part is the number of the next, as in `1h30min` and `5'-4"`.
///
/// Digits that end the text and are no exponent, as in `6'1`, `1h05` and `3V3`, are an error.
#[inline]
pub(super) fn begin_next_part<V: Vocabulary>(
    mut scanner: Scanner<'_>,
    lexicon: &Lexicon<V>,
    word: Span,
    usual: Option<Term<V::Atom>>,
) -> Result<bool, Fault> {
    if scanner.peek_byte() == Some(b'-') && word.of(scanner.text).ends_with(['\'', '’', '′']) {
        scanner.at += 1;
    }
    if starts_number(&scanner) { TouchedWord { lexicon, word, usual }.ends_part(scanner) } else { Ok(false) }
}

/// The first word of a part, with a number right after it.
struct TouchedWord<'a, V: Vocabulary> {
    lexicon: &'a Lexicon<V>,
    word: Span,
    usual: Option<Term<V::Atom>>,
}

impl<V: Vocabulary> TouchedWord<'_, V> {
    /// Whether the number at `scanner` begins the next part, and so is no exponent of this word.
    fn ends_part(&self, scanner: Scanner<'_>) -> Result<bool, Fault> {
        let mut ahead = scanner;
        let digits = ahead.eat_digits();
        let end = ahead.at;
        ahead.skip_space();

        if ahead.peek_byte().is_none() {
            let is_unlabelled = !digits.is_empty() && !self.could_have_exponent(digits, scanner.text);
            return if is_unlabelled { Err(Span::new(self.word.end(), end).has(Problem::NoUnit)) } else { Ok(false) };
        }

        let Some(mut next) = unit_of_next_part(scanner) else { return Ok(false) };
        // With no space on either side, as in `1h3m`, the digits begin a part even if they could be an exponent.
        let is_tight = self.word.touches_digit(scanner.text) && next.since(next.at).touches_digit(scanner.text);
        if is_tight || !self.could_have_exponent(digits, scanner.text) {
            return Ok(true);
        }

        // What is left is like `5 ft4 in` or `5 m2 K`. Only a unit of the same dimension can be a further part.
        let next = word::read_spelling(&mut next, self.lexicon);
        Ok(self.usual.zip(next).is_some_and(|(word, next)| word.atom.same_dimension(&next.atom)))
    }

    /// Whether people write `digits` as an exponent of this word. Any one digit may be one after a space, as in `5 s2`.
    /// Without that space only powers of a length are written so: `5m2`, but not `3V3`.
    fn could_have_exponent(&self, digits: &str, text: &str) -> bool {
        let word = self.word.of(text);
        let is_mark = word.ends_with(['\'', '"', '’', '”', '′', '″', '°', 'º', '%']);
        match digits.as_bytes() {
            _ if is_mark => false,
            [_] if !self.word.touches_digit(text) => true,
            [b'2'..=b'4'] => self.could_be_length(word),
            _ => false,
        }
    }

    fn could_be_length(&self, word: &str) -> bool {
        let mut is_length = self.usual.is_some_and(|usual| *usual.atom.exponents() == Exponents::LENGTH);
        if !is_length {
            self.lexicon.each_interpretation(word, &mut |candidate| {
                is_length |= *candidate.entry.atom.exponents() == Exponents::LENGTH;
            });
        }
        // An unknown word may be two, the last of them a length: `3kgm2`.
        is_length || self.usual.is_none()
    }
}

/// A scanner at the word after the number here. `None` if there is none, or if it has an exponent or a slash and so belongs
/// to a compound unit, as the `K` of `m2K/W` does.
fn unit_of_next_part(mut scanner: Scanner<'_>) -> Option<Scanner<'_>> {
    number::read_unsigned(&mut scanner, None).ok()?;
    scanner.skip_space();

    let mut after = scanner;
    word::skip_word(&mut after).then_some(())?;
    let goes_on = after.peek_byte().is_some()
        && (after.sees_any(&MINUS_SIGNS) || after.sees_any(&SLASHES) || after.sees_any(&['^', '⁻']));
    (!goes_on).then_some(scanner)
}
