//! A thermostat for a Cortex-M4F, with no allocator.
#![no_std]

pub mod board;
pub mod control;
