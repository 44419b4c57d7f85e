//! Looks one word up.

pub(crate) mod index;
pub(crate) mod matching;
#[cfg(any(target_os = "none", test))]
mod rows;
pub(crate) mod typed;
pub(crate) mod vocabulary;

use self::index::Listed;
use self::matching::{Case, folded, is_normal, normalised};
use self::vocabulary::{Entry, Vocabulary};
use crate::dimension::Exponent;
use crate::metrology::{Form, PrefixSpelling, Region, Role, Term};
use crate::text::atom::Atom;

#[derive(Clone, Copy)]
pub(crate) struct Lexicon<V> {
    pub(crate) vocabulary: V,
    /// Whose gallon and ton are meant.
    pub(crate) region: Option<Region>,
}

/// One way to read a word, perhaps as a second meaning or in another case.
#[derive(Clone, Copy)]
pub(crate) struct Interpretation<'a, A> {
    pub(crate) entry: Entry<'a, A>,
    pub(crate) prefix: Option<&'static PrefixSpelling>,
    pub(crate) written_prefix: &'a [u8],
    pub(crate) written_unit: &'a [u8],
    pub(crate) prefix_case: Case,
    pub(crate) unit_case: Case,
}

impl<A: Atom> Interpretation<'_, A> {
    pub(crate) fn term(&self) -> Term<A> {
        term(self.entry.atom, self.prefix)
    }

    pub(crate) fn is_spelt_right(&self) -> bool {
        self.prefix_case == Case::Right && self.unit_case == Case::Right
    }
}

#[inline]
fn term<A>(atom: A, prefix: Option<&PrefixSpelling>) -> Term<A> {
    Term { atom, prefix: prefix.map(|spelling| spelling.prefix), exponent: Exponent::ONE }
}

/// How strong the claim of a spelling on its word is.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
enum Claim {
    /// The catalogue gained it after its first release, so a user may have had the word before.
    Later,
    Usual,
    Regional,
    /// It wins over the catalogue's usual meaning, and yields to a user's as any later spelling does.
    LaterRegional,
}

impl<V: Vocabulary> Lexicon<V> {
    /// What a word means as it is spelt, look-alike characters aside.
    #[inline]
    pub(crate) fn look_up(&self, word: &str) -> Option<Term<V::Atom>> {
        self.as_spelt(word.as_bytes()).or_else(|| self.as_normalised(word))
    }

    /// What a word with look-alike characters means.
    #[inline(never)]
    pub(crate) fn as_normalised(&self, word: &str) -> Option<Term<V::Atom>> {
        if is_normal(word) { None } else { self.as_spelt(normalised(word)?.as_bytes()) }
    }

    /// What these very bytes mean. A whole spelling wins over a prefixed one.
    #[inline]
    pub(crate) fn as_spelt(&self, word: &[u8]) -> Option<Term<V::Atom>> {
        if let Some(term) = self.vocabulary.freely_prefixed(word) {
            return Some(term);
        }
        match self.spelt(word, None) {
            Some((atom, Claim::Usual | Claim::Regional)) => Some(term(atom, None)),
            whole => self.prefixed(word, whole.map(|(atom, _)| term(atom, None))),
        }
    }

    /// `km`, `kilo-metre`. A `later` spelling of the whole word yields to a user's unit, and in stored text.
    fn prefixed(&self, word: &[u8], mut later: Option<Term<V::Atom>>) -> Option<Term<V::Atom>> {
        for prefix in prefixes_of(word).filter(|own| own.is_name || own.text.as_bytes().first() == word.first()) {
            let Some((Case::Right, rest)) = after_prefix(word, prefix) else { continue };
            match self.spelt(rest, Some(prefix)) {
                Some((atom, Claim::Later)) => later = later.or(Some(term(atom, Some(prefix)))),
                Some((atom, _)) if later.is_none() || self.vocabulary.outranks_later(&atom) => {
                    return Some(term(atom, Some(prefix)));
                }
                Some(_) => return later,
                None => {}
            }
        }
        later
    }

    /// The unit that `text` spells, among those that take `prefix`. The user's own win.
    #[cfg_attr(target_os = "none", inline(never))]
    #[cfg_attr(not(target_os = "none"), inline(always))]
    fn spelt(&self, text: &[u8], prefix: Option<&PrefixSpelling>) -> Option<(V::Atom, Claim)> {
        let mut hides_later = false;
        if self.vocabulary.has_user_units()
            && let Some(own) = self.spelt_by_user(text, prefix, &mut hides_later)
        {
            return Some(own);
        }

        let mut best = None;
        for listed in index::candidates(text) {
            if let Some(case) = Case::of(text, listed.text())
                && let Some(entry) = self.entry(listed, hides_later)
            {
                self.keep_stronger(&mut best, &entry, case, prefix);
                if self.region.is_none() && matches!(best, Some((_, Claim::Usual))) {
                    break;
                }
            }
        }
        best
    }

    #[inline(never)]
    fn spelt_by_user(
        &self,
        text: &[u8],
        prefix: Option<&PrefixSpelling>,
        is_in_some_case: &mut bool,
    ) -> Option<(V::Atom, Claim)> {
        let mut best = None;
        self.vocabulary.each_user_spelling(Some(text), &mut |entry| {
            if let Some(case) = Case::of(text, entry.text) {
                *is_in_some_case = true;
                self.keep_stronger(&mut best, &entry, case, prefix);
            }
        });
        best
    }

    #[inline]
    fn keep_stronger(
        &self,
        best: &mut Option<(V::Atom, Claim)>,
        entry: &Entry<'_, V::Atom>,
        case: Case,
        prefix: Option<&PrefixSpelling>,
    ) {
        if case.unless_name(entry.form.is_name) == Case::Right
            && let Some(claim) = self.claim(entry.form)
            && prefix.is_none_or(|prefix| takes(entry, prefix))
            && best.is_none_or(|(_, known)| claim > known)
        {
            *best = Some((entry.atom, claim));
        }
    }

    #[inline]
    fn claim(&self, form: &Form) -> Option<Claim> {
        match form.role {
            Role::Usual if form.is_later() => Some(Claim::Later),
            Role::Usual => Some(Claim::Usual),
            Role::Regional(region) if self.region == Some(region) => {
                Some(if form.is_later() { Claim::LaterRegional } else { Claim::Regional })
            }
            Role::Regional(_) | Role::Second(..) => None,
        }
    }

    #[inline]
    pub(crate) fn entry(&self, listed: Listed, hides_later: bool) -> Option<Entry<'static, V::Atom>> {
        let form = listed.form();
        let atom = self.vocabulary.catalogue_unit(listed.unit(), form).filter(|_| !(hides_later && form.is_later()))?;
        Some(Entry { text: listed.text(), atom, form, is_printed: listed.is_printed() })
    }

    /// False if no spelling can go on from this word.
    #[inline]
    pub(crate) fn may_begin_phrase(&self, word: &[u8], touches_digit: bool) -> bool {
        // Digits go on from letters, as in `mmH2O`, but from no mark such as `°`.
        let is_mark = matches!(word, [b'\''] | [0xc2, 0xb0] | [0xe2, 0x80, _]);
        self.vocabulary.has_user_units() || (index::may_begin_phrase(word) && !(is_mark && touches_digit))
    }

    /// False if several words together can have no reading, unless the first is the name of a prefix.
    #[inline]
    pub(crate) fn may_know_phrase(&self, phrase: &[u8]) -> bool {
        self.vocabulary.has_user_units() || index::may_end_phrase(phrase)
    }

    /// Whether a word, or several together, have any reading.
    pub(crate) fn knows(&self, word: &str) -> bool {
        let mut is_known = self.vocabulary.freely_prefixed(word.as_bytes()).is_some();
        self.each_interpretation(word, &mut |_| is_known = true);
        is_known
    }

    /// Visits every reading, in any role and case: the whole spellings, then the prefixed ones.
    pub(crate) fn each_interpretation(&self, word: &str, visit: &mut dyn FnMut(&Interpretation<'_, V::Atom>)) {
        let room;
        let word = if is_normal(word) {
            word.as_bytes()
        } else {
            room = normalised(word);
            room.as_ref().map_or(&[][..], |normal| normal.as_bytes())
        };

        self.each_entry(word, &mut |entry, unit_case| {
            visit(&Interpretation {
                entry,
                prefix: None,
                written_prefix: &[],
                written_unit: word,
                prefix_case: Case::Right,
                unit_case,
            });
        });

        for prefix in prefixes_of(word) {
            let Some((prefix_case, rest)) = after_prefix(word, prefix) else { continue };
            let written_prefix = &word[..word.len() - rest.len()];
            self.each_entry(rest, &mut |entry, unit_case| {
                if takes(&entry, prefix) {
                    visit(&Interpretation {
                        entry,
                        prefix: Some(prefix),
                        written_prefix,
                        written_unit: rest,
                        prefix_case,
                        unit_case,
                    });
                }
            });
        }
    }

    /// Visits the spellings that are `text` in some case, the user's own first.
    fn each_entry(&self, text: &[u8], visit: &mut dyn FnMut(Entry<'_, V::Atom>, Case)) {
        let mut hides_later = false;
        if self.vocabulary.has_user_units() {
            self.vocabulary.each_user_spelling(Some(text), &mut |entry| {
                if let Some(case) = Case::of(text, entry.text) {
                    hides_later = true;
                    visit(entry, case.unless_name(entry.form.is_name));
                }
            });
        }

        for listed in index::candidates(text) {
            if let Some(case) = Case::of(text, listed.text())
                && let Some(entry) = self.entry(listed, hides_later)
            {
                visit(entry, case.unless_name(entry.form.is_name));
            }
        }
    }
}

/// `kilo`
#[inline]
pub(crate) fn is_name_of_prefix(word: &[u8]) -> bool {
    let is_it = |prefix: &PrefixSpelling| prefix.is_name && word.eq_ignore_ascii_case(prefix.text.as_bytes());
    matches!(word, [initial, _, _, ..] if index::prefixes_like(*initial).iter().any(is_it))
}

/// The prefixes that `word` may begin with, to judge by its first two bytes and its length.
#[inline]
fn prefixes_of(word: &[u8]) -> impl Iterator<Item = &'static PrefixSpelling> {
    let (all, second) = match *word {
        [initial, second, ..] => (index::prefixes_like(initial), folded(second)),
        _ => (&[][..], 0),
    };
    let shorter = all.iter().take_while(move |prefix| prefix.text.len() < word.len());
    shorter.filter(move |prefix| prefix.text.as_bytes().get(1).is_none_or(|&own| own == second))
}

/// What follows `prefix` in `word`: the `m` of `km`, or the `metre` of `kilo-metre`.
#[inline]
fn after_prefix<'a>(word: &'a [u8], prefix: &PrefixSpelling) -> Option<(Case, &'a [u8])> {
    let (head, rest) = word.split_at_checked(prefix.text.len())?;
    let case = Case::of(head, prefix.text.as_bytes())?.unless_name(prefix.is_name);
    match rest {
        [b'-' | b' ', name @ ..] if prefix.is_name => Some((case, name)),
        _ => Some((case, rest)),
    }
}

#[inline]
pub(crate) fn takes<A: Atom>(entry: &Entry<'_, A>, prefix: &PrefixSpelling) -> bool {
    entry.form.is_name == prefix.is_name && entry.form.takes_prefixes && entry.atom.prefixes().allows(prefix.prefix)
}
