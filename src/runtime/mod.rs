//! Units that are known only at run time: from a CSV header, a database row or an API reply.
#![doc = include_str!("../../docs/runtime.md")]

// The page above is for users. This is the way into the source.
//
// A typed quantity is checked by the compiler and stored in SI. A run-time one keeps its unit as a value, as it was
// written, and each operation makes the compiler's checks and returns a `Result`. A conversion is worked out exactly,
// and rounded once at its end.
//
// Each layer uses only those above it:
//
// | Module | Holds |
// |---|---|
// | `error`, `sync`, `declaration` | the error type, the shared pointer, and the link from a type to its `define!` |
// | `unit` | `Unit`, a product of named units, with its algebra and its conversions |
// | `kind_id`, `rule` | kinds, and the rules that multiply them |
// | `registry` | `Registry`, which holds a user's definitions and reads units |
// | `kind` | `Kind`, which is a kind together with the registry that has its rules |
// | `quantity` | `Quantity`, a number with a unit, and its arithmetic |
// | `files` | definition files in TOML and XML |
//
// Take `registry.parse_quantity("3 km")?.convert_to(&mile)`. The registry lends its words to the grammar, which is the
// parser of `text`. That returns the exact number 3 and the term kilo-metre. `unit` works out that this is a length of
// 1000 base units, and `quantity` rounds the 3 into an `f64`. To convert, `unit` checks that a mile is a length too,
// and divides the two sizes exactly. `quantity` multiplies 3 by that fraction, and rounds the product to
// 1.8641135767120018.
//
// These words recur:
//
// - The *catalogue* is the crate's built-in quantities and units. A *user's* unit is any other.
// - What is *declared* comes from the catalogue or from a `define!`, and is static. What is *defined* was added to a
//   registry while the program ran.
// - A *kind* is a quantity that must not mix with others of its dimension, as an activity must not with a frequency. A
//   *plain* quantity has no kind.
// - A *shifted scale* is a unit with a zero of its own, such as °C. A *reading* is a position on one, or an absolute
//   temperature in any unit. A *change*, or *step*, is the difference of two readings.
// - The type `Scale` is no scale in that sense. It is the crate's exact number, which holds values as well as the sizes
//   of units.
//
// Start with `unit`. The parser and the printer are reached through `text::for_runtime` alone.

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
