//! Prints an integer quantity in a chosen unit.
#![no_std]
#![no_main]

use core::fmt::Write;

use firmware::board::{Console, register};

firmware::entry! {
    let _ = write!(Console, "{}", firmware::control::integer::temperature(register(869)).display(units::unit::CELSIUS));
}
