//! The integration tests, in one binary so that they link once.
#![cfg(feature = "std")]

#[macro_use]
mod support;

mod catalogue;
mod interop;
mod level;
mod quantity;
#[cfg(feature = "runtime")]
mod runtime;
mod text;
