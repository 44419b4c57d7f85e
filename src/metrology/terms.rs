//! A unit as it is written: a product of powers of named units.
//!
//! A size alone cannot be printed, so a unit also keeps its *terms*. Those of km/h are kilo-metre to the power 1 and hour to the
//! power −1. They are in an array of fixed length, since units are composed in `const` and without an allocator.

use super::{Definition, Prefix};
use crate::dimension::Exponent;

/// Enough for a power of every base unit.
const MAX_TERMS: usize = 8;

/// A named unit, the *atom*, with its prefix and exponent. Text and run-time units have atoms of other types `A`.
#[derive(Clone, Copy, Debug)]
pub struct Term<A = &'static Definition> {
    pub(crate) atom: A,
    pub(crate) prefix: Option<Prefix>,
    pub(crate) exponent: Exponent,
}

/// The terms of a unit, in the order in which they were written. Every `None` comes after them.
#[derive(Clone, Copy, Debug)]
pub struct Terms([Option<Term>; MAX_TERMS]);

impl Terms {
    pub(crate) const MOST: usize = MAX_TERMS;
    pub(crate) const NONE: Self = Self([None; MAX_TERMS]);

    pub(crate) const fn of(atom: &'static Definition, prefix: Option<Prefix>) -> Self {
        let mut terms = Self::NONE;
        terms.0[0] = Some(Term { atom, prefix, exponent: Exponent::ONE });
        terms
    }

    pub(crate) fn iter(&self) -> impl Iterator<Item = Term> + Clone + '_ {
        self.0.iter().map_while(|term| *term)
    }

    pub(crate) const fn first(&self) -> Option<Term> {
        self.0[0]
    }

    /// Only the terms that are units of users' bases.
    pub(crate) const fn of_user_bases(mut self) -> Self {
        let mut index = MAX_TERMS;
        while index > 0 {
            index -= 1;
            if matches!(self.0[index], Some(term) if term.atom.measure.first_base().is_none()) {
                self.remove(index);
            }
        }
        self
    }

    /// Whether a term brings a kind or a user's base with it.
    pub(crate) const fn have_kinds(&self) -> bool {
        let mut index = 0;
        while index < MAX_TERMS {
            if matches!(self.0[index], Some(term) if term.atom.kind.is_some() || term.atom.measure.first_base().is_some())
            {
                return true;
            }
            index += 1;
        }
        false
    }

    pub(crate) const fn get(&self, index: usize) -> Option<Term> {
        if index < MAX_TERMS { self.0[index] } else { None }
    }

    /// The only term, if there is just one and it is to the first power.
    pub(crate) const fn lone(&self) -> Option<Term> {
        match (self.0[0], self.0[1]) {
            (Some(term), None) if term.exponent.equals(Exponent::ONE) => Some(term),
            _ => None,
        }
    }

    /// Multiplies by `other^power`. Unless `cancel` is set, `mol/mol` stays as it is written.
    ///
    /// It is `None` if there are too many terms, or an exponent is out of range.
    pub(crate) const fn times_power(mut self, other: &Self, power: Exponent, cancel: bool) -> Option<Self> {
        let mut index = 0;
        while index < MAX_TERMS
            && let Some(term) = other.0[index]
        {
            tri!(self.include(Term { exponent: tri!(term.exponent.times(power)), ..term }, cancel));
            index += 1;
        }
        Some(self)
    }

    /// Multiplies by one term: adds its exponent to that of the same unit, or else appends it.
    const fn include(&mut self, mut term: Term, cancel: bool) -> Option<()> {
        let mut index = 0;
        while index < MAX_TERMS
            && let Some(held) = self.0[index]
        {
            let same_prefix = match (held.prefix, term.prefix) {
                (Some(a), Some(b)) => a as u8 == b as u8,
                (a, b) => a.is_none() && b.is_none(),
            };
            if same_prefix
                && (cancel || held.exponent.is_negative() == term.exponent.is_negative())
                && held.atom.is(term.atom)
            {
                term.exponent = tri!(held.exponent.plus(term.exponent));
                break;
            }
            index += 1;
        }
        if index == MAX_TERMS {
            return None;
        }
        if term.exponent.is_zero() {
            self.remove(index);
        } else {
            self.0[index] = Some(term);
        }
        Some(())
    }

    const fn remove(&mut self, mut index: usize) {
        while index + 1 < MAX_TERMS {
            self.0[index] = self.0[index + 1];
            index += 1;
        }
        self.0[MAX_TERMS - 1] = None;
    }

    pub(crate) const fn with_first_prefix(mut self, prefix: Option<Prefix>) -> Self {
        if let Some(term) = &mut self.0[0] {
            term.prefix = prefix;
        }
        self
    }
}
