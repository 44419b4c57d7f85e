//! The syntax stage turns the text of a unit into an [`Expression`]: a flat list of factors, each with its exponent.
//!
//! It asks the lexicon where a word ends and what it usually means. It knows nothing of the quantity asked for, so it
//! records what it cannot decide and leaves that to the `meaning` stage. An unknown word is therefore no error here.
//!
//! ```text
//! product = [divide] factor { [times | divide] factor }
//! factor  = word [power] | number [power] | "(" product ")" [power] | ("√" | "square" | …) factor | "{" note "}"
//! ```
//!
//! A slash is one thing that it cannot decide. `J/kg K` is (J/kg)·K to a programmer and J/(kg·K) to an engineer, so each
//! factor gets an exponent for each [`SlashRule`]:
//!
//! | Text | Factor | Usual meaning | Left to right | Rest is denominator |
//! |---|---|---|---|---|
//! | `J/kg K` | `J` | joule | 1 | 1 |
//! | | `kg` | kilogram | -1 | -1 |
//! | | `K` | kelvin | 1 | -1 |
//! | `W/mK` | `W` | watt | 1 | 1 |
//! | | `mK` | millikelvin | -1 | -1 |
//! | `KM` | `KM` | none | 1 | 1 |
//!
//! That `mK` is here a metre times a kelvin, and `KM` a kilometre, is for the next stage to find.
//!
//! Start with `expression`, and then `Grammar::product` in `grammar`. The other files each settle one question:
//!
//! | File | Decides |
//! |---|---|
//! | `word` | where a word ends: `nautical miles` is one, and `kg m` two |
//! | `power` | what an exponent is: `²`, `^(1/2)`, `-1`, ` squared` |
//! | `digits` | whether digits are an exponent, as in `m2`, or begin the next part, as in `1h30min` |
//! | `annotation` | whether a note in braces may be dropped: `kg{dry}`, but not `gal{UK}` |

mod annotation;
mod digits;
mod expression;
mod grammar;
mod power;
mod word;

pub use self::expression::SlashRule;
pub(crate) use self::expression::{Base, Expression, Factor};
pub(crate) use self::grammar::{Position, read_unit};
#[cfg(feature = "runtime")]
pub(crate) use self::word::is_one_word;
