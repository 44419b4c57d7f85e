//! Parsing texts that differ as people's do. uom reads few of them, so each is held against its `12.5 mi`.

use std::fmt::Write;
use std::hint::black_box;

use units::prelude::*;

use crate::ratio::compare;

/// The bar for a number and one spelling of a unit, which is the only form that uom reads.
const ONE_SPELLING: f64 = 5.0;
/// The bar for any other ordinary text: powers, compounds, several parts, second meanings and the wrong case.
const OTHER_TEXT: f64 = 30.0;
/// The bar for refusing a text and writing the message, with its suggestions.
const REFUSAL: f64 = 300.0;

fn peer() -> uom::si::f64::Length {
    black_box("12.5 mi").parse().expect("uom reads miles")
}

fn read<T: std::str::FromStr>(text: &str, bar: f64) -> bool {
    let ours = || black_box(text).parse::<T>().unwrap_or_else(|_| panic!("{text} does not parse"));
    compare(&format!("parse `{text}`"), bar, ours, peer)
}

fn refuse<T: std::str::FromStr<Err: std::fmt::Display>>(text: &str, bar: f64) -> bool {
    let mut message = String::new();
    let ours = || {
        let Err(error) = black_box(text).parse::<T>() else { panic!("{text} parses") };
        message.clear();
        write!(message, "{error}")
    };
    compare(&format!("refuse `{text}`"), bar, ours, peer)
}

macro_rules! each {
    ($work:ident, $bar:ident; $($quantity:ty: $($text:literal)+;)+) => {
        ![$($($work::<$quantity>($text, $bar)),+),+].contains(&false)
    };
}

#[rustfmt::skip]
pub fn run() -> bool {
    let one_spelling = each! { read, ONE_SPELLING;
        Length: "12.5 mi" "12.5mi" "12.5 km" "1234.5 feet" "1.25e3 m" "3 kilometers" "250 µm" "  0.75 in ";
        Mass: "70 kg" "154 lbs";
        Time: "250ms" "2 hours";
        AbsoluteTemperature: "21.5 °C" "-40°F";
        Dimensionless: "12.5%" "0.3";
        Information: "512 MiB";
        Angle: "45°" "45 deg";
        AngularVelocity: "3000 rpm";
        Pressure: "32 psi" "1013.25 hPa";
        Resistance: "4.7 kΩ";
        Energy: "13.5 kWh";
        Length: "2 nautical miles" "1 1/2 in" "1,234.5 m";
    };
    let other_meaning = each! { read, OTHER_TEXT;
        Length: "5 KM";
        AbsoluteTemperature: "68 F";
        Time: "30m";
    };
    let compound = each! { read, OTHER_TEXT;
        Area: "85 m²" "3 sq ft";
        Velocity: "36 km/h" "60 miles per hour";
        Acceleration: "9.81 m/s^2";
        Force: "12.5 kg·m/s²" "12.5 kg m s-2" "12.5 lb*ft/s^2";
        Torque: "12 N·m" "80 ft-lb";
        SpecificHeat: "4184 J/(kg·K)" "4184 J/kg K";
        ThermalConductivity: "0.04 W/mK";
        HeatTransferCoefficient: "5 W/m2-K";
        Density: "1.2 g/cm3";
        InformationRate: "100 Mbit/s";
        FuelConsumption: "7.5 L/100 km";
        Length: "5 ft 4 in" "5'4\"";
        Time: "1h30min" "1h30m" "01:30:00" "2 h 15 min 30 s";
        Angle: "12°30′";
    };
    let refusals = each! { refuse, REFUSAL;
        Length: "5 killometres" "5 metrs" "5 xyzzyplugh" "5 kg" "5 MM" "42" "1,500 m" "5 Btu/lb";
        AbsoluteTemperature: "70 farenheit";
        Velocity: "36 km/hhr";
        Mass: "1 ton";
        Pressure: "30 psig";
    };
    one_spelling && other_meaning && compound && refusals
}
