//! The methods and operators that gains, levels and attenuations have in common, as macros that each of them calls.
//!
//! Most wrap the number of decibels in a `Dimensionless`, and call its method of the same name.

/// Order and changes of storage, for `$type`. `$with` is that type in the storage `W`.
macro_rules! order_and_casts {
    ([$($generics:tt)*] $type:ty, $with:ty, $new:ident) => {
        impl<$($generics)*> $type {
            #[inline(always)]
            fn count(self) -> $crate::Dimensionless<V> {
                $crate::Quantity::from_si(self.0)
            }

            /// The lesser of the two. It ignores a NaN.
            #[inline]
            pub fn min(self, other: Self) -> Self where V: PartialOrd {
                Self(self.count().min(other.count()).0)
            }

            /// The greater of the two. It ignores a NaN.
            #[inline]
            pub fn max(self, other: Self) -> Self where V: PartialOrd {
                Self(self.count().max(other.count()).0)
            }

            /// The nearest value from `min` to `max`.
            ///
            /// # Panics
            ///
            /// If `min > max`, or either is NaN.
            #[inline]
            #[track_caller]
            pub fn clamp(self, min: Self, max: Self) -> Self where V: PartialOrd {
                Self(self.count().clamp(min.count(), max.count()).0)
            }

            /// The total order of `f64::total_cmp`, for sorting.
            #[inline]
            pub fn total_cmp(&self, other: &Self) -> core::cmp::Ordering where V: num_traits::float::TotalOrder {
                self.0.total_cmp(&other.0)
            }

            /// Whether it is neither infinite nor NaN.
            #[inline]
            pub fn is_finite(self) -> bool where V: num_traits::float::FloatCore {
                self.0.is_finite()
            }

            /// The same value in any other number type, as [`Quantity::try_cast`](crate::Quantity::try_cast) gives it.
            pub fn try_cast<W: $crate::storage::Number>(
                self,
                rounding: $crate::Rounding,
            ) -> Result<$with, $crate::ConversionError>
            where
                V: $crate::storage::Number,
            {
                self.count().try_cast::<W>(rounding).map(|count| $new(count.0))
            }

            /// The same value in another integer type or at another scale, in little flash.
            #[inline(always)]
            pub fn rescale<W: $crate::storage::Integer>(
                self,
                rounding: $crate::Rounding,
            ) -> Result<$with, $crate::ConversionError>
            where
                V: $crate::storage::Integer,
            {
                self.count().rescale::<W>(rounding).map(|count| $new(count.0))
            }
        }
    };
}

/// For gains and levels: conversions to and from a `LogUnit<$marker>`, checked and saturating sums with a gain, and
/// approx's comparison.
macro_rules! in_units {
    ([$($generics:tt)*] $type:ty, $marker:ty) => {
        impl<$($generics)*> $type {
            /// `value` of `unit`, for floats.
            #[inline(always)]
            pub fn new(value: V, unit: LogUnit<$marker>) -> Self where V: $crate::Storage {
                Self($crate::Dimensionless::new(value, unit.of_decibels()).0)
            }

            /// The number of `unit`, for floats.
            #[inline(always)]
            pub fn get(self, unit: LogUnit<$marker>) -> V where V: $crate::Storage {
                self.count().get(unit.of_decibels())
            }

            /// `count` of `unit`, in integer storage.
            #[inline(always)]
            pub fn try_new(
                count: V::Raw,
                unit: LogUnit<$marker>,
                rounding: $crate::Rounding,
            ) -> Result<Self, $crate::ConversionError>
            where
                V: $crate::storage::Integer,
            {
                $crate::Dimensionless::<V>::try_new(count, unit.of_decibels(), rounding).map(|count| Self(count.0))
            }

            /// The whole number of `unit`, as any integer type.
            #[inline(always)]
            pub fn try_get<I: $crate::storage::Integer>(
                self,
                unit: LogUnit<$marker>,
                rounding: $crate::Rounding,
            ) -> Result<I, $crate::ConversionError>
            where
                V: $crate::storage::Integer,
            {
                self.count().try_get(unit.of_decibels(), rounding)
            }

            /// `self + gain`, or `None` on overflow.
            #[inline]
            pub fn checked_add(self, gain: Gain<V>) -> Option<Self> where V: num_traits::CheckedAdd {
                self.0.checked_add(&gain.0).map(Self)
            }

            /// `self - loss`, or `None` on overflow.
            #[inline]
            pub fn checked_sub(self, loss: Gain<V>) -> Option<Self> where V: num_traits::CheckedSub {
                self.0.checked_sub(&loss.0).map(Self)
            }

            /// `self + gain`, held at the ends of the range.
            #[inline]
            pub fn saturating_add(self, gain: Gain<V>) -> Self where V: num_traits::SaturatingAdd {
                Self(self.0.saturating_add(&gain.0))
            }

            /// `self - loss`, held at the ends of the range.
            #[inline]
            pub fn saturating_sub(self, loss: Gain<V>) -> Self where V: num_traits::SaturatingSub {
                Self(self.0.saturating_sub(&loss.0))
            }

            /// Shows this in `unit`, without the noise of the conversion.
            #[inline]
            pub fn display(self, unit: LogUnit<$marker>) -> super::InLogUnit<V> {
                super::InLogUnit::new(self.0, unit, None)
            }
        }

        /// The tolerance is a gain, and is zero unless given.
        impl<$($generics)*> approx::AbsDiffEq for $type where V: approx::AbsDiffEq<Epsilon: num_traits::Zero> {
            type Epsilon = Gain<V::Epsilon>;

            fn default_epsilon() -> Self::Epsilon {
                Gain(num_traits::Zero::zero())
            }

            fn abs_diff_eq(&self, other: &Self, epsilon: Self::Epsilon) -> bool {
                self.0.abs_diff_eq(&other.0, epsilon.0)
            }
        }
    };
}

/// `+`, `-`, `+=` and `-=` with a `$step` on the right.
macro_rules! steps {
    ($generics:tt $type:ty, $step:ty) => {
        steps!($generics $type, $step, Add add AddAssign add_assign);
        steps!($generics $type, $step, Sub sub SubAssign sub_assign);
    };
    ([$($generics:tt)*] $type:ty, $step:ty, $op:ident $method:ident $assign:ident $assign_method:ident) => {
        impl<$($generics)*> core::ops::$op<$step> for $type where V: core::ops::$op<Output = V> {
            type Output = Self;

            #[inline(always)]
            fn $method(self, rhs: $step) -> Self {
                Self(self.0.$method(rhs.0))
            }
        }

        impl<$($generics)*> core::ops::$assign<$step> for $type where V: core::ops::$assign {
            #[inline(always)]
            fn $assign_method(&mut self, rhs: $step) {
                self.0.$assign_method(rhs.0);
            }
        }
    };
}

/// Negating, and scaling by a plain number.
macro_rules! scaling {
    ($type:ident) => {
        impl<V: core::ops::Neg<Output = V>> core::ops::Neg for $type<V> {
            type Output = Self;

            #[inline(always)]
            fn neg(self) -> Self {
                Self(-self.0)
            }
        }

        scaling!($type, right Mul mul);
        scaling!($type, right Div div);
        scaling!($type, left f32);
        scaling!($type, left f64);
    };
    ($type:ident, right $op:ident $method:ident) => {
        #[diagnostic::do_not_recommend]
        impl<V: core::ops::$op<N, Output = V>, N: num_traits::Num> core::ops::$op<N> for $type<V> {
            type Output = Self;

            #[inline(always)]
            fn $method(self, number: N) -> Self {
                Self(self.0.$method(number))
            }
        }
    };
    ($type:ident, left $float:ty) => {
        #[diagnostic::do_not_recommend]
        impl core::ops::Mul<$type<$float>> for $float {
            type Output = $type<$float>;

            #[inline(always)]
            fn mul(self, rhs: $type<$float>) -> $type<$float> {
                $type(self * rhs.0)
            }
        }
    };
}

pub(super) use {in_units, order_and_casts, scaling, steps};
