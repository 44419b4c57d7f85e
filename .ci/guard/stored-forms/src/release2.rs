//! The forms that came with the second release.

use std::fmt::Debug;

use num_rational::Rational64;
use rust_decimal::Decimal;
use serde::{Deserialize, Serialize};
use units::level::{Attenuation, DBW, Gain, Level, NEPER};
use units::points::{BAR_GAUGE, Gauge, GaugePressure};
use units::prelude::*;
use units::storage::{Deci, Milli};
use units::text::Style;
use units::unit::{DAY, FAHRENHEIT, FOOT, KILOMETRE_PER_HOUR, KILOWATT_HOUR, SECOND};
use units::{Rounding, runtime};

use crate::case::{Case, DOUBLES, Result, of_values};
use crate::dynamic::quantity_meaning;
use crate::printed::{NUMBERS, Page};
use crate::typed::{displayed, storages};

units::define! {
    points Altitude = Length;
    points Instant = Time {
        MODIFIED_JULIAN_DAY "MJD" = DAY, reads 40_587 at 0 SECOND;
    }
    base Money {
        EURO "€" = 1;
    }
    quantity Tariff = Money / Energy {
        EURO_PER_KILOWATT_HOUR = EURO / KILOWATT_HOUR;
    }
}

/// The marker of a type from `define!`.
trait Marked {
    type Marker;
}

impl<D> Marked for Quantity<D> {
    type Marker = D;
}

type Marker<Q> = <Q as Marked>::Marker;

pub fn cases() -> Vec<Case> {
    let mut cases = vec![
        doubles("Gain", Gain::from_decibels, |gain| exactly(gain.to_decibels())),
        doubles("Level<Power>", Level::from_dbm, |level| exactly(level.to_dbm())),
        doubles("Level<Voltage>", Level::from_dbv, |level| exactly(level.to_dbv())),
        doubles("Level<Pressure>", Level::from_db_spl, |level| exactly(level.to_db_spl())),
        doubles("Attenuation", Attenuation::from_decibels_per_metre, |loss| exactly(loss.to_decibels_per_metre())),
        doubles("GaugePressure", GaugePressure::from_si, |pressure| exactly(pressure.si_value())),
        of_values("a scaled level", vec![Level::from_dbm(Deci::new(-1205_i16))], |level| {
            exactly(level.to_dbm().count())
        }),
        of_values("the second release's adapters", [1.0, -0.3048, 310.15, 1e-9].map(adapted).into(), Adapted::meaning),
        displayed("MODIFIED_JULIAN_DAY", MODIFIED_JULIAN_DAY),
        displayed("EURO_PER_KILOWATT_HOUR", EURO_PER_KILOWATT_HOUR),
    ];
    cases.extend(storages::<Gauge>("Gauge"));
    cases.extend(storages::<Marker<Altitude>>("Altitude"));
    cases.extend(storages::<Marker<Instant>>("Instant"));
    cases.extend(storages::<Marker<Money>>("Money"));
    cases.extend(storages::<Marker<Tariff>>("Tariff"));
    cases
}

fn doubles<T>(name: &str, make: fn(f64) -> T, meaning: fn(&T) -> Result<String>) -> Case
where
    T: Serialize + serde::de::DeserializeOwned + 'static,
{
    of_values(name, DOUBLES.iter().copied().map(make).collect(), meaning)
}

fn exactly(number: impl Debug) -> Result<String> {
    Ok(format!("{number:?}"))
}

units::serde_unit!(text_in_feet: Length = FOOT, text);
units::serde_unit!(whole_feet: Length = FOOT, rounding = Rounding::Nearest);
units::serde_unit!(pair_in_kmh: Velocity = KILOMETRE_PER_HOUR, value_and_unit);
units::serde_unit!(pair_in_fahrenheit: AbsoluteTemperature = FAHRENHEIT, value_and_unit);
units::serde_unit!(text_in_barg: GaugePressure = BAR_GAUGE, text);

#[derive(Serialize, Deserialize)]
struct Adapted {
    #[serde(with = "text_in_feet")]
    lengths: Vec<Length>,
    #[serde(with = "whole_feet")]
    rounded: Length<Milli<i32>>,
    #[serde(with = "pair_in_kmh")]
    speed: Option<Velocity>,
    #[serde(with = "pair_in_fahrenheit")]
    reading: AbsoluteTemperature,
    #[serde(with = "text_in_barg")]
    gauge: GaugePressure,
    #[serde(with = "units::serde::value_and_unit")]
    altitude: Altitude,
    #[serde(with = "units::serde::value_and_unit")]
    count: Time<i64>,
    #[serde(with = "units::serde::value_and_unit")]
    kind: runtime::Quantity,
    #[serde(with = "units::serde::value_and_unit")]
    rational: runtime::Quantity<Rational64>,
    #[serde(with = "units::serde::value_and_unit")]
    decimal: runtime::Quantity<Decimal>,
}

fn adapted(number: f64) -> Adapted {
    Adapted {
        lengths: vec![number * FOOT, number.metres()],
        rounded: Length::from_si(Milli::new(3048)),
        speed: Some(number * KILOMETRE_PER_HOUR),
        reading: Quantity::new(number, FAHRENHEIT),
        gauge: GaugePressure::from_si(number),
        altitude: Altitude::from_si(number),
        count: Time::from_si(i64::MAX),
        kind: number.becquerels().into(),
        rational: runtime::Quantity::new(Rational64::new(1250, 381), FOOT),
        decimal: runtime::Quantity::new(Decimal::new(i64::MAX, 10), FOOT),
    }
}

impl Adapted {
    fn meaning(&self) -> Result<String> {
        let lengths: Vec<_> = self.lengths.iter().map(|length| length.si_value()).collect();
        let floats = [self.reading.si_value(), self.gauge.si_value(), self.altitude.si_value()];
        let integers = (self.rounded.si_value().count(), self.count.si_value());
        let at_run_time = [
            quantity_meaning(&self.kind, &units::unit::BECQUEREL.into())?,
            quantity_meaning(&self.rational, &FOOT.into())?,
            quantity_meaning(&self.decimal, &FOOT.into())?,
        ];
        exactly((lengths, self.speed.map(Velocity::si_value), floats, integers, at_run_time))
    }
}

pub fn print(page: &mut Page) {
    page.quantity::<Gauge>("Gauge");
    page.quantity::<Marker<Altitude>>("Altitude");
    page.quantity::<Marker<Tariff>>("Tariff");
    page.unit::<Gauge, _>("BAR_GAUGE", BAR_GAUGE);
    page.unit::<Marker<Instant>, _>("MODIFIED_JULIAN_DAY", MODIFIED_JULIAN_DAY);

    for &number in NUMBERS {
        let (gain, level, force) = (Gain::from_decibels(number), Level::from_dbm(number), number.newtons());
        page.add("Gain", "f64", number, &gain);
        page.add("Gain", "display", number, &gain.display(NEPER));
        page.add("Level", "f64", number, &level);
        page.add("Level", "display", number, &level.display(DBW));
        page.add("Attenuation", "f64", number, &Attenuation::from_decibels_per_metre(number));
        page.add("Force", "base_units", number, &force.display_base_units());
        page.add("Force", "significant", number, &force.display_si().style(Style::new().significant(3)));
        page.add("Force", "quantity_name", number, &force.display_si().style(Style::new().quantity_name()));
    }
}
