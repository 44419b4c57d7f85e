//! What lets quantities work with other crates: one module for each, behind the feature of that name. `duration` is for
//! `core`'s `Duration`, and needs no feature.
//!
//! There are three sorts of module. One makes a crate's type a storage type, the `V` of `Quantity<D, V>`. It implements
//! `Storage`, which applies a unit's conversion to each number inside, and adds the operators and methods that suit the
//! type. Another implements a crate's trait for quantities, as `serde`, `bytemuck` and `rand` do. The third makes a
//! crate's number the `Value` of a run-time quantity, as `rust_decimal` does.
//!
//! For example, `DVec3::new(3.0, 4.0, 0.0) * KILOMETRE` finds its operator in `bare`, which calls the `Storage` impl in `glam`
//! to multiply each component by 1000. `.norm()` on the result is in `vector`, which glam and nalgebra share.
//!
//! Start at `num_complex`, the simplest module of a storage type. `bare`, `vector` and `balance` hold what several
//! crates need. `inverse` applies `balance` to nalgebra's matrices, for `nalgebra` here and for the crate's `state`.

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
