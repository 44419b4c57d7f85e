//! Printing quantities as people read them, and parsing them as people type them.
//!
//! Nothing here allocates.
#![doc = include_str!("../../docs/printing.md")]
#![doc = include_str!("../../docs/text.md")]

// The pages above are the user's manual. This is the map for a reader of the source.
//
// A quantity holds a number in SI, and has no unit until it meets a person. This folder goes between the two:
//
// - `parse` reads a text. `5 ft 4 in` becomes exactly 64 inches, which is rounded once to 1.6256 metres.
// - `system` chooses units. Asked for a length in parts, the US system picks feet and inches for 1.6256 metres.
// - `print` converts to the chosen units and writes the digits and symbols, which gives `5 ft 4 in` again.
//
// Each has an overview in its `mod.rs`, and can be read without the others. They share three small modules:
//
// - `atom` is what both directions need to know of one named unit, whether it is a constant or a registry's.
// - `style` holds the options for printing, and the decimal mark.
// - `buffer` is a short string on the stack, in place of an allocation.
//
// `for_runtime` offers the same parser and printer to the `runtime` module, whose *registries* hold units that are
// defined while a program runs. It alone allocates.
//
// These terms come from the layers below:
//
// - The *catalogue* is the built-in set of quantities and units.
// - A *kind* is a quantity that is kept apart from others of its dimension, as an activity is from a frequency. A
//   *plain* quantity is known by its dimension alone.
// - A *point* is a quantity whose zero is a convention, such as an altitude. A *reading* is an absolute temperature.
// - A *user's base* is a base dimension that a user has declared.
// - A *shifted scale* is a unit whose zero is not that of SI, such as °C. The type `Scale` is something else: an exact
//   number, such as the size of a unit.

pub(crate) mod atom;
pub(crate) mod buffer;
#[cfg(feature = "runtime")]
pub(crate) mod for_runtime;
pub(crate) mod parse;
pub(crate) mod print;
mod style;
mod system;

pub use parse::{ParseError, ParseErrorKind, Parser, SlashRule};
pub use print::{InParts, InUnit, Printable};
pub use style::{DecimalMark, Style};
pub use system::{BestFit, UnitSystem};
