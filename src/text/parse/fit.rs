//! Says whether a unit *fits* a typed quantity, so that a text in that unit may be read as that quantity.
//!
//! The same dimension is the main test, but it is both too strict and too lax. Datasheets leave radians out, so `N·m` must
//! fit a torque. And a kind shares its dimension with others, so `Hz` must not fit an activity, nor `Δ°C` an absolute
//! temperature. Start at `Target::accepts`.

use super::resolved::{Goal, ResolvedUnit};
use crate::dimension::{Axis, Description, Exponent, Exponents};
use crate::metrology::{Measure, Term, Terms};
use crate::text::atom::{Atom, exponents_of};

const FORCE: Exponents = Exponents::whole([1, 1, -2, 0, 0, 0, 0, 0]);
const ACCELERATION: Exponents = Exponents::whole([0, 1, -2, 0, 0, 0, 0, 0]);
const ENERGY: Exponents = Exponents::whole([1, 2, -2, 0, 0, 0, 0, 0]);
const FREQUENCY: Exponents = Exponents::whole([0, 0, -1, 0, 0, 0, 0, 0]);

/// A typed quantity as the [`Goal`] of parsing. It is a value, so that one copy of the grammar serves every type.
#[derive(Clone, Copy)]
pub(crate) struct Target {
    pub(crate) description: &'static Description,
    /// The SI unit that it prints in.
    pub(crate) si: &'static Terms,
    /// Whether it is a kind, or prints in the unit of one.
    involves_kinds: bool,
}

impl<A: Atom> Goal<A> for Target {
    fn exponents(&self) -> Option<&Exponents> {
        Some(&self.description.exponents)
    }

    fn accepts(&self, unit: &ResolvedUnit<A>) -> bool {
        if self.description.is_reading() {
            !unit.is_change && unit.lone().is_some_and(|term| self.is_stated_by_scale(term))
        } else if self.description.points().is_some() {
            !unit.is_change && self.states_point(unit.lone().copied(), unit.terms())
        } else {
            unit.lone().is_some_and(|term| self.is_declared_quantity_of(term)) || self.accepts_terms(unit.terms())
        }
    }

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

    /// Whether the unit of `term` was declared for this very quantity.
    fn is_declared_quantity_of<A: Atom>(&self, term: &Term<A>) -> bool {
        term.atom.measure().is_some_and(|quantity| quantity.is(self.description))
    }

    /// For an absolute temperature: whether `term` is a scale that can state it, as °C and K are.
    fn is_stated_by_scale<A: Atom>(&self, term: &Term<A>) -> bool {
        term.atom.takes_readings() && *term.atom.exponents() == self.description.exponents
    }

    /// For a point, such as a gauge pressure: whether `terms` are one of its units, or fit the difference that it counts in.
    ///
    /// `lone` is their only term, if they are one named unit to the first power.
    fn states_point<A: Atom>(&self, lone: Option<Term<A>>, terms: impl Iterator<Item = Term<A>> + Clone) -> bool {
        let declared_for = lone.and_then(|term| term.atom.measure());
        match (declared_for, self.description.counts_in()) {
            (Some(other), _) if other.is_reading() || other.points().is_some() => other.is(self.description),
            (Some(other), Some(difference)) if other.is(difference) => true,
            (_, Some(difference)) => Self { description: difference, ..*self }.accepts_terms(terms),
            (_, None) => false,
        }
    }

    /// Whether `terms` fit in both dimension and kinds. It is not for absolute temperatures or other points.
    pub(crate) fn accepts_terms<A: Atom>(&self, terms: impl Iterator<Item = Term<A>> + Clone) -> bool {
        if !self.accepts_dimension(terms.clone()) {
            return false;
        }

        let mut involves_kinds = self.involves_kinds;
        terms.clone().for_each(|term| term.atom.each_kind(&mut |_, _| involves_kinds = true));
        !involves_kinds || self.accepts_kinds(terms)
    }

    /// Whether `terms` have the right dimension, or would have but for radians that datasheets leave out.
    pub(crate) fn accepts_dimension<A: Atom>(&self, terms: impl Iterator<Item = Term<A>> + Clone) -> bool {
        let wanted = &self.description.exponents;
        exponents_of(terms.clone()).is_some_and(|found| found == *wanted || omits_radians(terms, &found, wanted))
    }

    /// Whether `terms` would fit if a mass in them were a force, as in `kg/cm²` for a pressure.
    pub(crate) fn wants_weight_of<A: Atom>(&self, terms: impl Iterator<Item = Term<A>> + Clone) -> bool {
        let has_mass = terms.clone().any(|term| *term.atom.exponents() == Exponents::MASS && term.exponent == 1);
        let weight = exponents_of(terms).and_then(|found| found.times_power(&ACCELERATION, Exponent::ONE));
        has_mass && weight.is_some_and(|weight| weight.equals_but_for_angle(&self.description.exponents))
    }

    fn accepts_kinds<A: Atom>(&self, terms: impl Iterator<Item = Term<A>> + Clone) -> bool {
        self.accepts_kinds_for(&Kinds::of(self.si.iter()), terms)
    }

    /// Whether the kinds that `terms` name are right for this quantity, whose SI unit names those in `wanted`.
    ///
    /// A unit that names kinds must name just these, or the quantity itself. One that names none may still state a kind.
    pub(crate) fn accepts_kinds_for<A: Atom>(
        &self,
        wanted: &Kinds,
        terms: impl Iterator<Item = Term<A>> + Clone,
    ) -> bool {
        let found = Kinds::of(terms.clone());
        let mut itself = Kinds::NONE;
        itself.include(self.description, Exponent::ONE);
        let single = terms.clone().next().filter(|term| !term.exponent.is_negative() && terms.clone().nth(1).is_none());
        if !self.description.is_kind() || !found.is_empty() {
            return found.equals(wanted) || found.equals(&itself);
        }
        // A kind is wanted, and the unit names none. A compound may then state it, as J/kg does a dose. A single unit
        // such as `Hz` or `m²` may not, since it names a plain quantity. The exception is a kind such as Enthalpy,
        // which borrows the units of its plain quantity.
        let borrows_units = wanted.is_empty() && self.si.lone().is_some();
        let is_compound_or_its_unit = single.is_none_or(|term| self.is_declared_quantity_of(&term));
        wanted.can_go_unnamed() && !wanted.is_denied_by(terms) && (borrows_units || is_compound_or_its_unit)
    }
}

/// Whether `terms` are a datasheet's way to write `wanted`: N·m for J/rad, kg·m² for kg·m²/rad².
///
/// Radians may not be left out just anywhere, or `1/s` would pass for `rad/s`. In a unit that has a length, each force
/// or mass may leave out one division by a radian, or two. Also, J·s may stand for an angular momentum.
pub(crate) fn omits_radians<A: Atom>(
    terms: impl Iterator<Item = Term<A>> + Clone,
    found: &Exponents,
    wanted: &Exponents,
) -> bool {
    let power_of = |dimension: Exponents| {
        let alike = terms.clone().filter(|term| *term.atom.exponents() == dimension);
        alike.fold(Exponent::ZERO, |sum, term| sum.plus(term.exponent).unwrap_or(sum))
    };
    if !found.equals_but_for_angle(wanted) || has_hertz(terms.clone()) {
        return false;
    }

    let Some(missing) = found[Axis::ANGLE].plus(wanted[Axis::ANGLE].negated()) else { return false };
    let is_action = power_of(ENERGY) == 1 && power_of(Exponents::TIME) == 1 && missing == 1;
    let has_lever = terms.clone().any(|term| *term.atom.exponents() == Exponents::LENGTH);
    let explains = |power: Exponent| power == missing || power.plus(power) == Some(missing);
    is_action || (has_lever && (explains(power_of(FORCE)) || explains(power_of(Exponents::MASS))))
}

/// Whether one of `terms` is a frequency. No radian may come or go beside a hertz, since that would lose a factor of 2π.
pub(crate) fn has_hertz<A: Atom>(mut terms: impl Iterator<Item = Term<A>>) -> bool {
    terms.any(|term| *term.atom.exponents() == FREQUENCY)
}

/// The most kinds and users' bases in one unit.
const MAX_KINDS: usize = 6;

/// The kinds that the named units of a compound bring in, each with its exponent: for `Bq/kg`, activity to the first power.
#[derive(Clone, Copy)]
pub(crate) struct Kinds {
    kinds: [Option<(&'static Description, Exponent)>; MAX_KINDS],
    /// There were too many to keep, so nothing equals this.
    overflowed: bool,
}

impl Kinds {
    pub(crate) const NONE: Self = Self { kinds: [None; MAX_KINDS], overflowed: false };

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

    /// Multiplies in a power of `kind`.
    pub(crate) fn include(&mut self, kind: &'static Description, power: Exponent) {
        match self.kinds.iter_mut().find(|slot| slot.is_none_or(|(known, _)| known.is(kind))) {
            Some(slot) => {
                let sum = slot.map_or(Some(power), |(_, so_far)| so_far.plus(power));
                self.overflowed |= sum.is_none();
                *slot = sum.map(|sum| (kind, sum));
            }
            None => self.overflowed = true,
        }
    }

    pub(crate) fn iter(&self) -> impl Iterator<Item = (&'static Description, Exponent)> {
        self.kinds.iter().flatten().copied().filter(|(_, power)| !power.is_zero())
    }

    pub(crate) fn is_empty(&self) -> bool {
        !self.overflowed && self.iter().next().is_none()
    }

    pub(crate) fn equals(&self, other: &Self) -> bool {
        let is_in_other =
            |(kind, power)| other.iter().any(|(known, known_power)| known_power == power && known.is(kind));
        !self.overflowed
            && !other.overflowed
            && self.iter().count() == other.iter().count()
            && self.iter().all(is_in_other)
    }

    /// Whether `terms` have a plain unit where one of these kinds belongs: `Hz/kg` for `Bq/kg`.
    pub(crate) fn is_denied_by<A: Atom>(&self, mut terms: impl Iterator<Item = Term<A>>) -> bool {
        terms.any(|term| {
            Self::of([term].into_iter()).is_empty()
                && self.iter().any(|(kind, power)| kind.exponents == *term.atom.exponents() && power == term.exponent)
        })
    }

    /// Whether plain units can stand for all these kinds, as J/kg can for a dose.
    ///
    /// Bits and euros have no dimension, so only units that name them can state them. The same holds for points, as in `psig`.
    pub(crate) fn can_go_unnamed(&self) -> bool {
        !self.overflowed && self.iter().all(|(kind, _)| kind.exponents != Exponents::NONE && kind.points().is_none())
    }
}
