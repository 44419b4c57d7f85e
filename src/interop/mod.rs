//! One small module per outside crate, each behind the feature of that name.

#[cfg(feature = "_vectors")]
mod balance;
#[cfg(any(feature = "_vectors", feature = "num-complex"))]
mod bare;
#[cfg(feature = "bytemuck")]
mod bytemuck;
#[cfg(feature = "defmt")]
mod defmt;
mod duration;
#[cfg(feature = "_glam")]
pub(crate) mod glam;
#[cfg(feature = "nalgebra")]
pub(crate) mod inverse;
#[cfg(feature = "nalgebra")]
mod nalgebra;
#[cfg(feature = "ndarray")]
pub mod ndarray;
#[cfg(feature = "num-complex")]
mod num_complex;
#[cfg(feature = "num-dual")]
pub mod num_dual;
#[cfg(feature = "num-rational")]
mod num_rational;
#[cfg(feature = "rand")]
mod rand;
#[cfg(feature = "rust_decimal")]
mod rust_decimal;
#[cfg(feature = "schemars")]
pub(crate) mod schemars;
#[cfg(feature = "serde")]
pub mod serde;
#[cfg(feature = "_vectors")]
pub(crate) mod vector;
