//! Exact arithmetic without an allocator or a float instruction, usable in `const`.

mod big;
mod float;
mod fraction;
mod small;

pub(crate) use float::{FloatFormat, Leading};
pub(crate) use fraction::Fraction;
pub use fraction::Rounding;
pub(crate) use small::SmallRatio;
