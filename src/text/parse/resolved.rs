//! What the meaning stage makes of a unit, and what it is read toward.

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
    pub(crate) is_change: bool,
}

impl<A: Atom> ResolvedUnit<A> {
    #[inline]
    pub(crate) fn new() -> Self {
        Self { terms: ArrayVec::new(), number: None, has_inner_number: false, is_change: false }
    }

    #[inline]
    pub(super) fn clear(&mut self) {
        self.terms.clear();
        self.number = None;
        self.has_inner_number = false;
    }

    /// `None` if there are too many.
    #[inline]
    pub(super) fn push(&mut self, term: Term<A>, exponent: Exponent) -> Option<()> {
        if exponent.is_zero() { Some(()) } else { self.terms.try_push(Term { exponent, ..term }).ok() }
    }

    /// `None` if the product is zero or out of range.
    pub(super) fn multiply(&mut self, number: &mut Unreduced, exponent: Exponent) -> Option<()> {
        (!number.is_zero()).then_some(())?;
        number.raise(exponent)?;
        if let Some(own) = &self.number {
            number.multiply(own)?;
        }

        self.number = (!number.is_one()).then_some(*number);
        self.has_inner_number |= !self.terms.is_empty();
        Some(())
    }

    #[inline]
    pub(crate) fn terms(&self) -> impl Iterator<Item = Term<A>> + Clone {
        self.terms.iter().copied()
    }

    #[inline]
    pub(crate) fn is_bare(&self) -> bool {
        self.terms.is_empty()
    }

    /// The only term, if it is to the first power and no number scales it.
    #[inline]
    pub(crate) fn lone(&self) -> Option<&Term<A>> {
        match &*self.terms {
            [term] if term.exponent == Exponent::ONE && self.number.is_none() => Some(term),
            _ => None,
        }
    }

    /// Sets `size` to its size; `None` if that is out of range.
    #[cfg_attr(target_os = "none", inline(never))]
    #[cfg_attr(not(target_os = "none"), inline)]
    pub(crate) fn measure(&self, size: &mut Unreduced) -> Option<()> {
        match self.lone() {
            Some(term) => measure_base(term, size),
            None => self.measure_product(size),
        }
    }

    /// Most units are a power of ten in size, and those need only have their exponents added.
    #[inline(never)]
    fn measure_product(&self, size: &mut Unreduced) -> Option<()> {
        *size = self.number.unwrap_or(Unreduced::ONE);
        let mut twos = 0;
        let mut fives = 0;

        for term in &self.terms {
            let scale = term.atom.scale();
            if let Some(power) = term.exponent.as_whole().filter(|_| Scale { twos: 0, fives: 0, ..scale }.is_one()) {
                let prefix = term.prefix.map_or(Scale::ONE, Prefix::scale);
                twos += power * i32::from(scale.twos + prefix.twos);
                fives += power * i32::from(scale.fives + prefix.fives);
            } else {
                let mut own = Unreduced::ONE;
                measure_base(term, &mut own)?;
                own.raise(term.exponent)?;
                size.multiply(&own)?;
            }
        }
        *size = size.with_powers(twos, fives)?;
        Some(())
    }
}

/// Sets `size` to that of a term without its exponent.
#[cfg_attr(target_os = "none", inline(never))]
#[cfg_attr(not(target_os = "none"), inline)]
fn measure_base<A: Atom>(term: &Term<A>, size: &mut Unreduced) -> Option<()> {
    *size = term.atom.scale().into();
    if let Some(prefix) = term.prefix.map(Prefix::scale) {
        *size = size.with_powers(prefix.twos.into(), prefix.fives.into())?;
    }
    Some(())
}

/// The quantity that a text is read toward.
pub(crate) trait Goal<A> {
    /// `None` where no quantity is asked for.
    fn exponents(&self) -> Option<&Exponents>;

    fn accepts(&self, unit: &ResolvedUnit<A>) -> bool;

    /// Whether it is a point on a scale.
    fn is_reading(&self) -> bool;

    /// The coherent unit that the quantity prints in, for suggestions.
    fn si_terms(&self) -> Option<&'static Terms> {
        None
    }
}
