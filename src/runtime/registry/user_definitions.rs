//! All that a user has added to a registry. This file only stores it; whoever adds something has checked it first.

use alloc::boxed::Box;
use alloc::string::String;
use alloc::vec::Vec;

use hashbrown::HashMap;

use super::definition::Definition;
use super::spellings::Spellings;
use super::used_words::UsedWords;
use crate::metrology;
use crate::runtime::kind_id::{DefinedKind, KindId};
use crate::runtime::rule::Rule;
use crate::runtime::sync::Arc;
use crate::runtime::unit::{DefinedUnit, NamedUnit, NamedUnitRef, Provenance};
use crate::text::for_runtime::UserSpelling;

#[derive(Clone, Default)]
pub(in crate::runtime) struct UserDefinitions {
    /// The definitions as they were given, for `to_toml`, each with the unit that it made.
    pub(in crate::runtime) units: Vec<(Arc<Definition>, Arc<DefinedUnit>)>,
    /// The units that came from a `define!`.
    pub(super) included_units: Vec<&'static metrology::Definition>,
    /// The spellings of both.
    pub(super) spellings: Spellings,
    /// The symbols that take each metric prefix with which they spell no other unit.
    pub(super) symbols_with_unclaimed_prefixes: HashMap<Box<str>, Arc<DefinedUnit>>,
    pub(super) used_words: UsedWords,
    /// The kinds that were defined here, in order.
    pub(in crate::runtime) kinds: Vec<Arc<DefinedKind>>,
    /// Those, and the kinds that came from a `define!`.
    pub(super) kinds_by_name: HashMap<Box<str>, KindId>,
    /// Each rule, with its three operands as they were written.
    pub(in crate::runtime) rules: Vec<(Rule, [String; 3])>,
    /// The state of the registry after its latest unit.
    pub(super) provenance: Provenance,
}

/// What a definition adds to a registry.
pub(super) struct Addition {
    pub(super) unit: DefinedUnit,
    /// The spellings that do not mean the unit yet, each with whether it is a name.
    pub(super) spellings: Vec<(String, bool)>,
    /// Its symbol, if that is to gain unclaimed prefixes.
    pub(super) symbol_to_prefix: Option<String>,
}

impl UserDefinitions {
    pub(super) fn add(&mut self, definition: Arc<Definition>, addition: Addition) {
        self.provenance.advance();
        let unit =
            Arc::new(DefinedUnit { index: self.units.len(), provenance: self.provenance.clone(), ..addition.unit });

        for (text, is_name) in addition.spellings {
            self.spellings.insert(UserSpelling::usual(text.into(), is_name, NamedUnit::Defined(unit.clone())));
        }
        if let Some(symbol) = addition.symbol_to_prefix {
            self.symbols_with_unclaimed_prefixes.insert(symbol.into(), unit.clone());
        }
        self.units.push((definition, unit));
    }

    pub(super) fn include(&mut self, unit: &'static metrology::Definition) {
        self.included_units.push(unit);
        for UserSpelling { text, form, is_printed, .. } in UserSpelling::all_of(unit) {
            self.spellings.insert(UserSpelling {
                text: text.into(),
                unit: NamedUnit::Declared(unit),
                form,
                is_printed,
            });
        }
    }

    /// Whether `unit` is a user's, and not the catalogue's.
    pub(super) fn has(&self, unit: NamedUnitRef<'_>) -> bool {
        unit.as_defined().is_some() || self.included_units.iter().any(|&included| unit.is(included.into()))
    }
}
