mod adapters;
mod buffered;
mod formats;
mod in_unit;
mod json_core;
#[cfg(feature = "runtime")]
mod run_time;
mod text_formats;
mod trees;
mod value_and_unit;

use serde::{Deserialize, Serialize};
use units::Quotient;
use units::prelude::*;
use units::unit::*;

use crate::support::Random;

units::serde_unit!(in_feet: Length = FOOT);
units::serde_unit!(in_fahrenheit: AbsoluteTemperature = FAHRENHEIT);
units::serde_unit!(in_millikelvin: AbsoluteTemperature = MILLIKELVIN);

#[derive(Debug, PartialEq, Serialize, Deserialize)]
struct Record {
    length: Length,
    heat: SpecificHeat<f32>,
    reading: AbsoluteTemperature,
    torque: Torque,
    noise: VoltageNoiseDensity,
    dose: DoseEquivalent,
    size: Information,
    share: Ratio,
    unnamed: Quotient<Force, TimeSquared>,
    missing: Option<Mass>,
    #[serde(with = "units::serde::si_number")]
    in_si: Length,
    #[serde(with = "in_fahrenheit")]
    in_fahrenheit: AbsoluteTemperature,
    #[serde(with = "in_feet", default)]
    maybe_in_feet: Option<Length>,
}

fn record() -> Record {
    Record {
        length: 1.6256.metres(),
        heat: 4184_f32.joules_per_kilogram_kelvin(),
        reading: 293.15.kelvin(),
        torque: 12.newton_metres(),
        noise: Quantity::from_si(4e-9),
        dose: 2.millisieverts(),
        size: 1.kibibytes(),
        share: 12.5.percent(),
        unnamed: Quantity::from_si(2.0),
        missing: None,
        in_si: 1.feet(),
        in_fahrenheit: 310.15.kelvin(),
        maybe_in_feet: Some(0.09144.metres()),
    }
}

/// What users have stored must open in every later release. Add samples; never change one.
#[test]
fn stored_forms_open_and_are_still_what_is_written() {
    let stored = include_str!("../../stored/quantities.json").replace("\r\n", "\n");
    assert_eq!(serde_json::from_str::<Record>(&stored).unwrap(), record());
    assert_eq!(serde_json::to_string_pretty(&record()).unwrap(), stored.trim_end());

    let binary = [0, 0, 0, 0, 0, 0, 0xf8, 0x3f, 0, 0, 0x20, 0x40];
    assert_eq!(postcard::from_bytes(&binary), Ok((1.5.metres(), 2.5_f32.kelvin())));
    assert_eq!(postcard::to_allocvec(&(1.5.metres(), 2.5_f32.kelvin())).unwrap(), binary);
}

#[test]
fn every_format_reads_back() {
    assert_eq!(toml::from_str(&toml::to_string(&record()).unwrap()), Ok(record()));
    assert_eq!(postcard::from_bytes(&postcard::to_allocvec(&record()).unwrap()), Ok(record()));
    let mut writer = csv::Writer::from_writer(Vec::new());
    writer.serialize(record()).unwrap();
    let table = writer.into_inner().unwrap();
    assert_eq!(csv::Reader::from_reader(&table[..]).deserialize::<Record>().next().unwrap().unwrap(), record());
}

#[test]
fn floats_come_back_bit_for_bit() {
    let mut random = Random(9);
    for _ in 0..500 {
        let values =
            (f64::from_bits(random.bits() >> 2).pascals(), Ratio::from(random.moderate()), f64::INFINITY.metres());
        assert_eq!(serde_json::from_str(&serde_json::to_string(&values).unwrap()).ok(), Some(values));
    }
}

#[derive(Debug, PartialEq, Serialize, Deserialize)]
struct Pipe {
    bore: Length,
    roughness: Ratio,
}

#[test]
fn any_text_that_the_parser_takes_is_read() {
    assert_eq!(
        toml::from_str("bore = '1 1/2 in'\nroughness = 0.25"),
        Ok(Pipe { bore: 0.0381.metres(), roughness: 25.percent() })
    );
}

#[test]
fn a_bare_number_says_which_unit_to_add() {
    let messages = [
        serde_json::from_str::<Pipe>(r#"{"bore": 40, "roughness": 0}"#).unwrap_err().to_string(),
        toml::from_str::<Pipe>("bore = 40.5\nroughness = 0").unwrap_err().to_string(),
        csv::Reader::from_reader(&b"bore,roughness\n40,0"[..])
            .deserialize::<Pipe>()
            .next()
            .unwrap()
            .unwrap_err()
            .to_string(),
    ];
    for message in messages {
        assert!(message.contains("has no unit; add one, such as `m`"), "{message}");
    }
    assert!(
        serde_json::from_str::<Length>("[]").unwrap_err().to_string().contains(r#"expected a string such as "1.5 m""#)
    );
}

#[test]
fn adapters_take_options() {
    #[derive(Debug, PartialEq, Serialize, Deserialize)]
    struct Sensor(
        #[serde(with = "units::serde::si_number")] Option<Mass>,
        #[serde(with = "in_feet")] Option<Length<f32>>,
        #[serde(with = "in_millikelvin")] Option<AbsoluteTemperature>,
    );
    let sensor = Sensor(Some(2.kilograms()), None, Some(1.5.kelvin()));
    assert_eq!(serde_json::to_string(&sensor).unwrap(), "[2.0,null,1500.0]");
    assert_eq!(serde_json::from_str::<Sensor>("[2,null,1500]").unwrap(), sensor);
}
