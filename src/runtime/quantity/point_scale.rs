//! What makes a quantity a point, and not an amount.
//!
//! A *point* is a position on a scale, such as 20 °C, 30 psig or an altitude of 500 m. Points do not add up, and only a
//! temperature reading may multiply. A point moves by an amount, and two points on one scale differ by an amount.
//!
//! An *amount* here is whatever is no point. So it includes a change such as 9 Δ°F, which `Sense::Amount` does not.
//!
//! A quantity has at most one [`PointScale`], which is all that arithmetic asks for.

use super::attached::Attached;
use crate::catalogue::tables::UNITS;
use crate::dimension::{Description, Points};
use crate::metrology::{AnyUnit, Scale};
use crate::runtime::kind_id::KindId;
use crate::runtime::unit::Sense;
use crate::runtime::{Kind, Unit};
use crate::text::for_runtime::{Atom, lone};

/// The scale that a point lies on.
#[derive(Clone, Copy, PartialEq)]
pub(super) enum PointScale {
    /// That of absolute temperatures, or of another unit with a shifted zero. The zero is tied to that of the base
    /// units, so a plain amount such as `300 K` converts to such a point and back.
    Readings,
    /// That of a type of points, such as gauge pressures or a user's altitudes. No plain amount converts to one.
    Declared(DeclaredScale),
}

impl PointScale {
    /// `None` for an amount.
    pub(super) fn of(unit: &Unit, attached: &Attached) -> Option<Self> {
        let declared = match attached {
            Attached::Kind(kind) => DeclaredScale::of_kind(kind),
            Attached::Nothing => DeclaredScale::named_by(unit),
            Attached::Plain { .. } => None,
        };
        declared.map(Self::Declared).or(unit.is_reading().then_some(Self::Readings))
    }
}

#[derive(Clone, Copy)]
pub(super) struct DeclaredScale {
    pub(super) description: &'static Description,
    points: &'static Points,
}

impl PartialEq for DeclaredScale {
    fn eq(&self, other: &Self) -> bool {
        self.description.is(other.description)
    }
}

impl DeclaredScale {
    /// `None` unless `description` is of a type of points.
    pub(super) fn described(description: &'static Description) -> Option<Self> {
        description.points().map(|points| Self { description, points })
    }

    pub(super) fn of_kind(kind: &Kind) -> Option<Self> {
        if let KindId::Declared(description) = kind.id { Self::described(description) } else { None }
    }

    /// The scale that a unit names by itself, as `psig` does.
    pub(super) fn named_by(unit: &Unit) -> Option<Self> {
        let term = lone(unit.terms()).filter(|_| unit.sense() != Sense::Change)?;
        let mut scale = None;
        term.atom.each_kind(&mut |kind, power| scale = scale.or(Self::described(kind).filter(|_| power == 1)));
        scale
    }

    /// Whether a number of `unit` can state one of its points. `m` can state an altitude, but `psi` no gauge pressure.
    pub(super) fn is_stated_by(self, unit: &Unit) -> bool {
        match Self::named_by(unit) {
            Some(named) => named == self && self.si_difference_unit().check_dimension(unit).is_ok(),
            None => {
                let is_amount = matches!(unit.sense(), Sense::Amount | Sense::HoldsChange);
                self.points.takes_plain_units
                    && is_amount
                    && self.si_difference_unit().check_against(unit, true).is_ok()
            }
        }
    }

    /// The SI unit of what two of its points differ by.
    pub(super) fn si_difference_unit(self) -> Unit {
        let terms = self.description.declaration().map(|declaration| *declaration.difference_terms);
        AnyUnit::new(Some(Scale::ONE), terms, self.points.difference).into()
    }

    /// The unit in which points that are written in `unit` differ: `psi` for `psig`.
    pub(super) fn difference_unit_for(self, unit: &Unit) -> Unit {
        if Self::named_by(unit).is_none() {
            return unit.clone();
        }
        let is_step = |step: &&AnyUnit| step.measure.is(self.points.difference) && step.scale() == unit.scale();
        UNITS.iter().find(is_step).map_or_else(|| self.si_difference_unit(), |&step| step.into())
    }

    /// What is attached to the difference of two of its points.
    pub(super) fn attached_to_difference(self) -> Attached {
        let difference = self.points.difference;
        if difference.is_kind() { Attached::Kind(Kind::declared(difference)) } else { Attached::PLAIN }
    }
}
