//! Units and constants in code whose only bound is `num_traits::Float`.
//!
//! `new` and `get` need `Storage`, which such code cannot prove. A blanket impl of `Storage` for every `Float` would
//! overlap the impls that users have written, so these methods have names of their own.

use num_traits::Float;

use super::Quantity;
use crate::metrology::UnitOf;

impl<D, V: Float> Quantity<D, V> {
    /// As [`new`](Self::new), where `V` is known only to be a `Float`.
    ///
    /// For `f32` and `f64` the result is that of `new`. A larger type, such as a dual number, does the
    /// arithmetic itself, with the `f64` that is nearest to the unit's size.
    #[inline(always)]
    pub fn new_float(value: V, unit: impl UnitOf<D>) -> Self {
        Self::from_si(unit.__as_any().conversion_to_si().apply_float(value))
    }

    /// As [`get`](Self::get), where `V` is known only to be a `Float`.
    #[inline(always)]
    pub fn get_float(self, unit: impl UnitOf<D>) -> V {
        unit.__as_any().conversion_from_si().apply_float(self.0)
    }
}

impl<D> Quantity<D> {
    /// The nearest value of any `Float`, which is how generic code takes a constant or a literal.
    ///
    /// A value beyond the range of `V` becomes infinite or zero, or NaN if `V` declines it.
    #[inline(always)]
    pub fn to_float<V: Float>(self) -> Quantity<D, V> {
        Quantity::from_si(V::from(self.0).unwrap_or_else(V::nan))
    }
}
