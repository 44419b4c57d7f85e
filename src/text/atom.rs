//! What text needs to know of a named unit, whether the catalogue or a registry holds it.

use crate::dimension::{Description, Exponent, Exponents};
use crate::metrology::{Definition, Origin, Prefix, Prefixes, Scale, Term};

pub(crate) trait Atom: Copy {
    fn symbol(&self, ascii: bool) -> &str;
    fn name(&self, plural: bool) -> &str;
    fn prefixes(&self) -> Prefixes;
    /// Whether it has a constant of its own with this prefix.
    fn is_everyday_with(&self, prefix: Prefix) -> bool;
    fn scale(&self) -> Scale;
    fn origin(&self) -> Option<&Origin>;
    fn exponents(&self) -> &Exponents;
    fn same_dimension(&self, other: &Self) -> bool;
    /// Whether, on its own, it can state a temperature reading.
    fn takes_readings(&self) -> bool;
    /// The quantity that it was declared for.
    fn measure(&self) -> Option<&'static Description>;
    /// The kinds that it brings into a compound unit.
    fn each_kind(&self, visit: &mut dyn FnMut(&'static Description, Exponent));
}

impl Atom for &'static Definition {
    #[inline]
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

    #[inline]
    fn prefixes(&self) -> Prefixes {
        self.prefixes
    }

    fn is_everyday_with(&self, prefix: Prefix) -> bool {
        self.everyday_prefixes >> prefix as u8 & 1 != 0
    }

    #[inline]
    fn scale(&self) -> Scale {
        self.scale
    }

    #[inline]
    fn origin(&self) -> Option<&Origin> {
        self.origin
    }

    #[inline]
    fn exponents(&self) -> &Exponents {
        &self.measure.exponents
    }

    #[cfg_attr(debug_assertions, inline)]
    fn same_dimension(&self, other: &Self) -> bool {
        self.measure.exponents.is(&other.measure.exponents)
    }

    #[inline]
    fn takes_readings(&self) -> bool {
        self.absolute || self.measure.is_reading()
    }

    #[inline]
    fn measure(&self) -> Option<&'static Description> {
        Some(self.measure)
    }

    #[inline]
    fn each_kind(&self, visit: &mut dyn FnMut(&'static Description, Exponent)) {
        if let Some(kind) = self.kind {
            visit(kind, Exponent::ONE);
        }
        self.measure.bases().for_each(|factor| visit(factor.base, factor.power));
    }
}

impl<A: Atom> Term<A> {
    /// Whether its unit, with its prefix, has a constant of its own.
    pub(crate) fn is_everyday(&self) -> bool {
        self.prefix.is_none_or(|prefix| self.atom.is_everyday_with(prefix))
    }

    #[cfg(any(feature = "runtime", test))]
    #[inline]
    pub(crate) fn scale(&self) -> Option<Scale> {
        let scale = self.atom.scale();
        self.prefix.map_or(Some(scale), |prefix| scale.checked_mul(prefix.scale()))?.checked_pow(self.exponent)
    }
}

/// The dimension of a product of terms.
#[inline]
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
