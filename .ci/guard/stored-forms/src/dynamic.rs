//! Run-time units and quantities.

use std::fmt::Debug;

use serde::Serialize;
use serde::de::DeserializeOwned;
use units::Prefix;
use units::dim::Measure;
use units::runtime::{Kind, Quantity, Unit, Value};

use crate::case::{Case, DOUBLES, Result, deserialised, serialised};

/// The size of a unit, and its relation to `reference`, which fails for another dimension.
pub fn unit_meaning(unit: &Unit, reference: &Unit) -> Result<String> {
    let converter = unit.converter_to(reference)?;
    let [size, factor, offset] = [unit.scale(), converter.factor(), converter.offset()].map(|scale| scale.to_f64());
    Ok(format!("size {size:?}, factor {factor:?}, offset {offset:?}, reading {}", unit.is_reading()))
}

pub fn quantity_meaning<V: Value + Debug>(quantity: &Quantity<V>, reference: &Unit) -> Result<String> {
    let (unit, kind) = (unit_meaning(quantity.unit(), reference)?, quantity.kind().map(Kind::name));
    Ok(format!("{:?} of {unit}, kind {kind:?}", quantity.value()))
}

/// `unit` with each prefix that it takes, and with one that may turn into a number.
pub fn prefixed(unit: &Unit) -> Vec<Unit> {
    let with = |&prefix: &Prefix| {
        let unit = unit.with_prefix(prefix).ok()?;
        (prefix == Prefix::Kilo || !unit.to_string().starts_with(|c: char| c.is_ascii_digit())).then_some(unit)
    };
    Prefix::ALL.iter().filter_map(with).collect()
}

pub fn unit(name: &str, unit: Unit) -> Case {
    let values = |unit: &Unit| [vec![unit.clone()], prefixed(unit)].concat();
    case(format!("{name} as a run-time unit"), unit, values, unit_meaning)
}

pub fn quantity(name: &str, unit: Unit) -> Case {
    let values = |unit: &Unit| {
        let plain = [0.0, 20.0, -1.0 / 3.0, 1e-300].map(|number| Quantity::new(number, unit.clone()));
        plain.into_iter().chain(prefixed(unit).into_iter().map(|unit| Quantity::new(1.5, unit))).collect()
    };
    case(format!("{name} in a run-time quantity"), unit, values, quantity_meaning)
}

/// These carry their kind, or that they are readings.
pub fn from_typed<D: Measure>(name: &str) -> Case {
    let of = |number: f64| Quantity::from(units::Quantity::<D>::from_si(number));
    let values: Vec<_> = DOUBLES.iter().copied().map(of).collect();
    quantities(format!("{name} as a run-time quantity"), values)
}

/// Quantities of one dimension.
pub fn quantities<V: Value + Debug + 'static>(name: String, values: Vec<Quantity<V>>) -> Case {
    case(name, values[0].unit().clone(), move |_| values.clone(), quantity_meaning)
}

fn case<T: Serialize + DeserializeOwned + 'static>(
    name: String,
    reference: Unit,
    values: impl Fn(&Unit) -> Vec<T> + 'static,
    meaning: fn(&T, &Unit) -> Result<String>,
) -> Case {
    let unit = reference.clone();
    Case {
        name,
        write: Box::new(move || serialised(&values(&unit), &|value| meaning(value, &unit))),
        read: Box::new(move |form, stored| meaning(&deserialised(form, stored)?, &reference)),
    }
}
