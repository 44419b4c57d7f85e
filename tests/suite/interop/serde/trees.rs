//! Trees of values, which claim to be human-readable whatever filled them.

use serde::de::DeserializeOwned;
use serde::{Deserialize, Serialize};
use units::level::{Attenuation, Gain, Level};
use units::points::GaugePressure;
use units::prelude::*;
use units::storage::{Kilo, Milli};
use units::unit::{FOOT, PERCENT};

use super::formats::Format::*;
use super::formats::*;

const ADAPTER: &str = "units::serde::si_number";

units::serde_unit!(in_percent: Dimensionless = PERCENT);
units::serde_unit!(as_feet: Length = FOOT, text);

/// What each tree makes of a record that rmp-serde wrote.
fn through_trees<T: DeserializeOwned>(stored: &[u8]) -> [Result<T, String>; 4] {
    let owned: rmpv::Value = MessagePack.read(stored).unwrap();
    let borrowed = rmpv::decode::read_value_ref(&mut &*stored).unwrap();
    let general: serde_value::Value = MessagePack.read(stored).unwrap();
    let lent = serde_value::ValueDeserializer::<serde::de::value::Error>::new(general.clone());
    [
        T::deserialize(owned).map_err(|error| error.to_string()),
        T::deserialize(&borrowed).map_err(|error| error.to_string()),
        T::deserialize(general).map_err(|error| error.to_string()),
        T::deserialize(lent).map_err(|error| error.to_string()),
    ]
}

#[track_caller]
fn assert_trees_refuse<T: Storable>(x: T, cause: &str) {
    for read in through_trees::<One<T>>(&MessagePack.write(&One { x })) {
        assert_refused(read, cause);
    }
}

#[track_caller]
fn assert_trees_read_back<T: Storable>(x: T) {
    let record = One { x };
    for read in through_trees::<One<T>>(&MessagePack.write(&record)) {
        assert_eq!(read.as_ref(), Ok(&record));
    }
}

#[test]
fn a_stored_count_is_not_taken_for_the_value() {
    assert_trees_refuse(Dimensionless::from_si(Milli::new(750_i32)), ADAPTER);
    assert_trees_refuse(Dimensionless::from_si(Milli::new(-750_i64)), ADAPTER);
    assert_trees_refuse(Dimensionless::from_si(Kilo::new(2000_u32)), ADAPTER);
    assert_trees_refuse(vec![Some(Dimensionless::from_si(Milli::new(750_i32)))], ADAPTER);
}

#[test]
fn a_stored_number_is_given_no_unit() {
    assert_trees_refuse(2.metres(), ADAPTER);
    assert_trees_refuse(2.radians(), ADAPTER);
    assert_trees_refuse(AbsoluteTemperature::from_si(Milli::new(293_150)), ADAPTER);
    assert_trees_refuse("2 barg".parse::<GaugePressure>().unwrap(), ADAPTER);
    assert_trees_refuse("3 dB".parse::<Gain<Milli<i32>>>().unwrap(), "dB");
    assert_trees_refuse("3 dB".parse::<Gain>().unwrap(), "dB");
    assert_trees_refuse("3 dBm".parse::<Level<Power>>().unwrap(), "dB");
    assert_trees_refuse("3 dB/m".parse::<Attenuation>().unwrap(), "dB");
}

#[test]
fn a_number_that_is_in_no_doubt_reads_back() {
    assert_trees_read_back(Dimensionless::from_si(0.75));
    assert_trees_read_back(Dimensionless::from_si(0.1_f32));
    assert_trees_read_back(Dimensionless::from_si(750_i32));
    assert_trees_read_back(Dimensionless::from_si(Milli::new(0_i32)));
}

#[test]
fn adapters_read_back() {
    #[derive(Debug, PartialEq, Serialize, Deserialize)]
    struct Adapted {
        #[serde(with = "units::serde::si_number")]
        count: Dimensionless<Milli<i32>>,
        #[serde(with = "in_percent")]
        number: Dimensionless<Milli<i32>>,
        #[serde(with = "units::serde::value_and_unit")]
        pair: Dimensionless<Milli<i32>>,
        #[serde(with = "as_feet")]
        text: Length,
    }

    let share = Dimensionless::from_si(Milli::new(750));
    assert_trees_read_back(Adapted { count: share, number: share, pair: share, text: 3.feet() });
    #[cfg(feature = "runtime")]
    assert_trees_read_back(units::runtime::Registry::standard().parse_quantity("3 ft").unwrap());
}

#[test]
fn what_a_tree_wrote_itself_reads_back() {
    let share = Dimensionless::from_si(Milli::new(750_i32));
    assert_eq!(rmpv::ext::from_value(rmpv::ext::to_value(share).unwrap()).ok(), Some(share));
    assert_eq!(serde_value::to_value(share).unwrap().deserialize_into().ok(), Some(share));
    assert_eq!(serde_value::Value::F64(0.75).deserialize_into().ok(), Some(share));
}
