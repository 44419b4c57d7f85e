//! Points at run time. One is known by its attached kind, or by a unit of its own such as `psig`.

use super::value::{Operation, combine_converted, convert};
use super::{Attached, Quantity, Value, out_of_range};
use crate::catalogue::tables::UNITS;
use crate::dimension::{Description, Points};
use crate::metrology::{AnyUnit, Scale};
use crate::points::{Gauge, GaugePressure};
use crate::runtime::error::error;
use crate::runtime::kind_id::KindId;
use crate::runtime::unit::Sense;
use crate::runtime::{Error, Kind, Registry, Unit};
use crate::text::for_runtime::{Atom, in_words, lone};

/// One sort of points, such as altitudes.
#[derive(Clone, Copy)]
pub(super) struct Sort {
    pub(super) description: &'static Description,
    points: &'static Points,
}

impl PartialEq for Sort {
    fn eq(&self, other: &Self) -> bool {
        self.description.is(other.description)
    }
}

impl Sort {
    pub(super) fn described(description: &'static Description) -> Option<Self> {
        description.points().map(|points| Self { description, points })
    }

    pub(super) fn of_kind(kind: &Kind) -> Option<Self> {
        if let KindId::Declared(description) = kind.id { Self::described(description) } else { None }
    }

    /// The points whose own unit this is.
    fn of_unit(unit: &Unit) -> Option<Self> {
        let mut sort = None;
        lone(unit.terms())?
            .atom
            .each_kind(&mut |kind, power| sort = sort.or(Self::described(kind).filter(|_| power == 1)));
        sort.filter(|_| unit.sense() != Sense::Change)
    }

    /// Whether a number of `unit` can state one of these points.
    fn is_stated_by(self, unit: &Unit) -> bool {
        match Self::of_unit(unit) {
            Some(stated) => stated == self && self.difference_unit().check_dimension(unit).is_ok(),
            None => {
                let is_plain =
                    self.points.takes_plain_units && matches!(unit.sense(), Sense::Amount | Sense::HoldsChange);
                is_plain && self.difference_unit().check_against(unit, true).is_ok()
            }
        }
    }

    /// The SI unit of what two of them differ by.
    fn difference_unit(self) -> Unit {
        let terms = self.description.declaration().map(|declaration| *declaration.difference_terms);
        AnyUnit::new(Some(Scale::ONE), terms, self.points.difference).into()
    }

    /// The unit in which points that are written in `unit` differ: `psi` for `psig`.
    fn step_of(self, unit: &Unit) -> Unit {
        if Self::of_unit(unit).is_none() {
            return unit.clone();
        }
        let is_step = |step: &&AnyUnit| step.measure.is(self.points.difference) && step.scale() == unit.scale();
        UNITS.iter().find(is_step).map_or_else(|| self.difference_unit(), |&step| step.into())
    }

    fn difference<V>(self, value: V, unit: Unit) -> Quantity<V> {
        let difference = self.points.difference;
        let attached = if difference.is_kind() { attached(difference) } else { Attached::PLAIN };
        Quantity { value, unit, attached }
    }
}

fn attached(description: &'static Description) -> Attached {
    Attached::Kind(Kind { id: KindId::Declared(description), registry: Registry::standard() })
}

impl<V: Value> Quantity<V> {
    /// `None` unless it is a point. A temperature reading is told by its unit's sense instead.
    pub(super) fn sort(&self) -> Option<Sort> {
        match &self.attached {
            Attached::Kind(kind) => Sort::of_kind(kind),
            Attached::Nothing => Sort::of_unit(&self.unit),
            Attached::Plain { .. } => None,
        }
    }

    /// Whether it is one of these points, or a bare text such as `5 m` that may be read as one.
    pub(super) fn states(&self, sort: Sort) -> bool {
        self.sort()
            .map_or_else(|| self.attached == Attached::Nothing && sort.is_stated_by(&self.unit), |known| known == sort)
    }

    /// `with_kind`, for a kind that is `sort`.
    pub(super) fn as_point(&self, sort: Sort, kind: &Kind) -> Result<Self, Error> {
        if self.kind().is_none_or(|attached| attached == kind) && sort.is_stated_by(&self.unit) {
            Ok(Self { attached: Attached::Kind(kind.clone()), ..self.clone() })
        } else {
            Err(error!(Kind, "`{self:?}` does not state {}", in_words(sort.description)))
        }
    }

    pub(super) fn point_in(&self, sort: Sort, unit: &Unit) -> Result<Self, Error> {
        self.unit.check_dimension(unit)?;
        if !sort.is_stated_by(unit) {
            return Err(error!(Kind, "that is no unit of {}", in_words(sort.description)));
        }

        // Where the unit does not say what it is, the kind must.
        let is_said = self.kind().is_some() || Sort::of_unit(unit).is_some();
        let attached = if is_said { self.attached.clone() } else { attached(sort.description) };
        Ok(Self { value: self.value_unchecked(unit)?, unit: unit.clone(), attached })
    }

    /// In base units if those can state it, and otherwise in its own coherent unit, such as `Pag`.
    pub(super) fn point_in_base_units(&self, sort: Sort) -> Result<Self, Error> {
        let base = sort.difference_unit().to_base_units()?;
        let coherent = KindId::Declared(sort.description).unit().filter(|_| !sort.is_stated_by(&base));
        self.point_in(sort, &coherent.unwrap_or(base))
    }

    /// Whether the zero of its number is a convention, so that it does not scale. That of a reading in kelvin is not.
    pub(super) fn is_on_a_scale(&self) -> bool {
        self.unit.origin().is_some() || self.sort().is_some()
    }

    /// The sum or difference; `None` if neither is a point.
    pub(super) fn with_points(&self, operation: Operation, other: &Self) -> Option<Result<Self, Error>> {
        let adds = matches!(operation, Operation::Add);
        Some(match (self.sort(), other.sort()) {
            (None, None) => return None,
            (Some(sort), None) => self.point_moved(sort, operation, other),
            (None, Some(sort)) if adds => other.point_moved(sort, operation, self),
            (None, Some(_)) => Err(error!(Reading, "a point subtracts only from another")),
            (Some(_), Some(_)) if adds => Err(error!(Reading, "points on a scale do not add up")),
            (Some(sort), Some(other_sort)) if sort == other_sort => self.distance_from(sort, other),
            (Some(_), Some(_)) => Err(error!(Kind, "they are points on different scales")),
        })
    }

    fn point_moved(&self, sort: Sort, operation: Operation, step: &Self) -> Result<Self, Error> {
        sort.difference(self.value(), sort.difference_unit()).check_comparable(step)?;
        if step.unit.is_reading() {
            return Err(error!(Reading, "a point moves by a change, and not by a reading"));
        }

        let conversion = step.unit.conversion_to(&self.unit)?.without_offset();
        let value = combine_converted(&self.value, operation, &step.value, &conversion).ok_or_else(out_of_range)?;
        Ok(Self { value, ..self.clone() })
    }

    fn distance_from(&self, sort: Sort, other: &Self) -> Result<Self, Error> {
        self.unit.check_dimension(&other.unit)?;
        let steps =
            combine_converted(&self.value, Operation::Subtract, &other.value, &other.unit.conversion_to(&self.unit)?);

        let unit = sort.step_of(&self.unit);
        let conversion = self.unit.conversion_to(&unit)?.without_offset();
        let value = steps.and_then(|steps| convert(&steps, &conversion)).ok_or_else(out_of_range)?;
        Ok(sort.difference(value, unit))
    }

    pub(super) fn check_is_no_point(&self) -> Result<(), Error> {
        match self.sort() {
            Some(_) => {
                Err(error!(Reading, "a point on a scale does not multiply; subtract another to get a difference"))
            }
            None => Ok(()),
        }
    }
}

impl<V> From<GaugePressure<V>> for Quantity<V> {
    fn from(gauge: GaugePressure<V>) -> Self {
        gauge.0.into()
    }
}

impl<V: Value> TryFrom<&Quantity<V>> for GaugePressure<V> {
    type Error = Error;

    fn try_from(dynamic: &Quantity<V>) -> Result<Self, Error> {
        crate::quantity::Quantity::<Gauge, V>::try_from(dynamic).map(Self)
    }
}

impl<V: Value> TryFrom<Quantity<V>> for GaugePressure<V> {
    type Error = Error;

    fn try_from(dynamic: Quantity<V>) -> Result<Self, Error> {
        Self::try_from(&dynamic)
    }
}
