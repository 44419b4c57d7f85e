//! Where a word ends, and the words that belong to the grammar.
//!
//! A space, a hyphen or a digit usually ends a word, as in `kg m`, `ft-lb` and `m2`. But spellings have them too:
//! `nautical mile`, `watt-hour`, `mmH2O`. Such a spelling is a *phrase*, and each piece after its first is a *segment*. The
//! longest phrase that the lexicon knows wins.

use crate::dimension::Exponent;
use crate::metrology::Term;
use crate::text::parse::lexicon::Lexicon;
use crate::text::parse::lexicon::matching::MAX_WORD_BYTES;
use crate::text::parse::lexicon::vocabulary::Vocabulary;
use crate::text::parse::scanner::{Scanner, is_word};

/// The most segments that are tried after a first word. Phrases have few, as in `pounds force per square inch`.
const MAX_SEGMENTS: usize = 6;

/// The words that raise the factor after them.
const LEADING_POWERS: [(&str, Exponent); 7] = [
    ("square", Exponent::whole(2)),
    ("sq", Exponent::whole(2)),
    ("cubic", Exponent::whole(3)),
    ("cu", Exponent::whole(3)),
    ("root", Exponent::HALF),
    ("sqrt", Exponent::HALF),
    ("reciprocal", Exponent::whole(-1)),
];

/// Takes the longest known phrase here, or else one run of letters. Returns its usual meaning, or `None` if it has none.
pub(super) fn read_spelling<V: Vocabulary>(scanner: &mut Scanner<'_>, lexicon: &Lexicon<V>) -> Option<Term<V::Atom>> {
    let start = scanner.at;
    skip_word(scanner);
    scanner.at = phrase_end(*scanner, start, lexicon).unwrap_or_else(|| end_with_zero(*scanner, start));

    lexicon.look_up(scanner.since(start).of(scanner.text)).or_else(|| cut_before_degree(scanner, start, lexicon))
}

/// The end of the longest known phrase that begins at `start`, if there is one. `scanner` stands after the first word.
#[inline]
fn phrase_end<V: Vocabulary>(mut scanner: Scanner<'_>, start: usize, lexicon: &Lexicon<V>) -> Option<usize> {
    let mut end = None;
    let mut try_here = |scanner: &Scanner<'_>| {
        if lexicon.knows(scanner.since(start).of(scanner.text)) {
            end = Some(scanner.at);
        }
    };

    let mut segments = 0;
    while segments < MAX_SEGMENTS && scanner.at - start < MAX_WORD_BYTES && scanner.attempt(skip_segment).is_some() {
        try_here(&scanner);
        segments += 1;
    }
    // `l.y.` ends in its dot.
    if segments > 0 && scanner.eat(".") {
        try_here(&scanner);
    }
    end
}

/// Moves past one segment: ` miles`, `-hour`, `. oz`, `2O`.
#[inline]
fn skip_segment(scanner: &mut Scanner<'_>) -> Option<()> {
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

/// The end of the word that `scanner` has taken, with the zero of `g0` or `a0`, which is a subscript and no exponent.
fn end_with_zero(scanner: Scanner<'_>, start: usize) -> usize {
    let mut ahead = scanner;
    let is_subscript = ahead.eat_byte(b'0')
        && matches!(scanner.bytes_from(start), [letter] if letter.is_ascii_alphabetic())
        && !ahead.sees(|c| is_word(c) || matches!(c, '0'..='9' | '.' | ','));
    if is_subscript { ahead.at } else { scanner.at }
}

/// Moves back to the degree sign in an unknown word such as `kg°C`, and returns the usual meaning of what is before it.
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

/// Takes `per`, unless it begins a name such as `per cent`.
pub(super) fn eat_per<V: Vocabulary>(scanner: &mut Scanner<'_>, lexicon: &Lexicon<V>) -> bool {
    let start = scanner.at;
    let per =
        scanner.attempt(|ahead| (ahead.eat_word("per") && phrase_end(*ahead, start, lexicon).is_none()).then_some(()));
    per.is_some()
}

/// Takes `Δ`, `delta_` or `delta ` before a word. They mark a unit as that of a change, as in `Δ°C`.
#[inline]
pub(super) fn eat_change_mark(scanner: &mut Scanner<'_>) -> bool {
    let mark = scanner.attempt(|ahead| {
        let is_marked = match ahead.peek()? {
            'd' | 'D' => ahead.eat("delta_") || (ahead.eat_word("delta") && ahead.skip_space()),
            _ => ahead.eat_any(&['Δ', '∆']),
        };
        (is_marked && ahead.sees_word()).then_some(())
    });
    mark.is_some()
}

pub(super) fn is_pi(word: &[u8]) -> bool {
    word == b"pi" || word == "π".as_bytes()
}

/// The power that `square`, `cu` or `root` puts on the factor after it.
pub(super) fn leading_power(word: &str) -> Option<Exponent> {
    LEADING_POWERS.iter().find(|(known, _)| known.eq_ignore_ascii_case(word)).map(|(_, power)| *power)
}

/// Whether the grammar would take `text` as one word, if it were the spelling of a unit.
///
/// A registry refuses any other spelling, since it could not be read back.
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
        scanner.attempt(skip_segment);
    }
    // It must leave room for the longest prefix.
    let fits = text.len() + "quetta".len() <= MAX_WORD_BYTES;
    !first.is_empty() && scanner.at == text.len() && fits && !is_reserved && !is_marked
}
