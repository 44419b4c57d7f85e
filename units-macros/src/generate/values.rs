//! The library's values that describe a quantity and its units, as expressions.

use super::units;
use crate::cursor::Word;
use crate::resolve::Model;
use crate::syntax::{Quantity, Role, Spelling, Unit};

pub fn description(quantity: &Quantity, exponents: &str, class: &str) -> String {
    format!(
        "&__p::Description::__new({:?}, {exponents}, __p::Class::{class}, &{:?})",
        quantity.name.text, quantity.tags
    )
}

pub fn si_terms(unit: &Word) -> String {
    let message = format!("a quantity prints in its first unit, so `{}` must be exactly 1 in SI units", unit.text);
    format!("&__p::declare::si_terms({}.any(), {message:?})", unit.text)
}

/// The *shorthand* of a unit without a symbol, such as `kph` for km/h: the one of its spellings that stands in for a
/// symbol in its `Definition`. A unit that has no spellings gets no definition.
pub fn shorthand(unit: &Unit) -> Option<&Spelling> {
    unit.options.spellings.iter().min_by_key(|Spelling { word, form }| {
        (form.release, form.role != Role::Usual, form.is_name, form.is_name.then_some(word.text.len()))
    })
}

/// Every definition that text can spell, separated by commas.
pub fn definitions(model: &Model) -> String {
    let definition = |unit: &Unit| match (&unit.symbol, shorthand(unit)) {
        (Some(_), _) => format!("__p::declare::definition({}.any()),", unit.name.text),
        (None, Some(Spelling { word, form })) => {
            units::definition(model, unit, &word.text, form.release, &format!("{}.scale()", unit.name.text)) + ","
        }
        (None, None) => String::new(),
    };
    model.declared.units.iter().map(definition).collect()
}
