//! Rationals and decimals, typed and at run time.

use std::fmt::Debug;

use num_rational::{BigRational, Ratio, Rational64};
use rust_decimal::Decimal;
use serde::de::DeserializeOwned;
use serde::{Deserialize, Serialize};
use units::runtime::{Quantity, Registry, Value};
use units::{Length, unit};

use crate::case::{Case, of_values};
use crate::dynamic::quantities;

/// With a solidus, a symbol that touches its number, a reading, and no symbol at all.
const UNITS: [&str; 7] = ["ft", "km/h", "1/s", "°", "°F", "%", "1"];

pub fn cases() -> Vec<Case> {
    // Many of these, such as 5/4 and 12/25, could be taken for a date or for two values.
    let small = (-12..=30).flat_map(|top| (1..=30).map(move |bottom| Rational64::new(top, bottom)));
    let extreme = [(1250, 381), (i64::MAX, 3), (-1, i64::MAX), (1000, 1001)].map(Rational64::from);
    let rationals: Vec<_> = small.chain(extreme).collect();
    let big = BigRational::new(10.into(), 7.into()).pow(30);
    let decimals = ["0", "1.50", "-0.1", "0.0000000000000000000000000001", "3.2808398950131233595800524934"];
    let decimals = decimals.map(|text| text.parse().expect("it is a decimal"));

    let metre = Quantity::new(Rational64::from(1), unit::METRE);
    let in_feet = metre.convert_to(&unit::FOOT.into()).expect("a foot is a rational length");
    let mut cases = vec![quantities("a rational metre in feet".into(), vec![in_feet])];
    cases.extend(of_number("Rational64", &rationals));
    cases.extend(of_number("Ratio<i32>", &[Ratio::new(22, 7), Ratio::new(i32::MIN + 1, 2)]));
    cases.extend(of_number("BigRational", &[big.recip(), -big]));
    cases.extend(of_number("Decimal", &[&decimals[..], &[Decimal::MAX, Decimal::MIN]].concat()));
    cases
}

#[derive(Serialize, Deserialize)]
#[serde(bound = "V: Clone + Serialize + DeserializeOwned")]
struct Typed<V> {
    #[serde(with = "units::serde::si_number")]
    length: Length<V>,
}

fn of_number<V: Value + Debug + Serialize + DeserializeOwned + 'static>(name: &str, numbers: &[V]) -> Vec<Case> {
    let typed = numbers.iter().map(|number| Typed { length: Length::from_si(number.clone()) }).collect();
    let meaning = |typed: &Typed<V>| Ok(typed.length.clone().si_value().to_string());
    let mut cases = vec![of_values(&format!("Length<{name}>"), typed, meaning)];

    for text in UNITS {
        let unit = Registry::standard().parse_unit(text).expect("it is a unit");
        let values = numbers.iter().map(|number| Quantity::new(number.clone(), unit.clone())).collect();
        cases.push(quantities(format!("a run-time {name} of {text}"), values));
    }
    let activities = numbers.iter().map(|number| units::Activity::from_si(number.clone()).into()).collect();
    cases.push(quantities::<V>(format!("a run-time {name} with a kind"), activities));
    cases
}
