//! ndarray's arrays, with one physical dimension for all their elements.
//!
//! [`ArrayQuantity`] has their methods, and [storage](crate::storage) their operators.

// An array is the storage of one quantity, so `array * METRE` is a `Length<Array1<f64>>`, and `+` between two of those is the
// ordinary operator of `quantity`. `operators` adds indexing and scaling, and `methods` the rest. Start at `methods`.

mod methods;
mod operators;

pub use methods::{ArrayQuantity, Operand};
use ndarray::{Array1, ArrayBase, DataMut, DataOwned, Dimension as Shape};

use crate::metrology::Conversion;
use crate::quantity::Quantity;
use crate::storage::Storage;

/// Converts in place. A view is left out, since reading it in a unit would change what it borrows.
impl<A: Storage + Clone, S: DataOwned<Elem = A> + DataMut, I: Shape> Storage for ArrayBase<S, I, A> {
    #[inline]
    fn convert(mut self, conversion: &Conversion) -> Self {
        self.mapv_inplace(|element| element.convert(conversion));
        self
    }
}

impl<D, A> FromIterator<Quantity<D, A>> for Quantity<D, Array1<A>> {
    fn from_iter<Items: IntoIterator<Item = Quantity<D, A>>>(items: Items) -> Self {
        Self::from_si(items.into_iter().map(Quantity::si_value).collect())
    }
}
