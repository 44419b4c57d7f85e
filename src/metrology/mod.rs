//! Units as `const` values, and the conversions between them.
//!
//! A type for each unit would need generated code for each unit and storage type. Here a unit is a constant, whose type says
//! only what it measures, and whose size is exact until it is rounded, once, to a float.
//!
//! # One unit, from declaration to use
//!
//! Take `FOOT "ft" = 12 INCH`.
//!
//! 1. The macro writes the right side, the *relation*, as a list of factors. In `const`, `declare` checks that their
//!    product is a length, and multiplies their sizes to the exact [`Scale`] 0.3048 (`scale`).
//! 2. That scale, the symbol, the names, the other spellings and the prefixes that it takes are its [`Definition`]
//!    (`definition`, `spelling`, `prefix`).
//! 3. The constant `FOOT` is a [`Unit<Length>`](Unit), which is a typed [`AnyUnit`] (`unit`, `any_unit`). That holds what
//!    it measures, its scale beside the floats nearest to it (`factor`), and how it is written (`terms`).
//! 4. `FOOT.per(SECOND)` divides the scales, and joins the terms to `ft/s`. Such a *composed* unit has no definition,
//!    unless it is declared with a shorthand such as `kph`.
//! 5. `length.get(FOOT)` applies a [`Conversion`] (`conversion`). For a float and a constant unit, that compiles to one
//!    operation. Integers and text need more than a float's precision, and use the arithmetic in `exact`.
//!
//! A *scale* here is usually that exact size. A "shifted scale", or the scale that a point lies on, is one in the
//! thermometer's sense, and an `Origin` says where its zero is.
//!
//! Start with `unit`. Two more files say what a marker can do: `measure` has the traits that tie it to a description and
//! an SI unit, and `sum` says which markers add and subtract.

mod any_unit;
mod conversion;
pub mod declare;
mod definition;
pub(crate) mod exact;
mod factor;
pub(crate) mod measure;
mod prefix;
mod scale;
mod spelling;
pub(crate) mod sum;
mod terms;
mod unit;

pub use any_unit::AnyUnit;
pub use conversion::Conversion;
pub use definition::{Definition, Origin};
pub(crate) use factor::{Factor, Offset};
pub use measure::{Dimension, Kind, Measure, Point, UserUnits};
pub(crate) use prefix::PrefixSpelling;
pub use prefix::{Prefix, Prefixes};
pub use scale::Scale;
pub(crate) use scale::Unreduced;
#[cfg(test)]
pub(crate) use scale::rational;
pub use spelling::{Form, Region, Role, Serves, Spelling, SpellingContext};
pub use terms::{Term, Terms};
pub use unit::{FromAbsoluteZero, Unit, UnitOf};
