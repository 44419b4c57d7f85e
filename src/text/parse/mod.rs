//! Parsing: from a text such as `5 ft 4 in` to a number in SI.
//!
//! This is the one grammar of the crate. Typed quantities enter it through `parser`, and run-time units through
//! `text::for_runtime`. It allocates nothing, keeps every value exact until one rounding at the end, and refuses a text
//! that could mean two things.
//!
//! # The stages
//!
//! A text has one or more *parts*, each a number and its unit. The `reader` takes each part through the first three
//! stages and adds the parts up. The fourth then runs once. No stage calls a later one.
//!
//! | Stage | Makes | Knows |
//! |---|---|---|
//! | `number` | an exact `Amount` | only the characters |
//! | `syntax` | an `Expression`: words, each with an exponent | what a word spells, from the `lexicon` |
//! | `meaning` | a `ResolvedUnit`: one interpretation of each word | the `Goal`, which is the quantity asked for |
//! | `value` | a rounded number | the type that stores it |
//!
//! # An example
//!
//! `"5 ft 4 in".parse::<Length>()` goes like this:
//!
//! 1. `parser` describes `Length` as a goal, and makes a `Reader` that knows the catalogue.
//! 2. `number` reads `5`. It looks ahead for a group of thousands or a fraction, and finds neither.
//! 3. `syntax` reads `ft`, which the `lexicon` knows as the foot. A number after a unit starts a new part, so the
//!    expression ends there, with one factor.
//! 4. `meaning` takes the word as it is spelt, and `fit` agrees that a foot measures a length. Only if it did not would
//!    the word be tried in another letter case, or in a *second meaning* that the catalogue declares for it. That is
//!    how the `m` of `1h30m` comes to be a minute.
//! 5. The same three stages read `4` and `in`.
//! 6. The `reader` checks that an inch is smaller than a foot, and adds the parts exactly: 5 × 12 + 4 = 64 inches.
//! 7. `value` multiplies 64 by the size of an inch, 254/10000 m, and rounds once to the `f64` nearest to 1.6256.
//!
//! # Where to start
//!
//! Read `Parser::read` in `parser`, and then `Reader::read_quantity` in `reader`. The other modules serve those:
//!
//! | Module | Job |
//! |---|---|
//! | `scanner`, `span` | a position and a range in the text |
//! | `lexicon` | what one word may mean |
//! | `resolved`, `fit` | a unit whose meaning is settled, and whether it fits the quantity asked for |
//! | `clock` | durations such as `01:30:00` |
//! | `error`, `naming` | what is wrong, and its message |
//! | `pieces` | single stages for logarithmic levels, whose decibels are no units of the catalogue |
//! | `listed` | `parse_in`, which matches a few given units in place of `syntax` and `meaning`, to save flash |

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

// These limits bound the stack and the time that any text can take. `docs/text.md` states them to users.

/// The longest text, in bytes.
pub(crate) const MAX_BYTES: usize = 1024;
/// The most brackets and roots that may be open at once.
pub(crate) const MAX_NESTING: usize = 16;
/// The most words and numbers in one unit.
pub(crate) const MAX_FACTORS: usize = 24;
/// The largest exponent of a unit, in either direction.
pub(crate) const MAX_EXPONENT: i32 = 127;
