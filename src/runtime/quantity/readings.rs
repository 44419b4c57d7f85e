//! Temperature readings in products, as [typed quantities](crate::catalogue::readings) have them.
//!
//! The gas law p = ρRT needs a reading, but mcT is nearly always a mistake for the heat mcΔT, and exponents cannot tell
//! them apart. So a product counts the readings that went into it, and an entropy counts as an energy per reading.

use super::attached::ProductOutcome;
use super::{Attached, Quantity, Value};
use crate::catalogue::quantities::{Entropy, MolarEntropy, SpecificEntropy};
use crate::dimension::{Axis, Description, Exponent, Exponents};
use crate::runtime::kind_id::KindId;
use crate::runtime::unit::FullDimension;
use crate::runtime::{Kind, Registry};

const ENTROPIES: [&Description; 3] = [Entropy::DESCRIPTION, MolarEntropy::DESCRIPTION, SpecificEntropy::DESCRIPTION];

impl<V: Value> Quantity<V> {
    /// The power of a temperature reading in it; `None` if it multiplies by rules alone.
    pub(super) fn readings(&self) -> Option<i8> {
        match &self.attached {
            Attached::Kind(kind) => ENTROPIES.iter().any(|&known| kind.id == KindId::Declared(known)).then_some(-1),
            _ if self.unit.is_reading() => self.unit.is_temperature().then_some(1),
            Attached::Plain { readings } => Some(*readings),
            Attached::Nothing => Some(0),
        }
    }

    /// What the product is, by the readings in it. `None` if no reading takes part, or if one must not.
    ///
    /// `plain` is what to attach to a result that holds no reading.
    pub(super) fn product_with_readings(
        &self,
        other: &Self,
        divides: bool,
        plain: &Attached,
    ) -> Option<ProductOutcome> {
        let (left, right) = (self.readings()?, other.readings()?);
        // 20 °C multiplies only what was made for a reading, such as ρR.
        let is_bare_scale = |factor: &Self, partner: &Self| {
            factor.has_arbitrary_zero() && (partner.readings() == Some(0) || partner.unit.is_reading())
        };
        if (left, right) == (0, 0) || is_bare_scale(self, other) || is_bare_scale(other, self) {
            return None;
        }

        let sign = if divides { -1 } else { 1 };
        let dimension = self.unit.dimension().clone().times_power(other.unit.dimension(), Exponent::whole(sign))?;
        let is = |exponents| dimension == FullDimension::of(exponents);
        let (readings, degrees) = (left + sign * right, dimension.si[Axis::TEMPERATURE]);

        // `readings` counts the absolute temperatures in the result, and `degrees` is its exponent of temperature.
        let attached = match (readings, ENTROPIES.into_iter().find(|entropy| is(entropy.exponents))) {
            (1, _) if is(Exponents::TEMPERATURE) => return Some(ProductOutcome::Reading),
            // This is mcT: the reading has cancelled a "per degree", which wants a change. Only a bare 1/K is as likely
            // to be 1/T.
            (1, _) if degrees.is_zero() && !dimension.is_none() => return None,
            (-1, Some(entropy)) => {
                let registry = self.kind().or(other.kind()).map_or(Registry::standard(), |kind| kind.registry.clone());
                Attached::Kind(Kind { id: KindId::Declared(entropy), registry })
            }
            (-1, _) if is(Exponents::NONE / Exponents::TEMPERATURE) => plain.clone(),
            (1 | -1, _) if degrees == Exponent::whole(readings) => Attached::Plain { readings },
            _ => plain.clone(),
        };
        Some(ProductOutcome::Amount(attached))
    }
}
