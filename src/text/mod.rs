//! Printing quantities as people read them, and parsing them as people type them.
//!
//! Nothing here allocates.
#![doc = include_str!("../../docs/printing.md")]
#![doc = include_str!("../../docs/text.md")]

pub(crate) mod atom;
pub(crate) mod buffer;
#[cfg(feature = "runtime")]
pub(crate) mod for_runtime;
pub(crate) mod parse;
pub(crate) mod print;
mod style;
mod system;

pub use parse::{ParseError, ParseErrorKind, Parser, SlashRule};
pub use print::{BestFit, InParts, InUnit, Printable};
pub use style::{DecimalMark, Style};
pub use system::UnitSystem;
