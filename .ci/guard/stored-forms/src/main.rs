//! `write` prints a sample of every stored form, one to a line. `read` takes those lines and prints what each means.
//! `print` prints a sample of every printed form.
//!
//! This is built on every release, so what a later one brought stands behind the feature of that release.

mod case;
mod definitions;
mod dynamic;
mod exact;
mod printed;
#[cfg(feature = "release2")]
mod release2;
mod typed;

use std::collections::HashMap;
use std::io::{self, BufWriter, Write};

use serde_json::json;
use units::{dim, unit};

use crate::case::{Case, Result, Sample};

macro_rules! every_case {
    (
        quantities [$(($name:ident $($formula:tt)*))*]
        units [$(($constant:ident $method:ident $quantity:ident $($relation:tt)*))*]
    ) => {
        fn cases() -> Vec<Case> {
            let mut cases = vec![typed::adapters(), definitions::own_registry()];
            cases.extend(exact::cases());
            #[cfg(feature = "release2")]
            cases.extend(release2::cases());
            $(add_quantity::<dim::$name>(&mut cases, stringify!($name));)*
            $(add_unit::<dim::$quantity, _>(&mut cases, stringify!($constant), unit::$constant);)*
            cases
        }

        fn print_all(page: &mut printed::Page) {
            $(page.quantity::<dim::$name>(stringify!($name));)*
            $(page.unit::<dim::$quantity, _>(stringify!($constant), unit::$constant);)*
            #[cfg(feature = "release2")]
            release2::print(page);
        }
    };
}

units::__catalogue!(every_case);

fn add_quantity<D: dim::Measure + 'static>(cases: &mut Vec<Case>, name: &str) {
    let one = units::runtime::Quantity::from(units::Quantity::<D>::from_si(1.0));
    cases.extend(typed::storages::<D>(name));
    cases.extend([dynamic::from_typed::<D>(name), definitions::kind(name, one)]);
}

fn add_unit<D: dim::Measure + 'static, Zero: 'static>(cases: &mut Vec<Case>, name: &str, unit: units::Unit<D, Zero>) {
    cases.push(typed::displayed(name, unit));
    cases.extend([dynamic::unit(name, unit.into()), dynamic::quantity(name, unit.into())]);
    cases.push(definitions::derived(name, unit.into()));
}

fn main() -> Result<()> {
    let mut out = BufWriter::new(io::stdout().lock());
    match std::env::args().nth(1).as_deref() {
        Some("write") => {
            for case in cases() {
                for sample in (case.write)().map_err(|error| format!("{}: {error}", case.name))? {
                    writeln!(out, "{}", json!([case.name, sample]))?;
                }
            }
        }
        Some("read") => {
            let readers: HashMap<_, _> = cases().into_iter().map(|case| (case.name, case.read)).collect();
            for line in io::stdin().lines() {
                let (name, sample): (String, Sample) = serde_json::from_str(&line?)?;
                let reading = readers[&name](sample.form, &sample.stored).map_err(|error| error.to_string());
                writeln!(out, "{}", json!(reading))?;
            }
        }
        Some("print") => {
            let mut page = printed::Page::default();
            print_all(&mut page);
            out.write_all(page.text.as_bytes())?;
        }
        _ => return Err("usage: stored-forms write|read|print".into()),
    }
    Ok(out.flush()?)
}
