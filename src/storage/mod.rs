//! Number types besides `f64` and `f32`.
#![cfg_attr(feature = "glam", doc = include_str!("../../docs/storage.md"))]

// The page above is the user's manual. This is the map for a reader of the source.
//
// Arithmetic on a `Quantity<D, V>` needs only the operators of `V`. Anything more needs one of these traits:
//
// - `Storage`, in `convertible`: every conversion has a result in `V`, as with a float. It gives `new` and `get`.
// - `Number`, in `number`: the crate can see the exact value, and round one to `V`. It gives parsing and `try_cast`.
// - `Integer`, in `integer`: a `Number` that counts steps of a power of ten, as `Scaled` in `scaled` does. A conversion
//   may have no result there, so it gives `try_new` and `try_get`, which name their rounding.
// - `sign` and `const_float` fill gaps in num-traits and in `const fn`.
//
// Take a cast of 1.2345 V from `f64` to `Milli<i32>`, rounding down.
//
// 1. `f64`'s `__value` reads the float's bits as an exact `Fraction`, a little under 1.2345.
// 2. `Milli<i32>`'s `__from_fraction` divides that into steps of 10⁻³, which gives 1234 and a fraction.
// 3. `integer::round` applies the rounding, and `__join` checks that 1234 fits an `i32`.
//
// A name that begins with `__` is in a public trait only because generic code must reach it, and is not for users.
//
// Operators are always inlined, so that they stay cheap at opt-level 0. Methods of the twelve primitive integers are
// `inline` so that only those in use are compiled.
//
// Start at `Number`.

mod const_float;
pub(crate) mod convertible;
mod integer;
pub(crate) mod number;
mod scaled;
mod sign;

pub use const_float::ConstFloat;
pub(crate) use const_float::Known;
#[cfg(feature = "_vectors")]
pub(crate) use convertible::Shape;
pub(crate) use convertible::Storage;
pub use integer::{Integer, Primitive};
pub use number::Number;
pub(crate) use number::{ConversionError, NotFinite, Value};
pub use scaled::{Centi, Deci, Kilo, Micro, Milli, Nano, Scaled};
pub(crate) use sign::{Abs, RemEuclid, Signum};

// Later layers define these, and users look for them here.
#[cfg(feature = "_vectors")]
pub use crate::interop::vector::{Components, Vector};
pub use crate::quantity::{Foreign, StorageMethods, via_f64};
