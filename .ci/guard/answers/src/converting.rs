//! Run-time conversions, sums and comparisons.

use num_rational::BigRational;
use rust_decimal::Decimal;
use units::runtime::{Quantity, Registry};

use crate::parsing::dynamic;
use crate::{Answers, Random};

const FAMILIES: [&[&str]; 6] = [
    &["m", "km", "nm", "in", "ft", "mi", "pc"],
    &["K", "°C", "°F", "°R"],
    &["rad", "deg", "arcsec", "rev"],
    &["J", "eV", "kWh", "Btu", "ft·lbf"],
    &["m/s", "km/h", "mi/h", "fur/fortnight"],
    &["V/√Hz", "nV/√kHz", "mV·√min"],
];

pub fn pairs(answers: &mut Answers) {
    let (mut random, registry) = (Random(3), Registry::standard());
    let unit = |text: &str| registry.parse_unit(text).expect("a unit of the catalogue");

    for (from, to) in FAMILIES.iter().flat_map(|all| all.iter().flat_map(|from| all.iter().map(move |to| (from, to)))) {
        let (from, to) = (unit(from), unit(to));
        let converter = from.converter_to(&to).expect("units of one dimension");

        for _ in 0..60 {
            let (x, y) = (random.float(), random.float());
            let (a, b) = (Quantity::new(x, from.clone()), Quantity::new(y, to.clone()));
            let converted = a.convert_to(&to);

            let mut results = vec![
                format!("{:?} {:?}", converter.apply(x), converter.apply(x as f32)),
                format!(
                    "{:?} {:?}",
                    a.checked_cmp(&b).ok(),
                    converted.as_ref().ok().map(|same| a.checked_cmp(same).ok())
                ),
                dynamic(converted),
                dynamic(Quantity::new(x as f32, from.clone()).convert_to(&to)),
                dynamic(a.checked_sub(&b)),
                dynamic(a.checked_div(&b)),
            ];
            let decimal = Decimal::new(random.integer() as i64 >> 20, random.bits() as u32 % 12);
            results.push(dynamic(Quantity::new(decimal, from.clone()).convert_to(&to)));
            let rational = BigRational::new(random.integer().into(), (random.bits() % 1000 + 1).into());
            results.push(dynamic(Quantity::new(rational, from.clone()).convert_to(&to)));

            answers.add(format_args!("{x:?} {from} and {y:?} {to}"), results.join("; "));
        }
    }
}
