//! What a unit is made of, and what follows from that.

use alloc::borrow::Cow;
use alloc::boxed::Box;
use core::{ptr, slice};

use super::terms::{KindSummary, gathered, provenance_of, scale_of, scale_of_one};
use super::{Dimension, Named, NamedRef, Provenance};
use crate::dimension::{Exponent, Exponents};
use crate::metrology::{Scale, Term};
use crate::runtime::Error;
use crate::runtime::error::error;
use crate::runtime::sync::Arc;
use crate::text::for_runtime::{Atom, Kinds, MAX_EXPONENT, MAX_TERMS, exponents_of};

#[derive(Clone)]
pub(in crate::runtime) enum Parts {
    /// What most texts hold: one named unit, to a small power if it is a declared one. It allocates
    /// nothing, and the rest is read from its definition when asked for.
    One(Term<Named>, Exponents),
    Product(Arc<Product>),
}

/// Any other unit, worked out once.
pub(in crate::runtime) struct Product {
    terms: Box<[Term<Named>]>,
    number: Scale,
    /// Whether the number was written inside the unit, as in `L/100 km`.
    has_inner_number: bool,
    scale: Scale,
    dimension: Dimension,
    kinds: Kinds,
    kind_summary: KindSummary,
    provenance: Option<Provenance>,
}

impl Parts {
    /// `None` for a term that must be a [`product`](Self::product).
    #[inline(always)]
    pub(super) fn one(term: Term<NamedRef<'_>>) -> Option<Self> {
        let exponents = match term.atom {
            NamedRef::Declared(_) if term.atom.has_own_bases() => return None,
            _ if term.exponent == Exponent::ONE => *term.atom.exponents(),
            NamedRef::Declared(_) => exponents_of([term].into_iter())?,
            NamedRef::Own(_) => return None,
        };
        scale_of_one(&term).map(|_| Self::One(owned(&term), exponents))
    }

    pub(super) fn product(written: &[Term<NamedRef<'_>>], number: Scale) -> Result<Self, Error> {
        let terms = gathered(written).ok_or_else(beyond_limits)?;
        let provenance = provenance_of(written)?.cloned();
        if terms.len() > MAX_TERMS || terms.iter().any(|term| !term.exponent.is_within(MAX_EXPONENT)) {
            return Err(beyond_limits());
        }

        let dimension = terms
            .iter()
            .try_fold(Dimension::default(), |product, term| product.times_power(&term.atom.dimension(), term.exponent));
        Ok(Self::Product(Arc::new(Product {
            scale: scale_of(&terms, number).ok_or_else(beyond_limits)?,
            dimension: dimension.ok_or_else(beyond_limits)?,
            terms: terms.iter().map(owned).collect(),
            number,
            has_inner_number: false,
            kinds: Kinds::of(terms.iter().copied()),
            kind_summary: KindSummary::of(&terms),
            provenance,
        })))
    }

    #[inline]
    pub(super) fn terms(&self) -> impl ExactSizeIterator<Item = Term<NamedRef<'_>>> + Clone {
        let terms = match self {
            Self::One(term, _) => slice::from_ref(term),
            Self::Product(product) => &product.terms,
        };
        terms.iter().map(borrowed)
    }

    /// What no prefix could say, or the 60 of `60 s`.
    #[inline]
    pub(in crate::runtime) fn number(&self) -> Scale {
        match self {
            Self::One(..) => Scale::ONE,
            Self::Product(product) => product.number,
        }
    }

    pub(super) fn has_inner_number(&self) -> bool {
        matches!(self, Self::Product(product) if product.has_inner_number)
    }

    /// For parts that have just been made.
    pub(super) fn mark_inner_number(&mut self) {
        if let Self::Product(product) = self
            && let Some(product) = Arc::get_mut(product)
        {
            product.has_inner_number = true;
        }
    }

    pub(super) fn scale(&self) -> Scale {
        match self {
            Self::One(term, _) => scale_of_one(&borrowed(term)).expect("`one` has checked it"),
            Self::Product(product) => product.scale,
        }
    }

    /// The dimension without a user's own bases.
    #[inline(always)]
    pub(in crate::runtime) fn exponents(&self) -> &Exponents {
        match self {
            Self::One(_, exponents) => exponents,
            Self::Product(product) => &product.dimension.si,
        }
    }

    pub(in crate::runtime) fn dimension(&self) -> Cow<'_, Dimension> {
        match self {
            Self::One(Term { atom: Named::Own(own), .. }, _) => Cow::Borrowed(&own.dimension),
            Self::One(_, exponents) => Cow::Owned(Dimension::of(*exponents)),
            Self::Product(product) => Cow::Borrowed(&product.dimension),
        }
    }

    pub(super) fn is_temperature(&self) -> bool {
        *self.exponents() == Exponents::TEMPERATURE && self.dimension().own.is_empty()
    }

    pub(in crate::runtime) fn kinds(&self) -> Kinds {
        match self {
            Self::One(..) => Kinds::of(self.terms()),
            Self::Product(product) => product.kinds,
        }
    }

    #[inline(always)]
    pub(super) fn kind_summary(&self) -> KindSummary {
        match self {
            Self::One(Term { atom: Named::Declared(unit), exponent, .. }, _) => {
                unit.kind.map_or(KindSummary::None, |kind| KindSummary::One(kind, *exponent))
            }
            Self::One(term, _) => KindSummary::of(&[borrowed(term)]),
            Self::Product(product) => product.kind_summary,
        }
    }

    /// Whether its exponents say all of its dimension, and it belongs to no registry.
    #[inline]
    pub(super) fn is_universal(&self) -> bool {
        match self {
            Self::One(term, _) => matches!(term.atom, Named::Declared(_)),
            Self::Product(product) => product.provenance.is_none() && product.dimension.own.is_empty(),
        }
    }

    /// `None` if no private unit went into it.
    #[inline]
    pub(super) fn provenance(&self) -> Option<&Provenance> {
        match self {
            Self::One(term, _) => term.atom.borrowed().own().map(|own| &own.provenance),
            Self::Product(product) => product.provenance.as_ref(),
        }
    }

    /// A quick test that never holds of different parts, and may fail for equal ones.
    #[inline]
    pub(super) fn is_clone_of(&self, other: &Self) -> bool {
        match (self, other) {
            (Self::One(a, _), Self::One(b, _)) => {
                let is_same_atom = match (&a.atom, &b.atom) {
                    (Named::Declared(a), Named::Declared(b)) => ptr::eq(*a, *b),
                    (Named::Own(a), Named::Own(b)) => Arc::ptr_eq(a, b),
                    _ => false,
                };
                is_same_atom && a.prefix == b.prefix && a.exponent == b.exponent
            }
            (Self::Product(a), Self::Product(b)) => Arc::ptr_eq(a, b),
            _ => false,
        }
    }
}

#[inline(always)]
fn owned(term: &Term<NamedRef<'_>>) -> Term<Named> {
    Term { atom: term.atom.to_owned(), prefix: term.prefix, exponent: term.exponent }
}

#[inline(always)]
fn borrowed(term: &Term<Named>) -> Term<NamedRef<'_>> {
    Term { atom: term.atom.borrowed(), prefix: term.prefix, exponent: term.exponent }
}

#[cold]
fn beyond_limits() -> Error {
    error!(OutOfRange, "a unit holds {MAX_TERMS} named units and exponents to ±{MAX_EXPONENT}, within the range of f64")
}
