//! Prints an integer quantity with `{}`.
#![no_std]
#![no_main]

use core::fmt::Write;

use firmware::board::{Console, register};

firmware::entry! {
    let _ = write!(Console, "{}", firmware::control::integer::voltage(register(869)));
}
