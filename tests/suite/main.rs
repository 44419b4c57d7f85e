//! The integration tests, in one binary so that they link once.
#![cfg(feature = "std")]

#[macro_use]
mod support;

mod catalogue;
mod interop;
#[cfg(all(feature = "glam", feature = "nalgebra", feature = "ndarray", feature = "num-complex", feature = "num-dual"))]
#[cfg(all(feature = "num-rational", feature = "runtime", feature = "serde"))]
mod laws;
mod level;
mod quantity;
#[cfg(feature = "runtime")]
mod runtime;
mod text;
