//! Physical constants, each rounded once from its exact relation.

use super::{Code, units};
use crate::formula::{Base, Power};
use crate::resolve::Model;
use crate::syntax::Constant;

/// The factors of a constant. Other constants are written out as their factors, since their values are rounded already.
fn expanded(model: &Model, constant: &Constant) -> Vec<Power> {
    let expand = |power: &Power| match &power.base {
        Base::Name(name) if name.text != constant.name.text && model.constants.contains_key(name.text.as_str()) => {
            let raise = |inner: Power| Power {
                numerator: inner.numerator.saturating_mul(power.numerator),
                denominator: inner.denominator.saturating_mul(power.denominator),
                ..inner
            };
            expanded(model, model.constants[name.text.as_str()]).into_iter().map(raise).collect::<Vec<_>>()
        }
        _ => vec![power.clone()],
    };
    constant.formula.powers.iter().flat_map(expand).collect()
}

/// The constant in SI units, as the library's `Scale`.
pub fn exact_value(model: &Model, constant: &Constant) -> String {
    let Constant { name, quantity, formula, .. } = constant;
    let marker = model.marker_of(quantity, false);
    let message = format!("`{}` is a `{}`, but `{}` has another dimension", name.text, quantity.text, formula.text);

    let mut factors = units::relation(&expanded(model, constant));
    if model.is_catalogue {
        factors = factors.replace("RelationFactor::Unit(", "RelationFactor::Unit(super::unit::");
    }
    format!("__p::declare::size({})", units::checked_with_bases(model, factors, &marker, &message))
}

pub fn constants(model: &Model, code: &mut Code) {
    for constant in &model.declared.constants {
        let (name, formula) = (&constant.name, &constant.formula);
        let marker = model.marker_of(&constant.quantity, false);
        let certainty = match &constant.uncertainty {
            Some(uncertainty) => format!(" The standard uncertainty is `{uncertainty}`."),
            None if model.is_catalogue => " It is exact, and rounded once.".into(),
            None => String::new(),
        };
        let docs = format!("{}\nA `{}` of `{}`.{certainty}", constant.docs, constant.quantity.text, formula.text);
        let text = format!(
            "#[doc = {docs:?}] #[allow(dead_code)] pub const {}: __p::Quantity<{marker}> = __p::Quantity::from_si({}.to_f64());",
            name.text,
            exact_value(model, constant)
        );
        code.add_with_spans(name.span, formula.names().chain(constant.quantity.names()), &text);
    }
}
