//! The rustdoc of generated items.

use crate::formula::Base;
use crate::prefix;
use crate::resolve::{Model, NamedUnit};
use crate::syntax::{Quantity, Release, Shape};

/// The defining relation of a unit constant.
pub fn relation(named: &NamedUnit) -> String {
    let unit = named.declaration;
    named.prefix.map_or_else(|| unit.formula.text.clone(), |prefix| format!("{prefix} {}", unit.name.text))
}

/// The symbols in a unit, each with its exponent in quarters; `None` if another crate has one.
fn symbols(model: &Model, named: &NamedUnit) -> Option<Vec<(String, i32)>> {
    let unit = named.declaration;
    if let Some(symbol) = &unit.symbol {
        let prefix =
            prefix::ALL.iter().find(|prefix| Some(prefix.name) == named.prefix).map_or("", |prefix| prefix.symbol);
        return Some(vec![(format!("{prefix}{}", symbol.text), 4)]);
    }
    let mut all = Vec::new();
    for power in &unit.formula.powers[..unit.formula.powers.len() - usize::from(unit.options.hides_radians)] {
        if let Base::Name(name) = &power.base {
            let inner = symbols(model, model.unit(&name.text)?)?;
            all.extend(
                inner.into_iter().map(|(symbol, quarters)| (symbol, quarters * power.numerator / power.denominator)),
            );
        }
    }
    Some(all)
}

/// The symbol as the library will print it, such as `kg/(m·s²)`.
fn symbol(model: &Model, named: &NamedUnit) -> Option<String> {
    let all = symbols(model, named)?;
    let side = |sign: i32| -> Vec<String> {
        let write = |(symbol, quarters): &(String, i32)| match quarters.abs() {
            2 => format!("√{symbol}"),
            4 => symbol.clone(),
            8 => format!("{symbol}²"),
            12 => format!("{symbol}³"),
            16 => format!("{symbol}⁴"),
            other => format!("{symbol}^{}", f64::from(other) / 4.0),
        };
        all.iter().filter(|(_, quarters)| quarters.signum() == sign).map(write).collect::<Vec<_>>()
    };
    let (above, below) = (side(1), side(-1));
    let numerator = if above.is_empty() { "1".into() } else { above.join("·") };
    Some(match below.len() {
        0 => numerator,
        1 => format!("{numerator}/{}", below[0]),
        _ => format!("{numerator}/({})", below.join("·")),
    })
}

pub fn unit(model: &Model, named: &NamedUnit) -> String {
    let unit = named.declaration;
    let quantity = if model.is_catalogue {
        format!("[`{0}`](crate::{0})", unit.quantity.text)
    } else {
        format!("`{}`", unit.quantity.text)
    };
    let symbol = symbol(model, named).map_or_else(|| "A".into(), |symbol| format!("`{symbol}`, a"));
    let mut docs = format!("{symbol} unit of {quantity}: `{}`.\n\n", relation(named));
    if let Some((shown, at)) = &unit.options.origin {
        docs += &format!("It reads {} at `{}`.\n", shown.text, at.text);
    }
    docs + &unit.docs
}

pub fn quantity(model: &Model, quantity: &Quantity) -> String {
    let summary = match (&quantity.shape, &quantity.same_as) {
        (Shape::Plain(formula), Some(other)) => format!("`{}`, the same type as [`{}`].", formula.text, other.text),
        (Shape::Plain(formula), None) => format!("`{}`.", formula.text),
        (Shape::Kind(formula), _) => format!("A kind of `{}`, which does not mix with it.", formula.text),
        (Shape::Points(formula), _) if model.is_catalogue => {
            format!("A point on a scale. Two differ by a [`{}`].", formula.text)
        }
        (Shape::Points(formula), _) => format!("A point on a scale. Two differ by a `{}`.", formula.text),
        (Shape::Base(_) | Shape::UserBase, _) => "A base quantity.".into(),
    };
    let mut docs = format!("{summary} {}\n", quantity.docs);
    let primary = model.primary(&quantity.name.text).unwrap_or(quantity);
    let rules = model
        .declared
        .rules
        .iter()
        .filter(|rule| rule.factors.iter().chain([&rule.product]).any(|name| name.text == quantity.name.text));
    if model.is_kind(&quantity.name.text) {
        docs.extend(rules.map(|rule| format!("- Rule: `{}`\n", rule.text)));
    }
    if model.is_catalogue {
        docs += "\nIt has the [methods of `Quantity`](crate::Quantity#methods-by-task).\n";
    }
    let is_reading = model.is_catalogue && matches!(quantity.shape, Shape::Points(_));
    let serves = |named: &&NamedUnit| {
        let unit = named.declaration;
        (is_reading && unit.options.absolute)
            || model.primary(&unit.quantity.text).is_some_and(|owner| std::ptr::eq(owner, primary))
    };
    let mut header = "\n# Units\n\n| Constant | Symbol | Literal | Definition |\n|---|---|---|---|\n";
    for named in model.units.iter().filter(serves) {
        let (constant, method) = &named.names[0];
        let path = if model.is_catalogue { "crate::unit::" } else { "" };
        let symbol = symbol(model, named).unwrap_or_default();
        let literal = match named.release {
            _ if named.declaration.options.absolute && !is_reading => String::new(),
            _ if !named.declaration.has_literal => String::new(),
            Release::FIRST => format!("`5.{method}()`"),
            Release(later) => format!("`5.{method}()`, in [`release{later}`](crate::literals::release{later})"),
        };
        docs +=
            &format!("{header}| [`{0}`]({path}{0}) | {symbol} | {literal} | `{1}` |\n", constant.text, relation(named));
        header = "";
    }
    docs
}
