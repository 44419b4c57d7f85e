//! The units, kinds and rules that a program knows.

mod batch;
mod define;
mod definition;
mod include;
mod kinds;
#[cfg(feature = "xml")]
mod labels;
mod later;
mod parse;
mod spellings;
mod unclaimed;

use alloc::string::ToString;
use alloc::vec::Vec;

pub use self::definition::Definition;
#[cfg(feature = "toml")]
pub(super) use self::definition::Meaning;
use self::kinds::UserKinds;
use self::later::LaterUnits;
use self::spellings::{Known, Spellings};
use self::unclaimed::{Admitted, Unclaimed};
use super::Unit;
use super::unit::{DefinedUnit, NamedUnitRef, Provenance};
use crate::catalogue::tables::UNITS;
use crate::runtime::sync::Arc;
use crate::text::for_runtime::{CatalogueWords, Dictionary, Options};
use crate::text::{DecimalMark, SlashRule, UnitSystem};

/// The units that a program knows by name.
///
/// A clone shares the definitions until one side adds to them, and never sees the other's additions.
#[derive(Clone)]
pub struct Registry {
    has_catalogue: bool,
    user: Option<Arc<UserDefinitions>>,
    options: Options,
}

#[derive(Clone, Default)]
pub(super) struct UserDefinitions {
    /// As they were given, each with the unit that it made.
    pub(super) units: Vec<(Arc<Definition>, Arc<DefinedUnit>)>,
    /// Those of a `define!`.
    included: Vec<&'static crate::metrology::Definition>,
    spellings: Spellings,
    pub(super) kinds: UserKinds,
    provenance: Provenance,
    later: LaterUnits,
    unclaimed: Unclaimed,
}

impl UserDefinitions {
    /// Whether `unit` is a user's, and not the catalogue's.
    fn has(&self, unit: NamedUnitRef<'_>) -> bool {
        unit.as_defined().is_some() || self.included.iter().any(|&included| unit.is(NamedUnitRef::Declared(included)))
    }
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

    /// The units with a name or a constant that `unit` converts to: the catalogue's, then the registry's own.
    pub fn units_like(&self, unit: &Unit) -> Vec<Unit> {
        let declared = UNITS
            .iter()
            .filter(|known| self.has_catalogue && known.measure.exponents.equals_but_for_angle(&unit.dimension().si));
        let user =
            self.user.iter().flat_map(|user| &user.units).filter(|(_, defined)| defined.dimension == *unit.dimension());
        let user = user.filter_map(|(_, defined)| Unit::named(NamedUnitRef::Defined(defined), None).ok());
        let included = self.user.iter().flat_map(|user| &user.included);
        let included = included.filter_map(|included| Unit::named(NamedUnitRef::Declared(included), None).ok());
        let mut seen = hashbrown::HashSet::new();
        let fitting = declared
            .map(|&known| Unit::from(known))
            .filter(|known| !self.hides(known))
            .chain(included)
            .chain(user)
            .filter(|known| unit.check_against(known, true).is_ok());
        fitting.filter(|known| seen.insert(known.to_string())).collect()
    }

    /// The same definitions without the options, so that a definition means the same everywhere.
    fn without_options(&self) -> Self {
        Self { options: Options::STORED, ..self.clone() }
    }

    /// All the words that it reads.
    fn dictionary(&self) -> Dictionary<Known<'_>> {
        let catalogue = if self.has_catalogue { CatalogueWords::All } else { CatalogueWords::None };
        let vocabulary = Known { catalogue, admitted: Admitted::All, user: self.user.as_deref() };
        Dictionary { vocabulary, options: self.options }
    }

    /// Only the words that a definition may not take.
    fn reserved(&self) -> Dictionary<Known<'_>> {
        Dictionary { vocabulary: self.dictionary().vocabulary.reserved(), options: self.options }
    }

    /// The definitions, copied first if they are shared.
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
