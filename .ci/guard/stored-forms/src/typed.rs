//! Typed quantities. Their meaning is the SI number, whose `Debug` form is exact.

use std::fmt::Debug;

use serde::de::DeserializeOwned;
use serde::{Deserialize, Serialize};
use units::dim::Measure;
use units::storage::Milli;
use units::{AbsoluteTemperature, Length, Mass, Quantity, Unit, runtime};

use crate::case::{Case, DOUBLES, Form, Result, Sample, deserialised, of_values, serialised};
use crate::dynamic::prefixed;

const SINGLES: &[f32] = &[-0.0, 0.1, -1.0 / 3.0, 16_777_216.0, 1e-45, f32::MAX, f32::INFINITY];
const INTEGERS: &[i64] = &[0, -1, (1 << 53) + 1, i64::MIN, i64::MAX];
const SCALED: &[Milli<i32>] = &[Milli::new(0), Milli::new(-1), Milli::new(500), Milli::new(1000), Milli::new(i32::MIN)];

pub fn storages<D: Measure + 'static>(name: &str) -> [Case; 4] {
    [
        storage::<D, _>(format!("{name}<f64>"), DOUBLES, |number| format!("{number:?}")),
        storage::<D, _>(format!("{name}<f32>"), SINGLES, |number| format!("{number:?}")),
        storage::<D, _>(format!("{name}<i64>"), INTEGERS, |number| number.to_string()),
        storage::<D, _>(format!("{name}<Milli<i32>>"), SCALED, |number| number.count().to_string()),
    ]
}

fn storage<D: 'static, V: Copy>(name: String, numbers: &'static [V], meaning: fn(V) -> String) -> Case
where
    Quantity<D, V>: Serialize + DeserializeOwned,
{
    let write = move || {
        let mut samples = Vec::new();
        for &number in numbers {
            samples.extend(serialised(&[Quantity::<D, V>::from_si(number)], &|_| Ok(meaning(number)))?);
        }
        Ok(samples)
    };
    let read = move |form, stored: &str| Ok(meaning(deserialised::<Quantity<D, V>>(form, stored)?.si_value()));
    Case { name, write: Box::new(write), read: Box::new(read) }
}

/// What `display(unit)` printed, and what a run-time quantity printed with each prefix, read as a typed quantity.
pub fn displayed<D: Measure + 'static, Zero: 'static>(name: &str, unit: Unit<D, Zero>) -> Case {
    let text = |stored, si: f64| Sample { form: Form::Text, stored, meaning: format!("{si:?}") };
    let write = move || {
        let mut samples = Vec::new();
        for number in [0.0, 1.0, -40.0, 0.1, 123.456, 1.0 / 3.0, 6.02e23, 1e-30] {
            samples.push(text(unit.of(number).display(unit).to_string(), unit.of(number).si_value()));
        }
        for unit in prefixed(&unit.into()) {
            samples.push(text(runtime::Quantity::new(1.0, unit.clone()).to_string(), unit.scale().to_f64()));
        }
        Ok(samples)
    };
    let read = |_, stored: &str| Ok(format!("{:?}", stored.parse::<Quantity<D>>()?.si_value()));
    Case { name: format!("{name} displayed"), write: Box::new(write), read: Box::new(read) }
}

units::serde_unit!(in_feet: Length = units::unit::FOOT);
units::serde_unit!(in_fahrenheit: AbsoluteTemperature = units::unit::FAHRENHEIT);

#[derive(Serialize, Deserialize)]
struct Adapted {
    #[serde(with = "units::serde::si_number")]
    mass: Mass,
    #[serde(with = "units::serde::si_number")]
    count: Option<Mass<Milli<i32>>>,
    #[serde(with = "in_feet")]
    length: Option<Length>,
    #[serde(with = "in_fahrenheit")]
    temperature: AbsoluteTemperature,
}

impl Adapted {
    fn meaning(&self) -> Result<String> {
        let count = self.count.map(|count| count.si_value().count());
        let numbers: [&dyn Debug; 4] =
            [&self.mass.si_value(), &count, &self.length.map(Length::si_value), &self.temperature.si_value()];
        Ok(format!("{numbers:?}"))
    }
}

pub fn adapters() -> Case {
    let adapted = |(number, count): (f64, Option<i32>)| Adapted {
        mass: Mass::from_si(number),
        count: count.map(|count| Mass::from_si(Milli::new(count))),
        length: count.map(|_| Length::from_si(number)),
        temperature: AbsoluteTemperature::from_si(number),
    };
    let values = [(1.0, Some(500)), (0.3048, Some(-1)), (310.15, Some(i32::MAX)), (0.1, None)].map(adapted);
    of_values("adapters", values.into(), Adapted::meaning)
}
