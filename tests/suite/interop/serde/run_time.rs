//! Run-time quantities and units.

use std::collections::BTreeMap;

use serde::de::DeserializeSeed;
use units::prelude::*;
use units::runtime::{Quantity, Registry, Unit};
use units::serde::QuantitySeed;
use units::text::{DecimalMark, SlashRule, UnitSystem};

use super::formats::Format::*;
use super::formats::*;

fn q(text: &str) -> Quantity {
    Registry::standard().parse_quantity(text).unwrap()
}

/// Equality looks at the value alone.
fn in_full(quantity: &Quantity) -> (String, bool) {
    (format!("{quantity:?}"), quantity.unit().is_reading())
}

fn labelled() -> [Quantity; 2] {
    [5.becquerels().into(), 293.15.kelvin().into()]
}

fn read_with(registry: &Registry, json: &[u8]) -> Result<Quantity, serde_json::Error> {
    QuantitySeed::new(registry).deserialize(&mut serde_json::Deserializer::from_slice(json))
}

fn registries() -> [Registry; 6] {
    [
        Registry::standard(),
        Registry::standard().with_system(&UnitSystem::BRITISH),
        Registry::standard().with_system(&UnitSystem::US),
        Registry::standard().with_system(&UnitSystem::METRIC).with_decimal_mark(DecimalMark::Comma),
        Registry::standard().with_slash_rule(SlashRule::LeftToRight),
        Registry::standard().with_slash_rule(SlashRule::RestIsDenominator),
    ]
}

#[test]
fn every_format_reads_back_quantities_and_units() {
    for text in ["5.5 km/h", "20 °C", "2 Δ°C", "3 (60 s)", "0.25", "7 L/100 km"] {
        assert_reads_back(&EVERY_FORMAT, &One { x: q(text) });
        assert_reads_back::<One<Unit>>(&EVERY_FORMAT, &One { x: q(text).unit().clone() });
    }
}

/// What users have stored must open in every later release. Add samples; never change one.
#[test]
fn stored_kinds_open_and_are_still_what_is_written() {
    let stored = include_str!("../../../stored/dynamic-text.json").trim_end();
    let [activity, reading] = labelled();
    let values = [q("5.5 km/h"), q("2 Δ°C"), q("3 (60 s)"), q("0.25"), activity, reading];

    assert_eq!(serde_json::to_string(&values).unwrap(), stored);
    assert_eq!(Json.read::<[Quantity; 6]>(stored).unwrap().each_ref().map(in_full), values.each_ref().map(in_full));
}

#[test]
fn a_reading_or_a_kind_serves_as_a_field_and_as_a_key() {
    for x in labelled() {
        for format in EVERY_FORMAT {
            let back: One<Quantity> = format.read(format.write(&One { x: &x })).unwrap();
            assert_eq!(in_full(&back.x), in_full(&x), "in {format:?}");
        }
        for format in [Json, Toml, MessagePack, Cbor, Postcard] {
            let back: BTreeMap<Quantity, u8> = format.read(format.write(&BTreeMap::from([(&x, 1_u8)]))).unwrap();
            assert_eq!(back.keys().map(in_full).collect::<Vec<_>>(), [in_full(&x)], "in {format:?}");
        }
    }
}

#[test]
fn a_kind_is_read_from_text_and_from_a_struct() {
    let [activity, reading] = labelled().map(|quantity| Ok(in_full(&quantity)));
    let read = |format: Format, text: &str| format.read(text).map(|read| in_full(&read));

    assert_eq!(read(Json, r#""5 Bq (kind: Activity)""#), activity);
    assert_eq!(read(Xml, "<x>293.15 K (kind: AbsoluteTemperature)</x>"), reading);
    assert_eq!(read(Json, r#"{"quantity": "5 Bq", "kind": "Activity"}"#), activity);
    assert_eq!(read(Xml, "<x><quantity>5 Bq</quantity><kind>Activity</kind></x>"), activity);

    assert_refused(read(Json, r#""5 Bq (kind: Sparkle)""#), "no kind `Sparkle`");
    assert_refused(read(Json, r#""5 m (kind: Activity)""#), "cannot be of the kind Activity");
    assert_refused(read(Json, r#"{"quantity": "5 m", "quantity": "6 m"}"#), "duplicate field `quantity`");
    assert_refused(read(Xml, "<x unit='ft'>5</x>"), "unknown field `@unit`");
}

#[test]
fn a_kind_survives_the_buffer_of_a_binary_format() {
    #[derive(serde::Serialize, serde::Deserialize)]
    #[serde(tag = "type")]
    enum Tagged {
        Only(One<Quantity>),
    }

    for format in [MessagePack, Cbor] {
        for x in labelled() {
            let Tagged::Only(back) = format.read(format.write(&Tagged::Only(One { x: x.clone() }))).unwrap();
            assert_eq!(in_full(&back.x), in_full(&x));
        }
    }
}

#[test]
#[cfg(feature = "rust_decimal")]
fn a_decimal_keeps_its_digits_or_is_refused() {
    type Exact = One<Quantity<rust_decimal::Decimal>>;
    const DIGITS: &str = "0.1234567890123456789012345";

    assert_eq!(Csv.read::<Exact>(format!("x\n{DIGITS}")).unwrap().x.to_string(), DIGITS);
    assert_eq!(Json.read::<Exact>(r#"{"x": 0.72}"#).unwrap().x.to_string(), "0.72");
    assert_refused(Toml.read::<Exact>(format!("x = {DIGITS}")), "store it as a string");
}

#[test]
fn a_stored_text_means_the_same_in_every_registry() {
    for text in ["30 mpg", "1 gal", "2 pt", "1 fl oz", "1 ton", "1 cwt", "1.500 m", "1,500 m", "1 J/kg*K"] {
        let stored = Json.write(&text);
        let standard = Json.read::<Quantity>(&stored).ok();
        for registry in registries() {
            assert_eq!(read_with(&registry, &stored).ok(), standard, "{text}");
        }
    }
}

#[test]
fn what_one_registry_wrote_opens_in_every_other() {
    let regional = ["30 mpg", "1 gal", "2 pt", "3 qt", "1 fl oz", "1 ton", "1 cwt", "1 hp", "4 gal/min", "1 J/kg*K"];
    let mut checked = 0;
    for writer in registries() {
        for quantity in regional.iter().filter_map(|text| writer.parse_quantity(text).ok()) {
            assert_reads_back(&[Json], quantity.unit());
            for reader in registries() {
                assert_eq!(read_with(&reader, &Json.write(&quantity)).ok().as_ref(), Some(&quantity));
            }
            checked += 1;
        }
    }
    assert!(checked > 2 * regional.len());
}

#[cfg(all(feature = "num-rational", feature = "rust_decimal"))]
mod exact_numbers {
    use num_bigint::BigInt;
    use num_rational::{BigRational, Ratio, Rational64};
    use rust_decimal::Decimal;
    use serde::{Deserialize, Serialize};
    use units::points::GaugePressure;
    use units::runtime::Value;

    use super::*;
    use crate::support::Random;

    #[derive(Serialize, Deserialize)]
    #[serde(bound = "")]
    struct Apart<V: Value> {
        #[serde(with = "units::serde::value_and_unit")]
        x: Quantity<V>,
    }

    fn of_every_sort<V: Value>(value: &V) -> Vec<Quantity<V>> {
        let units = ["ft", "in", "°", "′", "%", "1", "0.001", "60 s", "1/s", "L/100 km", "°C", "Δ°F", "eV"];
        let typed = [Activity::from_si(value.clone()).into(), AbsoluteTemperature::from_si(value.clone()).into()];
        units.iter().map(|unit| Quantity::new(value.clone(), unit.parse::<Unit>().unwrap())).chain(typed).collect()
    }

    fn assert_every_form_reads_back<V: Value + PartialEq + std::fmt::Debug>(values: impl IntoIterator<Item = V>) {
        let parts = |x: Quantity<V>| (x.value(), x.unit().to_string(), x.unit().is_reading(), x.kind().cloned());
        for x in values.into_iter().flat_map(|value| of_every_sort(&value)) {
            let expected = Ok(parts(x.clone()));
            for format in EVERY_FORMAT {
                let back = format.read(format.write(&One { x: &x }));
                assert_eq!(back.map(|One { x }| parts(x)), expected, "{x} in {format:?}");
            }
            for format in [Json, Toml, Xml, MessagePack, Cbor, Postcard] {
                let back = format.read(format.write(&Apart { x: x.clone() }));
                assert_eq!(back.map(|Apart { x }| parts(x)), expected, "{x} as a pair in {format:?}");
            }
            let back = x.to_string().parse::<Quantity<V>>();
            assert_eq!(back.map(|back| (back.value(), back.unit().clone())), Ok((x.value(), x.unit().clone())));
        }
    }

    #[test]
    fn a_metre_in_feet_is_stored_as_a_fraction() {
        let metre: Quantity<Rational64> = "1 m".parse().unwrap();
        assert_eq!(Json.write(&metre.convert_to(&"ft".parse().unwrap()).unwrap()), br#""1250/381 ft""#);
        assert_eq!(Json.read(r#""1250/381 ft""#), Ok(metre));
    }

    #[test]
    fn every_small_fraction_reads_back() {
        let foot: Unit = "ft".parse().unwrap();
        for (top, bottom) in (1..=100).flat_map(|top| (1..=100).map(move |bottom| (top, bottom))) {
            let length = Quantity::new(Rational64::new_raw(top, bottom), foot.clone());
            let back: Quantity<Rational64> = Json.read(Json.write(&length)).unwrap();
            assert_eq!(back.value(), Rational64::new(top, bottom));
        }
    }

    #[test]
    fn rationals_of_every_width_read_back() {
        macro_rules! check {
            ($($integer:ident)*) => {$(
                let (min, max) = ($integer::MIN, $integer::MAX);
                let fractions = [(121, 80), (min, max), (max, max - 1), (1, max), (min, 1), (max, 1)];
                assert_every_form_reads_back(fractions.map(|(top, bottom)| Ratio::new_raw(top, bottom).reduced()));
            )*};
        }
        check!(i8 u8 i32 i64 u64 i128 u128);
        assert_every_form_reads_back([Rational64::new(-1250, 381)]);
    }

    #[test]
    fn big_rationals_read_back_at_any_length() {
        let power = |base: i32, exponent| BigInt::from(base).pow(exponent);
        assert_every_form_reads_back([
            BigRational::new(power(-3, 101), power(7, 60)),
            BigRational::from(power(3, 100)),
            BigRational::new(power(1, 1), power(10, 1100)),
            BigRational::from_float(-9.109e-31).unwrap(),
        ]);
    }

    #[test]
    fn decimals_read_back() {
        let mut random = Random(31);
        let any = (0..=28).step_by(4).map(|places| {
            let digits = (i128::from(random.bits() as i64) << 32 | 0x9e37_79b9) >> random.below(90);
            Decimal::from_i128_with_scale(digits, places)
        });
        let edges = [Decimal::MAX, Decimal::MIN, Decimal::new(1, 28), Decimal::new(-1500, 3), Decimal::new(0, 3)];
        assert_every_form_reads_back(any.chain(edges));
    }

    #[test]
    fn a_tiny_decimal_survives_as_a_bare_json_number() {
        let (mut random, metre) = (Random(32), "m".parse::<Unit>().unwrap());
        for _ in 0..2000 {
            let digits = random.below(10_u64.pow(15)) >> random.below(50);
            let value = Decimal::new(digits as i64, 18 + random.below(11) as u32);
            let back = Json.read(Json.write(&Apart { x: Quantity::new(value, metre.clone()) }));
            assert_eq!(back.map(|Apart::<Decimal> { x }| x.value()), Ok(value));
        }
        let long = "x = { value = 1.2345678901234567e-12, unit = 'm' }";
        assert_refused(Toml.read(long).map(|Apart::<Decimal> { x }| x), "store it as a string");
    }

    #[test]
    fn a_rational_point_reads_back() {
        let mut registry = Registry::standard();
        registry.include(GaugePressure::DESCRIPTION).unwrap();
        let gauge = GaugePressure::from_si(Rational64::new(-121, 80));

        let stored = Json.write(&Quantity::from(gauge));
        let seed = QuantitySeed::<Rational64>::new(&registry);
        assert_eq!(seed.deserialize(&mut serde_json::Deserializer::from_slice(&stored)).unwrap().try_into(), Ok(gauge));
    }

    #[test]
    fn what_no_rational_printed_is_still_refused() {
        let rational = |text: &str| text.parse::<Quantity<Rational64>>();
        for text in ["230/400 V", "121/80 ft 2 in"] {
            assert_refused(rational(text), "two values");
        }
        for text in ["1/0 m", "121/80(5) m", "121/80 2 m", "121/80 blorp", "1/-9223372036854775808 m"] {
            assert!(rational(text).is_err(), "{text}");
        }
        assert_refused(Json.read::<Quantity>(r#""121/80 mmHg""#), "two values");
        assert_refused(Json.read::<Quantity<Decimal>>(r#""121/80 mmHg""#), "two values");
    }
}
