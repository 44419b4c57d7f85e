//! Many values in a few units, for the digits. The part `printed` has a few values in every unit.

use std::fmt::{Display, LowerExp};

use units::dim::Measure;
use units::storage::{Micro, Milli};
use units::text::{Style, UnitSystem};
use units::unit::*;
use units::{Quantity, Unit, runtime};

use crate::{Answers, Random};

const THREE_DIGITS: Style = Style::new().significant(3);

fn formats(value: &(impl Display + LowerExp)) -> String {
    format!("{value}; {value:.0}; {value:.2}; {value:.21}; {value:e}; {value:+.3e}; {value:012.1}")
}

fn in_unit<D: Measure, Zero>(answers: &mut Answers, random: &mut Random, unit: Unit<D, Zero>) {
    for _ in 0..200 {
        let (float, integer) = (random.float(), random.integer());
        let mut add =
            |form: &str, answer: String| answers.add(format_args!("{float:?}, {integer}, {unit}, {form}"), answer);

        for (form, quantity) in [("typed", unit.of(float)), ("from SI", Quantity::from_si(float))] {
            let (single, shown) = (quantity.to_f32(), quantity.display(unit));
            let fit = UnitSystem::METRIC.best_fit(quantity);
            let parts = UnitSystem::US.parts(quantity);

            add(
                form,
                [formats(&quantity), formats(&shown), formats(&single), formats(&single.display(unit))].join("; "),
            );
            add(form, format!("{}; {}", shown.style(THREE_DIGITS), quantity.display_si().style(THREE_DIGITS)));
            add(form, format!("{fit}; {fit:.1}; {}; {}", fit.style(THREE_DIGITS), UnitSystem::US.best_fit(single)));
            add(form, format!("{parts}; {parts:.1}"));
        }

        let milli = Quantity::<D, _>::from_si(Milli::new(integer as i32 >> (random.bits() % 31)));
        add(
            "milli",
            format!("{}; {}; {}", formats(&milli), formats(&milli.display(unit)), UnitSystem::METRIC.best_fit(milli)),
        );
        add("micro", formats(&Quantity::<D, _>::from_si(Micro::new(integer as u64)).display(unit)));
        add("wide", formats(&Quantity::<D, _>::from_si(integer).display(unit)));
        add("run time", format!("{0}; {0:.2}", runtime::Quantity::new(float, unit)));
    }
}

pub fn values(answers: &mut Answers) {
    let mut random = Random(2);

    macro_rules! each {
        ($($unit:ident)*) => {$(in_unit(answers, &mut random, $unit);)*};
    }
    each!(METRE KILOMETRE MICROMETRE FOOT INCH MILE PARSEC CELSIUS FAHRENHEIT DEGREE ARCSECOND HOUR NANOSECOND);
    each!(ELECTRONVOLT KILOWATT_HOUR BTU PSI PERCENT KILOMETRE_PER_HOUR MEBIBYTE);
}
