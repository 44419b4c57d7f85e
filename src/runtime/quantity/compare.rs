//! Equality, order and hash.
//!
//! 12 in must equal 1 ft, and hash alike, for quantities to serve as keys. So all three come from one key, which holds
//! what a quantity measures and its size in base units. That size is exact for a rational, and otherwise rounded to the
//! 112 bits of `unit::key`.
//!
//! The key does not tell a reading from a change, so 20 °C equals 293.15 ΔK. `checked_cmp` refuses that pair.

use alloc::format;
use core::cmp::Ordering;
use core::hash::{Hash, Hasher};

use super::{Quantity, Value};
use crate::runtime::Error;
use crate::runtime::error::error;

impl<V: Value> Quantity<V> {
    /// Orders two quantities that measure the same thing. NaN is an error.
    pub fn checked_cmp(&self, other: &Self) -> Result<Ordering, Error> {
        let order = self.check_comparable(other).and_then(|()| match (self.size(), other.size()) {
            (Some(a), Some(b)) => Ok(a.cmp(&b)),
            _ => Err(error!(OutOfRange, "one is not a number")),
        });
        order.map_err(|error| error.reworded(|why| format!("cannot compare `{self:?}` with `{other:?}`: {why}")))
    }

    fn size(&self) -> Option<impl Ord + Hash + use<V>> {
        self.value.__size(&self.unit)
    }

    fn key(&self) -> impl Ord + Hash {
        // Where the unit names the kind, attaching it changes nothing: 5 Bq is 5 Bq.
        let kind = self.kind().filter(|_| self.unit.kinds().is_empty()).map(|kind| kind.id.identity());
        let (dimension, mut kinds) = self.unit.measure_key();
        // A point is the same in a unit that names its scale as in a plain one.
        let scale = self.declared_scale().map(|scale| (scale.description.name, scale.description.class.module(), 0));
        kinds.retain(|_| scale.is_none());

        let size = self.size();
        // NaN sorts last.
        (dimension, kinds, scale.or(kind), size.is_none(), size)
    }
}

impl<V: Value> PartialEq for Quantity<V> {
    fn eq(&self, other: &Self) -> bool {
        self.key() == other.key()
    }
}

impl<V: Value> Eq for Quantity<V> {}

impl<V: Value> PartialOrd for Quantity<V> {
    fn partial_cmp(&self, other: &Self) -> Option<Ordering> {
        Some(self.cmp(other))
    }
}

/// A total order for sorting: by dimension and kind, and then by size.
/// To ask which of two quantities is the greater, use [`Quantity::checked_cmp`].
impl<V: Value> Ord for Quantity<V> {
    fn cmp(&self, other: &Self) -> Ordering {
        self.key().cmp(&other.key())
    }
}

impl<V: Value> Hash for Quantity<V> {
    fn hash<H: Hasher>(&self, state: &mut H) {
        self.key().hash(state);
    }
}
