//! A unit, as a program or a file defines it.

use alloc::boxed::Box;
use alloc::string::{String, ToString};
use alloc::vec::Vec;

use crate::metrology::Prefixes;

/// A unit to add to a [`Registry`](super::Registry).
///
/// ```
/// use units::runtime::{Definition, Prefixes, Registry};
///
/// let mut registry = Registry::standard();
/// registry.define(Definition::base("EUR").name("euro", "euros").alias("€").prefixes(Prefixes::LARGE))?;
/// registry.define(Definition::derived("shaku", "10/33 m"))?;
/// registry.define(Definition::shifted("°Ré", "5/4", "0", "°C"))?;
///
/// assert_eq!(registry.parse_quantity("2 k€")?, registry.parse_quantity("2000 euros")?);
/// assert_eq!(registry.parse_quantity("80 °Ré")?, registry.parse_quantity("212 °F")?);
/// # Ok::<(), units::runtime::Error>(())
/// ```
#[derive(Clone, Debug, PartialEq, Eq)]
#[must_use]
pub struct Definition {
    pub(in crate::runtime) symbol: String,
    pub(in crate::runtime) names: Vec<String>,
    pub(in crate::runtime) aliases: Vec<String>,
    pub(in crate::runtime) prefixes: Prefixes,
    /// Whether its symbol also takes each metric prefix with which it spells no other unit.
    pub(in crate::runtime) takes_unclaimed_prefixes: bool,
    pub(in crate::runtime) meaning: Meaning,
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub(in crate::runtime) enum Meaning {
    Base,
    /// A number `x` of the new unit is `factor × x + offset` of `unit`, which is a text such as `220 yd`. The numbers
    /// stay as text, and so stay exact.
    Relation {
        unit: String,
        factor: Option<String>,
        offset: Option<String>,
    },
}

impl Definition {
    pub(in crate::runtime) fn new(symbol: &str, meaning: Meaning) -> Self {
        Self {
            symbol: symbol.into(),
            names: Vec::new(),
            aliases: Vec::new(),
            prefixes: Prefixes::NONE,
            takes_unclaimed_prefixes: false,
            meaning,
        }
    }

    /// The unit of a new base dimension, such as a currency or a count.
    pub fn base(symbol: &str) -> Self {
        Self::new(symbol, Meaning::Base)
    }

    /// A unit that equals `relation`, which is any unit with any factor: `220 yd`, `kg m/s^2`.
    pub fn derived(symbol: &str, relation: &str) -> Self {
        Self::new(symbol, Meaning::Relation { unit: relation.into(), factor: None, offset: None })
    }

    /// A scale with a zero of its own: its reading `x` is `factor × x + offset` of `unit`.
    ///
    /// The numbers are taken as they print, so both `0.1` and `"5/9"` are exact.
    pub fn shifted(symbol: &str, factor: impl ToString, offset: impl ToString, unit: &str) -> Self {
        Self::new(
            symbol,
            Meaning::Relation { unit: unit.into(), factor: Some(factor.to_string()), offset: Some(offset.to_string()) },
        )
    }

    /// Adds a name, which is read in any case.
    pub fn name(mut self, singular: &str, plural: &str) -> Self {
        self.names.extend([singular, plural].map(String::from));
        self
    }

    /// Adds another symbol.
    pub fn alias(mut self, symbol: &str) -> Self {
        self.aliases.push(symbol.into());
        self
    }

    /// Lets the unit take these prefixes. By default it takes none.
    pub fn prefixes(self, prefixes: Prefixes) -> Self {
        Self { prefixes, ..self }
    }

    /// The singular and the plural, which are the first two names.
    pub(super) fn printed_names(&self) -> Option<[Box<str>; 2]> {
        let singular = self.names.first()?;
        Some([singular, self.names.get(1).unwrap_or(singular)].map(|name| name.trim().into()))
    }

    /// Each spelling, with whether it is a name.
    pub(super) fn spellings(&self) -> impl Iterator<Item = (&str, bool)> {
        let symbols = [&self.symbol].into_iter().chain(&self.aliases).map(|symbol| (symbol.as_str(), false));
        symbols.chain(self.names.iter().map(|name| (name.as_str(), true)))
    }
}
