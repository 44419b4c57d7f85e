//! Symbols that take each metric prefix with which they spell no other unit, as those of an XML library do.
//!
//! Such a word is the weakest of a user's: `kg` may be defined beside `g`, before it or after. Only a word that a
//! definition has used is no longer free, since a file may list definitions in any order.

use alloc::boxed::Box;
use alloc::vec::Vec;

use hashbrown::{HashMap, HashSet};

use super::spellings::Known;
use super::{Definition, Registry};
use crate::catalogue::words::misleading;
use crate::dimension::Exponent;
use crate::metrology::{Prefixes, Term};
use crate::runtime::Error;
use crate::runtime::error::error;
use crate::runtime::unit::{DefinedUnit, NamedUnitRef};
use crate::text::for_runtime::{Atom, CatalogueWords, Dictionary, Options, normal_form, prefixed_forms, split_prefix};

#[derive(Clone, Default)]
pub(super) struct Unclaimed {
    /// Each with its index among the registry's own units.
    symbols: HashMap<Box<str>, usize>,
    /// The prefixed words that definitions refer to.
    used: HashSet<Box<str>>,
    /// The same in lower case, since a name would take them in any.
    used_in_any_case: HashSet<Box<str>>,
}

impl Unclaimed {
    pub(super) fn insert(&mut self, symbol: Box<str>, index: usize) {
        self.symbols.insert(symbol, index);
    }
}

/// Which of these words a reader knows.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Admitted {
    All,
    Used,
    None,
}

impl<'a> Known<'a> {
    /// What `word` means as a prefix and such a symbol, unless it has a stronger claim.
    pub(super) fn unclaimed(&self, word: &str) -> Option<Term<NamedUnitRef<'a>>> {
        let user = self.user.filter(|user| self.admitted != Admitted::None && !user.unclaimed.symbols.is_empty())?;
        let term = split_prefix(word).filter(|&(prefix, _)| Prefixes::METRIC.allows(prefix)).find_map(
            |(prefix, symbol)| {
                let atom = NamedUnitRef::Defined(&user.units.get(*user.unclaimed.symbols.get(symbol)?)?.1);
                Some(Term { atom, prefix: Some(prefix), exponent: Exponent::ONE })
            },
        )?;

        let is_admitted = self.admitted == Admitted::All || user.unclaimed.used.contains(word);
        (is_admitted && !self.is_claimed(word)).then_some(term)
    }

    /// Whether `word` is another unit, or one that the first catalogue reads or refuses, as `kw` and `psig` are.
    fn is_claimed(&self, word: &str) -> bool {
        if self.catalogue != CatalogueWords::None && misleading(word).is_some() {
            return true;
        }
        let vocabulary = Self { admitted: Admitted::None, ..self.reserved() };
        Dictionary { vocabulary, options: Options::USUAL }.interpretations(word).iter().any(|candidate| {
            let is_mended = candidate.term.atom.as_defined().is_none() && candidate.term.is_everyday();
            candidate.is_spelt_right || is_mended
        })
    }
}

impl Registry {
    /// The symbol of `definition`, if it is to take these prefixes and lacks some so far.
    pub(super) fn symbol_to_prefix(&self, definition: &Definition, unit: &DefinedUnit) -> Option<Box<str>> {
        if !definition.takes_unclaimed_prefixes || unit.origin.is_some() {
            return None;
        }

        let symbol = normal_form(&definition.symbol)?;
        let has_them = self.user.as_ref().is_some_and(|user| user.unclaimed.symbols.contains_key(symbol.as_str()))
            || self.reserved().look_up(symbol.as_str()).is_some_and(|known| {
                let taken = known.atom.prefixes();
                known.prefix.is_some() || taken.and(Prefixes::METRIC) == taken
            });
        (!has_them).then(|| symbol.into())
    }

    /// Records such words in a unit that a definition has used.
    pub(super) fn note_unclaimed_words(&mut self, unit: &str) {
        if self.user.as_ref().is_none_or(|user| user.unclaimed.symbols.is_empty()) {
            return;
        }

        let dictionary = self.dictionary();
        let words = dictionary.words_in(unit).into_iter().filter_map(|(word, _)| normal_form(word));
        let words: Vec<_> = words.filter(|word| dictionary.vocabulary.unclaimed(word).is_some()).collect();

        for word in words {
            let unclaimed = &mut self.user_mut().unclaimed;
            unclaimed.used.insert(word.as_str().into());
            unclaimed.used_in_any_case.insert(word.as_str().to_lowercase().into());
        }
    }

    /// Checks that a new name takes no such word that is in use.
    pub(super) fn check_name_keeps_used_words(&self, name: &str) -> Result<(), Error> {
        match &self.user {
            Some(user) if user.unclaimed.used_in_any_case.contains(name.to_lowercase().as_str()) => {
                Err(error!(Conflict, "the name `{name}` would hide a prefixed unit that an earlier definition uses"))
            }
            _ => Ok(()),
        }
    }

    /// The shorter prefix wins, so a new `am` would take a `dam` that is in use.
    pub(super) fn check_symbol_keeps_used_words(&self, symbol: &str) -> Result<(), Error> {
        let Some(user) = self.user.as_ref().filter(|user| !user.unclaimed.used.is_empty()) else { return Ok(()) };
        let words = prefixed_forms(symbol, false, Prefixes::METRIC).map(|(_, word)| word);
        let mut words = words.filter(|word| word.len() == symbol.len() + 1);

        match words.find(|word| user.unclaimed.used.contains(word.as_str())) {
            Some(word) => Err(error!(Conflict, "an earlier definition uses `{word}`; define `{symbol}` first")),
            None => Ok(()),
        }
    }
}
