//! Exact arithmetic without an allocator or a float instruction, usable in `const`.

mod big;
mod estimate;
mod float;
mod fraction;
mod rounding;
mod small;
pub(super) mod whole;

pub(crate) use big::{SHORT, Split};
pub(crate) use estimate::Estimate;
pub(crate) use float::{FloatFormat, Leading};
pub(crate) use fraction::{Fraction, PI_MANTISSA, PI_TWOS, log2_of_powers};
pub use rounding::Rounding;
pub(crate) use small::SmallRatio;
