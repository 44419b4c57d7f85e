//! Temperature readings: points on a scale, which differ by a `TemperatureChange`.

use core::marker::PhantomData;
use core::ops::{Add, AddAssign, Sub, SubAssign};

use num_traits::Num;

use super::Quantity;
use super::operators::{assignment, operator};
use crate::dimension::base::{AbsoluteTemperature, Dimensionless, TemperatureChange};

type Reading<V> = Quantity<AbsoluteTemperature, V>;
type Change<V> = Quantity<TemperatureChange, V>;

operator!(#[diagnostic::do_not_recommend] [V: Add<Output = V>] Add add: |self: Reading<V>, b: Change<V>| -> Reading<V> { self.0 + b.0 });
operator!(#[diagnostic::do_not_recommend] [V: Add<Output = V>] Add add: |self: Change<V>, b: Reading<V>| -> Reading<V> { self.0 + b.0 });
operator!(#[diagnostic::do_not_recommend] [V: Sub<Output = V>] Sub sub: |self: Reading<V>, b: Change<V>| -> Reading<V> { self.0 - b.0 });
assignment!([V: AddAssign] AddAssign add_assign: Reading<V>, |b: Change<V>| b.0);
assignment!([V: SubAssign] SubAssign sub_assign: Reading<V>, |b: Change<V>| b.0);

impl<V> Quantity<AbsoluteTemperature, V> {
    /// The distance from absolute zero, which is the T of pV = nRT and σT⁴.
    #[inline(always)]
    pub fn above_absolute_zero(self) -> Change<V> {
        Quantity::from_si(self.0)
    }

    /// The reading that lies `change` above absolute zero.
    #[inline(always)]
    pub fn from_absolute_zero(change: Change<V>) -> Self {
        Self::from_si(change.0)
    }
}

impl<D, V: Num + Clone> Quantity<D, V> {
    /// The arithmetic mean, or `None` of no values. It works for temperatures, which have no sum.
    ///
    /// Integers are summed in their own type, and the quotient is cut toward zero.
    ///
    /// ```
    /// use units::prelude::*;
    ///
    /// let mean = AbsoluteTemperature::mean([25.celsius(), 77.fahrenheit()]);
    /// assert_eq!(mean, Some(25.celsius()));
    /// ```
    pub fn mean(values: impl IntoIterator<Item = Self>) -> Option<Self>
    where
        V: num_traits::FromPrimitive,
    {
        // An f32 could not count past 2²⁴ by adding ones.
        let (sum, count) = values.into_iter().fold((V::zero(), 0), |(sum, count), value| (sum + value.0, count + 1));
        if count == 0 { None } else { Some(Self::from_si(sum / V::from_usize(count)?)) }
    }

    /// The value `fraction` of the way to `end`: exactly `self` at 0, and exactly `end` at 1.
    pub fn lerp(self, end: Self, fraction: impl Into<Quantity<Dimensionless, V>>) -> Self {
        let fraction = fraction.into().0;
        if fraction.is_one() { end } else { Self::from_si(self.0.clone() + (end.0 - self.0) * fraction) }
    }
}
