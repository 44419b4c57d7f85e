//! Equality and order. Both are exact, and are those of the storage type.

use core::cmp::Ordering;
use core::hash::{Hash, Hasher};

use num_traits::float::TotalOrder;

use super::Quantity;

impl<D, V: PartialEq> PartialEq for Quantity<D, V> {
    #[inline(always)]
    fn eq(&self, other: &Self) -> bool {
        self.0 == other.0
    }
}

impl<D, V: Eq> Eq for Quantity<D, V> {}

// The provided methods go through `partial_cmp`, which compiles to more than one comparison.
macro_rules! comparisons {
    ($($method:ident)*) => {$(
        #[inline(always)]
        fn $method(&self, other: &Self) -> bool {
            self.0.$method(&other.0)
        }
    )*};
}

impl<D, V: PartialOrd> PartialOrd for Quantity<D, V> {
    #[inline(always)]
    fn partial_cmp(&self, other: &Self) -> Option<Ordering> {
        self.0.partial_cmp(&other.0)
    }

    comparisons!(lt le gt ge);
}

impl<D, V: Ord> Ord for Quantity<D, V> {
    #[inline(always)]
    fn cmp(&self, other: &Self) -> Ordering {
        self.0.cmp(&other.0)
    }
}

impl<D, V: Hash> Hash for Quantity<D, V> {
    fn hash<H: Hasher>(&self, state: &mut H) {
        self.0.hash(state);
    }
}

impl<D, V: PartialOrd> Quantity<D, V> {
    #[inline(always)]
    fn is_unordered(&self) -> bool {
        self.0.partial_cmp(&self.0).is_none()
    }

    /// The lesser of the two. Like `f64::min`, it ignores a NaN.
    #[inline]
    pub fn min(self, other: Self) -> Self {
        if other < self || self.is_unordered() { other } else { self }
    }

    /// The greater of the two. Like `f64::max`, it ignores a NaN.
    #[inline]
    pub fn max(self, other: Self) -> Self {
        if other > self || self.is_unordered() { other } else { self }
    }

    /// The nearest value from `min` to `max`. A NaN stays a NaN.
    ///
    /// # Panics
    ///
    /// As `f64::clamp` does: if `min > max`, or either is NaN.
    #[inline]
    #[track_caller]
    pub fn clamp(mut self, min: Self, max: Self) -> Self {
        assert!(min <= max, "min > max, or either was NaN");
        if self < min {
            self = min;
        }
        if self > max {
            self = max;
        }
        self
    }
}

impl<D, V: TotalOrder> Quantity<D, V> {
    /// The total order of `f64::total_cmp`, for sorting.
    #[inline]
    pub fn total_cmp(&self, other: &Self) -> Ordering {
        self.0.total_cmp(&other.0)
    }
}
