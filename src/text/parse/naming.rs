//! Names quantities for messages, as in "`kg` is a mass, and a length was expected".
//!
//! A single unit knows the quantity that it was declared for. A compound has only a dimension, so a name is searched for.

use core::fmt::{self, Write};

use crate::catalogue::quantities::Energy;
use crate::catalogue::tables::QUANTITIES;
use crate::catalogue::words::ENERGY_QUOTIENTS;
use crate::dimension::{Class, Description, Exponents};
use crate::metrology::Term;
use crate::text::atom::{Atom, exponents_of, lone};

/// The quantity that a unit was declared for, or else the plain one of its dimension.
pub(crate) fn quantity_of<A: Atom>(
    terms: impl Iterator<Item = Term<A>> + Clone,
    is_change: bool,
) -> Option<&'static Description> {
    if let Some(declared) = lone(terms.clone()).filter(|_| !is_change).and_then(|term| term.atom.measure()) {
        return Some(declared);
    }

    // The catalogue has no name for a product with a user's base in it.
    let has_bases = |term: Term<A>| term.atom.measure().is_some_and(|quantity| quantity.first_base().is_some());
    if terms.clone().any(has_bases) {
        return None;
    }

    // `J/m³` should be called an energy density, though its type is that of a pressure.
    let is_of_energy = *terms.clone().next()?.atom.exponents() == Energy::DESCRIPTION.exponents;
    let exponents = exponents_of(terms)?;
    ENERGY_QUOTIENTS
        .iter()
        .find(|known| is_of_energy && known.exponents == exponents)
        .or_else(|| plain_named(&exponents))
}

/// The plain quantity of the catalogue that has these exponents.
pub(crate) fn plain_named(exponents: &Exponents) -> Option<&'static Description> {
    QUANTITIES.iter().copied().find(|known| known.exponents == *exponents && known.class == Class::Plain)
}

/// A quantity with its article: `an angular velocity`.
pub(crate) struct InWords(pub(crate) &'static Description);

impl fmt::Display for InWords {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self.0.name() {
            None => write!(f, "a quantity of dimension {}", self.0),
            Some("Dimensionless") => f.write_str("a pure number"),
            Some(name) => {
                // A user's base, or a kind such as `Apples`, takes no article: "a value in apples".
                let is_plural =
                    self.0.first_base().is_some() || (self.0.is_kind() && name.ends_with('s') && !name.ends_with("ss"));
                let article = if name.starts_with(['A', 'E', 'I', 'O']) { "an" } else { "a" };
                f.write_str(if is_plural { "a value in" } else { article })?;
                write_words(name, f)
            }
        }
    }
}

/// Writes `AngularVelocity` as ` angular velocity`.
fn write_words(mut name: &str, f: &mut fmt::Formatter<'_>) -> fmt::Result {
    while let Some(capital) = name.bytes().position(|byte| byte.is_ascii_uppercase()) {
        f.write_str(&name[..capital])?;
        f.write_char(' ')?;
        f.write_char(name.as_bytes()[capital].to_ascii_lowercase().into())?;
        name = &name[capital + 1..];
    }
    f.write_str(name)
}
