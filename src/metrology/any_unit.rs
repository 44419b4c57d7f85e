//! A unit without its type.
//!
//! `Unit<D>` only wraps this, so the code that composes, converts and prints is compiled once and not for each `D`.

use super::{Conversion, Factor, Measure, Origin, Prefix, Scale, Terms};
use crate::dimension::{Description, Exponent};

/// A [`Unit`](crate::Unit) of any quantity, so that units of several quantities can share a list.
#[derive(Clone, Copy)]
pub struct AnyUnit {
    pub(crate) factor: Factor,
    pub(crate) terms: Terms,
    pub(crate) origin: Option<&'static Origin>,
    pub(crate) measure: &'static Description,
}

impl AnyUnit {
    /// It takes the results of checked arithmetic, and panics where one failed. In `const`, that is a compile error.
    #[track_caller]
    pub(crate) const fn new(scale: Option<Scale>, terms: Option<Terms>, measure: &'static Description) -> Self {
        let Some(terms) = terms else {
            panic!("a unit holds at most 8 named units, each with an exponent within ±682");
        };
        let factor = match scale {
            Some(scale) => Factor::new(scale),
            None => None,
        };
        let Some(factor) = factor else {
            panic!("the size of this unit is zero or beyond the range of f64");
        };
        Self { factor, terms, origin: None, measure }
    }

    /// The coherent SI unit of `D`.
    pub(crate) const fn si<D: Measure>() -> Self {
        Self { factor: Factor::ONE, terms: *D::SI_TERMS, origin: None, measure: D::DESCRIPTION }
    }

    /// Whether a value of `wanted` can be shown in this unit.
    pub(crate) fn serves(&self, wanted: &Description) -> bool {
        let is_absolute = || self.origin.is_none() && self.terms.lone().is_some_and(|term| term.atom.absolute);
        self.measure.is(wanted)
            || (wanted.is_reading() && self.measure.exponents == wanted.exponents && is_absolute())
            || wanted.counts_in().is_some_and(|difference| self.measure.is(difference))
    }

    /// The exact size in coherent SI units.
    pub const fn scale(&self) -> Scale {
        self.factor.scale
    }

    /// What the unit measures.
    pub const fn description(&self) -> &'static Description {
        self.measure
    }

    // Always inlined, here and below, so that a constant unit folds to one operation.
    #[inline(always)]
    pub(crate) const fn conversion_to_si(&self) -> Conversion {
        let shift = match self.origin {
            Some(origin) => Some((origin.shown, origin.si)),
            None => None,
        };
        Conversion { factor: self.factor, reversed: false, shift }
    }

    #[inline(always)]
    pub(crate) const fn conversion_from_si(&self) -> Conversion {
        self.conversion_to_si().reversed()
    }

    /// `self × other^power`. The result has no origin: the °C of °C/min is a step of one degree.
    #[track_caller]
    pub(crate) const fn times_power(&self, other: &Self, power: Exponent, measure: &'static Description) -> Self {
        let scale = match other.scale().checked_pow(power) {
            Some(scale) => scale.checked_mul(self.scale()),
            None => None,
        };
        Self::new(scale, self.terms.times_power(&other.terms, power, true), measure)
    }

    #[track_caller]
    pub(crate) const fn power(&self, power: Exponent, measure: &'static Description) -> Self {
        Self::new(self.scale().checked_pow(power), Terms::NONE.times_power(&self.terms, power, true), measure)
    }

    /// The terms with `prefix` on the first, if that takes one.
    pub(crate) const fn prefixed_terms(&self, prefix: Prefix) -> Option<Terms> {
        let first = tri!(self.terms.first());
        if !first.exponent.equals(Exponent::ONE) || self.origin.is_some() {
            return None;
        }
        Some(self.terms.with_first_prefix(tri!(prefix.on_top_of(first.prefix, first.atom.prefixes))))
    }

    #[track_caller]
    pub(crate) const fn with_prefix(&self, prefix: Prefix) -> Self {
        let Some(terms) = self.prefixed_terms(prefix) else {
            panic!("this unit does not take that prefix");
        };
        Self::new(self.scale().checked_mul(prefix.scale()), Some(terms), self.measure)
    }
}
