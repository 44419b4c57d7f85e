//! The `f32` loop on bare numbers.
#![no_std]
#![no_main]

use firmware::board::register;

firmware::entry! {
    let mut integral = 0.0;
    for _ in 0..register(100) {
        let _ = register(firmware::control::float::bare_step(register(869), register(40.0) + 273.15, &mut integral));
    }
}
