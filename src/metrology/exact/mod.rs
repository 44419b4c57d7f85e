//! Exact arithmetic, and the one rounding at its end.
//!
//! A conversion in floats rounds at each step, so 98.6 °F would not be the float nearest to 310.15 K. The types here
//! calculate exactly and round once. They must work in `const`, where units are declared, and in firmware, so they use
//! no allocator and no float instruction.
//!
//! # From an exact input to a rounded result
//!
//! Take the text `98.6 °F`, to be stored in kelvins. (The literal `98.6.fahrenheit()` does not come here. It must be as
//! quick as hand-written code, so it converts in floats.)
//!
//! 1. The number becomes a [`Fraction`], 986 × 10⁻¹. Its numerator and denominator are each a `Big` integer.
//! 2. Subtracting 32, multiplying by 5/9 and adding 273.15 only multiply and add those, and give 279135/9 × 10⁻².
//! 3. One long division follows, in `Big::divide`.
//!    - For a float it yields the [`Leading`] bits, which `Leading::round` rounds to the nearest `f64` or `f32`.
//!    - For an integer, or for printed digits, it yields a [`Split`]: 310 and a fraction under a half. A [`Rounding`]
//!      says which way that goes.
//!
//! `Fraction` is the required path, and is right for every input. Only one type offers a shortcut to the same `Leading`
//! or `Split`: [`SmallRatio`], in machine integers. Without it, constant conversions of integers would not fold into a
//! multiplication and a division. `whole` has the 128-bit arithmetic that a `Scale` needs to stay in lowest terms.
//!
//! Start at `fraction`.

mod big;
mod float;
mod fraction;
mod rounding;
mod small;
pub(super) mod whole;

pub(crate) use big::{SHORT, Split};
pub(crate) use float::{FloatFormat, Leading};
pub(crate) use fraction::{Fraction, log2_of_powers};
#[cfg(feature = "num-rational")]
pub(crate) use fraction::{PI_MANTISSA, PI_TWOS};
pub use rounding::Rounding;
pub(crate) use small::SmallRatio;
