//! serde-json-core, which must be told what comes next.

use serde::de::DeserializeOwned;
use serde::{Deserialize, Serialize};
use serde_json_core::de::Error;
use units::level::{Gain, Level};
use units::points::GaugePressure;
use units::prelude::*;
use units::storage::Milli;
use units::unit::FOOT;

use super::formats::{One, Storable};

units::serde_unit!(in_feet: Length = FOOT);
units::serde_unit!(as_feet: Length = FOOT, text);
units::serde_unit!(with_feet: Length = FOOT, value_and_unit);

fn write(value: &impl Serialize) -> String {
    let mut bytes = [0; 256];
    let length = serde_json_core::to_slice(value, &mut bytes).unwrap();
    String::from_utf8(bytes[..length].into()).unwrap()
}

fn read<T: DeserializeOwned>(text: &str) -> Result<T, Error> {
    serde_json_core::from_str(text).map(|(value, _)| value)
}

#[track_caller]
fn assert_stored_as<T: Storable>(value: T, text: &str) {
    assert_eq!(write(&value), text);
    assert_eq!(read(text), Ok(value));
}

#[test]
fn text_reads_back() {
    assert_stored_as(2.metres(), r#""2 m""#);
    assert_stored_as(One { x: [Some(2_f32.ohms()), None] }, r#"{"x":["2 Ω",null]}"#);
    assert_stored_as(Length::from_si(f32::INFINITY), r#""inf m""#);
    assert_stored_as(Dimensionless::from_si(Milli::new(750)), r#""0.75""#);
    assert_stored_as(AbsoluteTemperature::from_si(Milli::new(293_150)), r#""293.15 K""#);
    assert_stored_as("3 dB".parse::<Gain>().unwrap(), r#""3 dB""#);
    assert_stored_as("3 dBm".parse::<Level<Power>>().unwrap(), r#""3 dBm""#);

    let gauge: GaugePressure = "2 barg".parse().unwrap();
    assert_eq!(read(&write(&gauge)), Ok(gauge));
}

#[test]
fn adapters_read_back() {
    #[derive(Debug, PartialEq, Serialize, Deserialize)]
    struct Adapted(
        #[serde(with = "units::serde::si_number")] Length<Milli<i32>>,
        #[serde(with = "in_feet")] Length<Milli<i32>>,
        #[serde(with = "as_feet")] Length<Milli<i32>>,
        #[serde(with = "with_feet")] Length<Milli<i32>>,
    );

    let five_feet = Length::from_si(Milli::new(1524));
    assert_stored_as(
        Adapted(five_feet, five_feet, five_feet, five_feet),
        r#"[1524,5000,"5 ft",{"value":5,"unit":"ft"}]"#,
    );
}

#[test]
fn a_value_and_a_unit_are_read_with_no_adapter() {
    assert_eq!(read(r#"{"unit": "km", "value": 2.5}"#), Ok(2500.metres()));
}

#[test]
fn what_it_cannot_look_ahead_to_is_refused() {
    assert_eq!(read::<One<Dimensionless>>(r#"{"x": 0.75}"#), Err(Error::CustomError));
    assert_eq!(read::<One<Length>>(r#"{"x": "2 kg"}"#), Err(Error::CustomError));
    assert_eq!(read::<Length>(r#"{"value": "2", "unit": "m"}"#), Err(Error::InvalidNumber));
    // 2⁵³ + 1 would round on its way through an `f64`.
    assert_eq!(read::<Length<i64>>(r#"{"value": 9007199254740993, "unit": "m"}"#), Err(Error::CustomError));
}

#[test]
fn an_escape_needs_the_function_that_undoes_it() {
    let text = r#""20 \u00b0C""#;
    assert_eq!(read::<AbsoluteTemperature>(text), Err(Error::CustomError));
    assert_eq!(serde_json_core::from_str_escaped(text, &mut [0; 16]), Ok((20.celsius(), text.len())));
}

#[cfg(feature = "runtime")]
#[test]
fn run_time_quantities_read_back() {
    #[derive(Debug, PartialEq, Serialize, Deserialize)]
    struct Paired(#[serde(with = "units::serde::value_and_unit")] units::runtime::Quantity);

    let registry = units::runtime::Registry::standard();
    let speed = registry.parse_quantity("36 km/h").unwrap();
    assert_stored_as(speed.clone(), r#""36 km/h""#);
    assert_stored_as(speed.unit().clone(), r#""km/h""#);
    assert_stored_as(Paired(speed), r#"{"value":36.0,"unit":"km/h"}"#);
}
