//! Symbols that take each metric prefix with which they spell no other unit, as those of an XML library do.
//!
//! Such a word is the weakest of a user's: `kg` may be defined beside `g`, before it or after. Only a word that a
//! definition has used is no longer free, since a file may list definitions in any order.

use alloc::boxed::Box;
use alloc::format;
use alloc::vec::Vec;

use hashbrown::{HashMap, HashSet};

use super::spellings::Known;
use super::{Definition, Registry};
use crate::catalogue::words::misleading;
use crate::dimension::Exponent;
use crate::metrology::{Prefixes, Term};
use crate::runtime::Error;
use crate::runtime::error::error;
use crate::runtime::unit::{NamedRef, OwnUnit};
use crate::text::atom::Atom;
use crate::text::parse::lexicon::Lexicon;
use crate::text::parse::lexicon::index;
use crate::text::parse::lexicon::matching::normalised;

#[derive(Clone, Default)]
pub(super) struct Unclaimed {
    /// Each with its place among the registry's own units.
    symbols: HashMap<Box<str>, usize>,
    /// The prefixed words that definitions refer to.
    used: HashSet<Box<str>>,
    /// The same in lower case, since a name would take them in any.
    used_in_any_case: HashSet<Box<str>>,
}

impl Unclaimed {
    pub(super) fn insert(&mut self, symbol: Box<str>, place: usize) {
        self.symbols.insert(symbol, place);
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
    pub(super) fn unclaimed(&self, word: &[u8]) -> Option<Term<NamedRef<'a>>> {
        let own = self.own.filter(|own| self.admitted != Admitted::None && !own.unclaimed.symbols.is_empty())?;
        let text = core::str::from_utf8(word).ok()?;

        let prefixes = index::prefixes_like(*word.first()?).iter();
        let mut metric = prefixes.filter(|spelling| !spelling.is_name && Prefixes::METRIC.allows(spelling.prefix));
        let term = metric.find_map(|spelling| {
            let &place = own.unclaimed.symbols.get(text.strip_prefix(spelling.text)?)?;
            let atom = NamedRef::Own(&own.units.get(place)?.1);
            Some(Term { atom, prefix: Some(spelling.prefix), exponent: Exponent::ONE })
        })?;

        let is_admitted = self.admitted == Admitted::All || own.unclaimed.used.contains(text);
        (is_admitted && !self.is_claimed(text)).then_some(term)
    }

    /// Whether `word` is another unit, or one that the first catalogue reads or refuses, as `kw` and `psig` are.
    fn is_claimed(&self, word: &str) -> bool {
        let firm = Self { has_later: false, admitted: Admitted::None, ..*self };
        let mut is_claimed = self.has_catalogue && misleading(word).is_some();
        Lexicon { vocabulary: firm, region: None }.each_interpretation(word, &mut |reading| {
            let is_mended = reading.entry.atom.own().is_none() && reading.term().is_everyday();
            is_claimed |= reading.is_spelt_right() || is_mended;
        });
        is_claimed
    }
}

impl Registry {
    /// The symbol of `definition`, if it is to take these prefixes and lacks some so far.
    pub(super) fn symbol_to_prefix(&self, definition: &Definition, unit: &OwnUnit) -> Option<Box<str>> {
        if !definition.takes_unclaimed_prefixes || unit.origin.is_some() {
            return None;
        }

        let symbol = normalised(definition.symbol.trim())?;
        let has_them = self.own.as_ref().is_some_and(|own| own.unclaimed.symbols.contains_key(symbol.as_str()))
            || self.reserved().look_up(symbol.as_str()).is_some_and(|known| {
                let taken = known.atom.prefixes();
                known.prefix.is_some() || taken.and(Prefixes::METRIC) == taken
            });
        (!has_them).then(|| symbol.as_str().into())
    }

    /// Records such words in a unit that a definition has used.
    pub(super) fn note_unclaimed_words(&mut self, unit: &str) {
        if self.own.as_ref().is_none_or(|own| own.unclaimed.symbols.is_empty()) {
            return;
        }

        let reader = self.reader(None);
        let Ok(expression) = reader.read_expression(unit) else { return };
        let words = expression.factors.iter().filter_map(|factor| normalised(factor.span.of(unit)));
        let words: Vec<_> =
            words.filter(|word| reader.lexicon.vocabulary.unclaimed(word.as_bytes()).is_some()).collect();
        drop(expression);

        for word in words {
            let unclaimed = &mut self.own_mut().unclaimed;
            unclaimed.used.insert(word.as_str().into());
            unclaimed.used_in_any_case.insert(word.as_str().to_lowercase().into());
        }
    }

    /// Checks that a new name takes no such word that is in use.
    pub(super) fn check_name_keeps_used_words(&self, name: &str) -> Result<(), Error> {
        match &self.own {
            Some(own) if own.unclaimed.used_in_any_case.contains(name.to_lowercase().as_str()) => {
                Err(error!(Conflict, "the name `{name}` would hide a prefixed unit that an earlier definition uses"))
            }
            _ => Ok(()),
        }
    }

    /// The shorter prefix wins, so a new `am` would take a `dam` that is in use.
    pub(super) fn check_symbol_keeps_used_words(&self, symbol: &str) -> Result<(), Error> {
        let Some(own) = self.own.as_ref().filter(|own| !own.unclaimed.used.is_empty()) else { return Ok(()) };
        let shortest = index::prefixes_among(Prefixes::METRIC, false).filter(|prefix| prefix.text.len() == 1);
        let mut words = shortest.map(|prefix| format!("{}{symbol}", prefix.text));

        match words.find(|word| own.unclaimed.used.contains(word.as_str())) {
            Some(word) => Err(error!(Conflict, "an earlier definition uses `{word}`; define `{symbol}` first")),
            None => Ok(()),
        }
    }
}
