//! What a unit is made of, and what follows from that.
//!
//! Nearly every operation asks a unit for its size, its dimension and its kinds. They are worked out here, once, when
//! the unit is made. That is also when a unit past the limits is refused, so that no later question can fail.

use alloc::vec::Vec;

use super::dimension::FullDimension;
use super::named::{NamedUnit, NamedUnitRef};
use super::provenance::Provenance;
use crate::dimension::Exponents;
use crate::metrology::{Factor, Scale, Term};
use crate::runtime::Error;
use crate::runtime::error::error;
use crate::text::for_runtime::{Kinds, MAX_EXPONENT, MAX_TERMS};

pub(super) struct Parts {
    /// Each named unit once with each prefix, in the order in which they were written.
    terms: Vec<Term<NamedUnit>>,
    /// The bare number that multiplies the terms: the 60 of `60 s`, or a factor that no prefix could say.
    pub(super) number: Scale,
    /// Whether the number was written inside the unit, as in `L/100 km`.
    pub(super) has_inner_number: bool,
    /// The size in base units, with the number in it.
    pub(super) scale: Scale,
    pub(super) dimension: FullDimension,
    pub(super) kinds: Kinds,
    /// `None` unless a unit that a registry defined went into it.
    pub(super) provenance: Option<Provenance>,
}

impl Parts {
    /// The product of `number` and `written`, in which a named unit may repeat or cancel.
    pub(super) fn new(written: &[Term<NamedUnitRef<'_>>], number: Scale) -> Result<Self, Error> {
        let terms = gathered(written).ok_or_else(beyond_limits)?;
        let provenance = provenance_of(written)?.cloned();
        if terms.len() > MAX_TERMS || terms.iter().any(|term| !term.exponent.is_within(MAX_EXPONENT)) {
            return Err(beyond_limits());
        }

        let dimension = borrowed(&terms).try_fold(FullDimension::default(), |product, term| {
            product.times_power(&term.atom.dimension(), term.exponent)
        });
        Ok(Self {
            number,
            has_inner_number: false,
            scale: scale_of(borrowed(&terms), number).filter(is_normal_f64).ok_or_else(beyond_limits)?,
            dimension: dimension.ok_or_else(beyond_limits)?,
            kinds: Kinds::of(borrowed(&terms)),
            provenance,
            terms,
        })
    }

    pub(super) fn terms(&self) -> impl Iterator<Item = Term<NamedUnitRef<'_>>> + Clone {
        borrowed(&self.terms)
    }

    /// Whether it has the dimension of a temperature, be it a reading or a change.
    pub(super) fn is_temperature(&self) -> bool {
        self.dimension == FullDimension::of(Exponents::TEMPERATURE)
    }
}

fn borrowed(terms: &[Term<NamedUnit>]) -> impl Iterator<Item = Term<NamedUnitRef<'_>>> + Clone {
    terms.iter().map(|term| Term { atom: term.atom.borrowed(), prefix: term.prefix, exponent: term.exponent })
}

/// Each named unit once, without those that cancel. `None` if an exponent overflows.
fn gathered(written: &[Term<NamedUnitRef<'_>>]) -> Option<Vec<Term<NamedUnit>>> {
    let mut terms: Vec<Term<NamedUnit>> = Vec::with_capacity(written.len());
    for &Term { atom, prefix, exponent } in written {
        match terms.iter_mut().find(|known| known.prefix == prefix && known.atom.borrowed().is(atom)) {
            Some(known) => known.exponent = known.exponent.plus(exponent)?,
            None => terms.push(Term { atom: atom.to_owned(), prefix, exponent }),
        }
    }

    terms.retain(|term| !term.exponent.is_zero());
    Some(terms)
}

/// The earliest state of a registry that knows all the defined units among `terms`.
fn provenance_of<'a>(terms: &[Term<NamedUnitRef<'a>>]) -> Result<Option<&'a Provenance>, Error> {
    terms.iter().filter_map(|term| term.atom.as_defined()).try_fold(None, |latest: Option<&Provenance>, unit| {
        let joined = latest.map_or(Some(&unit.provenance), |latest| latest.later_of(&unit.provenance));
        let clash = || error!(Registry, "`{}` belongs to another registry than the units beside it", unit.symbol);
        joined.map(Some).ok_or_else(clash)
    })
}

/// The size of `number` times `terms`.
fn scale_of<'a>(mut terms: impl Iterator<Item = Term<NamedUnitRef<'a>>>, number: Scale) -> Option<Scale> {
    terms.try_fold(Scale::ONE, |product, term| product.checked_mul(term.scale()?))?.checked_mul(number)
}

/// Whether `scale` rounds to an `f64` that is neither zero, subnormal nor infinite.
pub(super) fn is_normal_f64(scale: &Scale) -> bool {
    // Rounding takes a long division, and a number with small powers needs none: 2¹²⁸ × 2¹²⁸ × 5¹⁰⁰ × π⁸ is under 2⁵⁰².
    let has_small_powers = scale.twos.abs() <= 128 && scale.fives.abs() <= 100 && scale.pi.unsigned_abs() <= 8;
    !scale.is_zero() && (has_small_powers || Factor::new(*scale).is_some())
}

fn beyond_limits() -> Error {
    error!(OutOfRange, "a unit holds {MAX_TERMS} named units and exponents to ±{MAX_EXPONENT}, within the range of f64")
}
