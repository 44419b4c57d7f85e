//! The words of a registry, as the grammar sees them.
//!
//! Most are in the table of `spellings`. The exception is a symbol with *unclaimed prefixes*. An XML library does not
//! say which of its units take prefixes, so each symbol takes every metric prefix with which it spells no other unit.
//! That depends on all the other units, such as a `kg` that is defined after `g`, so it is worked out at each look-up.

use super::spellings::StoredSpelling;
use super::user_definitions::UserDefinitions;
use crate::catalogue::words::misleading;
use crate::dimension::Exponent;
use crate::metrology::{Prefixes, Term};
use crate::runtime::unit::NamedUnitRef;
use crate::text::for_runtime::{CatalogueWords, Dictionary, Options, RegistryVocabulary, UserSpelling, split_prefix};

#[derive(Clone, Copy)]
pub(super) struct Words<'a> {
    pub(super) has_catalogue: bool,
    pub(super) user: Option<&'a UserDefinitions>,
    pub(super) scope: WordScope,
}

/// Which of the words that have only a [weak meaning](super::used_words) count.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum WordScope {
    /// All of them. This is for reading a text.
    All,
    /// Only the prefixed words that a definition has used. This is for checking a new spelling.
    Reserved,
    /// None of them.
    Strong,
}

impl Words<'_> {
    /// Whether `word` is another unit, or a word that the catalogue's first release corrects, as it does `kw` to `kW`,
    /// or refuses, as it does `psig`.
    fn is_claimed(&self, word: &str) -> bool {
        if self.has_catalogue && misleading(word).is_some() {
            return true;
        }
        let strong = Dictionary { vocabulary: Self { scope: WordScope::Strong, ..*self }, options: Options::USUAL };
        strong.interpretations(word).iter().any(|candidate| {
            let is_mended = candidate.term.atom.as_defined().is_none() && candidate.term.is_everyday();
            candidate.is_spelt_right || is_mended
        })
    }
}

impl<'a> RegistryVocabulary for Words<'a> {
    type Atom = NamedUnitRef<'a>;

    fn catalogue_words(&self) -> CatalogueWords {
        match self.scope {
            _ if !self.has_catalogue => CatalogueWords::None,
            WordScope::All => CatalogueWords::All,
            WordScope::Reserved | WordScope::Strong => CatalogueWords::FirstRelease,
        }
    }

    fn has_user_units(&self) -> bool {
        self.user.is_some()
    }

    fn is_user_unit(&self, unit: Self::Atom) -> bool {
        self.user.is_some_and(|user| user.has(unit))
    }

    fn each_user_spelling(&self, text: Option<&[u8]>, mut visit: impl FnMut(UserSpelling<&str, Self::Atom>)) {
        let Some(user) = self.user else { return };
        let lend = |&UserSpelling { ref text, ref unit, form, is_printed }: &'a StoredSpelling| {
            visit(UserSpelling { text, unit: unit.borrowed(), form, is_printed });
        };
        match text {
            Some(text) => user.spellings.candidates(text).for_each(lend),
            None => user.spellings.suggestions().for_each(lend),
        }
    }

    fn with_unclaimed_prefix(&self, word: &str) -> Option<Term<Self::Atom>> {
        let user = self.user?;
        let is_in_scope = match self.scope {
            WordScope::All => true,
            WordScope::Reserved => user.used_words.has_prefixed(word),
            WordScope::Strong => false,
        };

        let mut splits = split_prefix(word).filter(|&(prefix, _)| is_in_scope && Prefixes::METRIC.allows(prefix));
        let term = splits.find_map(|(prefix, symbol)| {
            let unit = user.symbols_with_unclaimed_prefixes.get(symbol)?;
            Some(Term { atom: NamedUnitRef::Defined(unit), prefix: Some(prefix), exponent: Exponent::ONE })
        });
        term.filter(|_| !self.is_claimed(word))
    }
}
