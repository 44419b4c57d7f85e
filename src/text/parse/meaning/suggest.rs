//! "Did you mean": the name that is a slip or two away from an unknown word.
//!
//! A *slip* is a letter that is added, dropped or replaced, or two neighbours that are swapped. Symbols are never
//! suggested, since one letter away from a symbol is often a unit of another size. The first letter is taken to be right,
//! which keeps `mAmps` from becoming `amps`, and leaves few spellings to compare.

use core::fmt::Write;

use crate::dimension::Exponent;
use crate::metrology::{PrefixSpelling, Term};
use crate::text::buffer::Buffer;
use crate::text::parse::lexicon::Lexicon;
use crate::text::parse::lexicon::index::{self, CatalogueSpelling};
use crate::text::parse::lexicon::matching::{MAX_WORD_BYTES, folded};
use crate::text::parse::lexicon::vocabulary::{Entry, Vocabulary};

/// The lengths, in bytes, of the shortest and the longest word that gets a suggestion.
const SHORTEST: usize = 3;
const LONGEST: usize = 24;

type Name = Buffer<MAX_WORD_BYTES>;

/// The name that is fewest slips from `word` and whose unit `fits`; `None` if none is near enough.
pub(super) fn nearest_name<V: Vocabulary>(
    word: &str,
    lexicon: &Lexicon<V>,
    fits: &mut dyn FnMut(Term<V::Atom>) -> bool,
) -> Option<Name> {
    let most_slips = match word.len() {
        SHORTEST..=5 => 1,
        6..=LONGEST => 2,
        _ => return None,
    };
    let word = word.as_bytes();
    let mut search = Search { lexicon, fits };
    (1..=most_slips).find_map(|slips| search.prefixed_name(word, slips).or_else(|| search.name(None, word, slips)))
}

struct Search<'a, V: Vocabulary> {
    lexicon: &'a Lexicon<V>,
    fits: &'a mut dyn FnMut(Term<V::Atom>) -> bool,
}

impl<V: Vocabulary> Search<'_, V> {
    /// Finds `kilometres` for `kilometrs` or `killometres`. One of the slips may be in the prefix.
    fn prefixed_name(&mut self, word: &[u8], slips: usize) -> Option<Name> {
        let leaves_a_name = |prefix: &PrefixSpelling| prefix.text.len() + SHORTEST <= word.len() + slips;
        for prefix in index::prefixes_like(word[0]).iter().filter(|prefix| prefix.is_name && leaves_a_name(prefix)) {
            let spelling = prefix.text.as_bytes();
            for cut in [spelling.len(), spelling.len() + 1, spelling.len() - 1] {
                if let Some((head, rest)) = word.split_at_checked(cut)
                    && is_near(head, spelling, 1)
                    && let slips_left = slips - usize::from(!head.eq_ignore_ascii_case(spelling))
                    && let Some(name) = self.name(Some(prefix), rest, slips_left)
                {
                    return Some(name);
                }
            }
        }
        None
    }

    /// A name that is near `written` and takes `prefix`: the catalogue's if it has one, and otherwise a user's.
    fn name(&mut self, prefix: Option<&PrefixSpelling>, written: &[u8], slips: usize) -> Option<Name> {
        let initial = written.get(..1)?;
        let Self { lexicon, fits } = self;
        let mut is_candidate = |entry: &Entry<'_, V::Atom>| {
            entry.form.is_name
                && is_near(written, entry.text, slips)
                && prefix.is_none_or(|prefix| entry.takes(prefix))
                && fits(Term { atom: entry.atom, prefix: prefix.map(|prefix| prefix.prefix), exponent: Exponent::ONE })
        };

        let mut best = None;
        for length in written.len().saturating_sub(slips)..=written.len() + slips {
            for spelling in index::spellings(length, initial) {
                if lexicon.entry(spelling).is_some_and(|entry| is_candidate(&entry))
                    && best.is_none_or(|best| rank(spelling, written) < rank(best, written))
                {
                    best = Some(spelling);
                }
            }
        }
        if let Some(best) = best {
            return with_prefix(prefix, best.text);
        }

        let mut users = None;
        lexicon.vocabulary.each_user_spelling(None, &mut |entry| {
            if is_candidate(&entry) {
                users = with_prefix(prefix, entry.text);
            }
        });
        users
    }
}

/// Orders the names that are equally many slips from `written`. The nearest in length comes first, and then the longer.
///
/// Ties remain, as between `mile` and `mils` for `mill`. Released versions broke them by the hash below. Any order would
/// do as well, but this one keeps their messages the same.
fn rank(name: CatalogueSpelling, written: &[u8]) -> impl Ord {
    let length = name.text.len();
    let key = [folded(name.text[length - 1]), folded(name.text[length / 2]), length as u8, 0];
    let hash = u32::from_le_bytes(key).wrapping_mul(0x9e37_79b1) >> 27;
    (length.abs_diff(written.len()), length < written.len(), hash, name.unit.get(), !name.is_printed)
}

fn with_prefix(prefix: Option<&PrefixSpelling>, name: &[u8]) -> Option<Name> {
    let mut joined = Name::EMPTY;
    joined.write_str(prefix.map_or("", |prefix| prefix.text)).ok()?;
    joined.write_str(core::str::from_utf8(name).ok()?).ok()?;
    Some(joined)
}

/// Whether `a` is at most so many slips from `b`, and still looks like it: the first letters must agree, and either the
/// second or the last ones.
fn is_near(a: &[u8], b: &[u8], slips: usize) -> bool {
    let agree = |a: Option<&u8>, b: Option<&u8>| a.copied().map(folded) == b.copied().map(folded);
    agree(a.first(), b.first()) && (agree(a.get(1), b.get(1)) || agree(a.last(), b.last())) && is_within(a, b, slips)
}

/// Whether at most so many slips make `a` into `b`, in any case. This is the Damerau-Levenshtein distance, by recursion.
fn is_within(a: &[u8], b: &[u8], slips: usize) -> bool {
    let (a, b) = differing_parts(a, b);
    let is_swap = matches!((a, b), ([a0, a1, ..], [b0, b1, ..]) if is_same(*a0, *b1) && is_same(*a1, *b0));
    if a.len().max(b.len()) <= slips {
        return true;
    }
    if slips <= 1 {
        return slips == 1 && is_swap && a.len() == 2 && b.len() == 2;
    }

    // The first bytes differ, so one slip is there: a replacement, an addition, a loss or a swap.
    let is_within_after = |from_a: usize, from_b: usize| {
        a.get(from_a..).zip(b.get(from_b..)).is_some_and(|(a, b)| is_within(a, b, slips - 1))
    };
    is_within_after(1, 1) || is_within_after(1, 0) || is_within_after(0, 1) || (is_swap && is_within_after(2, 2))
}

/// What is left of both without the start and the end that they share.
fn differing_parts<'a>(mut a: &'a [u8], mut b: &'a [u8]) -> (&'a [u8], &'a [u8]) {
    while let ([a_first, a_rest @ ..], [b_first, b_rest @ ..]) = (a, b)
        && is_same(*a_first, *b_first)
    {
        a = a_rest;
        b = b_rest;
    }
    while let ([a_rest @ .., a_last], [b_rest @ .., b_last]) = (a, b)
        && is_same(*a_last, *b_last)
    {
        a = a_rest;
        b = b_rest;
    }
    (a, b)
}

fn is_same(a: u8, b: u8) -> bool {
    folded(a) == folded(b)
}
