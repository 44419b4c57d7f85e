//! "Did you mean": the name that is a slip or two away from an unknown word.
//!
//! Symbols are never offered so, since one letter away from a symbol is often another size. The first
//! letter is taken to be right, which keeps `mAmps` from `amps`, and the search to a few buckets.

use crate::dimension::Exponent;
use crate::metrology::{PrefixSpelling, Term};
use crate::text::parse::ParseError;
use crate::text::parse::lexicon::Lexicon;
use crate::text::parse::lexicon::index;
use crate::text::parse::lexicon::matching::folded;
use crate::text::parse::lexicon::vocabulary::{Entry, Vocabulary};

const SHORTEST: usize = 3;
const LONGEST: usize = 24;

/// Adds the nearest name that `fits`, if one is near enough.
pub(super) fn add_nearest_name<V: Vocabulary>(
    error: &mut ParseError,
    word: &str,
    lexicon: &Lexicon<V>,
    fits: &mut dyn FnMut(Term<V::Atom>) -> bool,
) {
    let most_slips = match word.len() {
        SHORTEST..=5 => 1,
        6..=LONGEST => 2,
        _ => 0,
    };
    let mut search = Search { lexicon, fits, error, has_found: false };
    for slips in 1..most_slips + 1 {
        search.word(word.as_bytes(), slips);
    }
}

struct Search<'a, V: Vocabulary> {
    lexicon: &'a Lexicon<V>,
    fits: &'a mut dyn FnMut(Term<V::Atom>) -> bool,
    error: &'a mut ParseError,
    has_found: bool,
}

impl<V: Vocabulary> Search<'_, V> {
    /// `kilometrs`, `killometres`, `farenheit`
    fn word(&mut self, word: &[u8], slips: usize) {
        let leaves_a_name = |prefix: &PrefixSpelling| prefix.text.len() + SHORTEST <= word.len() + slips;
        for prefix in index::prefixes_like(word[0]).iter().filter(|prefix| prefix.is_name && leaves_a_name(prefix)) {
            let spelling = prefix.text.as_bytes();
            for cut in [spelling.len(), spelling.len() + 1, spelling.len() - 1] {
                if let Some((head, rest)) = word.split_at_checked(cut).filter(|_| !self.has_found)
                    && looks_alike(head, spelling)
                    && is_within(head, spelling, 1)
                {
                    self.name(Some(prefix), rest, slips - usize::from(!head.eq_ignore_ascii_case(spelling)));
                }
            }
        }
        self.name(None, word, slips);
    }

    fn name(&mut self, prefix: Option<&PrefixSpelling>, written: &[u8], slips: usize) {
        if self.has_found || written.is_empty() {
            return;
        }
        let lexicon = self.lexicon;
        let is_near = |name: &[u8]| looks_alike(written, name) && is_within(written, name, slips);

        if lexicon.vocabulary.has_user_units() {
            lexicon.vocabulary.each_user_spelling(None, &mut |entry| {
                if entry.form.is_name && is_near(entry.text) {
                    self.offer(prefix, &entry);
                }
            });
        }

        // The nearest in length wins, and then the longer.
        for difference in 0..=slips {
            for length in [written.len() + difference, written.len().saturating_sub(difference)] {
                for spelling in index::spellings(length, &written[..1]) {
                    if spelling.form.is_name
                        && is_near(spelling.text)
                        && lexicon.entry(spelling).is_some_and(|entry| self.offer(prefix, &entry))
                    {
                        return;
                    }
                }
            }
        }
    }

    /// Returns whether it takes the place of any earlier suggestion.
    fn offer(&mut self, spelling: Option<&PrefixSpelling>, entry: &Entry<'_, V::Atom>) -> bool {
        let term = Term { atom: entry.atom, prefix: spelling.map(|own| own.prefix), exponent: Exponent::ONE };
        if spelling.is_some_and(|own| !entry.takes(own)) || !(self.fits)(term) {
            return false;
        }

        self.has_found = true;
        self.error.clear_suggestions();
        self.error.add_suggestion(&|out| {
            out.write_str(spelling.map_or("", |own| own.text))?;
            out.write_str(core::str::from_utf8(entry.text).unwrap_or_default())
        });
        true
    }
}

/// Whether both have the same first letter, and the same second or last. One slip always leaves that.
#[inline]
fn looks_alike(a: &[u8], b: &[u8]) -> bool {
    let same = |a: Option<&u8>, b: Option<&u8>| a.map(|&own| folded(own)) == b.map(|&own| folded(own));
    (same(a.get(1), b.get(1)) || same(a.last(), b.last())) && same(a.first(), b.first())
}

/// Whether so many insertions, deletions, substitutions or swaps of neighbours make `a` into `b`, in any case.
#[cfg_attr(debug_assertions, inline)]
fn is_within(a: &[u8], b: &[u8], slips: usize) -> bool {
    let (a, b) = differing_parts(a, b);
    let is_swap = matches!((a, b), ([a0, a1, ..], [b0, b1, ..]) if is_same(*a0, *b1) && is_same(*a1, *b0));
    if a.len().max(b.len()) <= slips {
        return true;
    }
    if slips <= 1 {
        return slips == 1 && is_swap && a.len() == 2 && b.len() == 2;
    }

    let is_within_after = |from_a: usize, from_b: usize| {
        a.get(from_a..).zip(b.get(from_b..)).is_some_and(|(a, b)| is_within(a, b, slips - 1))
    };
    is_within_after(1, 1) || is_within_after(1, 0) || is_within_after(0, 1) || (is_swap && is_within_after(2, 2))
}

/// What is left of both without the start and the end that they share.
#[inline]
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

#[inline]
fn is_same(a: u8, b: u8) -> bool {
    folded(a) == folded(b)
}
