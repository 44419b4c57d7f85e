//! Gains and levels in decibels.
#![doc = include_str!("../../docs/levels.md")]

// How the source is laid out. A `Gain`, a `Level` and an `Attenuation` each hold a number of decibels, so their
// arithmetic is addition. A logarithmic unit is a factor and an offset away from the stored one, as °F is from K. So
// these types convert, cast and print by treating their number as a `Dimensionless`, and have little code of their own.
//
// `Level::new(0.0, DBW)` adds the offset of dBW and stores 30, in dBm. Adding a gain of 3 dB makes that 33. Only `linear()`,
// which gives 1.995 W, takes a power of ten.
//
// Start at `gain` and `absolute`. The second has `Level`. `unit` has the units, `shared` the methods that the types
// have in common, and `linear` the logarithms. `parse` and `print` handle text, and `checks` words the compile errors.

mod absolute;
mod attenuation;
pub mod checks;
mod gain;
#[cfg(any(feature = "std", feature = "libm"))]
mod linear;
mod parse;
mod print;
mod shared;
mod unit;

pub use absolute::{HasLevel, Level};
pub use attenuation::Attenuation;
pub use gain::Gain;
pub use print::InLogUnit;
pub use unit::{DB_SPL, DBM, DBMV, DBU, DBUV, DBV, DBW, DECIBEL, LogUnit, NEPER};
