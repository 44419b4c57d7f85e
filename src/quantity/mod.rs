//! `Quantity<D, V>`, its operators and maths, and the types that can be its `V`.

mod angle;
mod compare;
mod dimensionless;
pub(crate) mod literal;
mod maths;
mod number;
mod operators;
mod storage;
mod temperature;
mod tolerance;
mod value;

pub(crate) use number::Value;
pub use number::{ConversionError, Number};
pub use storage::Storage;
pub use value::{HasMarker, Product, Quantity, Quotient};
