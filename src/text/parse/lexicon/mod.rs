//! The lexicon says what one word means. A word may have spaces in it, as `nautical miles` has.
//!
//! A unit has several *spellings*: symbols such as `m`, in which case matters, and names such as `metre`, in which it does
//! not. A word is a spelling, perhaps after a prefix, and each way to take it so is an [`Interpretation`]. The word `min`
//! is looked up in three steps:
//!
//! 1. It is split in each possible way: no prefix and `min`; milli or mega and `in`; mebi and `n`.
//! 2. What follows the prefix is searched for, ignoring case, among the user's spellings and then the catalogue's. That
//!    finds the minute, the inch and the newton. The last two drop out, since they do not take those prefixes.
//! 3. Of what is spelt right, the whole word wins over a prefixed one, and among equal spellings the strongest [`Claim`].
//!
//! [`Lexicon::look_up`] returns that winner, the word's *usual meaning*; start reading there. Where the usual meaning will
//! not do, the `meaning` stage asks for [every interpretation](Lexicon::each_interpretation). Among those are
//! *second meanings*, which hold only where the usual one does not fit, as °F does for `F`, and the meanings of other
//! regions.
//!
//! | File | Job |
//! |---|---|
//! | `matching` | compares a text with a spelling |
//! | `index` | searches the catalogue's spellings |
//! | `vocabulary` | is the trait through which typed parsing and registries supply their users' units |
//! | `typed` | implements it for typed parsing |
//! | `rows` | holds the catalogue's units compactly, for firmware |

pub(crate) mod index;
pub(crate) mod matching;
#[cfg(any(target_os = "none", test))]
mod rows;
pub(crate) mod typed;
pub(crate) mod vocabulary;

use self::index::CatalogueSpelling;
use self::matching::{Case, normalised_if_different};
use self::vocabulary::{Entry, Vocabulary};
use crate::dimension::Exponent;
use crate::metrology::{Form, PrefixSpelling, Region, Role, Term};
use crate::text::atom::Atom;

/// The words that one parser knows.
#[derive(Clone, Copy)]
pub(crate) struct Lexicon<V> {
    pub(crate) vocabulary: V,
    /// Whose gallon and ton are meant.
    pub(crate) region: Option<Region>,
}

/// One thing that a word may mean. It may be a second meaning, or need the word in another case.
#[derive(Clone, Copy)]
pub(crate) struct Interpretation<'a, A> {
    pub(crate) split: Split<'a>,
    /// The spelling that matches what follows the prefix.
    pub(crate) entry: Entry<'a, A>,
    unit_case: Case,
    /// Whether the spelling is a user's, and not the catalogue's.
    is_users: bool,
}

impl<A: Atom> Interpretation<'_, A> {
    pub(crate) fn term(&self) -> Term<A> {
        let prefix = self.split.prefix.map(|spelling| spelling.prefix);
        Term { atom: self.entry.atom, prefix, exponent: Exponent::ONE }
    }

    pub(crate) fn is_spelt_right(&self) -> bool {
        self.split.prefix_case == Case::Right && self.unit_case == Case::Right
    }
}

/// A word cut into a prefix, which may be missing, and what should spell a unit.
#[derive(Clone, Copy)]
pub(crate) struct Split<'a> {
    pub(crate) prefix: Option<&'static PrefixSpelling>,
    pub(crate) prefix_case: Case,
    pub(crate) written_prefix: &'a [u8],
    pub(crate) written_unit: &'a [u8],
}

/// How strong the claim of a spelling is where several units have it, from the weakest to the strongest.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
enum Claim {
    /// The catalogue gained it after its first release.
    Later,
    Usual,
    /// It holds in the parser's region, as `gal` does for the imperial gallon in Britain.
    Regional,
    /// It is both regional and later.
    LaterRegional,
}

impl<V: Vocabulary> Lexicon<V> {
    /// The usual meaning of a word, as it is spelt or else with its look-alike characters replaced.
    pub(crate) fn look_up(&self, word: &str) -> Option<Term<V::Atom>> {
        self.look_up_bytes(word.as_bytes()).or_else(|| self.look_up_bytes(normalised_if_different(word)?.as_bytes()))
    }

    /// The usual meaning of these very bytes. The split with the shortest prefix wins, so `min` is never a milli-inch.
    ///
    /// A spelling that a later release added must not change what an older text means. `yrd` for the yard is such a
    /// spelling, and was yocto + `rd` before. So the yard wins, except in stored data and where `rd` is a user's unit.
    pub(crate) fn look_up_bytes(&self, word: &[u8]) -> Option<Term<V::Atom>> {
        if let Some(term) = self.vocabulary.freely_prefixed(word) {
            return Some(term);
        }

        let mut later = None;
        find_in_splits(word, |split| {
            let (term, claim) = self.strongest(split)?;
            if matches!(claim, Claim::Later | Claim::LaterRegional) {
                later = later.or(Some(term));
                return None;
            }
            Some(later.filter(|_| !self.vocabulary.outranks_later(&term.atom)).unwrap_or(term))
        })
        .or(later)
    }

    /// The best interpretation of one split that is spelt right. A user's spelling beats any of the catalogue's.
    fn strongest(&self, split: Split<'_>) -> Option<(Term<V::Atom>, Claim)> {
        if split.prefix_case == Case::Wrong {
            return None;
        }

        let mut best = None;
        self.each_interpretation_of(split, |candidate| {
            if candidate.is_spelt_right()
                && let Some(claim) = self.claim(candidate.entry.form)
                && best.is_none_or(|(_, rank)| (candidate.is_users, claim) > rank)
            {
                best = Some((candidate.term(), (candidate.is_users, claim)));
            }
        });
        best.map(|(term, (_, claim))| (term, claim))
    }

    /// `None` for a spelling that is never the usual meaning here: a second meaning, or that of another region.
    fn claim(&self, form: &Form) -> Option<Claim> {
        match form.role {
            Role::Usual => Some(if form.is_later() { Claim::Later } else { Claim::Usual }),
            Role::Regional(region) if self.region == Some(region) => {
                Some(if form.is_later() { Claim::LaterRegional } else { Claim::Regional })
            }
            Role::Regional(_) | Role::Second(..) => None,
        }
    }

    /// Whether a word has any interpretation.
    pub(crate) fn knows(&self, word: &str) -> bool {
        let mut is_known = self.vocabulary.freely_prefixed(word.as_bytes()).is_some();
        self.each_interpretation(word, &mut |_| is_known = true);
        is_known
    }

    /// Visits every interpretation, in any role and case: those of the whole word, and then those with a prefix.
    pub(crate) fn each_interpretation(&self, word: &str, visit: &mut dyn FnMut(&Interpretation<'_, V::Atom>)) {
        let normal = normalised_if_different(word);
        let word = normal.as_ref().map_or(word.as_bytes(), |normal| normal.as_bytes());
        find_in_splits(word, |split| {
            self.each_interpretation_of(split, &mut *visit);
            None::<()>
        });
    }

    /// Visits the spellings that match the unit of `split` in some case and take its prefix, the user's first.
    fn each_interpretation_of(&self, split: Split<'_>, mut visit: impl FnMut(&Interpretation<'_, V::Atom>)) {
        let text = split.written_unit;
        let mut offer = |entry: Entry<'_, V::Atom>, case: Case, is_users| {
            if split.prefix.is_none_or(|prefix| entry.takes(prefix)) {
                visit(&Interpretation { split, entry, unit_case: case.unless_name(entry.form.is_name), is_users });
            }
        };

        let mut user_has_word = false;
        if self.vocabulary.has_user_units() {
            self.vocabulary.each_user_spelling(Some(text), &mut |entry| {
                if let Some(case) = Case::of(text, entry.text) {
                    user_has_word = true;
                    offer(entry, case, true);
                }
            });
        }

        for spelling in index::spellings(text.len(), text) {
            // A user may have had the word, in whatever case, before a later release gave it to a unit.
            let is_hidden = user_has_word && spelling.form.is_later();
            if !is_hidden
                && let Some(case) = Case::of(text, spelling.text)
                && let Some(entry) = self.entry(spelling)
            {
                offer(entry, case, false);
            }
        }
    }

    /// `None` if the vocabulary does not admit this spelling of the catalogue.
    pub(crate) fn entry(&self, spelling: CatalogueSpelling) -> Option<Entry<'static, V::Atom>> {
        let CatalogueSpelling { text, unit, form, is_printed } = spelling;
        Some(Entry { text, atom: self.vocabulary.catalogue_unit(unit, form)?, form, is_printed })
    }
}

/// Tries the whole word, and then each prefix that it begins with in some case, from the shortest, until `find` succeeds.
fn find_in_splits<T>(word: &[u8], mut find: impl FnMut(Split<'_>) -> Option<T>) -> Option<T> {
    let whole = Split { prefix: None, prefix_case: Case::Right, written_prefix: &[], written_unit: word };
    find(whole)
        .or_else(|| index::prefixes_like(*word.first()?).iter().find_map(|prefix| find(split_after(word, prefix)?)))
}

/// Cuts `km` after its `k`, or `kilo-metre` after its hyphen. `None` unless `word` goes on from `prefix`.
fn split_after<'a>(word: &'a [u8], prefix: &'static PrefixSpelling) -> Option<Split<'a>> {
    let (head, rest) = word.split_at_checked(prefix.text.len())?;
    let prefix_case = Case::of(head, prefix.text.as_bytes())?.unless_name(prefix.is_name);
    let written_unit = match rest {
        [] => return None,
        [b'-' | b' ', name @ ..] if prefix.is_name => name,
        _ => rest,
    };
    let written_prefix = &word[..word.len() - written_unit.len()];
    Some(Split { prefix: Some(prefix), prefix_case, written_prefix, written_unit })
}
