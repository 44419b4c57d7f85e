//! Whatever prints parses back.

use units::dim::Measure;
use units::prelude::*;
use units::text::{DecimalMark, Parser, Style, UnitSystem};
use units::{Prefix, UnitOf, dim, unit};

use crate::support::Random;

fn styles() -> impl Iterator<Item = (Style, Parser<'static>)> {
    let (plain, comma) = (Style::new(), DecimalMark::Comma);
    let points = [
        plain,
        plain.ascii(),
        plain.negative_exponents(),
        plain.ascii().negative_exponents(),
        plain.names(),
        plain.names().ascii(),
        plain.quantity_name(),
        plain.significant(20),
    ];
    points
        .map(|style| (style, Parser::new()))
        .into_iter()
        .chain([(plain.decimal_mark(comma), Parser::new().decimal_mark(comma))])
}

/// A function per quantity and not per unit, which keeps the test quick to compile.
fn check_quantity<D: Measure>() {
    let mut random = Random(4);
    for si in [1.0, -0.0, f64::MAX, 5e-324, f64::NEG_INFINITY, random.moderate(), f64::from_bits(random.bits() >> 2)] {
        let quantity = Quantity::<D>::from_si(si);
        assert_eq!(
            quantity.to_string().parse().map(|back: Quantity<D>| back.si_value().to_bits()),
            Ok(si.to_bits()),
            "{quantity}"
        );
    }
    let quantity = Quantity::<D>::from_si(1234.5678);
    for (style, parser) in styles() {
        let text = quantity.display_si().style(style).to_string();
        assert_eq!(parser.parse(&text), Ok(quantity), "{text}");
        let text = quantity.display_base_units().style(style).to_string();
        assert_eq!(parser.parse(&text), Ok(quantity), "{text}");
        for system in [UnitSystem::METRIC, UnitSystem::BRITISH, UnitSystem::US, UnitSystem::CGS] {
            let texts = [
                system.standard(quantity).style(style).to_string(),
                system.best_fit(quantity).style(style).to_string(),
                system.parts(quantity).style(style).to_string(),
            ];
            texts.iter().for_each(|text| check_text(text, parser.system(&system), quantity));
        }
    }
}

fn check_text<D: Measure>(text: &str, parser: Parser, expected: Quantity<D>) {
    let back: Quantity<D> = parser.parse(text).unwrap_or_else(|error| panic!("{text}: {error}"));
    assert_close!(back.si_value(), expected.si_value(), 1e-15, "from {text}");
}

fn check_unit<D: Measure>(unit: impl UnitOf<D>) {
    for (style, parser) in styles() {
        for quantity in [1.0, 123.456].map(|number| Quantity::<D>::new(number, unit)) {
            let text = quantity.display(unit).style(style).to_string();
            assert!(text.is_ascii() || style != style.ascii(), "{text}");
            check_text(&text, parser, quantity);
            check_text(&text, parser.system(&UnitSystem::BRITISH), quantity);
        }
    }
}

macro_rules! whole_catalogue {
    (quantities [$(($name:ident $formula:literal))*] units [$(($constant:ident $method:ident $quantity:ident $relation:literal))*]) => {
        #[test]
        fn every_quantity() {
            $(check_quantity::<dim::$name>();)*
        }

        #[test]
        fn every_unit() {
            $(check_unit::<dim::$quantity>(unit::$constant);)*
        }
    };
}

units::__catalogue!(whole_catalogue);

#[test]
fn unnamed_dimensions_and_roots() {
    fn check<D: Measure>(_: Quantity<D>) {
        check_quantity::<D>();
    }
    check(1.metres().powi::<-32>() * 1.candelas().powi::<32>());
    check(1.newtons() / 1.seconds().squared());
    check(1.farads() * 1.delta_kelvin() * 1.moles() / 1.lumens());
    check(1.metres().sqrt().sqrt() / 1.seconds());
    check(1.hertz().sqrt());
}

#[test]
fn every_prefix() {
    for &prefix in &Prefix::ALL[..24] {
        check_unit::<dim::Length>(unit::METRE.with_prefix(prefix));
        check_unit::<dim::Mass>(unit::GRAM.with_prefix(prefix));
        check_unit::<dim::Resistance>(unit::OHM.with_prefix(prefix));
        check_unit::<dim::Conductance>(unit::SIEMENS.with_prefix(prefix));
        check_unit::<dim::SpecificCharge>(unit::ROENTGEN.with_prefix(prefix));
        check_unit::<dim::Energy>(unit::WATT_HOUR.with_prefix(prefix));
    }
    for &prefix in &Prefix::ALL[14..] {
        check_unit::<dim::Information>(unit::BYTE.with_prefix(prefix));
    }
}

#[test]
fn any_float_comes_back_bit_for_bit() {
    let mut random = Random(5);
    for _ in 0..5000 {
        let (wide, narrow) = (f64::from_bits(random.bits()), f32::from_bits(random.bits() as u32));
        for wide in [wide, random.moderate()].into_iter().filter(|x| !x.is_nan()) {
            assert_eq!(wide.newtons().to_string().parse(), Ok(wide.newtons()));
        }
        if !narrow.is_nan() {
            assert_eq!(narrow.kilograms().to_string().parse(), Ok(narrow.kilograms()));
        }
    }
    assert!(f64::NAN.metres().to_string().parse::<Length>().unwrap().is_nan());
}

#[test]
fn any_length_comes_back_from_any_layout() {
    let mut random = Random(6);
    for _ in 0..300 {
        let length = random.moderate().metres();
        let system = random.pick(&[UnitSystem::METRIC, UnitSystem::US]);
        for text in [
            system.best_fit(length).to_string(),
            system.parts(length).to_string(),
            format!("{:e}", system.standard(length)),
        ] {
            check_text(&text, Parser::new(), length);
        }
    }
}

#[test]
fn the_last_digit_of_a_wide_integer_is_right_after_a_division_by_pi() {
    // By 90-digit decimal arithmetic, 648,000/π au make this …670,791.304 m.
    let parser = units::text::Parser::new().rounding(units::Rounding::Nearest);
    let length: Length<i128> = parser.parse("5304744754681483177213119235437879514e-15 pc").unwrap();
    assert_eq!(length.si_value(), 163_687_319_650_545_754_311_959_978_173_856_670_791);
}
