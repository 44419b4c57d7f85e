//! `Quantity<D, V>`, its operators and maths, and the types that can be its `V`.

mod angle;
mod compare;
mod dimensionless;
pub(crate) mod literal;
mod maths;
mod operators;
mod storage;
mod temperature;
mod tolerance;
mod value;

pub use storage::Storage;
pub use value::{HasMarker, Product, Quantity, Quotient};
