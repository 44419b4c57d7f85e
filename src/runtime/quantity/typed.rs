//! To and from typed quantities.
//!
//! A type knows more than its SI unit shows: its kind, and whether its kelvins are a reading or a change. All of that
//! goes into the run-time quantity, so that it converts back to the same type and to no other that the compiler would
//! refuse.

use alloc::format;

use super::point_scale::DeclaredScale;
use super::{Attached, Quantity, Value};
use crate::catalogue::quantities::TemperatureChange;
use crate::dimension::{Axis, Class, Exponents};
use crate::metrology::{AnyUnit, Measure};
use crate::points::{Gauge, GaugePressure};
use crate::runtime::error::error;
use crate::runtime::unit::Sense;
use crate::runtime::{Error, Kind, Unit};
use crate::text::for_runtime::{has_dimension_of, has_kinds_of, in_words};

/// The unit that `D` is stored in, with the sense that the type gives it.
fn si_unit<D: Measure>() -> Unit {
    let unit = Unit::from(AnyUnit::si::<D>());
    let sense = match D::DESCRIPTION {
        description if description.is_reading() => Sense::Reading,
        description if description.is(TemperatureChange::DESCRIPTION) => Sense::Change,
        _ if holds_change::<D>() => Sense::HoldsChange,
        _ => return unit,
    };
    unit.with_sense(sense)
}

/// Whether `D` has a change of temperature in its numerator, as a rate of heating or a thermal resistance has.
fn holds_change<D: Measure>() -> bool {
    let description = D::DESCRIPTION;
    // Wien's constant is a plain length times a kelvin, yet over a wavelength it is a reading.
    let is_wiens = description.exponents == Exponents::LENGTH * Exponents::TEMPERATURE;
    description.exponents[Axis::TEMPERATURE] == 1 && D::__READINGS == 0 && !description.stands_apart() && !is_wiens
}

impl<D: Measure, V> From<crate::quantity::Quantity<D, V>> for Quantity<V> {
    fn from(typed: crate::quantity::Quantity<D, V>) -> Self {
        let attached = match D::DESCRIPTION.class {
            Class::Kind(_) | Class::Point(_) => Attached::Kind(Kind::declared(D::DESCRIPTION)),
            Class::Plain | Class::WithBase(_) | Class::Reading => Attached::Plain { readings: D::__READINGS },
        };
        Self { value: typed.0, unit: si_unit::<D>(), attached }
    }
}

impl<D: Measure, V: Value> TryFrom<&Quantity<V>> for crate::quantity::Quantity<D, V> {
    type Error = Error;

    fn try_from(dynamic: &Quantity<V>) -> Result<Self, Error> {
        let (wanted, si) = (D::DESCRIPTION, si_unit::<D>());
        let value = || {
            dynamic.unit.check_against(&si, false)?;
            // That check lets either side omit a radian, as a datasheet does in the `N·m` of a torque. Here only the
            // run-time side may, or a torque would pass as an energy.
            if !has_dimension_of::<D, _>(dynamic.unit.terms()) {
                return Err(error!(Dimension, "it is {}", dynamic.unit.dimension()));
            }
            let scale = DeclaredScale::described(wanted);
            let kinds_agree = match &dynamic.attached {
                _ if scale.is_some() || dynamic.declared_scale().is_some() => {
                    scale.is_some_and(|scale| dynamic.may_lie_on(scale))
                }
                Attached::Kind(kind) => *kind == Kind::declared(D::DESCRIPTION),
                Attached::Plain { .. } => !wanted.is_kind(),
                Attached::Nothing => wanted.is_reading() || has_kinds_of::<D, _>(si.kinds(), dynamic.unit.terms()),
            };
            if kinds_agree { dynamic.value_in_unchecked(&si) } else { Err(error!(Kind, "the kinds differ")) }
        };
        value()
            .map(Self::from_si)
            .map_err(|error| error.reworded(|why| format!("`{dynamic:?}` is not {}: {why}", in_words(wanted))))
    }
}

impl<D: Measure, V: Value> TryFrom<Quantity<V>> for crate::quantity::Quantity<D, V> {
    type Error = Error;

    fn try_from(dynamic: Quantity<V>) -> Result<Self, Error> {
        Self::try_from(&dynamic)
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
