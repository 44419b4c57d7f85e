//! Equality and order. Both are exact, and are those of the storage type.
//!
//! `min`, `max` and `clamp` pick by a rule in `choice`: for `a.min(b)`, `b` replaces `a` if `a` is greater or is NaN. `matrix`
//! applies the same rule to each component of nalgebra's types.

mod choice;
#[cfg(feature = "nalgebra")]
mod matrix;

use core::cmp::Ordering;
use core::hash::{Hash, Hasher};

use num_traits::float::TotalOrder;

use self::choice::Choice;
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
    /// The lesser of the two. Like `f64::min`, it ignores a NaN.
    ///
    /// nalgebra's vectors and matrices go by component, up to 6×6 of `f32`, `f64`, `i32` or `i64`.
    ///
    /// # Panics
    ///
    /// If neither of two values of any other type is the lesser. Every vector has `component_min`.
    #[inline]
    #[track_caller]
    pub fn min(self, other: Self) -> Self {
        self.choose(other, Choice::Lesser)
    }

    /// The greater of the two. It treats NaN and vectors as [`min`](Self::min) does.
    ///
    /// # Panics
    ///
    /// As `min` does. Every vector has `component_max`.
    #[inline]
    #[track_caller]
    pub fn max(self, other: Self) -> Self {
        self.choose(other, Choice::Greater)
    }

    /// The nearest value from `min` to `max`. A NaN stays a NaN. It treats vectors as [`min`](Self::min) does.
    ///
    /// # Panics
    ///
    /// As `f64::clamp` does: if `min > max`, or either is NaN. Also as `min` does. Every vector has `component_clamp`.
    #[inline]
    #[track_caller]
    pub fn clamp(self, min: Self, max: Self) -> Self {
        assert!(min <= max, "min > max, or either was NaN");
        self.choose(min, Choice::AtLeast).choose(max, Choice::AtMost)
    }

    #[inline(always)]
    #[track_caller]
    #[cfg_attr(not(feature = "nalgebra"), allow(unused_mut))]
    fn choose(mut self, other: Self, choice: Choice) -> Self {
        // A scalar is usually no larger than its alignment, so even an unoptimised build skips the search for it.
        #[cfg(feature = "nalgebra")]
        if const { size_of::<V>() > align_of::<V>() } && matrix::merge(&mut self.0, &other.0, choice) {
            return self;
        }

        if choice.takes_other(&self.0, &other.0) { other } else { self }
    }
}

impl<D, V: TotalOrder> Quantity<D, V> {
    /// The total order of `f64::total_cmp`, for sorting.
    #[inline]
    pub fn total_cmp(&self, other: &Self) -> Ordering {
        self.0.total_cmp(&other.0)
    }
}
