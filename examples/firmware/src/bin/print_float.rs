//! Prints an `f32` quantity with `{:.1}`.
#![no_std]
#![no_main]

use core::fmt::Write;

use firmware::board::{Console, register};

firmware::entry! {
    let _ = write!(Console, "{:.1}", units::unit::VOLT.of_f32(register(3.3)));
}
