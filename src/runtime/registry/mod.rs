//! The units, kinds and rules that a program knows by name.
//!
//! A [`Registry`] is the catalogue, which is static and costs nothing, and a shared pointer to what the user has added.
//! The additions are copied on write, so clones are cheap.
//!
//! A *spelling* is any text that stands for a unit. It is a symbol, whose case matters, or a name, which reads in any
//! case. The `Definition` of this folder is a request to add a unit; that of `metrology` is a static unit.
//!
//! # Defining a unit
//!
//! Take `Definition::derived("shaku", "10/33 m").prefixes(Prefixes::METRIC)`. Start reading at `define`, which does
//! this:
//!
//! 1. `meaning` reads `10/33 m`, and works out a length of exactly 10/33 base units.
//! 2. `conflicts` checks that `shaku`, `kshaku`, `mshaku` and the rest mean nothing else so far.
//! 3. `used_words` would record any word of `10/33 m` that a later definition could otherwise redefine. There is none,
//!    since `m` is reserved already.
//! 4. `user_definitions` stores the unit, and puts `shaku` into the table of `spellings`.
//!
//! The other ways to add are `batch` for many units in any order, `labels` for those of an XML library, `include` for
//! those of a `define!`, and `kinds` for kinds and rules.
//!
//! # Reading a text
//!
//! For `kshaku/s`, `parse` hands the grammar the registry's `vocabulary`. The grammar asks that for each word, and gets
//! kilo-`shaku` and the catalogue's `s`. `parse` makes a [`Unit`] of the two terms.
//!
//! `definition`, `spellings`, `used_words`, `user_definitions` and `vocabulary` are the data, and do not know
//! `Registry`. The other files add methods to it.

mod batch;
mod conflicts;
mod define;
mod definition;
mod include;
mod kinds;
#[cfg(feature = "xml")]
mod labels;
mod meaning;
mod parse;
mod spellings;
mod used_words;
mod user_definitions;
mod vocabulary;

use alloc::string::ToString;
use alloc::vec::Vec;

pub use self::definition::Definition;
#[cfg(feature = "toml")]
pub(super) use self::definition::Meaning;
use self::user_definitions::UserDefinitions;
use self::vocabulary::{WordScope, Words};
use super::sync::Arc;
use super::unit::{NamedUnitRef, Unit};
use crate::catalogue::tables::UNITS;
use crate::dimension::Exponents;
use crate::text::for_runtime::{Dictionary, Options};
use crate::text::{DecimalMark, SlashRule, UnitSystem};

/// The units that a program knows by name.
///
/// A clone shares the definitions until one side adds to them, and never sees the other's additions.
#[derive(Clone)]
pub struct Registry {
    has_catalogue: bool,
    /// `None` until something is added, so that making a registry allocates nothing.
    user: Option<Arc<UserDefinitions>>,
    options: Options,
}

impl Registry {
    /// A registry that knows the catalogue. Making one does no work.
    pub const fn standard() -> Self {
        Self::with_catalogue(true)
    }

    /// A registry that knows nothing.
    pub const fn empty() -> Self {
        Self::with_catalogue(false)
    }

    const fn with_catalogue(has_catalogue: bool) -> Self {
        Self { has_catalogue, user: None, options: Options::USUAL }
    }

    /// Reads `a/b*c` by `rule`, where the default is to refuse it.
    #[must_use]
    pub fn with_slash_rule(mut self, rule: SlashRule) -> Self {
        self.options.slash_rule = Some(rule);
        self
    }

    /// Takes `mark` as the decimal mark of quantities, and the other one as grouping digits.
    #[must_use]
    pub fn with_decimal_mark(mut self, mark: DecimalMark) -> Self {
        self.options.decimal_mark = Some(mark);
        self
    }

    /// Takes the gallon, the ton and their like to be those of `system`.
    #[must_use]
    pub fn with_system(mut self, system: &UnitSystem<'_>) -> Self {
        self.options.region = system.region;
        self
    }

    /// Takes a unit only as it is spelt: no second meanings, such as `F` for °F, and no mending of case.
    #[must_use]
    pub fn strict(self) -> Self {
        Self { options: self.options.strict(), ..self }
    }

    /// The units with a name or a constant that `unit` converts to: the catalogue's, then the user's.
    pub fn units_like(&self, unit: &Unit) -> Vec<Unit> {
        let has_like_exponents = |exponents: &Exponents| exponents.equals_but_for_angle(&unit.dimension().si);
        let catalogue = UNITS.iter().filter(|known| self.has_catalogue && has_like_exponents(&known.measure.exponents));
        let catalogue = catalogue.map(|&known| Unit::from(known)).filter(|known| !self.hides(known));

        let included =
            self.user.iter().flat_map(|user| &user.included_units).map(|&known| NamedUnitRef::Declared(known));
        let defined = self.user.iter().flat_map(|user| &user.units).map(|(_, known)| known);
        let defined = defined.filter(|known| known.dimension == *unit.dimension()).map(NamedUnitRef::Defined);
        let users = included.chain(defined).filter_map(|known| Unit::named(known, None).ok());

        let mut seen = hashbrown::HashSet::new();
        let fitting = catalogue.chain(users).filter(|known| unit.check_against(known, true).is_ok());
        fitting.filter(|known| seen.insert(known.to_string())).collect()
    }

    /// Whether a user's unit has taken the text of this unit of the catalogue.
    fn hides(&self, unit: &Unit) -> bool {
        self.user.is_some()
            && self.parse_unit(&unit.to_string()).is_ok_and(|read| read.terms().any(|term| self.is_users(term.atom)))
    }

    /// Whether `unit` was defined or included here.
    fn is_users(&self, unit: NamedUnitRef<'_>) -> bool {
        self.user.as_ref().is_some_and(|user| user.has(unit))
    }

    /// The same definitions without the user's options, so that a definition or a stored text means the same
    /// everywhere.
    pub(super) fn without_options(&self) -> Self {
        self.with_options(Options::STORED)
    }

    pub(super) fn with_options(&self, options: Options) -> Self {
        Self { options, ..self.clone() }
    }

    pub(super) fn options(&self) -> &Options {
        &self.options
    }

    /// All the words that it reads.
    fn dictionary(&self) -> Dictionary<Words<'_>> {
        self.dictionary_of(WordScope::All)
    }

    /// Only the words that a new definition may not take.
    fn reserved(&self) -> Dictionary<Words<'_>> {
        self.dictionary_of(WordScope::Reserved)
    }

    fn dictionary_of(&self, scope: WordScope) -> Dictionary<Words<'_>> {
        let vocabulary = Words { has_catalogue: self.has_catalogue, user: self.user.as_deref(), scope };
        Dictionary { vocabulary, options: self.options }
    }

    /// The definitions, for adding to. If a clone shares them they are copied first, and the two histories fork.
    fn user_mut(&mut self) -> &mut UserDefinitions {
        let shared = self.user.get_or_insert_default();
        if Arc::get_mut(shared).is_none() {
            *shared =
                Arc::new(UserDefinitions { provenance: shared.provenance.fork(), ..UserDefinitions::clone(shared) });
        }
        Arc::make_mut(shared)
    }

    #[cfg(feature = "toml")]
    pub(super) fn user(&self) -> Option<&UserDefinitions> {
        self.user.as_deref()
    }
}

impl core::fmt::Debug for Registry {
    fn fmt(&self, f: &mut core::fmt::Formatter<'_>) -> core::fmt::Result {
        let user_units = self.user.as_ref().map_or(0, |user| user.units.len());
        f.debug_struct("Registry")
            .field("has_catalogue", &self.has_catalogue)
            .field("own_units", &user_units)
            .finish_non_exhaustive()
    }
}
