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
