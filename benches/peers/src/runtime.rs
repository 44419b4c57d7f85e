//! Run-time units beside uom's time to parse `12.5 mi`. uom has no run-time units.

use std::hint::black_box;

use units::runtime::Registry;

use crate::ratio::compare;

const ONE_UNIT: [&str; 25] = [
    "12.5 mi",
    "12.5mi",
    "3 m",
    "-0.25 kg",
    "12.5 km",
    "470 µF",
    "4.7 kΩ",
    "1013.25 hPa",
    "14.7 psi",
    "150 hp",
    "2400 mAh",
    "21.5 °C",
    "98.6°F",
    "293.15 K",
    "45°",
    "3000 rpm",
    "72%",
    "750 ft²",
    "512 MiB",
    "37 kBq",
    "1.5e-3 s",
    "6.02e23 eV",
    "1234.5678901234567 ft",
    "42 kilometers",
    "3 nautical miles",
];

/// Values that people write, and values with every digit, as a calculation leaves them.
const CONVERSIONS: [(&str, &str); 27] = [
    ("12.5 mi", "m"),
    ("3 m", "ft"),
    ("0 m", "in"),
    ("1234.5678901234567 ft", "mi"),
    ("-0.25 kg", "lb"),
    ("90 min", "h"),
    ("12.5 km", "mm"),
    ("4.7e-10 F", "pF"),
    ("1013.25 hPa", "psi"),
    ("150 hp", "kW"),
    ("1.602176634e-19 J", "eV"),
    ("5.972e24 kg", "t"),
    ("512 MiB", "GB"),
    ("37 kBq", "Ci"),
    ("750 ft²", "m²"),
    ("100 km/h", "m/s"),
    ("0.30000000000000004 g/cm³", "lb/ft³"),
    ("4184 J/(kg·K)", "Btu/(lb·°F)"),
    ("150 gal/min", "m³/h"),
    ("21.5 °C", "°F"),
    ("32 °F", "°C"),
    ("70.71067811865476 °F", "°C"),
    ("21.5 °C", "K"),
    ("300 K", "°F"),
    ("45°", "rad"),
    ("0.7853981633974483 rad", "°"),
    ("3000 rpm", "rad/s"),
];

fn peer() -> uom::si::f64::Length {
    black_box("12.5 mi").parse().unwrap()
}

/// Whether every bar holds.
pub fn run() -> bool {
    let registry = Registry::standard();
    let mut holds = true;

    for text in ONE_UNIT {
        let parse = || registry.parse_quantity(black_box(text)).unwrap();
        holds &= compare(&format!("run-time `{text}`"), 30.0, parse, peer);
    }

    for (text, target) in CONVERSIONS {
        let quantity = registry.parse_quantity(text).unwrap();
        let unit = registry.parse_unit(target).unwrap();
        let convert = || black_box(&quantity).convert_to(black_box(&unit)).unwrap();
        holds &= compare(&format!("`{text}` to `{target}`"), 30.0, convert, peer);
    }
    holds
}
