//! The same quantity in a unit that it chooses itself.

use alloc::format;

use super::{Quantity, Value};
use crate::dimension::Exponents;
use crate::runtime::unit::NamedKinds;
use crate::runtime::{Error, Unit};

impl<V> Quantity<V> {
    /// `value` of the SI base units that have these exponents.
    pub fn from_si(value: V, exponents: Exponents) -> Result<Self, Error> {
        Ok(Self::new(value, Unit::from_exponents(exponents)?))
    }
}

impl<V: Value> Quantity<V> {
    /// The same quantity in [base units](Unit::to_base_units), rounded once: 2 kPa is 2000 kg/(m·s²).
    pub fn to_base_units(&self) -> Result<Self, Error> {
        let converted = match self.declared_scale() {
            Some(scale) => self.point_in_base_units(scale),
            None => self.unit.to_base_units().and_then(|unit| self.counted_in(&unit)),
        };
        converted.map_err(|error| error.reworded(|why| format!("cannot put `{self}` in base units: {why}")))
    }

    /// The same quantity in the shortest usual unit, rounded once: 7500 W·s is 7500 J.
    ///
    /// Units that measure one thing join in the first of them, so 36 km/h × 30 min is 18 km. The SI unit takes
    /// over only if it has fewer terms, so 5 ft and 36 km/h stay as they are.
    pub fn simplified(&self) -> Result<Self, Error> {
        if self.point_scale().is_some() {
            return Ok(self.clone());
        }

        // A quantity of a kind prefers that kind's unit, unless it is in such a unit already.
        let of_kind = self.kind().and_then(|kind| kind.id.unit().filter(|_| !kind.id.agrees_with(&self.unit)));
        let kinds = if self.attached.is_plain() { NamedKinds::MayGo } else { NamedKinds::Stay };

        let converted = self.unit.simplest(of_kind, kinds).and_then(|unit| self.counted_in(&unit));
        converted.map_err(|error| error.reworded(|why| format!("cannot simplify `{self}`: {why}")))
    }

    /// `convert_to` without its checks, for a `unit` that was derived from the present one.
    fn counted_in(&self, unit: &Unit) -> Result<Self, Error> {
        Ok(self.restated(self.value_in_unchecked(unit)?, unit))
    }
}
