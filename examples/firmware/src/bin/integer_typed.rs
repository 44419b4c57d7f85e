//! The integer loop on quantities, with its set-point in whole degrees Celsius.
#![no_std]
#![no_main]

use firmware::board::register;
use units::prelude::*;
use units::{Rounding, unit::CELSIUS};

firmware::entry! {
    let Ok(set_point) = Quantity::try_new(register(40_i16).into(), CELSIUS, Rounding::Exact) else { firmware::board::exit(1) };
    let mut integral = Power::ZERO;
    for _ in 0..register(100) {
        let _ = register(firmware::control::integer::step(register(869), set_point, &mut integral));
    }
}
