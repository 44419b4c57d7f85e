//! The `f32` loop on quantities.
#![no_std]
#![no_main]

use firmware::board::register;
use units::prelude::*;

firmware::entry! {
    let mut integral = Power::ZERO;
    for _ in 0..register(100) {
        let _ = register(firmware::control::float::step(register(869), register(40_f32).celsius(), &mut integral));
    }
}
