//! Printed forms, as lines of `subject form number format`, a tab, and the text.

use std::fmt::{Display, Write};

use units::dim::Measure;
use units::storage::Milli;
use units::text::{BestFit, DecimalMark, InUnit, Style, UnitSystem};
use units::{Quantity, Unit, runtime};

pub const NUMBERS: &[f64] = &[
    0.0,
    1.0,
    -40.0,
    0.1,
    1.0 / 3.0,
    2.5e-4,
    999.996,
    4700.0,
    1_234_567.0,
    3.5e10,
    7e-8,
    5e-13,
    6.02e23,
    1e-30,
    f64::INFINITY,
];
const INTEGERS: [i32; 4] = [0, -7, 1500, i32::MAX];
const SYSTEMS: [(&str, &UnitSystem); 4] = [
    ("METRIC", &UnitSystem::METRIC),
    ("BRITISH", &UnitSystem::BRITISH),
    ("US", &UnitSystem::US),
    ("CGS", &UnitSystem::CGS),
];
const STYLES: [(&str, Style); 4] = [
    ("ascii", Style::new().ascii()),
    ("negative_exponents", Style::new().negative_exponents()),
    ("names", Style::new().names()),
    ("comma", Style::new().decimal_mark(DecimalMark::Comma)),
];

#[derive(Default)]
pub struct Page {
    pub text: String,
}

impl Page {
    pub fn add(&mut self, subject: &str, form: &str, number: f64, value: &dyn Display) {
        self.line(subject, form, number, "{}", &format_args!("{value}"));
        self.line(subject, form, number, "{:.2}", &format_args!("{value:.2}"));
    }

    fn line(&mut self, subject: &str, form: &str, number: f64, format: &str, value: &dyn Display) {
        writeln!(self.text, "{subject} {form} {number:e} {format}\t{value}").expect("a quantity prints");
    }

    pub fn quantity<D: Measure>(&mut self, name: &str) {
        for &number in NUMBERS {
            let quantity = Quantity::<D>::from_si(number);
            self.add(name, "f64", number, &quantity);
            self.add(name, "f32", number, &Quantity::<D, _>::from_si(number as f32));
            self.add(name, "run_time", number, &runtime::Quantity::from(quantity));
            for (label, system) in SYSTEMS {
                self.chosen(name, label, number, system.standard(quantity), system.best_fit(quantity));
                self.add(name, &format!("{label}.parts"), number, &system.parts(quantity));
            }
        }
        self.styled(name, Quantity::<D>::from_si(1.5).display_si());
    }

    fn chosen(&mut self, name: &str, system: &str, number: f64, standard: InUnit<f64>, best_fit: BestFit<f64>) {
        self.add(name, &format!("{system}.standard"), number, &standard);
        self.add(name, &format!("{system}.best_fit"), number, &best_fit);
    }

    pub fn unit<D: Measure, Zero>(&mut self, name: &str, unit: Unit<D, Zero>) {
        for &number in NUMBERS {
            self.add(name, "display", number, &unit.of(number).display(unit));
            self.add(name, "display_of_si", number, &Quantity::<D>::from_si(number).display(unit));
            self.add(name, "run_time", number, &runtime::Quantity::new(number, unit));
        }
        for count in INTEGERS {
            self.add(
                name,
                "display_of_milli",
                count.into(),
                &Quantity::<D, _>::from_si(Milli::new(count)).display(unit),
            );
        }
        self.styled(name, unit.of(1.5).display(unit));
    }

    fn styled(&mut self, name: &str, value: InUnit<f64>) {
        self.line(name, "exponent", 1.5, "{:e}", &format_args!("{value:e}"));
        self.line(name, "padded", 1.5, "{:>+24}", &format_args!("{value:>+24}"));
        for (label, style) in STYLES {
            self.line(name, label, 1.5, "{}", &value.style(style));
        }
    }
}
