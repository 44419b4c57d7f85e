//! A unit as text.

use core::fmt;

use super::{NamedUnitRef, Sense, Unit};
use crate::metrology::Term;
use crate::text::for_runtime::{UnitToWrite, lone};

impl Unit {
    /// The 100 of a unit that prints as `L/100 km`. `None` if its number was not written so, or would not read back so.
    pub(in crate::runtime) fn divisor(&self) -> Option<u128> {
        let has_side = |is_denominator| self.terms().any(|term| term.exponent.is_negative() == is_denominator);
        // After the number, a root sign would be ambiguous.
        let has_root = self.terms().any(|term| term.exponent.is_negative() && term.exponent.as_whole().is_none());
        if !self.parts.has_inner_number || !has_side(false) || !has_side(true) || has_root {
            return None;
        }
        self.number()
            .as_fraction()
            .filter(|&(numerator, denominator)| numerator == 1 && denominator > 1)
            .map(|(_, denominator)| denominator)
    }

    pub(in crate::runtime) fn to_write(&self) -> UnitToWrite<impl Iterator<Item = Term<NamedUnitRef<'_>>> + Clone> {
        UnitToWrite {
            terms: self.terms(),
            number: self.number(),
            divisor: self.divisor(),
            is_marked_change: self.is_marked_change(),
        }
    }

    /// Whether only a `Δ` tells this unit from a reading.
    fn is_marked_change(&self) -> bool {
        self.sense() == Sense::Change && lone(self.terms()).is_some_and(|term| !term.atom.is_change())
    }
}

/// Prints a form that the unit's registry reads back.
impl fmt::Display for Unit {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.to_write().fmt(f)
    }
}

impl fmt::Debug for Unit {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        fmt::Display::fmt(self, f)
    }
}
