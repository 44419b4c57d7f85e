//! The integer loop on bare numbers.
#![no_std]
#![no_main]

use firmware::board::register;

firmware::entry! {
    let set_point = i32::from(register(40_i16)) * 1000 + 273_150;
    let mut integral = 0;
    for _ in 0..register(100) {
        let _ = register(firmware::control::integer::bare_step(register(869), set_point, &mut integral));
    }
}
