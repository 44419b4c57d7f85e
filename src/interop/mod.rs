//! One small module per outside crate, each behind the feature of that name.

#[cfg(feature = "serde")]
pub mod serde;
#[cfg(feature = "num-rational")]
mod num_rational;
#[cfg(feature = "rust_decimal")]
mod rust_decimal;
#[cfg(feature = "bytemuck")]
mod bytemuck;
#[cfg(feature = "defmt")]
mod defmt;
#[cfg(feature = "glam")]
mod glam;
#[cfg(feature = "nalgebra")]
mod nalgebra;
#[cfg(feature = "num-complex")]
mod num_complex;
#[cfg(feature = "rand")]
mod rand;
mod duration;
#[cfg(any(feature = "glam", feature = "nalgebra"))]
pub(crate) mod vector;
