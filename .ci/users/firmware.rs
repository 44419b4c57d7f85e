//! What firmware does with the crate. Each function is exported, so that the optimiser keeps it.
#![no_std]

use core::fmt::{self, Write};

use units::prelude::*;
use units::storage::Milli;
use units::text::ParseError;
use units::unit::{CELSIUS, FAHRENHEIT, INCH, MILLIVOLT};
use units::{AnyUnit, Rounding};

units::define! {
    units Length {
        SMOOT "smoot" = 67 INCH;
    }
}

#[unsafe(no_mangle)]
pub fn convert(counts: i16) -> Option<Voltage<Milli<i16>>> {
    Voltage::try_new(counts, MILLIVOLT, Rounding::Nearest).ok()
}

#[unsafe(no_mangle)]
pub fn print(out: &mut dyn Write, reading: AbsoluteTemperature<Milli<i32>>, length: Length<f32>) -> fmt::Result {
    write!(out, "{reading} {:.1} {length} {}", reading.display(CELSIUS), length.display(SMOOT))
}

#[unsafe(no_mangle)]
pub fn parse_listed(text: &str) -> Result<AbsoluteTemperature<f32>, ParseError> {
    const UNITS: &[AnyUnit] = &[CELSIUS.any(), FAHRENHEIT.any()];
    AbsoluteTemperature::parse_in(text, UNITS)
}

#[unsafe(no_mangle)]
pub fn parse(out: &mut dyn Write, text: &str) -> fmt::Result {
    match text.parse::<Velocity<Milli<i32>>>() {
        Ok(speed) => write!(out, "{speed}"),
        Err(error) => write!(out, "{error}"),
    }
}

#[unsafe(no_mangle)]
pub fn echo_json(text: &str, out: &mut [u8]) -> Option<usize> {
    let (length, _) = serde_json_core::from_str::<Length<f32>>(text).ok()?;
    serde_json_core::to_slice(&length, out).ok()
}

#[cfg(feature = "runtime")]
#[unsafe(no_mangle)]
pub fn parse_with_registry(text: &str, out: &mut [u8]) -> Option<usize> {
    let mut registry = units::runtime::Registry::standard();
    registry.define(units::runtime::Definition::derived("smoot", "67 in")).ok()?;
    serde_json_core::to_slice(&registry.parse_quantity_as::<f32>(text).ok()?, out).ok()
}

#[panic_handler]
fn halt(_: &core::panic::PanicInfo<'_>) -> ! {
    loop {}
}
