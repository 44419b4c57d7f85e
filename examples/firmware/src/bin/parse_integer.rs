//! Parses an integer quantity.
#![no_std]
#![no_main]

use firmware::board::register;

firmware::entry! {
    let _ = register(register("104 °F").parse::<firmware::control::integer::Reading>().is_ok());
}
