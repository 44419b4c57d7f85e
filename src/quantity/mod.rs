//! `Quantity<D, V>`, and its operators and methods.
//!
//! A quantity is one number `V` in coherent SI units. The marker `D` exists only for the compiler. So every operator here has
//! two halves: a bound on the markers, which `dimension` works out, and the plain operation on the numbers.
//!
//! In `(5.kilometres() / 20.minutes()).get(KILOMETRE_PER_HOUR)`, `literal` applies each unit's conversion and stores 5000 and
//! 1200. The `Div` in `operators` divides those, and its bound `DimDiv` names the result a velocity. `get`, in `value`,
//! applies the unit's conversion in reverse. Once inlined, only the arithmetic is left.
//!
//! Start at `value` and `operators`. Each other file adds the methods for one topic. A method that came after the first
//! release is often in a trait or behind `StorageMethods`, since an inherent one would hide a user's method of that name.
//!
//! The bound `D: Dimension` means more than that `D` is a marker, which is `D: Measure`. It also shuts out *points*,
//! such as absolute temperatures, which cannot be scaled or summed since they do not count from zero.
//!
//! Some methods are *released* with loose bounds on `V`, and a tighter one would break users' generic code. Where one
//! type needs other treatment, the method must then recognise it without a bound, which is called a *guess at a type*.
//! The crate has four: `borrowed_array`, `compare::matrix`, `average::probes` and `interop::serde::source`.

// First, so that rustdoc lists its methods first.
mod value;

mod angle;
#[cfg(any(feature = "std", feature = "libm"))]
mod any_float;
pub(crate) mod average;
#[cfg(feature = "ndarray")]
pub(crate) mod borrowed_array;
mod cast;
mod compare;
mod constant;
mod dimensionless;
#[cfg(feature = "f32")]
pub(crate) mod f32_literal;
mod foreign;
mod integer;
mod linspace;
pub(crate) mod literal;
mod maths;
pub(crate) mod operators;
mod point;
pub(crate) mod storage_methods;
mod tolerance;
mod whole;

pub use foreign::{Foreign, via_f64};
pub use linspace::linspace;
pub use storage_methods::StorageMethods;
pub(crate) use value::Sealed;
pub use value::{HasMarker, Product, Quantity, Quotient};
