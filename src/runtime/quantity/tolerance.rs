//! approx's comparisons. The absolute and the relative one are exact, in base units, so neither side's unit matters.
//! That by last places (ULPs) works in the unit of the left side.

use approx::{AbsDiffEq, RelativeEq, UlpsEq};
use num_traits::Zero;

use super::{Quantity, Value};
use crate::metrology::exact::Fraction;
use crate::runtime::Unit;

/// The tolerance is a quantity, and is zero unless given. Quantities that do not compare are never near, and a
/// tolerance of another dimension allows nothing.
impl<V: Value> AbsDiffEq for Quantity<V> {
    type Epsilon = Quantity;

    fn default_epsilon() -> Quantity {
        Quantity::new(0.0, Unit::one())
    }

    fn abs_diff_eq(&self, other: &Self, epsilon: Quantity) -> bool {
        let is_within = || Some(is_within(&self.distance(other)?, &epsilon.as_tolerance_of(&self.unit)?));
        self.checked_cmp(other).is_ok_and(|order| order.is_eq() || is_within() == Some(true))
    }
}

/// `max_relative` is a pure number, such as `0.1 %`. It is one last place of the float unless given.
impl<V: Value> RelativeEq for Quantity<V> {
    fn default_max_relative() -> Quantity {
        Quantity::new(V::__EPSILON, Unit::one())
    }

    fn relative_eq(&self, other: &Self, epsilon: Quantity, max_relative: Quantity) -> bool {
        let is_within_share_of = |side: &Self| {
            let size = side.in_base_units()?.with_sign(false);
            Some(is_within(&self.distance(other)?, &size.times(&max_relative.as_tolerance_of(&Unit::one())?)))
        };
        let is_near = || [self, other].into_iter().any(|side| is_within_share_of(side) == Some(true));
        self.abs_diff_eq(other, epsilon) || (self.check_comparable(other).is_ok() && is_near())
    }
}

/// The last places are those of the left side, in its unit.
impl<V: Value + UlpsEq<Epsilon: Zero>> UlpsEq for Quantity<V> {
    fn default_max_ulps() -> u32 {
        V::default_max_ulps()
    }

    fn ulps_eq(&self, other: &Self, epsilon: Quantity, max_ulps: u32) -> bool {
        let converted = || self.check_comparable(other).and_then(|()| other.value_in_unchecked(&self.unit));
        self.abs_diff_eq(other, epsilon)
            || converted().is_ok_and(|other| self.value.ulps_eq(&other, Zero::zero(), max_ulps))
    }
}

impl<V: Value> Quantity<V> {
    fn in_base_units(&self) -> Option<Fraction> {
        Some(self.unit.base_value(self.value.to_scale()?))
    }

    fn distance(&self, other: &Self) -> Option<Fraction> {
        Some(self.in_base_units()?.minus(&other.in_base_units()?))
    }
}

impl Quantity {
    /// Its size in base units, as a step: a tolerance of 0.5 °C is half a kelvin.
    fn as_tolerance_of(&self, unit: &Unit) -> Option<Fraction> {
        self.unit.check_dimension(unit).ok()?;
        let number = self.value.clamp(f64::MIN, f64::MAX).to_scale()?;
        Some(number.to_fraction().times(&self.unit.scale().to_fraction()))
    }
}

fn is_within(distance: &Fraction, tolerance: &Fraction) -> bool {
    !tolerance.negative && distance.compare_magnitude(tolerance).is_le()
}
