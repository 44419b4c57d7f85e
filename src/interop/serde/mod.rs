//! Storing quantities with their units.
#![doc = include_str!("../../../docs/serde.md")]

// How the source is laid out. Writing is simple: `Display` for a human-readable format, and the SI number for any
// other. That is the number which the quantity holds, and these files call it the *stored* one. Reading takes the files
// below, of which each uses only those above it. Start at `typed`.
//
//   source    which deserializer this is, where serde does not say
//   exact     whether a number survives a format
//   keys      the keys of a map that stands for a quantity
//   text      asks the format for a text, and turns a bare number into one
//   pair      collects a `value` and a `unit`
//   visitor   hands the text or the pair to the parser
//   buffered  the same from serde's buffer, as under `flatten`, where a bare number may be the stored one
//   typed, level, adapter, gauge, dynamic   the impls of serde's traits
//
// For `{"value": 36, "unit": "km/h"}` in JSON, `typed` sees a human-readable format and `text` asks for whatever comes. A map
// does, so `pair` copies out "36" and "km/h", and `visitor` has the parser read them as 10 m/s.

pub(super) mod adapter;
mod buffered;
#[cfg(feature = "runtime")]
mod dynamic;
mod exact;
mod gauge;
mod keys;
mod level;
mod pair;
mod source;
mod text;
mod typed;
mod visitor;

#[doc(hidden)]
pub use self::adapter::{DeclaredUnit, Load, NumberIn, PairIn, Store, TextIn, Typed};
pub use self::adapter::{si_number, value_and_unit};
#[cfg(feature = "runtime")]
pub use self::dynamic::QuantitySeed;
