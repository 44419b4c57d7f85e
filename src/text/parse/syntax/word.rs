//! Where a word ends, and the words that belong to the grammar.

use crate::dimension::Exponent;
use crate::metrology::Term;
use crate::text::parse::lexicon::Lexicon;
use crate::text::parse::lexicon::matching::MAX_WORD_BYTES;
use crate::text::parse::lexicon::vocabulary::Vocabulary;
use crate::text::parse::scanner::{Scanner, is_word};

/// The most words that may follow the first in one name, as in `pounds force per square inch`.
const MAX_SEGMENTS: usize = 6;

const LEADING_POWERS: [(&str, Exponent); 7] = [
    ("square", Exponent::whole(2)),
    ("sq", Exponent::whole(2)),
    ("cubic", Exponent::whole(3)),
    ("cu", Exponent::whole(3)),
    ("root", Exponent::HALF),
    ("sqrt", Exponent::HALF),
    ("reciprocal", Exponent::whole(-1)),
];

/// Takes `km`, `nautical miles` or `mmH2O`: the longest known spelling here, or else one run of letters.
/// Returns what that means as it is spelt.
#[inline]
pub(super) fn spelling<V: Vocabulary>(scanner: &mut Scanner<'_>, lexicon: &Lexicon<V>) -> Option<Term<V::Atom>> {
    let start = scanner.at;
    skip_word(scanner);

    scanner.at = phrase_end(*scanner, start, lexicon).unwrap_or_else(|| end_with_zero(*scanner, start));

    lexicon.look_up(scanner.since(start).of(scanner.text)).or_else(|| cut_before_degree(scanner, start, lexicon))
}

/// The end of the longest known spelling that goes on past its first word, which `scanner` has taken.
#[inline(never)]
fn phrase_end<V: Vocabulary>(mut scanner: Scanner<'_>, start: usize, lexicon: &Lexicon<V>) -> Option<usize> {
    let mut end = None;
    let mut try_here = |scanner: &Scanner<'_>| {
        if lexicon.knows(scanner.since(start).of(scanner.text)) {
            end = Some(scanner.at);
        }
    };

    let mut segments = 0;
    while segments < MAX_SEGMENTS && scanner.at - start < MAX_WORD_BYTES && scanner.attempt(segment).is_some() {
        try_here(&scanner);
        segments += 1;
    }
    // `l.y.` ends in its dot.
    if segments > 0 && scanner.eat(".") {
        try_here(&scanner);
    }
    end
}

/// ` miles`, `-hour`, `. oz`, `2O`
#[inline]
fn segment(scanner: &mut Scanner<'_>) -> Option<()> {
    scanner.eat_byte(b'.');
    if !scanner.skip_space() {
        scanner.eat_any(&['-', '‑']);
    }
    scanner.skip_digits();
    skip_word(scanner).then_some(())
}

/// Moves past a run of the characters of words, and returns whether there was one.
pub(super) fn skip_word(scanner: &mut Scanner<'_>) -> bool {
    let start = scanner.at;
    scanner.skip_word();
    scanner.at > start
}

/// Takes the zero of `g0` or `a0`, which is a subscript and no exponent.
#[inline]
fn end_with_zero(scanner: Scanner<'_>, start: usize) -> usize {
    let mut ahead = scanner;
    let is_subscript = ahead.eat_byte(b'0')
        && matches!(scanner.bytes_from(start), [letter] if letter.is_ascii_alphabetic())
        && !ahead.sees(|c| is_word(c) || matches!(c, '0'..='9' | '.' | ','));
    if is_subscript { ahead.at } else { scanner.at }
}

/// Cuts the unknown word `kg°C` after its `kg`.
#[cold]
fn cut_before_degree<V: Vocabulary>(
    scanner: &mut Scanner<'_>,
    start: usize,
    lexicon: &Lexicon<V>,
) -> Option<Term<V::Atom>> {
    let word = scanner.since(start).of(scanner.text);
    let (length, _) = word.char_indices().find(|&(at, c)| at > 0 && matches!(c, '°' | 'º' | '˚' | '℃' | '℉'))?;
    if lexicon.knows(word) {
        return None;
    }

    scanner.at = start + length;
    lexicon.look_up(scanner.since(start).of(scanner.text))
}

/// `per`, unless it begins a name such as `per cent`.
#[inline]
pub(super) fn eat_per<V: Vocabulary>(scanner: &mut Scanner<'_>, lexicon: &Lexicon<V>) -> bool {
    let start = scanner.at;
    let per =
        scanner.attempt(|ahead| (ahead.eat_word("per") && phrase_end(*ahead, start, lexicon).is_none()).then_some(()));
    per.is_some()
}

/// `Δ`, `delta_` or `delta `, before a word.
#[inline]
pub(super) fn eat_change_mark(scanner: &mut Scanner<'_>) -> bool {
    scanner.attempt(change_mark).is_some()
}

#[inline(never)]
fn change_mark(scanner: &mut Scanner<'_>) -> Option<()> {
    let is_marked =
        scanner.eat_any(&['Δ', '∆']) || scanner.eat("delta_") || (scanner.eat_word("delta") && scanner.skip_space());
    (is_marked && scanner.sees_word()).then_some(())
}

#[inline]
pub(super) fn is_pi(word: &[u8]) -> bool {
    word == b"pi" || word == "π".as_bytes()
}

/// The power that `square`, `cu` or `root` puts on the factor after it.
pub(super) fn leading_power(word: &str) -> Option<Exponent> {
    LEADING_POWERS.iter().find(|(known, _)| known.eq_ignore_ascii_case(word)).map(|(_, power)| *power)
}

/// Whether the grammar would take `text` as one word, if it were the spelling of a unit.
#[cfg(feature = "runtime")]
pub(crate) fn is_one_word(text: &str) -> bool {
    const RESERVED: [&str; 9] = ["per", "and", "squared", "cubed", "delta", "pi", "π", "inf", "nan"];

    let mut scanner = Scanner { text, at: 0 };
    let first = scanner.eat_while(is_word);
    let is_keyword = |keyword: &str| first.eq_ignore_ascii_case(keyword);
    let is_reserved = if first == text {
        RESERVED.into_iter().any(is_keyword)
    } else {
        leading_power(first).is_some() || is_keyword("and") || is_keyword("delta")
    };
    let is_marked = text.starts_with(['Δ', '∆']) || text.starts_with("delta_");

    for _ in 0..MAX_SEGMENTS {
        scanner.attempt(segment);
    }
    let fits = text.len() + "quetta".len() <= MAX_WORD_BYTES;
    !first.is_empty() && scanner.at == text.len() && fits && !is_reserved && !is_marked
}
