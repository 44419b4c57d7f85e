//! Parsing. The one grammar of the crate, which run-time units share.
//!
//! A `reader` takes each part of a text through four stages, and none calls an earlier one:
//!
//! | Stage | Makes | Knows |
//! |---|---|---|
//! | `number` | an exact `Amount` | the characters |
//! | `syntax` | an `Expression` of factors | what a word spells, from the `lexicon` |
//! | `meaning` | a `ResolvedUnit` unit | the `Goal`, which for a typed quantity is in `fit` |
//! | `value` | a rounded number | the type that stores it |

mod clock;
mod error;
pub(crate) mod fit;
pub(crate) mod lexicon;
mod listed;
mod meaning;
mod naming;
pub(crate) mod number;
mod parser;
mod pieces;
pub(crate) mod reader;
pub(crate) mod resolved;
pub(crate) mod scanner;
mod span;
pub(crate) mod syntax;
#[cfg(test)]
mod tests;
pub(crate) mod value;

pub(crate) use error::Problem;
pub use error::{ParseError, ParseErrorKind};
pub use parser::Parser;
pub use syntax::SlashRule;
#[cfg(feature = "runtime")]
pub(crate) use {
    meaning::Leniency,
    naming::{InWords, plain_named, quantity_of},
};

pub(crate) const MAX_BYTES: usize = 1024;
pub(crate) const MAX_NESTING: usize = 16;
pub(crate) const MAX_FACTORS: usize = 24;
pub(crate) const MAX_EXPONENT: i32 = 127;
