//! What parsing and printing need to know of a named unit.
//!
//! An *atom* is a unit with a name and no prefix, such as the metre; a [`Term`] adds a prefix and an exponent. Atoms are
//! held as `const` definitions, as compact rows in firmware, and in run-time registries. This trait lets one grammar and
//! one printer serve all three.

use crate::dimension::{Description, Exponent, Exponents};
use crate::metrology::{Definition, Origin, Prefix, Prefixes, Scale, Term};

pub(crate) trait Atom: Copy {
    fn symbol(&self, ascii: bool) -> &str;
    fn name(&self, plural: bool) -> &str;
    /// The prefixes that it takes.
    fn prefixes(&self) -> Prefixes;
    /// Whether it is an *everyday* unit with this prefix: one that has a constant, as `KILOMETRE` is for kilo and the metre.
    fn is_everyday_with(&self, prefix: Prefix) -> bool;
    /// Its size in SI.
    fn scale(&self) -> Scale;
    /// Where its zero is, if that is not at the zero of SI, as for °C.
    fn origin(&self) -> Option<&Origin>;
    /// Its dimension, without any base dimensions that a user has declared.
    fn exponents(&self) -> &Exponents;
    /// Whether both have one dimension. Unlike `exponents`, it counts the base dimensions that a registry defines.
    fn same_dimension(&self, other: &Self) -> bool;
    /// Whether it can state an absolute temperature when it stands alone.
    fn takes_readings(&self) -> bool;
    /// The quantity that it was declared for.
    fn measure(&self) -> Option<&'static Description>;
    /// Visits the kinds and users' bases that it brings into a compound unit.
    fn each_kind(&self, visit: &mut dyn FnMut(&'static Description, Exponent));
}

impl Atom for &'static Definition {
    fn symbol(&self, ascii: bool) -> &str {
        if ascii && !self.ascii.is_empty() { self.ascii } else { self.symbol }
    }

    fn name(&self, plural: bool) -> &str {
        match (self.name, plural) {
            ("", _) => self.symbol,
            (_, true) => self.plural,
            (name, false) => name,
        }
    }

    fn prefixes(&self) -> Prefixes {
        self.prefixes
    }

    fn is_everyday_with(&self, prefix: Prefix) -> bool {
        self.everyday_prefixes >> prefix as u8 & 1 != 0
    }

    fn scale(&self) -> Scale {
        self.scale
    }

    fn origin(&self) -> Option<&Origin> {
        self.origin
    }

    fn exponents(&self) -> &Exponents {
        &self.measure.exponents
    }

    fn same_dimension(&self, other: &Self) -> bool {
        self.measure.exponents == other.measure.exponents
    }

    fn takes_readings(&self) -> bool {
        self.absolute || self.measure.is_reading()
    }

    fn measure(&self) -> Option<&'static Description> {
        Some(self.measure)
    }

    fn each_kind(&self, visit: &mut dyn FnMut(&'static Description, Exponent)) {
        if let Some(kind) = self.kind {
            visit(kind, Exponent::ONE);
        }
        self.measure.bases().for_each(|factor| visit(factor.base, factor.power));
    }
}

impl<A: Atom> Term<A> {
    /// Whether it has no prefix, or one with which its unit is an everyday one.
    pub(crate) fn is_everyday(&self) -> bool {
        self.prefix.is_none_or(|prefix| self.atom.is_everyday_with(prefix))
    }

    #[cfg(any(feature = "runtime", test))]
    pub(crate) fn scale(&self) -> Option<Scale> {
        let scale = self.atom.scale();
        self.prefix.map_or(Some(scale), |prefix| scale.checked_mul(prefix.scale()))?.checked_pow(self.exponent)
    }
}

/// The dimension of a product of terms; `None` if an exponent overflows.
pub(crate) fn exponents_of<A: Atom>(terms: impl Iterator<Item = Term<A>>) -> Option<Exponents> {
    let mut product = Exponents::NONE;
    for term in terms {
        product = product.times_power(term.atom.exponents(), term.exponent)?;
    }
    Some(product)
}

/// The only term, if there is just one and it is to the first power.
pub(crate) fn lone<A>(mut terms: impl Iterator<Item = Term<A>>) -> Option<Term<A>> {
    terms.next().filter(|term| term.exponent == Exponent::ONE && terms.next().is_none())
}
