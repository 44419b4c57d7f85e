//! Parses an `f32` quantity.
#![no_std]
#![no_main]

use firmware::board::register;

firmware::entry! {
    let _ = register(register("104 °F").parse::<units::AbsoluteTemperature<f32>>().is_ok());
}
