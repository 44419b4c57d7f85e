//! Dimensions: markers with type-level exponents, their algebra, and the same facts as values.
//!
//! `algebra`, `degree`, `naming`, `radians` and `unnamed` import one another, and must. A product takes its factors
//! apart into exponents and looks the sum up to get a marker back, which can be a factor in turn. So the traits that
//! calculate name the markers that they may give, and those markers implement the traits.

pub(crate) mod algebra;
pub(crate) mod base;
pub(crate) mod base_key;
mod counting;
pub(crate) mod degree;
mod description;
pub(crate) mod exponent;
mod exponents;
pub(crate) mod marker;
pub(crate) mod naming;
pub(crate) mod radians;
pub(crate) mod root;
pub(crate) mod unnamed;
pub(crate) mod user_base;

pub use description::{BaseFactor, Class, Description, Points};
pub use exponent::Exponent;
pub use exponents::{Axis, Exponents};
