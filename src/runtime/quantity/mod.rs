//! A value with a unit that is known only at run time.
//!
//! A [`Quantity`] has three fields: a number of any [`Value`] type, its [`Unit`] as it was written, and what is
//! `attached` to it, such as a kind. An operation first decides from the last two whether it is allowed, and what the
//! result is. Only then does it touch the numbers.
//!
//! Take `20 °C` plus `9 Δ°F`:
//!
//! 1. `parse` reads each text, and rounds its number into an `f64`.
//! 2. `point_scale` finds that the left side is a *point*, a position on a scale. The right side is none, which makes
//!    it an *amount*.
//! 3. `arithmetic` therefore moves the point. It checks that the amount is a temperature, and asks the units for their
//!    conversion. An amount takes only the factor, 5/9, and not the offset.
//! 4. `value` takes the 9 to an exact number, multiplies it by 5/9 and rounds, and adds the two floats. That gives
//!    `25 °C`.
//!
//! | File | Holds |
//! |---|---|
//! | this one, `point`, `forms` | conversions to a given unit, and to one that the quantity chooses |
//! | `arithmetic`, `mean`, `scaling` | sums, differences and means, and products with a bare number |
//! | `product`, `readings` | products and powers, by the rules of kinds and of absolute temperatures |
//! | `compare`, `tolerance` | `==`, `Ord` and `Hash`, and approx's comparisons |
//! | `typed`, `level` | conversions to and from typed quantities |
//! | `value`, `float` | the number types |
//! | `parse`, `print` | text |
//!
//! Start with `convert_to`, below.

mod arithmetic;
mod attached;
mod compare;
mod float;
mod forms;
#[cfg(any(feature = "std", feature = "libm"))]
mod level;
mod mean;
mod parse;
mod point;
mod point_scale;
mod print;
mod product;
mod readings;
mod scaling;
mod tolerance;
mod typed;
mod value;

use alloc::format;
use core::fmt;

use self::attached::Attached;
use self::point_scale::DeclaredScale;
pub use self::print::Styled;
use self::value::ExactValue;
#[cfg(feature = "num-rational")]
pub(crate) use self::value::Operation;
pub use self::value::Value;
#[cfg(feature = "serde")]
use super::Registry;
use super::error::error;
use super::unit::Sense;
use super::{Error, Kind, Unit};
#[cfg(feature = "serde")]
use crate::catalogue::quantities::AbsoluteTemperature;
use crate::catalogue::quantities::TemperatureChange;
use crate::dimension::Exponent;
use crate::metrology::Scale;

/// A number and its [`Unit`], checked at run time.
///
/// `==`, `Ord` and `Hash` agree with one another across units, so quantities sort and serve as keys.
#[derive(Clone)]
pub struct Quantity<V = f64> {
    value: V,
    unit: Unit,
    attached: Attached,
}

impl<V> Quantity<V> {
    /// `value` of `unit`.
    pub fn new(value: V, unit: impl Into<Unit>) -> Self {
        Self { value, unit: unit.into(), attached: Attached::Nothing }
    }

    /// The unit, as it was written.
    pub fn unit(&self) -> &Unit {
        &self.unit
    }

    /// The kind, if one is attached.
    pub fn kind(&self) -> Option<&Kind> {
        if let Attached::Kind(kind) = &self.attached { Some(kind) } else { None }
    }
}

impl<V: Value> Quantity<V> {
    /// The number, in this quantity's unit.
    pub fn value(&self) -> V {
        self.value.clone()
    }

    /// The same quantity in `unit`, rounded once from the exact result.
    pub fn convert_to(&self, unit: &Unit) -> Result<Self, Error> {
        let failed = |error: Error| error.reworded(|why| format!("cannot convert `{self}` to `{unit}`: {why}"));
        if let Some(scale) = self.declared_scale() {
            return self.point_in(scale, unit).map_err(failed);
        }
        Ok(self.restated(self.value_in(unit).map_err(failed)?, unit))
    }

    /// This quantity as `value` of `unit`.
    fn restated(&self, value: V, unit: &Unit) -> Self {
        // 20 °C stays a reading in kelvin, and a change stays a change.
        let sense = if unit.sense() == Sense::Amount && self.keeps_sense() { self.unit.sense() } else { unit.sense() };
        Self { value, unit: unit.with_sense(sense), attached: self.attached.clone() }
    }

    /// Whether its sense carries over to a unit that could have any, such as `K`.
    ///
    /// A temperature stays a reading or a change. A reading in a shifted unit of pressure becomes an ordinary pressure.
    fn keeps_sense(&self) -> bool {
        self.unit.exponents() == TemperatureChange::DESCRIPTION.exponents || self.unit.sense().involves_change()
    }

    /// The number in `unit`, if this quantity may be stated in it.
    fn value_in(&self, unit: &Unit) -> Result<V, Error> {
        // What is attached overrules the kinds that the present unit names. After `to_plain`, 5 Bq converts to Hz.
        let has_dropped_kind = self.attached.is_plain() && unit.kinds().is_empty();
        let is_unit_of_kind = self.kind().is_some_and(|kind| kind.id.agrees_with(unit));
        self.unit.check_against(unit, !has_dropped_kind && !is_unit_of_kind)?;
        self.value_in_unchecked(unit)
    }

    /// The number in `unit`, which the caller knows to measure the same thing.
    fn value_in_unchecked(&self, unit: &Unit) -> Result<V, Error> {
        value::convert(&self.value, &self.unit.conversion_to(unit)?).ok_or_else(out_of_range)
    }

    /// The reciprocal, in `unit`, rounded once: 30 mpg in L/100 km. The result has no kind.
    pub fn convert_reciprocal_to(&self, unit: &Unit) -> Result<Self, Error> {
        let power = Exponent::whole(-1);
        self.check_may_multiply()?;
        let exact = self.value.to_scale().filter(|number| !number.is_zero() && !self.unit.is_reading());
        let Some(reciprocal) = exact.and_then(Scale::recip) else {
            // `pow` says what is wrong.
            return Self::new(self.value(), self.unit.clone()).pow(power)?.convert_to(unit);
        };

        let converted = Quantity::new(ExactValue(reciprocal), self.unit.pow(power)?).convert_to(unit)?;
        let too_large =
            || out_of_range().reworded(|why| format!("cannot convert the reciprocal of `{self}` to `{unit}`: {why}"));
        Ok(Self::new(V::from_scale(converted.value.0).ok_or_else(too_large)?, converted.unit))
    }

    /// Declares this quantity to be of `kind`, which arithmetic then enforces.
    pub fn with_kind(&self, kind: &Kind) -> Result<Self, Error> {
        if let Some(scale) = DeclaredScale::of_kind(kind) {
            return self.as_point(scale, kind);
        }
        if *self.unit.dimension() != kind.id.dimension() || self.unit.is_reading() {
            return Err(error!(Dimension, "`{self}` cannot be of the kind {kind}, which is {}", kind.id.dimension()));
        }
        let names_other = !self.unit.kinds().is_empty() && !kind.id.agrees_with(&self.unit);
        if self.kind().map_or(names_other && self.attached == Attached::Nothing, |attached| attached != kind) {
            return Err(error!(Kind, "`{self}` is of another kind than {kind}; `to_plain` drops a kind"));
        }
        Ok(Self { attached: Attached::Kind(kind.clone()), ..self.clone() })
    }

    /// The same value without its kind.
    #[must_use]
    pub fn to_plain(&self) -> Self {
        Self { attached: Attached::PLAIN, ..self.clone() }
    }

    /// What serde must store beside the text, which does not show it: the kind, or that a value in kelvin is a reading.
    #[cfg(feature = "serde")]
    pub(crate) fn label(&self) -> Option<&str> {
        let is_unmarked_reading = self.unit.is_reading() && self.unit.origin().is_none();
        self.kind().map(Kind::name).or(is_unmarked_reading.then_some(AbsoluteTemperature::DESCRIPTION.name))
    }

    /// The reverse of `label`.
    #[cfg(feature = "serde")]
    pub(crate) fn with_label(self, label: &str, registry: &Registry) -> Result<Self, Error> {
        if label == AbsoluteTemperature::DESCRIPTION.name && self.keeps_sense() {
            return Ok(Self { unit: self.unit.with_sense(Sense::Reading), ..self });
        }
        self.to_plain()
            .with_kind(&registry.kind(label).ok_or_else(|| error!(Kind, "the registry has no kind `{label}`"))?)
    }
}

fn out_of_range() -> Error {
    error!(OutOfRange, "the number type cannot hold the result")
}

impl<V: Value> fmt::Debug for Quantity<V> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        fmt::Display::fmt(self, f)?;
        self.kind().map_or(Ok(()), |kind| write!(f, " ({kind})"))
    }
}
