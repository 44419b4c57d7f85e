use std::collections::HashSet;

use units::runtime::{ErrorKind, Quantity, Registry, Unit};
use units::text::SlashRule;
use units::{Prefix, Scale};

use super::{failure, q, shown, unit};
use crate::catalogue::all_units;

#[test]
fn equal_units_hash_alike() {
    let groups: [&[&str]; 8] = [
        &["(m·s)²", "m²·s²", "s2 m2"],
        &["m·s/s", "m", "1000 mm", "(10^-3)km", "kg0 m"],
        &["V", "W/A", "J/C"],
        &["µm/ms²", "m/s²"],
        &["kg.m.s-2", "N"],
        &["60 s", "min"],
        &["10^2.2^10", "102400"],
        &["√km·√mm", "m"],
    ];
    for group in groups {
        assert_eq!(group.iter().map(|text| unit(text)).collect::<HashSet<_>>().len(), 1, "{group:?}");
    }
    assert_eq!(HashSet::from(["K", "°C", "°F", "Gy", "Sv", "m", "ft"].map(unit)).len(), 7);
    assert_eq!(unit("5/9 K"), unit("°R"));
}

#[test]
fn prefixes_combine_or_keep_their_factor() {
    let cases = [
        ("cm", Prefix::Hecto, "m"),
        ("cm", Prefix::Kilo, "dam"),
        ("Gm", Prefix::Deci, "0.1 Gm"),
        ("ft", Prefix::Kilo, "1000 ft"),
        ("m²", Prefix::Milli, "0.001 m²"),
        ("KiB/s", Prefix::Kibi, "MiB/s"),
        ("S", Prefix::Peta, "1e15 S"),
    ];
    for (base, prefix, expected) in cases {
        let prefixed = unit(base).with_prefix(prefix).unwrap();
        assert_eq!(
            (prefixed.to_string(), Some(prefixed.scale())),
            (expected.into(), unit(base).scale().checked_mul(prefix.scale()))
        );
        assert_eq!(unit(expected), prefixed);
    }
}

#[test]
fn a_prefix_on_a_unit_with_a_number_reads_back() {
    let prefixed = Unit::from(units::unit::HUNDRED_KILOMETRE.any()).with_prefix(Prefix::Kilo).unwrap();
    assert_eq!(prefixed.to_string(), "1000 (100 km)");
    assert_eq!(unit("1000 (100 km)").scale(), unit("100 Mm").scale());
    assert_eq!("1.5 (1000 (100 km))".parse(), Ok(units::prelude::Length::from_si(1.5e8)));

    for written in
        [prefixed.times(&unit("s")), prefixed.per(&unit("s")), unit("s").times(&prefixed), prefixed.times(&prefixed)]
            .map(Result::unwrap)
    {
        assert_eq!(unit(&written.to_string()).scale(), written.scale(), "{written}");
    }
    for stray in ["9 kΩ (5%)", "10 (5%)", "1 609 m", "10 (5)", "10 (1 609 m)", "m (100 km)", "10 m (100 km)"] {
        assert!(stray.parse::<Unit>().is_err(), "{stray}");
    }
}

#[test]
fn every_unit_parses_back() {
    let composed = ["Δ°F", "pi/180 rad", "1/7 m", "m^(1/3)", "2^100 m", "L/100 km", "1e-3"].map(unit);
    for own in all_units().iter().map(|listed| Unit::from(listed.unit)).chain(composed) {
        let back = unit(&own.to_string());
        assert_eq!((&back, back.is_reading()), (&own, own.is_reading()));
    }
    let root = unit("60 s").pow(units::dim::Exponent::HALF).unwrap();
    assert_eq!(unit(&root.to_string()), root);
}

#[test]
fn an_ambiguous_slash_is_refused_until_a_rule_is_set() {
    let standard = Registry::standard();
    assert_eq!(
        shown(standard.parse_quantity("2 kg/m*s")),
        "error: `kg/m*s` could be `kg·s/m` or `kg/(m·s)`; add brackets, or set a slash rule"
    );
    assert_eq!(shown(standard.clone().with_slash_rule(SlashRule::LeftToRight).parse_unit("J/kg K")), "J·K/kg");
    assert_eq!(shown(standard.with_slash_rule(SlashRule::RestIsDenominator).parse_unit("J/kg K")), "J/(kg·K)");
}

/// The forms that the CF standard name table uses.
#[test]
fn netcdf_units() {
    let cases = [
        ("W m-2 sr-1 (m-1)-1", "W/(m·sr)"),
        ("Bq s m-3", "Bq·s/m³"),
        ("1e-3 kg s-1", "g/s"),
        ("m2 s", "m²·s"),
        ("Pa2 s-2", "(Pa/s)²"),
        ("kg degree_C m-2", "kg·K/m²"),
        ("degree_C", "°C"),
        ("degree_east", "°"),
        ("degrees", "°"),
        ("dbar", "10 kPa"),
        ("m year-1", "m/(365.25 d)"),
        ("mol mol-1", "1"),
    ];
    for (cf, plain) in cases {
        assert_eq!(unit(cf), unit(plain), "{cf}");
    }
    assert!(shown(Registry::standard().parse_unit("dBZ")).contains("logarithmic"));
}

#[test]
fn a_prepared_conversion_chains_and_reverses() {
    let converter = |from, to| unit(from).converter_to(&unit(to)).unwrap();
    let chained = converter("°C", "K").then(&converter("K", "°F")).unwrap();
    assert_eq!((chained.factor(), chained.offset()), (Scale::decimal(18, -1), Scale::decimal(32, 0)));
    assert_eq!(
        (chained.apply(100.0), chained.reversed().apply(212.0), converter("°F", "°C").apply(212.0)),
        (212.0, 100.0, 100.0)
    );
    assert_eq!(chained.reversed().offset().as_fraction(), Some((-160, 9)));
    assert_eq!(failure(chained.then(&converter("m", "ft"))), Some(ErrorKind::Dimension));
    assert_eq!(failure(unit("Qm^9").converter_to(&unit("qm^9"))), Some(ErrorKind::OutOfRange));
}

#[test]
fn lists_the_units_that_fit() {
    let like = |text| Registry::standard().units_like(&unit(text)).iter().map(Unit::to_string).collect::<Vec<_>>();
    assert!(["m/s", "km/h", "kn"].iter().all(|symbol| like("mph").contains(&symbol.to_string())));
    assert!(like("Sv").contains(&"rem".into()) && !like("Sv").contains(&"Gy".into()));
    assert!(Registry::empty().units_like(&unit("m")).is_empty());
}

#[test]
fn a_number_inside_a_unit_stays_there_and_never_multiplies_by_accident() {
    assert_eq!([q("7.5 L/100km"), q("5 g/100 mL")].map(|q| q.to_string()), ["7.5 L/100 km", "5 g/100 mL"]);
    assert_eq!([q("5 (0.01 m/s)"), q("5 (0.001)")].map(|q| q.to_string()), ["5 (0.01 m/s)", "5 (0.001)"]);
    assert_eq!([unit("m^1/2"), unit("60 1/min")], [unit("√m"), unit("1/s")]);
    assert_eq!([q("1h30m"), q("5 kg0")].map(|q| q.to_string()), ["90 min", "5"]);
    for text in ["1 609.344 m", "0.453 592 37 kg", "2 1/2 in", "5 ft 4 in", "1,000 m", "m (2)"] {
        assert!(shown(Registry::standard().parse_unit(text)).contains("is out of place"), "{text}");
    }
    for text in ["5(3)", "5 (3) m", "5V0", "5'4", "3.3/5 V", "5 ea"] {
        assert_eq!(failure(Registry::standard().parse_quantity(text)), Some(ErrorKind::Parse), "{text}");
    }
}

#[test]
fn guards_hold_inside_compound_units() {
    let refusal = |from, to| [(from, to), (to, from)].map(|(a, b)| failure(unit(a).converter_to(&unit(b))));
    assert_eq!(refusal("Bq/kg", "Hz/kg"), [Some(ErrorKind::Kind); 2]);
    assert_eq!(refusal("kVA/m2", "kW/m2"), [Some(ErrorKind::Kind); 2]);
    assert_eq!(refusal("kg·m²·Hz", "kg·m²·rpm"), [Some(ErrorKind::Dimension); 2]);
    assert_eq!([refusal("Bq/kg", "1/(s·kg)"), refusal("Gy/h", "W/kg")], [[None; 2]; 2]);
}

#[test]
fn one_term_means_what_it_does_inside_a_product() {
    for name in ["m", "ft", "km", "qg", "psi", "°", "MiB", "kBq", "eV", "Δ°F", "hp"] {
        for power in -4..=4 {
            let one = unit(name).pow(units::dim::Exponent::whole(power)).unwrap();
            let product = one.times(&unit("mol·cd")).unwrap().per(&unit("kmol·mcd")).unwrap();
            assert_eq!((&one, one.scale()), (&product, product.scale()), "{name} to the {power}");
            assert_eq!(Quantity::new(0.1, one).convert_to(&product).unwrap().value(), 0.1, "{name} to the {power}");
        }
    }
}
