mod declared;
#[cfg(all(feature = "toml", feature = "xml"))]
mod files;
mod forms;
mod kinds;
#[cfg(all(feature = "toml", feature = "xml"))]
mod libraries;
#[cfg(all(feature = "num-rational", feature = "rust_decimal"))]
mod numbers;
mod operators;
mod quantities;
mod readings;
mod registries;
mod temperatures;
mod unit_values;

use units::runtime::{Error, ErrorKind, Quantity, Registry, Unit};

fn unit(text: &str) -> Unit {
    Registry::standard().parse_unit(text).unwrap_or_else(|error| panic!("{text}: {error}"))
}

fn q(text: &str) -> Quantity {
    Registry::standard().parse_quantity(text).unwrap_or_else(|error| panic!("{text}: {error}"))
}

/// What a result prints as, so that both the number and the unit are checked.
fn shown(result: Result<impl ToString, Error>) -> String {
    result.map_or_else(|error| format!("error: {error}"), |value| value.to_string())
}

fn failure<T>(result: Result<T, Error>) -> Option<ErrorKind> {
    result.err().map(|error| error.kind())
}
