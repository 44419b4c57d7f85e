//! What is declared about a unit that has a symbol of its own. The macro writes these.

#![allow(missing_docs, reason = "public for generated code alone")]

use super::exact::Fraction;
use super::{Offset, Prefixes, Scale, Spelling};
use crate::dimension::Description;

#[derive(Debug)]
pub struct Definition {
    pub symbol: &'static str,
    /// Empty where the symbol serves.
    pub ascii: &'static str,
    /// Empty for a shorthand such as `kph`, as is the plural.
    pub name: &'static str,
    pub plural: &'static str,
    /// What text may say besides the four above.
    pub spellings: &'static [Spelling],
    pub prefixes: Prefixes,
    /// A bit for each prefix that makes a constant of its own, in the order of `Prefix::ALL`.
    pub everyday_prefixes: u32,
    /// Its size in coherent SI units.
    pub scale: Scale,
    /// Where its zero is, if that is not the zero of the SI unit.
    pub origin: Option<&'static Origin>,
    /// Whether it counts from absolute zero, and so serves readings as well as changes.
    pub absolute: bool,
    /// The quantity that it is a unit of.
    pub measure: &'static Description,
    /// The kind that it brings into a compound unit: `Information`, for `B` and for `Mbps`.
    pub kind: Option<&'static Description>,
    /// The release of the catalogue that brought the symbols and the names above, counted from 1.
    pub release: u8,
    /// Whether it is from a `define!`, and not from the catalogue.
    pub is_users: bool,
}

impl Definition {
    /// Whether both are the same unit. A `const` has no fixed address, so this compares their words.
    pub(crate) const fn is(&self, other: &Self) -> bool {
        same_text(self.symbol, other.symbol) && same_text(self.name, other.name)
    }
}

/// `==`, for `const` code.
pub(super) const fn same_text(a: &str, b: &str) -> bool {
    let (a, b) = (a.as_bytes(), b.as_bytes());
    let mut index = 0;
    while a.len() == b.len() && index < a.len() && a[index] == b[index] {
        index += 1;
    }
    a.len() == b.len() && index == a.len()
}

/// Ties a shifted scale to SI: Fahrenheit has `shown` 32 where the `si` value is 273.15 K.
#[derive(Clone, Copy, Debug)]
pub struct Origin {
    pub(crate) shown: Offset,
    pub(crate) si: Offset,
}

impl Origin {
    pub const fn new(shown: Scale, si: Scale) -> Self {
        Self { shown: Offset::new(shown), si: Offset::new(si) }
    }

    /// The SI value of what is `shown` on a scale whose step is `step`.
    pub(crate) fn si_value(&self, shown: &Fraction, step: &Fraction) -> Fraction {
        shown.minus(&self.shown.exact.to_fraction()).times(step).plus(&self.si.exact.to_fraction())
    }
}
