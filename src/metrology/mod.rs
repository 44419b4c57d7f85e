//! Units as `const` values: exact scales, prefixes, spellings, and the conversions between them.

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
#[cfg(test)]
pub(crate) use scale::rational;
pub(crate) use scale::{Operand, Sum, Unreduced};
pub use spelling::{Form, Region, Role, Serves, Spelling, SpellingContext};
pub use terms::{Term, Terms};
pub use unit::{FromAbsoluteZero, Unit, UnitOf};
