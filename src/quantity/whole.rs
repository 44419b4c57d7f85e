//! Rounding to a whole number of a unit.
//!
//! A quantity holds SI units, so 7 ft converts back to 6.999999999999999, and a plain `floor` would lose a foot. So a count
//! that misses a whole number or a half by no more than the conversion's error is taken to be that number. For a count
//! so large that this error is no longer small, the conversion is redone exactly.

use num_traits::float::FloatCore;

use super::Quantity;
use crate::metrology::exact::Fraction;
use crate::metrology::{Conversion, UnitOf};
use crate::storage::Storage;

impl<D, V: FloatCore + Storage> Quantity<D, V> {
    /// The nearest whole number of `unit`; halves go away from zero.
    ///
    /// Here and in [`floor_to`](Self::floor_to) and its fellows, a value that misses a whole or a half
    /// by the rounding error of a conversion counts as that number. Such an error is a few last
    /// places, and at most 1/32 of the unit. A unit finer than the float's last place changes nothing.
    ///
    /// ```
    /// use units::prelude::*;
    /// use units::unit::{NANOMETRE, SECOND};
    ///
    /// assert_eq!(1.1.hours().si_value(), 3960.0000000000005);
    /// assert_eq!(1.1.hours().ceil_to(SECOND), 3960.seconds());
    /// assert_eq!(1e300.metres().round_to(NANOMETRE), 1e300.metres());
    /// ```
    #[inline(always)]
    pub fn round_to(self, unit: impl UnitOf<D>) -> Self {
        self.to_whole(unit, V::round)
    }

    /// The greatest whole number of `unit` that is not above `self`.
    ///
    /// A value that is whole but for a rounding error counts as whole, so 7 ft stays 7 ft.
    #[inline(always)]
    pub fn floor_to(self, unit: impl UnitOf<D>) -> Self {
        self.to_whole(unit, V::floor)
    }

    /// The least whole number of `unit` that is not below `self`.
    #[inline(always)]
    pub fn ceil_to(self, unit: impl UnitOf<D>) -> Self {
        self.to_whole(unit, V::ceil)
    }

    /// The whole number of `unit` that dropping the fraction leaves.
    #[inline(always)]
    pub fn trunc_to(self, unit: impl UnitOf<D>) -> Self {
        self.to_whole(unit, V::trunc)
    }

    // Inlined so that the unit is a constant. Converting an `f32` by an unknown one links `f64` routines.
    #[inline(always)]
    fn to_whole(self, unit: impl UnitOf<D>, round: fn(V) -> V) -> Self {
        let (estimate, at_si_zero) = (self.get(unit), Self::from_si(V::zero()).get(unit));
        let floats_tell_counts_apart = estimate.abs() * V::epsilon() < power_of_two(1);
        if !floats_tell_counts_apart {
            return self;
        }

        // A reading such as −256 °C carries the error of its scale's zero too.
        let error = (estimate.abs() + at_si_zero.abs()) * V::epsilon() * (power_of_two::<V>(1) + V::one());
        let greatest_slack = power_of_two(-5);
        if error <= greatest_slack {
            // A tiny value may underflow to a count of zero, and its ceiling must still be one.
            let vanished = estimate.is_zero() && at_si_zero.is_zero() && !self.0.is_zero();
            let count = if vanished { V::min_positive_value() * self.0.signum() } else { estimate };
            return Self::new(Count::split(count).rounded(round, error), unit);
        }

        let count = Count::exact(self.0, &unit.__as_any().conversion_from_si()).unwrap_or(Count::split(estimate));
        // The whole count may have no exact float in SI units. A value stays if it is the float nearest to that count,
        // or is what `new` makes of it, or lies beyond that.
        let below = Self::new(count.rounded(V::floor, V::zero()), unit);
        let above = Self::new(count.rounded(V::ceil, V::zero()), unit);
        let is_nearest_float = count.distance_to_whole() <= half_last_place(self.0, estimate - at_si_zero);
        if is_nearest_float || self.0 <= below.0 || self.0 >= above.0 {
            return self;
        }

        Self::new(count.rounded(round, greatest_slack), unit)
    }
}

/// A number of units in two parts of the same sign, so that a large one keeps its fraction.
#[derive(Clone, Copy)]
struct Count<V> {
    whole: V,
    fraction: V,
}

impl<V: FloatCore> Count<V> {
    fn split(count: V) -> Self {
        Self { whole: count.trunc(), fraction: count.fract() }
    }

    /// `si` converted without rounding; `None` for a float that is too wide to decode.
    fn exact(si: V, conversion: &Conversion) -> Option<Self> {
        const FRACTION_BITS: i32 = 32;
        if V::epsilon() < power_of_two(-63) {
            return None;
        }

        let (mantissa, twos, sign) = si.integer_decode();
        let count = conversion.apply_exactly(&Fraction::new(sign < 0, mantissa.into(), 1, twos.into(), 0));
        let fixed_point = count.fixed_point(0, FRACTION_BITS as u32)?;

        let sign = if count.negative { -V::one() } else { V::one() };
        let whole = V::from(u64::try_from(fixed_point >> FRACTION_BITS).ok()?)?;
        let fraction = V::from(fixed_point as u32).filter(|steps| steps.is_finite())? * power_of_two(-FRACTION_BITS);
        Some(Self { whole: whole * sign, fraction: fraction * sign })
    }

    /// Applies `round`, taking a count within `slack` of a whole or a half as that number.
    fn rounded(self, round: fn(V) -> V, slack: V) -> V {
        let edge = (self.fraction + self.fraction).round() * power_of_two(-1);
        let fraction = if (self.fraction - edge).abs() <= slack { edge } else { self.fraction };

        self.whole + round(fraction)
    }

    fn distance_to_whole(self) -> V {
        (self.fraction - self.fraction.round()).abs()
    }
}

/// Half the gap between the floats around `si`, in a unit of which `si` is `steps`.
fn half_last_place<V: FloatCore>(si: V, steps: V) -> V {
    V::from(si.integer_decode().0).map_or(V::zero(), |last_places| steps.abs() / (last_places + last_places))
}

#[inline(always)]
fn power_of_two<V: FloatCore>(exponent: i32) -> V {
    (V::one() + V::one()).powi(exponent)
}
