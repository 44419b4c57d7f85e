//! What the meaning stage makes of a unit, and the goal that guides it.
//!
//! In a [`ResolvedUnit`] nothing is left open: `L/100 km` has become the number 1/100 and the terms L¹ and km⁻¹. The terms
//! are kept, and not only their product, because kinds, shifted scales and run-time units depend on which were written.

use arrayvec::ArrayVec;

use super::MAX_FACTORS;
use crate::dimension::{Exponent, Exponents};
use crate::metrology::{Prefix, Scale, Term, Terms, Unreduced};
use crate::text::atom::Atom;

/// A unit as a number times powers of named units.
pub(crate) struct ResolvedUnit<A> {
    terms: ArrayVec<Term<A>, MAX_FACTORS>,
    /// The product of its numbers, unless that is one.
    pub(crate) number: Option<Unreduced>,
    /// Whether a number follows a named unit, as in `L/100 km`.
    pub(crate) has_inner_number: bool,
    /// Whether it was marked with `Δ`.
    pub(crate) is_change: bool,
}

impl<A: Atom> ResolvedUnit<A> {
    pub(crate) fn new() -> Self {
        Self { terms: ArrayVec::new(), number: None, has_inner_number: false, is_change: false }
    }

    /// Empties it for another interpretation of the same text, which keeps its `Δ`.
    pub(super) fn clear(&mut self) {
        self.terms.clear();
        self.number = None;
        self.has_inner_number = false;
    }

    /// Appends `term` with this exponent, unless that is zero. `None` if there are too many terms.
    pub(super) fn push(&mut self, term: Term<A>, exponent: Exponent) -> Option<()> {
        if exponent.is_zero() { Some(()) } else { self.terms.try_push(Term { exponent, ..term }).ok() }
    }

    /// Multiplies it by a power of `number`. `None` if the product is zero or out of range.
    pub(super) fn multiply(&mut self, mut number: Unreduced, exponent: Exponent) -> Option<()> {
        (!number.is_zero()).then_some(())?;
        number.raise(exponent)?;
        if let Some(earlier) = &self.number {
            number.multiply(earlier)?;
        }

        self.number = (!number.is_one()).then_some(number);
        self.has_inner_number |= !self.terms.is_empty();
        Some(())
    }

    pub(crate) fn terms(&self) -> impl Iterator<Item = Term<A>> + Clone {
        self.terms.iter().copied()
    }

    /// Whether it has no named unit.
    pub(crate) fn is_bare(&self) -> bool {
        self.terms.is_empty()
    }

    /// The only term, if it is to the first power and no number scales it.
    pub(crate) fn lone(&self) -> Option<&Term<A>> {
        match &*self.terms {
            [term] if term.exponent == Exponent::ONE && self.number.is_none() => Some(term),
            _ => None,
        }
    }

    /// Its size in SI; `None` if that is out of range.
    pub(crate) fn size(&self) -> Option<Unreduced> {
        // This is `None` for as long as it is one, which spares most units a multiplication.
        let mut size = self.number;
        let (mut twos, mut fives) = (0, 0);

        for term in &self.terms {
            let scale = term.atom.scale();
            let prefix = term.prefix.map_or(Scale::ONE, Prefix::scale);

            // Most units are powers of two and five. Their exponents are summed apart, so that large ones may cancel.
            if let Some(power) = term.exponent.as_whole().filter(|_| Scale { twos: 0, fives: 0, ..scale }.is_one()) {
                twos += power * i32::from(scale.twos + prefix.twos);
                fives += power * i32::from(scale.fives + prefix.fives);
            } else {
                let mut factor = Unreduced::from(scale).with_powers(prefix.twos.into(), prefix.fives.into())?;
                factor.raise(term.exponent)?;
                match &mut size {
                    Some(size) => size.multiply(&factor)?,
                    None => size = Some(factor),
                }
            }
        }
        size.unwrap_or(Unreduced::ONE).with_powers(twos, fives)
    }
}

/// The quantity that is asked for. Typed parsing has a `Target`, and a registry a unit or nothing.
pub(crate) trait Goal<A> {
    /// Its dimension; `None` where no quantity is asked for.
    fn exponents(&self) -> Option<&Exponents>;

    /// Whether `unit` may state it.
    fn accepts(&self, unit: &ResolvedUnit<A>) -> bool;

    /// Whether it is an absolute temperature, to which no further part can be added.
    fn is_reading(&self) -> bool;

    /// The coherent unit that the quantity prints in, for suggestions.
    fn si_terms(&self) -> Option<&'static Terms> {
        None
    }
}
