//! Texts, offered to typed parsers and to registries.

use std::fmt::Debug;

use num_rational::BigRational;
use rust_decimal::Decimal;
use units::dim::{self, Description, Measure};
use units::runtime::{self, Registry, Value};
use units::storage::{Micro, Milli, Number};
use units::text::{DecimalMark, ParseError, Parser, UnitSystem};
use units::unit::*;
use units::{AnyUnit, Quantity, Rounding};

use crate::{Answers, Random};

/// How many quantities a text is offered to, besides those of its own dimension. They take turns.
const OTHERS: usize = 3;
const LISTED: &[AnyUnit] =
    &[METRE.any(), MICROMETRE.any(), FOOT.any(), INCH.any(), CELSIUS.any(), FAHRENHEIT.any(), KILOMETRE_PER_HOUR.any()];

type Reader = fn(&Parser, &str) -> String;

macro_rules! every_quantity {
    (quantities [$(($name:ident $($formula:tt)*))*] units $units:tt) => {
        const QUANTITIES: &[(&Description, Reader)] = &[$((dim::$name::DESCRIPTION, typed::<dim::$name, f64>)),*];
    };
}

units::__catalogue!(every_quantity);

/// The quantities that have most of the second meanings and the parts. Every text is offered to them.
const COMMON: [(&str, Reader); 6] = [
    ("Length<f32>", typed::<dim::Length, f32>),
    ("Time<Micro<i64>>", typed::<dim::Time, Micro<i64>>),
    ("Angle<f32>", typed::<dim::Angle, f32>),
    ("AbsoluteTemperature<Milli<i32>>", typed::<dim::AbsoluteTemperature, Milli<i32>>),
    ("listed Length", |parser, text| outcome(parser.parse_in::<dim::Length, f64>(text, LISTED))),
    ("listed Velocity", |parser, text| outcome(parser.parse_in::<dim::Velocity, f32>(text, LISTED))),
];

fn typed<D: Measure, V: Number + Debug>(parser: &Parser, text: &str) -> String {
    outcome(parser.parse::<D, V>(text))
}

fn outcome<D, V: Debug>(result: Result<Quantity<D, V>, ParseError>) -> String {
    match result {
        Ok(quantity) => format!("{:?}", quantity.si_value()),
        Err(error) => {
            format!("{:?} {:?} {error} {:?}", error.kind(), error.range(), error.suggestions().collect::<Vec<_>>())
        }
    }
}

pub fn dynamic<V: Value + Debug>(result: Result<runtime::Quantity<V>, runtime::Error>) -> String {
    match result {
        Ok(quantity) => {
            format!("{:?} in {} of {:?}", quantity.value(), quantity.unit(), quantity.unit().scale().to_f64())
        }
        Err(error) => format!("{:?} {:?} {error}", error.kind(), error.range()),
    }
}

pub fn texts<'a>(answers: &mut Answers, texts: impl Iterator<Item = &'a str>) {
    let mut quantities = QUANTITIES.to_vec();
    quantities.sort_by_key(|(description, _)| description.name());
    quantities.dedup_by_key(|(description, _)| description.name());

    let (registry, parser) = (Registry::standard(), Parser::new());
    let british = Parser::new().system(&UnitSystem::BRITISH).decimal_mark(DecimalMark::Comma);
    let mut others = quantities.iter().cycle();

    for text in texts {
        let meaning = registry.parse_quantity(text);
        let exponents = meaning.as_ref().ok().map(|quantity| quantity.unit().exponents());
        answers.add(format_args!("{text:?} at run time"), dynamic(meaning));
        answers.add(format_args!("{text:?} as a rational"), dynamic(registry.parse_quantity_as::<BigRational>(text)));

        for (description, read) in quantities.iter().filter(|(each, _)| Some(each.exponents()) == exponents) {
            for (name, parser) in [("plain", &parser), ("strict", &parser.strict()), ("British", &british)] {
                answers.add(format_args!("{text:?} as {:?}, {name}", description.name()), read(parser, text));
            }
        }
        for (description, read) in others.by_ref().take(if exponents.is_some() { OTHERS } else { 4 * OTHERS }) {
            answers.add(format_args!("{text:?} as {:?}", description.name()), read(&parser, text));
        }
        for (name, read) in COMMON {
            answers.add(format_args!("{text:?} as {name}"), read(&parser.rounding(Rounding::Nearest), text));
        }
    }
}

/// Many numbers in a few units, for the rounding.
pub fn numbers(answers: &mut Answers) {
    let (mut random, registry, parser) = (Random(1), Registry::standard(), Parser::new());

    macro_rules! each {
        ($($quantity:ident: $($unit:literal)*;)*) => {$(
            for unit in [$($unit),*].repeat(150) {
                let (float, integer) = (random.float(), random.integer());
                for text in [format!("{float:?} {unit}"), format!("{integer}e-{}{unit}", random.bits() % 45)] {
                    let results = [
                        typed::<dim::$quantity, f64>(&parser, &text),
                        typed::<dim::$quantity, f32>(&parser, &text),
                        typed::<dim::$quantity, Milli<i64>>(&parser, &text),
                        typed::<dim::$quantity, i128>(&parser.rounding(Rounding::Up), &text),
                        dynamic(registry.parse_quantity(&text)),
                        dynamic(registry.parse_quantity_as::<Decimal>(&text)),
                    ];
                    answers.add(format_args!("{text:?}"), results.join("; "));
                }
            }
        )*};
    }
    each! {
        Length: "m" "km" "nm" "mi" "ftUS" "ly" "pc" "1/3 in";
        Angle: "rad" "deg" "arcsec";
        AbsoluteTemperature: "K" "°C" "°F";
        Energy: "eV" "kWh" "Btu" "ft·lbf";
        Velocity: "km/h" "kn";
        Pressure: "psi" "Torr";
    }
}
