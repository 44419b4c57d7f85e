//! Converts a quantity to a unit, with any further units from TOML or XML files.
//!
//! ```text
//! cargo run --all-features --example convert -- "5 ft 4 in" cm
//! cargo run --all-features --example convert -- "2 L/EUR" cm³/USD examples/data/rates.toml
//! ```

mod support;

use std::process::ExitCode;

use units::runtime::{Error, Quantity, Registry};

fn underlined(text: &str, error: &Error) -> String {
    let Some(range) = error.range() else { return error.to_string() };
    let (indent, width) = (text[..range.start].chars().count(), text[range].chars().count());
    format!("{error}\n  {text}\n  {}{}", " ".repeat(indent), "^".repeat(width.max(1)))
}

fn load(registry: &mut Registry, path: &str, file: &[u8]) -> Result<(), String> {
    let text = support::decode(file)?;
    let is_xml = path.to_lowercase().ends_with(".xml");
    if is_xml { registry.load_xml(&*text) } else { registry.load_toml(&*text) }.map_err(|error| error.to_string())
}

fn convert(quantity: &str, target: &str, files: &[String]) -> Result<String, String> {
    let mut registry = Registry::standard();
    for path in files {
        let file = std::fs::read(path).map_err(|error| format!("{path}: {error}"))?;
        load(&mut registry, path, &file).map_err(|error| format!("{path}: {error}"))?;
    }
    converted(&registry, quantity, target).map(|converted| converted.to_string())
}

/// Either side may settle what the other means: `68 F` in `°C`, or `20 °C` in `F`.
fn converted(registry: &Registry, quantity: &str, target: &str) -> Result<Quantity, String> {
    let amount = registry.parse_quantity(quantity).ok();
    let toward_amount = || {
        let amount = amount.as_ref()?;
        amount.convert_to(&registry.parse_unit_in(target, amount.unit()).ok()?).ok()
    };

    let unit = match registry.parse_unit(target) {
        Ok(unit) => unit,
        Err(error) => return toward_amount().ok_or_else(|| underlined(target, &error)),
    };
    let error = match registry.parse_quantity_in(quantity, &unit) {
        Ok(converted) => return Ok(converted),
        Err(error) => underlined(quantity, &error),
    };

    // With its reciprocal as the only way, as from mpg to L/100 km, say so rather than do it.
    toward_amount().ok_or_else(|| match amount.as_ref().map(|amount| amount.convert_reciprocal_to(&unit)) {
        Some(Ok(reciprocal)) => format!("{error}\nits reciprocal is {reciprocal}"),
        _ => error,
    })
}

fn main() -> ExitCode {
    let arguments: Vec<String> =
        std::env::args_os().skip(1).map(|argument| argument.to_string_lossy().into_owned()).collect();
    let result = match &arguments[..] {
        [quantity, target, files @ ..] => convert(quantity, target, files),
        _ => Err("usage: convert QUANTITY UNIT [DEFINITION-FILE...]".into()),
    };
    match result {
        Ok(converted) => println!("{converted}"),
        Err(message) => {
            eprintln!("error: {message}");
            return ExitCode::FAILURE;
        }
    }
    ExitCode::SUCCESS
}

#[test]
fn converts_and_underlines() {
    let rates = [concat!(env!("CARGO_MANIFEST_DIR"), "/data/rates.toml").to_owned()];
    assert_eq!(convert("5 ft 4 in", "cm", &[]).as_deref(), Ok("162.56 cm"));
    assert_eq!(convert("2 L/EUR", "cm³/USD", &rates).as_deref(), Ok("1600 cm³/USD"));
    assert_eq!(convert("5 µm/xyzzy", "m", &[]), Err("unknown unit `xyzzy`\n  5 µm/xyzzy\n       ^^^^^".into()));
}

#[test]
fn each_side_settles_the_other() {
    for (quantity, target, expected) in [
        ("68 F", "°C", "20 °C"),
        ("20 °C", "F", "68 °F"),
        ("2 W/m2-K", "mW/(cm²·K)", "0.2 mW/(cm²·K)"),
        ("0.2 mW/(cm²·K)", "W/m2-K", "2 W/(m²·K)"),
        ("9 deltaF", "K", "5 K"),
        ("1h30m", "min", "90 min"),
    ] {
        assert_eq!(convert(quantity, target, &[]).as_deref(), Ok(expected));
    }
    assert!(convert("5 kN", "m/s", &[]).is_err());
    assert!(convert("4 s", "Hz", &[]).unwrap_err().ends_with("its reciprocal is 0.25 Hz"));
}

#[test]
fn opens_definitions_in_each_encoding() {
    for file in support::in_each_encoding(include_str!("data/rates.toml")) {
        let mut registry = Registry::standard();
        load(&mut registry, "rates.toml", &file).unwrap();
        assert_eq!(registry.parse_quantity("2 £"), registry.parse_quantity("2.3 €"));
        assert!(registry.parse_unit("€").is_ok());
    }
}
