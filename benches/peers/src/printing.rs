//! Printing beside a bare `f64` that prints the same number. Each case must hold, and not their mean.

use std::fmt::{Display, Write};
use std::hint::black_box;

use units::prelude::*;
use units::storage::Milli;
use units::text::{Style, UnitSystem};
use units::unit::*;

use crate::ratio::compare;

/// With a precision `core::fmt` writes the number on both sides, so the unit is all that is added.
const WITH_PRECISION: f64 = 2.0;
const IN_UNIT: f64 = 10.0;
const BEST_FIT: f64 = 15.0;

const METRIC: &UnitSystem = &UnitSystem::METRIC;
const BRITISH: &UnitSystem = &UnitSystem::BRITISH;
const US: &UnitSystem = &UnitSystem::US;
const CGS: &UnitSystem = &UnitSystem::CGS;
const AT_SEA: &UnitSystem = &UnitSystem::new(&[NAUTICAL_MILE.any(), METRE.any(), KNOT.any()]).based_on(METRIC);

fn print(write: impl Fn(&mut String) -> std::fmt::Result) -> impl FnMut() -> usize {
    let mut text = String::with_capacity(64);
    move || {
        text.clear();
        write(&mut text).unwrap();
        text.len()
    }
}

/// Times `show` and `{}` of what it returns.
fn case<Q: Copy, T: Display>(title: &str, bar: f64, quantity: Q, show: impl Fn(Q) -> T) -> bool {
    let text = show(quantity).to_string();
    let number: f64 = (1..=text.len()).rev().find_map(|end| text.get(..end)?.parse().ok()).unwrap();

    let ours = print(|out| write!(out, "{}", show(black_box(quantity))));
    compare(&format!("{title} {text}"), bar, ours, print(|out| write!(out, "{}", black_box(number))))
}

fn with_precision() -> [bool; 2] {
    let number = || black_box(1234.5678_f64);
    let bare = || print(|out| write!(out, "{:.2}", number()));
    let si = print(|out| write!(out, "{:.2}", number().metres_per_second()));
    let feet = print(|out| write!(out, "{:.2}", number().metres().display(FOOT)));

    [
        compare("print `{:.2}` in m/s", WITH_PRECISION, si, bare()),
        compare("print `{:.2}` in ft", WITH_PRECISION, feet, bare()),
    ]
}

macro_rules! in_unit {
    ($($quantity:expr => $unit:expr,)*) => {
        [$(case("display", IN_UNIT, $quantity, |quantity| quantity.display($unit))),*]
    };
}

macro_rules! best_fit {
    ($($quantity:expr => $system:expr,)*) => {
        [$(case("best fit", BEST_FIT, $quantity, |quantity| black_box($system).best_fit(quantity))),*]
    };
}

/// Whether every bar holds.
pub fn run() -> bool {
    let millivolts = Voltage::from_si(Milli::new(3300_i32));
    let room = AbsoluteTemperature::from_si(Milli::new(294_650_i32));
    let with_precision = with_precision();

    let in_unit = in_unit![
        12.5.feet() => FOOT,
        3.feet() => FOOT,
        0.feet() => FOOT,
        1234.5678.metres() => FOOT,
        (-0.007).metres() => FOOT,
        26.2.miles() => KILOMETRE,
        1500.metres() => KILOMETRE,
        4.2.light_years() => PARSEC,
        21.5.celsius() => CELSIUS,
        37.celsius() => FAHRENHEIT,
        300.123_456_789.kelvin() => FAHRENHEIT,
        45.degrees() => DEGREE,
        1.radians() => DEGREE,
        3000.rpm() => RPM,
        32.psi() => PSI,
        101_325.pascals() => INCH_OF_MERCURY,
        13.6.electronvolts() => ELECTRONVOLT,
        1.kilowatt_hours() => BTU,
        22.picofarads() => PICOFARAD,
        100.kilometres_per_hour() => KILOMETRE_PER_HOUR,
        4184.joules_per_kilogram_kelvin() => BTU_PER_POUND_FAHRENHEIT,
        4.184.kilojoules_per_kilogram_kelvin() => KILOJOULE_PER_KILOGRAM_KELVIN,
        9.81.metres_per_second_squared() => FOOT_PER_SECOND_SQUARED,
        6.5.litres_per_100_kilometres() => LITRE_PER_100_KILOMETRES,
        12.percent() => PERCENT,
        1.5.gibibytes() => MEBIBYTE,
        1.989e30.kilograms() => POUND,
        5.5_f32.feet() => FOOT,
        101_325.3_f32.pascals() => KILOPASCAL,
        98.6_f32.fahrenheit() => FAHRENHEIT,
        millivolts => MILLIVOLT,
        room => CELSIUS,
        Length::from_si(5_i32) => FOOT,
    ];

    let best_fit = best_fit![
        4700.ohms() => METRIC,
        1234.567.metres() => METRIC,
        2.metres() => METRIC,
        0.metres() => METRIC,
        550.nanometres() => METRIC,
        22.picofarads() => METRIC,
        2.4.gigahertz() => METRIC,
        0.25.kilograms() => METRIC,
        5400.seconds() => METRIC,
        25_000.square_metres() => METRIC,
        330.millilitres() => METRIC,
        45.degrees() => METRIC,
        21.5.celsius() => METRIC,
        2_500_000.bytes() => METRIC,
        7800.kilograms_per_cubic_metre() => METRIC,
        4184.joules_per_kilogram_kelvin() => METRIC,
        3.5e22.newtons() => METRIC,
        12.inches() => US,
        1234.567.metres() => US,
        2.litres() => US,
        90.minutes() => US,
        4700.ohms() => US,
        62.4.pounds_per_cubic_foot() => US,
        2.pascal_seconds() => US,
        0.ohms() => US,
        1500.metres() => AT_SEA,
        11.stone() => BRITISH,
        1.newtons() => CGS,
        3.metres_per_second() => CGS,
        0.047_f32.amperes() => METRIC,
        millivolts => METRIC,
    ];

    let three = Style::new().significant(3);
    let rounded = [
        case("significant", IN_UNIT, 1234.5678.metres(), |length| length.display(FOOT).style(three)),
        case("significant", BEST_FIT, 4712.3.ohms(), |resistance| METRIC.best_fit(resistance).style(three)),
        case("significant", BEST_FIT, 1234.567.metres(), |length| US.best_fit(length).style(three)),
    ];

    // The unit is a product of this system's own base units, which is worked out on each call.
    case("best fit", f64::INFINITY, 2.square_kilometres(), |area| black_box(AT_SEA).best_fit(area / 1.seconds()));

    [&with_precision[..], &in_unit, &best_fit, &rounded].concat().iter().all(|&holds| holds)
}
