//! Whether a written unit is one of the quantity asked for.

use super::resolved::{Goal, ResolvedUnit};
use crate::dimension::{Axis, Description, Exponent, Exponents};
use crate::metrology::{Measure, Term, Terms};
use crate::text::atom::{Atom, exponents_of};

const FORCE: Exponents = Exponents::whole([1, 1, -2, 0, 0, 0, 0, 0]);
const ACCELERATION: Exponents = Exponents::whole([0, 1, -2, 0, 0, 0, 0, 0]);
const ENERGY: Exponents = Exponents::whole([1, 2, -2, 0, 0, 0, 0, 0]);
const FREQUENCY: Exponents = Exponents::whole([0, 0, -1, 0, 0, 0, 0, 0]);

/// A typed quantity, as something to parse.
#[derive(Clone, Copy)]
pub(crate) struct Target {
    pub(crate) description: &'static Description,
    pub(crate) si: &'static Terms,
    /// Whether it is a kind, or prints in the unit of one.
    involves_kinds: bool,
}

impl<A: Atom> Goal<A> for Target {
    #[inline]
    fn exponents(&self) -> Option<&Exponents> {
        Some(&self.description.exponents)
    }

    #[inline]
    fn accepts(&self, unit: &ResolvedUnit<A>) -> bool {
        let is_own = |term: &Term<A>| term.atom.measure().is_some_and(|measure| measure.is(self.description));
        if self.description.is_reading() {
            !unit.is_change && unit.lone().is_some_and(|term| self.is_read_by(term))
        } else if self.description.points().is_some() {
            !unit.is_change && self.states_point(unit.lone().copied(), unit.terms())
        } else {
            unit.lone().is_some_and(is_own) || self.accepts_terms(unit.terms())
        }
    }

    #[inline]
    fn is_reading(&self) -> bool {
        self.description.is_reading()
    }

    fn si_terms(&self) -> Option<&'static Terms> {
        Some(self.si).filter(|si| si.first().is_some())
    }
}

impl Target {
    pub(crate) const fn of<D: Measure>() -> Self {
        let involves_kinds = D::Difference::DESCRIPTION.is_kind() || D::SI_TERMS.have_kinds();
        Self { description: D::DESCRIPTION, si: D::SI_TERMS, involves_kinds }
    }

    #[cfg(test)]
    pub(super) fn described(description: &'static Description) -> Self {
        Self { description, si: &Terms::NONE, involves_kinds: true }
    }

    #[inline]
    fn is_read_by<A: Atom>(&self, term: &Term<A>) -> bool {
        term.atom.takes_readings() && term.atom.exponents().is(&self.description.exponents)
    }

    /// Whether `terms` are a unit of these points, or of their difference where that serves.
    #[inline(never)]
    fn states_point<A: Atom>(&self, lone: Option<Term<A>>, terms: impl Iterator<Item = Term<A>> + Clone) -> bool {
        let declared_for = lone.and_then(|term| term.atom.measure());
        match (declared_for, self.description.counts_in()) {
            (Some(own), _) if own.is_reading() || own.points().is_some() => own.is(self.description),
            (Some(own), Some(difference)) if own.is(difference) => true,
            (_, Some(difference)) => Self { description: difference, ..*self }.accepts_terms(terms),
            (_, None) => false,
        }
    }

    /// For a quantity that is no reading.
    #[inline(never)]
    pub(crate) fn accepts_terms<A: Atom>(&self, terms: impl Iterator<Item = Term<A>> + Clone) -> bool {
        if !self.accepts_dimension(terms.clone()) {
            return false;
        }

        let mut involves_kinds = self.involves_kinds;
        terms.clone().for_each(|term| term.atom.each_kind(&mut |_, _| involves_kinds = true));
        !involves_kinds || self.accepts_kinds(terms)
    }

    pub(crate) fn accepts_dimension<A: Atom>(&self, terms: impl Iterator<Item = Term<A>> + Clone) -> bool {
        let wanted = &self.description.exponents;
        exponents_of(terms.clone()).is_some_and(|found| found.is(wanted) || omits_radians(terms, &found, wanted))
    }

    /// Whether `terms` would fit if a mass in them were a force, as in `kg/cm²` for a pressure.
    pub(crate) fn wants_weight_of<A: Atom>(&self, terms: impl Iterator<Item = Term<A>> + Clone) -> bool {
        let has_mass = terms.clone().any(|term| term.atom.exponents().is(&Exponents::MASS) && term.exponent == 1);
        let weight = exponents_of(terms).and_then(|found| found.times_power(&ACCELERATION, Exponent::ONE));
        has_mass && weight.is_some_and(|weight| weight.equals_but_for_angle(&self.description.exponents))
    }

    #[inline(never)]
    fn accepts_kinds<A: Atom>(&self, terms: impl Iterator<Item = Term<A>> + Clone) -> bool {
        self.accepts_kinds_for(&Kinds::of(self.si.iter()), terms)
    }

    /// `wanted` are the kinds in the SI unit.
    #[inline]
    pub(crate) fn accepts_kinds_for<A: Atom>(
        &self,
        wanted: &Kinds,
        terms: impl Iterator<Item = Term<A>> + Clone,
    ) -> bool {
        let found = Kinds::of(terms.clone());
        let mut own = Kinds::NONE;
        own.include(self.description, Exponent::ONE);
        let single = terms.clone().next().filter(|term| !term.exponent.is_negative() && terms.clone().nth(1).is_none());
        if !self.description.is_kind() || !found.is_empty() {
            return found.equals(wanted) || found.equals(&own);
        }
        // J/kg may state a dose, but `Hz` names a frequency and `m²` an area. A kind such as
        // Enthalpy, which borrows the units of its plain quantity, takes them all.
        let borrows_units = wanted.is_empty() && self.si.lone().is_some();
        let is_own = |term: Term<A>| term.atom.measure().is_some_and(|measure| measure.is(self.description));
        wanted.can_go_unnamed() && !wanted.is_denied_by(terms) && (borrows_units || single.is_none_or(is_own))
    }
}

/// Whether `terms` are a datasheet's way to write `wanted`: N·m for J/rad, kg·m² for kg·m²/rad².
///
/// Beside a length, each force or mass may stand for itself per radian, or per radian squared, and J·s for an angular
/// momentum.
pub(crate) fn omits_radians<A: Atom>(
    terms: impl Iterator<Item = Term<A>> + Clone,
    found: &Exponents,
    wanted: &Exponents,
) -> bool {
    let power_of = |dimension: Exponents| {
        let own = terms.clone().filter(|term| term.atom.exponents().is(&dimension));
        own.fold(Exponent::ZERO, |sum, term| sum.plus(term.exponent).unwrap_or(sum))
    };
    if !found.equals_but_for_angle(wanted) || has_hertz(terms.clone()) {
        return false;
    }

    let Some(missing) = found[Axis::ANGLE].plus(wanted[Axis::ANGLE].negated()) else { return false };
    let is_action = power_of(ENERGY) == 1 && power_of(Exponents::TIME) == 1 && missing == 1;
    let has_lever = terms.clone().any(|term| term.atom.exponents().is(&Exponents::LENGTH));
    let explains = |power: Exponent| power == missing || power.plus(power) == Some(missing);
    is_action || (has_lever && (explains(power_of(FORCE)) || explains(power_of(Exponents::MASS))))
}

/// No radian may come or go beside a hertz, since that would lose a factor of 2π.
pub(crate) fn has_hertz<A: Atom>(mut terms: impl Iterator<Item = Term<A>>) -> bool {
    terms.any(|term| term.atom.exponents().is(&FREQUENCY))
}

/// The most kinds and users' bases in one unit.
const MAX_KINDS: usize = 6;

/// The kinds that the named units of a compound bring in, each with its exponent.
#[derive(Clone, Copy)]
pub(crate) struct Kinds {
    kinds: [Option<(&'static Description, Exponent)>; MAX_KINDS],
    /// There were too many to keep, so nothing equals this.
    overflowed: bool,
}

impl Kinds {
    pub(crate) const NONE: Self = Self { kinds: [None; MAX_KINDS], overflowed: false };

    #[inline]
    pub(crate) fn of<A: Atom>(terms: impl Iterator<Item = Term<A>>) -> Self {
        let mut kinds = Self::NONE;
        for term in terms {
            term.atom.each_kind(&mut |kind, power| match power.times(term.exponent) {
                Some(power) => kinds.include(kind, power),
                None => kinds.overflowed = true,
            });
        }
        kinds
    }

    #[cfg_attr(debug_assertions, inline)]
    pub(crate) fn include(&mut self, kind: &'static Description, power: Exponent) {
        match self.kinds.iter_mut().find(|slot| slot.is_none_or(|(own, _)| own.is(kind))) {
            Some(slot) => {
                let sum = slot.map_or(Some(power), |(_, own)| own.plus(power));
                self.overflowed |= sum.is_none();
                *slot = sum.map(|sum| (kind, sum));
            }
            None => self.overflowed = true,
        }
    }

    pub(crate) fn iter(&self) -> impl Iterator<Item = (&'static Description, Exponent)> {
        self.kinds.iter().flatten().copied().filter(|(_, power)| !power.is_zero())
    }

    #[cfg_attr(debug_assertions, inline)]
    pub(crate) fn is_empty(&self) -> bool {
        !self.overflowed && self.iter().next().is_none()
    }

    #[cfg_attr(debug_assertions, inline)]
    pub(crate) fn equals(&self, other: &Self) -> bool {
        let is_in_other = |(kind, power)| other.iter().any(|(own, own_power)| own_power == power && own.is(kind));
        !self.overflowed
            && !other.overflowed
            && self.iter().count() == other.iter().count()
            && self.iter().all(is_in_other)
    }

    /// Whether `terms` have a plain unit where one of these kinds belongs: `Hz/kg` for `Bq/kg`.
    pub(crate) fn is_denied_by<A: Atom>(&self, mut terms: impl Iterator<Item = Term<A>>) -> bool {
        terms.any(|term| {
            Self::of([term].into_iter()).is_empty()
                && self.iter().any(|(kind, power)| kind.exponents.is(term.atom.exponents()) && power == term.exponent)
        })
    }

    /// Bits and euros have no dimension, so only their own units can state them. No plain unit stands for `psig` either.
    #[cfg_attr(debug_assertions, inline)]
    pub(crate) fn can_go_unnamed(&self) -> bool {
        !self.overflowed && self.iter().all(|(kind, _)| !kind.exponents.is(&Exponents::NONE) && kind.points().is_none())
    }
}
