use std::cmp::Ordering;
use std::collections::{BTreeSet, HashSet};

use units::dim::Exponent;
use units::prelude::*;
use units::runtime::{ErrorKind, Quantity};
use units::unit::{FOOT, NEWTON_METRE};

use super::{failure, q, shown, unit};
use crate::support::Random;

#[test]
fn units_stay_as_written() {
    assert_eq!(shown(q("3 km").checked_div(&q("6 km/h"))), "0.5 h");
    assert_eq!(shown(q("1 dm").checked_add(&q("1 dam"))), "101 dm");
    assert_eq!(shown(q("5 kg").checked_mul(&q("7 g"))), "35 kg·g");
    assert_eq!(shown(q("10 %").checked_add(&q("20 ‰")).unwrap().checked_add(&q("30 ‱"))), "12.3 %");
    assert_eq!(shown(q("2 kg/g").convert_to(&unit("1"))), "2000");
    assert_eq!(shown(q("1 ft").checked_sub(&q("3 in"))), "0.75 ft");
    assert_prints!(q("5 ft 4 in"), "64 in");
    assert_prints!(q("12°30'"), "750′");
    assert_prints!("{:>9.1}", q("1h30min"), " 90.0 min");
}

#[test]
fn conversions_round_once() {
    assert_eq!(shown(q("0.3 ft").convert_to(&unit("in"))), "3.6 in");
    assert_eq!(shown(q("-inf m").convert_to(&unit("ft"))), "-inf ft");
    assert_close!(
        q("3 kg m-2 s-1").convert_to(&unit("lb/(ft^2 h)")).unwrap().value(),
        3.0 * 3600.0 * 0.09290304 / 0.45359237
    );
    assert_eq!(failure(q("1e300 Qm").convert_to(&unit("m"))), Some(ErrorKind::OutOfRange));
    assert_close!(q("1 mpg").convert_reciprocal_to(&unit("L/100 km")).unwrap().value(), 235.215, 2e-6);
    assert_eq!(failure(q("1 mpg").convert_to(&unit("L/100 km"))), Some(ErrorKind::Dimension));
}

#[test]
fn errors_name_both_sides() {
    assert_eq!(
        shown(q("5 m").checked_add(&q("2 s"))),
        "error: cannot add `2 s` to `5 m`: one is a length and the other a time"
    );
    assert_eq!(
        shown(q("5 Gy").convert_to(&unit("Sv"))),
        "error: cannot convert `5 Gy` to `Sv`: one is an absorbed dose and the other a dose equivalent"
    );
    assert_eq!(
        q("5 m").checked_cmp(&q("2 m^7")).unwrap_err().to_string(),
        "cannot compare `5 m` with `2 m⁷`: one is a length and the other of dimension L⁷"
    );
}

#[test]
fn powers_and_roots() {
    assert_eq!(shown(q("9 km²").sqrt()), "3 km");
    assert_eq!(shown(q("2 m/s").powi(-2)), "0.25 s²/m²");
    assert_eq!(shown(q("-27 L").pow(Exponent::fraction(1, 3).unwrap()).unwrap().convert_to(&unit("dm"))), "-3 dm");
    assert_eq!(
        shown(
            q("4 nV/√Hz")
                .checked_mul(&q("10 kHz").sqrt().unwrap())
                .unwrap()
                .convert_to(&unit("nV"))
                .map(|noise| noise.value().round())
        ),
        "400"
    );
    for refused in [q("-4 m²").sqrt(), q("0 m").powi(-1), q("2 m^100").powi(2), q("1e300 m").powi(2)] {
        assert_eq!(failure(refused), Some(ErrorKind::OutOfRange));
    }
}

#[test]
fn celsius_alone_is_a_point() {
    assert_eq!(shown(q("100 °C").convert_to(&unit("°F"))), "212 °F");
    assert_eq!(shown(q("300 K").convert_to(&unit("°C"))), "26.85 °C");
    assert_eq!(shown(q("30 °C").checked_sub(&q("68 °F"))), "10 Δ°C");
    assert_eq!(shown(q("20 °C").checked_add(&q("9 Δ°F"))), "25 °C");
    assert_eq!(shown(q("5 K").checked_add(&q("20 °C"))), "25 °C");
    assert_eq!(shown(q("20 °C").checked_sub(&q("5 ΔK"))), "15 °C");
    assert_eq!(shown(Quantity::mean(&[q("20 °C"), q("86 °F")])), "25 °C");
    assert_eq!(shown(q("2 °C/s").checked_mul(&q("9 s")).unwrap().convert_to(&unit("Δ°F"))), "32.4 Δ°F");
    assert_eq!(shown(q("9 J/°F").convert_to(&unit("J/K"))), "16.2 J/K");
    let point = q("20 °C");
    let in_kelvin = point.convert_to(&unit("K")).unwrap();
    let refusals = [
        point.checked_add(&point),
        in_kelvin.checked_add(&in_kelvin),
        point.checked_mul(&q("2")),
        q("6 J").checked_div(&point),
        point.powi(2),
        point.checked_sub(&q("290 K")),
        point.convert_to(&unit("Δ°F")),
        point.checked_sub(&point).unwrap().convert_to(&unit("K")).unwrap().convert_to(&unit("°F")),
        q("5 ΔK").checked_sub(&point),
    ];
    assert_eq!(refusals.map(failure), [Some(ErrorKind::Reading); 9]);
}

#[test]
fn datasheet_torques_convert_but_hertz_and_joules_do_not() {
    assert_eq!(shown(q("2 N·m").convert_to(&unit("mNm"))), "2000 mNm");
    assert_eq!(shown(Quantity::from(2.newton_metres()).convert_to(&unit("N·cm"))), "200 N·cm");
    for (from, to) in [("1 J", "J/rad"), ("1 Hz", "rad/s"), ("1 rpm", "1/s"), ("1 N", "N/rad")] {
        assert_eq!(failure(q(from).convert_to(&unit(to))), Some(ErrorKind::Dimension), "{from}");
    }
}

#[test]
fn typed_quantities_convert_in_and_back() {
    assert_eq!(Quantity::new(2.0, FOOT).try_into(), Ok(2.feet()));
    assert_eq!(
        [q("12 N·m"), Quantity::new(12.0, NEWTON_METRE), 12.newton_metres().into()].map(Torque::try_from),
        [const { Ok(NEWTON_METRE.of(12.0)) }; 3]
    );
    assert_eq!((q("77 °F").try_into(), q("298.15 K").try_into()), (Ok(25.celsius()), Ok(25.celsius())));
    assert_eq!(Quantity::from(25.celsius()).try_into(), Ok(25.celsius()));
    assert_eq!(q("9 Δ°F").try_into(), Ok(5.delta_kelvin()));
    assert_eq!(Quantity::from(4_f32.metres().sqrt()).try_into(), Ok(4_f32.metres().sqrt()));
    assert_eq!(
        Mass::try_from(q("2 ft")).unwrap_err().to_string(),
        "`2 ft` is not a mass: one is a length and the other a mass"
    );
    assert_eq!(failure(Energy::try_from(Quantity::from(1.newton_metres()))), Some(ErrorKind::Dimension));
    assert_eq!(failure(TemperatureChange::try_from(Quantity::from(25.celsius()))), Some(ErrorKind::Reading));
    assert_eq!(failure(AbsoluteTemperature::try_from(Quantity::from(5.delta_kelvin()))), Some(ErrorKind::Reading));
}

#[test]
fn equality_hash_and_order_agree_across_units() {
    for (a, b) in [
        ("101 dm", "1.01 dam"),
        ("12 in", "1 ft"),
        ("1.1 km", "1100 m"),
        ("100 °C", "212 °F"),
        ("180°", "0.5 rev"),
        ("0 m", "-0 ft"),
        ("NaN m", "NaN ft"),
    ] {
        assert_eq!((HashSet::from([q(a), q(b)]).len(), q(a).cmp(&q(b))), (1, Ordering::Equal), "{a}");
    }
    let sorted =
        ["-inf m", "-1 km", "-1 m", "0 m", "0.3 m", "0.30000000000000004 m", "1 ft", "1 yd", "1 m", "inf m", "NaN m"]
            .map(q);
    assert!(sorted.is_sorted_by(|a, b| a < b));
    assert_eq!(BTreeSet::from(["1 m", "1 s", "1 Gy", "1 Sv", "1 bit", "1"].map(q)).len(), 6);
    assert_eq!(
        (q("1 ft").checked_cmp(&q("1 m")), failure(q("NaN m").checked_cmp(&q("1 m")))),
        (Ok(Ordering::Less), Some(ErrorKind::OutOfRange))
    );
}

#[test]
fn the_order_is_that_of_exact_lengths() {
    let mut random = Random(10);
    let mut length = || {
        let (count, (symbol, micrometres)) = (
            random.below(60) as i64 - 20,
            random.pick(&[("in", 25_400), ("ft", 304_800), ("cm", 10_000), ("dm", 100_000)]),
        );
        (q(&format!("{count}e-1 {symbol}")), count * micrometres)
    };
    for _ in 0..1000 {
        let ((a, exact_a), (b, exact_b)) = (length(), length());
        assert_eq!(
            (a.cmp(&b), HashSet::from([&a, &b]).len() == 1),
            (exact_a.cmp(&exact_b), exact_a == exact_b),
            "{a} and {b}"
        );
    }
}

#[test]
#[cfg(all(feature = "num-rational", feature = "rust_decimal"))]
fn rationals_and_decimals_are_exact() {
    let registry = units::runtime::Registry::standard();
    let rational = |text| registry.parse_quantity_as::<num_rational::Rational64>(text).unwrap();
    assert_eq!(shown(rational("1 ft").convert_to(&unit("m"))), "381/1250 m");
    assert_eq!(shown(rational("1/3 m").checked_add(&rational("1 dm"))), "13/30 m");
    let decimal = |text| registry.parse_quantity_as::<rust_decimal::Decimal>(text).unwrap();
    assert_eq!(shown(decimal("0.1 kWh").checked_add(&decimal("200 Wh"))), "0.3 kWh");
    assert_eq!(shown(decimal("-2 m").checked_div(&decimal("3 s"))), "-0.6666666666666666666666666667 m/s");
    assert_eq!(failure(decimal("1e28 km").convert_to(&unit("m"))), Some(ErrorKind::OutOfRange));
    for refused in [
        rational("1 m").checked_div(&rational("0 s")),
        rational("1°").convert_to(&unit("rad")),
        rational("1e18 km").convert_to(&unit("m")),
    ] {
        assert_eq!(failure(refused), Some(ErrorKind::OutOfRange));
    }
}

#[test]
#[cfg(feature = "serde")]
fn stored_quantities_open() {
    let values = [q("5.5 km/h"), q("2 Δ°C"), q("3 (60 s)"), q("0.25"), 5.becquerels().into(), 300.kelvin().into()];
    let stored = include_str!("../../stored/dynamic.json").trim_end();
    let from_binary: [Quantity; 6] = postcard::from_bytes(&postcard::to_allocvec(&values).unwrap()).unwrap();
    for back in [serde_json::from_str(stored).unwrap(), from_binary] {
        assert_eq!(format!("{back:?}"), format!("{values:?}"));
        assert!(back[5].unit().is_reading());
    }
    assert_eq!(
        serde_json::from_str::<units::runtime::Unit>(&serde_json::to_string(&unit("km/h")).unwrap()).unwrap(),
        unit("km/h")
    );
}

#[test]
fn a_shifted_scale_of_another_dimension_never_turns_into_kelvin() {
    let mut registry = units::runtime::Registry::standard();
    registry.define(units::runtime::Definition::shifted("X", 1, 10, "Bq")).unwrap();
    let activity = units::runtime::Quantity::from(units::unit::BECQUEREL.of(15.0));
    let shifted = activity.convert_to(&registry.parse_unit("X").unwrap()).unwrap();

    let error = shifted.checked_mul(&registry.parse_quantity("2").unwrap()).unwrap_err();
    assert!(error.to_string().ends_with("`X` is a scale without an absolute zero, so it has no products"), "{error}");
}
