//! Converting a point, and declaring a quantity to be one. Sums and differences of points are in `arithmetic`.
//!
//! A reading needs none of this, since its unit says that it is one. A point on a declared scale, which is one that has
//! a type of its own, may be written in a plain unit, as an altitude is in `m`, so only its attached kind tells it from
//! an amount.

use super::point_scale::{DeclaredScale, PointScale};
use super::{Attached, Quantity, Value};
use crate::runtime::error::error;
use crate::runtime::{Error, Kind, Unit};
use crate::text::for_runtime::in_words;

impl<V: Value> Quantity<V> {
    /// `None` for an amount.
    pub(super) fn point_scale(&self) -> Option<PointScale> {
        PointScale::of(&self.unit, &self.attached)
    }

    /// Its [`point_scale`](Self::point_scale), if that is a declared one.
    pub(super) fn declared_scale(&self) -> Option<DeclaredScale> {
        if let Some(PointScale::Declared(scale)) = self.point_scale() { Some(scale) } else { None }
    }

    /// Whether it is a point on `scale`, or a bare text such as `5 m` that may be taken as one.
    pub(super) fn may_lie_on(&self, scale: DeclaredScale) -> bool {
        match self.declared_scale() {
            Some(known) => known == scale,
            None => self.attached == Attached::Nothing && scale.is_stated_by(&self.unit),
        }
    }

    /// `with_kind`, for a `kind` whose values are points on `scale`.
    pub(super) fn as_point(&self, scale: DeclaredScale, kind: &Kind) -> Result<Self, Error> {
        if self.kind().is_none_or(|attached| attached == kind) && scale.is_stated_by(&self.unit) {
            Ok(Self { attached: Attached::Kind(kind.clone()), ..self.clone() })
        } else {
            Err(error!(Kind, "`{self:?}` does not state {}", in_words(scale.description)))
        }
    }

    /// `convert_to`, for a point on `scale`.
    pub(super) fn point_in(&self, scale: DeclaredScale, unit: &Unit) -> Result<Self, Error> {
        self.unit.check_dimension(unit)?;
        if !scale.is_stated_by(unit) {
            return Err(error!(Kind, "that is no unit of {}", in_words(scale.description)));
        }

        // Where the new unit does not name the scale, a kind must.
        let is_named = self.kind().is_some() || DeclaredScale::named_by(unit).is_some();
        let attached = if is_named { self.attached.clone() } else { Attached::Kind(Kind::declared(scale.description)) };
        Ok(Self { value: self.value_in_unchecked(unit)?, unit: unit.clone(), attached })
    }

    /// In base units if those can state it, and otherwise in the coherent unit of its scale, such as `Pag`.
    pub(super) fn point_in_base_units(&self, scale: DeclaredScale) -> Result<Self, Error> {
        let base = scale.si_difference_unit().to_base_units()?;
        let coherent = Unit::first_declared_for(scale.description).filter(|_| !scale.is_stated_by(&base));
        self.point_in(scale, &coherent.unwrap_or(base))
    }

    /// Whether its number counts from a zero that is only a convention, so that doubling the number means nothing.
    ///
    /// That holds of every point but a reading that counts from absolute zero, as one in kelvin does.
    pub(super) fn has_arbitrary_zero(&self) -> bool {
        match self.point_scale() {
            Some(PointScale::Declared(_)) => true,
            Some(PointScale::Readings) => self.unit.origin().is_some(),
            None => false,
        }
    }

    /// A reading passes, since some products take one.
    pub(super) fn check_may_multiply(&self) -> Result<(), Error> {
        match self.point_scale() {
            Some(PointScale::Declared(_)) => {
                Err(error!(Reading, "a point on a scale does not multiply; subtract another to get a difference"))
            }
            Some(PointScale::Readings) | None => Ok(()),
        }
    }
}
