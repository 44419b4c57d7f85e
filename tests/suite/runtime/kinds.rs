use units::constants::BOLTZMANN;
use units::prelude::*;
use units::runtime::{Definition, ErrorKind, Quantity, Registry};

use super::{failure, q, shown, unit};

#[test]
fn a_typed_kind_comes_along_and_is_enforced() {
    let activity = Quantity::from(5.becquerels());
    assert_eq!(activity.kind().map(|kind| (kind.name(), kind.has_tag("Domain"))), Some(("Activity", true)));
    assert_eq!(activity.checked_add(&q("1 kBq")).unwrap().try_into(), Ok(1005.becquerels()));
    assert_eq!(activity.checked_mul(&q("2")).unwrap().try_into(), Ok(10.becquerels()));
    assert_eq!(activity.checked_div(&activity).unwrap().try_into(), Ok(100.percent()));
    assert_eq!(activity.to_plain().try_into(), Ok(5.hertz()));
    assert_eq!(shown(activity.to_plain().convert_to(&unit("Hz"))), "5 Hz");
    for refused in [
        activity.checked_add(&q("1 Hz")),
        activity.checked_add(&q("1/s")),
        activity.checked_mul(&q("1 m")),
        activity.powi(2),
        activity.convert_to(&unit("Hz")),
    ] {
        assert_eq!(failure(refused), Some(ErrorKind::Kind));
    }
    assert_eq!(failure(Frequency::try_from(activity)), Some(ErrorKind::Kind));
    assert_eq!(failure(Enthalpy::try_from(Quantity::from(1.joules()))), Some(ErrorKind::Kind));
    assert_eq!(failure(DoseEquivalent::try_from(q("1 Gy"))), Some(ErrorKind::Kind));
    assert_eq!(q("2 kJ").try_into(), Ok(Enthalpy::from_si(2000.0)));
}

#[test]
fn the_rules_of_the_catalogue_apply() {
    assert_eq!(Quantity::from(2.grays()).checked_mul(&q("3 kg")).unwrap().try_into(), Ok(6.joules()));
    assert_eq!(Quantity::from(1.bytes()).checked_div(&q("2 s")).unwrap().try_into(), Ok(4.bits_per_second()));
    for warm in [q("26.85 °C"), q("300 K"), 300.kelvin().into()] {
        assert_close!(
            Energy::try_from(Quantity::from(BOLTZMANN).checked_mul(&warm).unwrap()).unwrap().si_value(),
            4.141947e-21
        );
    }
    let entropy = q("600 J").checked_div(&300.kelvin().into()).unwrap();
    assert_eq!(q("600 J").checked_div(&entropy).unwrap().try_into(), Ok(300.kelvin()));
}

#[test]
fn kinds_rules_and_tags_can_be_registered() {
    let mut registry = Registry::standard();
    registry.define(Definition::base("EUR")).unwrap();
    registry.define_kind("Tariff", "EUR/kWh", &["Domain.Financial"]).unwrap();
    registry.define_kind("Bill", "EUR", &[]).unwrap();
    registry.define_kind("Refund", "EUR", &[]).unwrap();
    for _ in 0..2 {
        registry.define_rule("Tariff", "Energy", "Bill").unwrap();
    }
    let of_kind = |text, kind| registry.parse_quantity(text).unwrap().with_kind(&registry.kind(kind).unwrap());
    let tariff = of_kind("0.25 EUR/kWh", "Tariff").unwrap();
    let bill = q("200 kWh").checked_mul(&tariff).unwrap();
    assert_eq!(format!("{bill:?}"), "50 EUR (Bill)");
    assert_eq!(shown(bill.checked_div(&tariff)), "200 kWh");
    assert_eq!(tariff.kind().unwrap().tags(), ["Domain.Financial"]);
    assert_eq!(failure(bill.checked_add(&of_kind("5 EUR", "Refund").unwrap())), Some(ErrorKind::Kind));
    assert_eq!(failure(of_kind("5 m", "Bill")), Some(ErrorKind::Dimension));
    assert_eq!(failure(of_kind("5 Gy", "DoseEquivalent")), Some(ErrorKind::Kind));

    assert_eq!(failure(registry.define_rule("Tariff", "J", "Refund")), Some(ErrorKind::Conflict));
    assert_eq!(failure(registry.define_rule("Tariff", "s", "Bill")), Some(ErrorKind::Dimension));
    assert_eq!(failure(registry.define_rule("N", "m", "J")), Some(ErrorKind::Definition));
    assert_eq!(failure(registry.define_kind("Bill", "m", &[])), Some(ErrorKind::Conflict));
}

#[test]
fn a_kind_that_adds_plain_takes_it_on_the_right_alone() {
    let enthalpy = Quantity::from(Enthalpy::from_si(5000.0));
    assert_eq!(enthalpy.checked_sub(&q("2 kJ")).unwrap().try_into(), Ok(Enthalpy::from_si(3000.0)));

    let specific = Quantity::from(SpecificEnthalpy::from_si(1.0));
    for refused in [
        failure(Quantity::from(1.joules()).checked_add(&enthalpy)),
        failure(enthalpy.checked_add(&InternalEnergy::from_si(1.0).into())),
        failure(enthalpy.checked_cmp(&1.joules().into())),
        failure(specific.checked_add(&q("1 Gy"))),
    ] {
        assert_eq!(refused, Some(ErrorKind::Kind));
    }
}

#[test]
fn a_users_rule_wins_over_a_later_one_of_the_catalogue() {
    let mut registry = Registry::standard();
    registry.define_kind("PowerFactor", "1", &[]).unwrap();
    registry.define_rule("PowerFactor", "ApparentPower", "Power").unwrap();

    let apparent = q("5 VA").with_kind(&registry.kind("ApparentPower").unwrap()).unwrap();
    assert_eq!(q("4 W").checked_div(&apparent).unwrap().kind().map(|kind| kind.name()), Some("PowerFactor"));
}
