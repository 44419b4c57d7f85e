//! Adding one unit.
//!
//! Everything is checked before anything is stored, so that an error leaves the registry as it was.

use alloc::string::String;
use alloc::vec::Vec;

use super::Registry;
use super::definition::{Definition, Meaning};
use super::used_words::WeakMeaning;
use super::user_definitions::Addition;
use crate::metrology::Prefixes;
use crate::runtime::error::error;
use crate::runtime::sync::Arc;
use crate::runtime::unit::{DefinedUnit, MeasureInWords, NamedUnitRef};
use crate::runtime::{Error, Unit};
use crate::text::for_runtime::{Atom, RegistryVocabulary, normal_form};

impl Registry {
    /// Adds a unit. Repeating an equivalent definition is fine. After an error, nothing has changed.
    pub fn define(&mut self, definition: Definition) -> Result<(), Error> {
        let addition =
            self.check_definition(&definition).map_err(|error| error.in_definition_of(&definition.symbol))?;
        let is_repetition = addition.spellings.is_empty() && addition.symbol_to_prefix.is_none();
        if is_repetition {
            return Ok(());
        }

        if let Meaning::Relation { unit, .. } = &definition.meaning {
            self.note_used_words(unit);
        }
        self.user_mut().add(Arc::new(definition), addition);
        Ok(())
    }

    fn check_definition(&self, definition: &Definition) -> Result<Addition, Error> {
        let neutral = self.without_options();
        let unit = Arc::new(neutral.unit_defined_by(definition)?);
        let spellings = neutral.new_spellings(definition, &Unit::named(NamedUnitRef::Defined(&unit), None)?)?;

        let symbol_to_prefix = self.symbol_to_prefix(definition, &unit);
        if let (Some(symbol), Some(user)) = (&symbol_to_prefix, &self.user) {
            user.used_words.check_unclaimed_prefixes_of(symbol)?;
        }
        Ok(Addition { unit: Arc::unwrap_or_clone(unit), spellings, symbol_to_prefix })
    }

    /// The spellings of `definition` that do not mean its `unit` yet, each with whether it is a name.
    fn new_spellings(&self, definition: &Definition, unit: &Unit) -> Result<Vec<(String, bool)>, Error> {
        let mut spellings = Vec::new();
        for (written, is_name) in definition.spellings() {
            let new = self.new_spelling(written, is_name, unit, definition.prefixes)?;
            spellings.extend(new.map(|text| (text, is_name)));
        }

        // A base unit `A` named "apple" counts as a repetition of the ampere, and apples must not become amperes.
        let repeats_catalogue_base = definition.meaning == Meaning::Base && unit.dimension().user_bases.is_empty();
        match spellings.first() {
            Some((text, _)) if repeats_catalogue_base => Err(error!(
                Conflict,
                "`{}` is {} already; choose another symbol, or define `{text}` as equal to it",
                definition.symbol.trim(),
                MeasureInWords(unit)
            )),
            _ => Ok(spellings),
        }
    }

    /// The symbol of `definition`, if it asks for unclaimed prefixes and does not take all the metric ones already.
    pub(super) fn symbol_to_prefix(&self, definition: &Definition, unit: &DefinedUnit) -> Option<String> {
        if !definition.takes_unclaimed_prefixes || unit.origin.is_some() {
            return None;
        }

        let symbol = normal_form(&definition.symbol)?;
        let has_them =
            self.user.as_ref().is_some_and(|user| user.symbols_with_unclaimed_prefixes.contains_key(&*symbol));
        let needs_none = self.reserved().look_up(&symbol).is_some_and(|known| {
            let taken = known.atom.prefixes();
            known.prefix.is_some() || taken.and(Prefixes::METRIC) == taken
        });
        (!has_them && !needs_none).then_some(symbol)
    }

    /// Records the words with a [weak meaning](super::used_words) in `unit`, on which a definition is about to rely.
    pub(super) fn note_used_words(&mut self, unit: &str) {
        let all = self.dictionary();
        let words = all.words_in(unit).into_iter().filter_map(|(word, _)| normal_form(word));
        let prefixed: Vec<_> = words.filter(|word| all.vocabulary.with_unclaimed_prefix(word).is_some()).collect();
        self.note(prefixed, WeakMeaning::UnclaimedPrefix);

        // Those are reserved now, so any word that reads and is not reserved comes from a later release.
        let (all, reserved) = (self.dictionary(), self.reserved());
        let words = unit.split(|c: char| !c.is_alphabetic());
        let later = words.filter(|word| reserved.look_up(word).is_none() && all.look_up(word).is_some());
        self.note(later.map(String::from).collect(), WeakMeaning::LaterRelease);
    }

    fn note(&mut self, words: Vec<String>, meaning: WeakMeaning) {
        words.into_iter().for_each(|word| self.user_mut().used_words.insert(word, meaning));
    }
}
