//! Units that are known only at run time: from a CSV header, a database row or an API reply.
#![doc = include_str!("../../docs/runtime.md")]

pub(crate) mod declaration;
mod error;
#[cfg(any(feature = "toml", feature = "xml"))]
mod files;
mod kind;
mod kind_id;
mod quantity;
mod registry;
mod rule;
mod sync;
mod unit;

pub use error::{Error, ErrorKind};
pub use kind::Kind;
#[cfg(feature = "num-rational")]
pub(crate) use quantity::Operation;
pub use quantity::{Quantity, Styled, Value};
pub use registry::{Definition, Registry};
#[cfg(feature = "num-rational")]
pub(crate) use unit::ExactConversion;
pub use unit::facts::Term;
pub use unit::{Converter, Unit};

pub use crate::metrology::Prefixes;
