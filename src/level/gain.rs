//! A ratio in decibels.

use core::iter::Sum;
use core::ops::Mul;

use num_traits::ConstZero;

use super::LogUnit;
use super::checks::TakesGain;
use super::shared::{in_units, order_and_casts, scaling, steps};
use crate::catalogue::dim::Dimensionless;
use crate::quantity::Quantity;
use crate::storage::Abs;

/// A ratio, held as a `V` of decibels. Gains add where their ratios multiply.
///
/// ```
/// use units::level::Gain;
///
/// let chain = Gain::from_decibels(23.0) + "-3 dB".parse::<Gain>()?;
/// assert_eq!(chain.to_string(), "20 dB");
/// assert_eq!((chain.power_ratio(), chain.amplitude_ratio()), (100.0.into(), 10.0.into()));
/// # Ok::<(), units::text::ParseError>(())
/// ```
#[derive(Clone, Copy, Default, PartialEq, Eq, PartialOrd, Ord, Hash)]
#[repr(transparent)]
#[must_use]
pub struct Gain<V = f64>(pub(crate) V);

impl<V: Copy> Gain<V> {
    /// From decibels, for any storage type and in a `const`.
    #[inline(always)]
    pub const fn from_decibels(decibels: V) -> Self {
        Self(decibels)
    }

    /// As decibels.
    #[inline(always)]
    pub const fn to_decibels(self) -> V {
        self.0
    }

    /// The gain or the loss, without its sign.
    #[inline(always)]
    pub fn abs(self) -> Self
    where
        V: Abs,
    {
        Self(self.0.abs())
    }
}

impl<V: ConstZero> Gain<V> {
    /// 0 dB, which changes nothing.
    pub const ZERO: Self = Self(V::ZERO);
}

in_units!([V] Gain<V>, Dimensionless);
order_and_casts!([V] Gain<V>, Gain<W>, Gain);
steps!([V] Gain<V>, Gain<V>);
scaling!(Gain);

impl<V: Sum> Sum for Gain<V> {
    #[inline]
    fn sum<I: Iterator<Item = Self>>(gains: I) -> Self {
        Self(gains.map(|gain| gain.0).sum())
    }
}

impl<'a, V: Sum + Copy> Sum<&'a Self> for Gain<V> {
    #[inline]
    fn sum<I: Iterator<Item = &'a Self>>(gains: I) -> Self {
        gains.copied().sum()
    }
}

// This impl never applies. It exists so that `quantity * gain` gets the error of `TakesGain`.
#[doc(hidden)]
impl<D: TakesGain, V, W> Mul<Gain<W>> for Quantity<D, V> {
    type Output = Self;

    fn mul(self, _: Gain<W>) -> Self {
        unreachable!("nothing implements the bound")
    }
}
