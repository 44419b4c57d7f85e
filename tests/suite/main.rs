//! The integration tests, in one binary so that they link once.
#![cfg(feature = "std")]

#[macro_use]
mod support;

mod catalogue;
mod quantity;
mod text;
