//! The shortest usual way to write a unit.
//!
//! Products keep their terms, so a calculation ends in units such as `km·min/h` or `mA·kΩ`. There are two candidates
//! for a better one: the same with like terms joined, which gives `km`, and the SI unit, which gives `V`. The shorter
//! wins.

use alloc::vec::Vec;

use super::base_units::is_dimensionless_kind;
use super::{NamedUnitRef, Unit};
use crate::catalogue::quantities::{Energy, Power};
use crate::catalogue::tables::{QUANTITIES, SI_TERMS};
use crate::catalogue::unit::JOULE;
use crate::catalogue::words::ENERGY_QUOTIENTS;
use crate::dimension::{Class, Exponent, Exponents};
use crate::metrology::{AnyUnit, Scale, Term};
use crate::runtime::Error;
use crate::text::for_runtime::{Atom, Kinds, lone};

/// What becomes of the units that name a kind, such as `Gy`.
#[derive(Clone, Copy, PartialEq)]
pub(in crate::runtime) enum NamedKinds {
    Stay,
    /// The quantity is known to be of no kind, as a dose times a mass is.
    MayGo,
}

impl Unit {
    /// The shortest of this unit with its like terms joined, `preferred`, and the SI unit. The earlier wins a tie.
    pub(in crate::runtime) fn simplest(&self, preferred: Option<Self>, kinds: NamedKinds) -> Result<Self, Error> {
        // A unit such as `L/100 km` is the usual form already, though its lengths would join to an area.
        let is_rate_per_hundred = self.divisor().is_some() && self.terms().count() == 2;
        if is_rate_per_hundred {
            return Ok(self.clone());
        }

        let joined = self.joined()?;
        let others = preferred.into_iter().chain(joined.in_si(kinds).ok());
        Ok(others.fold(joined, |best, next| if next.length() < best.length() { next } else { best }))
    }

    /// One named unit to the first power is shorter than one with an exponent.
    fn length(&self) -> (usize, bool) {
        (self.terms().count(), self.terms().count() == 1 && lone(self.terms()).is_none())
    }

    /// Without its number, and with the units that measure one thing counted in the first of them.
    fn joined(&self) -> Result<Self, Error> {
        let is_compound = self.terms().count() > 1;
        let is_number = |term: &Term<NamedUnitRef<'_>>| term.atom.dimension().is_none() && kinds_of(term).is_empty();

        let mut terms: Vec<Term<NamedUnitRef<'_>>> = Vec::new();
        for term in self.terms().filter(|term| !(is_compound && is_number(term))) {
            let is_like =
                |known: &&Term<_>| term.atom.same_dimension(&known.atom) && kinds_of(known).equals(&kinds_of(&term));
            let first = terms.iter().find(is_like).copied().unwrap_or(term);
            terms.push(Term { exponent: term.exponent, ..first });
        }
        Self::of_amounts(terms)
    }

    /// The units of kinds and of users' bases as they are, and the rest in SI.
    fn in_si(&self, kinds: NamedKinds) -> Result<Self, Error> {
        let stays = |term: &Term<NamedUnitRef<'_>>| {
            let is_user_base = term.atom.has_user_bases() && *term.atom.exponents() == Exponents::NONE;
            is_user_base
                || kinds_of(term).iter().any(|(kind, _)| kinds == NamedKinds::Stay || is_dimensionless_kind(kind))
        };
        let (start, rest) = self.with_user_bases(&Self::of_amounts(self.terms().filter(stays).collect())?)?;
        if rest == Exponents::NONE {
            return Ok(start);
        }

        // An energy per volume is no pressure to its reader.
        if self.has_energy_in_numerator() && ENERGY_QUOTIENTS.iter().any(|quotient| quotient.exponents == rest) {
            let per = Self::from_exponents(rest / Energy::DESCRIPTION.exponents)?;
            return start.times(&JOULE.into())?.times(&per);
        }

        // €/s and €/J, and not €·Hz or €·s²/(kg·m²).
        let inverse = Exponents::NONE / rest;
        match (usual_unit(rest), usual_unit(inverse).filter(|_| start.terms().count() > 0)) {
            (usual, Some(denominator)) if usual.is_none() || inverse == Exponents::TIME => start.per(&denominator),
            (Some(usual), _) => start.times(&usual),
            (None, _) => start.times(&Self::from_exponents(rest)?),
        }
    }

    fn has_energy_in_numerator(&self) -> bool {
        let energies = [Energy::DESCRIPTION.exponents, Power::DESCRIPTION.exponents];
        self.terms().any(|term| term.exponent == Exponent::ONE && energies.contains(term.atom.exponents()))
    }
}

fn kinds_of(term: &Term<NamedUnitRef<'_>>) -> Kinds {
    Kinds::of([Term { exponent: Exponent::ONE, ..*term }].into_iter())
}

/// The unit that the plain typed quantity with these exponents prints in.
fn usual_unit(exponents: Exponents) -> Option<Unit> {
    let mut quantities = QUANTITIES.iter().zip(SI_TERMS);
    let (quantity, terms) =
        quantities.find(|(known, _)| known.exponents == exponents && known.class == Class::Plain)?;
    Some(AnyUnit::new(Some(Scale::ONE), Some(**terms), quantity).into())
}
