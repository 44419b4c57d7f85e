//! Uses an `f64`, to prove that the size checks would notice one.
#![no_std]
#![no_main]

use firmware::board::register;

firmware::entry! {
    let _ = register(units::unit::FOOT.of(register(3.0)));
}
