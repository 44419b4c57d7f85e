//! The products and quotients that kinds have.
//!
//! A kind is outside the algebra of exponents, so each of its products is an impl. `rule A * B = C` gives up to four:
//! A × B, B × A, C / A and C / B.

use super::Code;
use crate::cursor::Word;
use crate::resolve::Model;
use crate::syntax::{Quantity, Rule, Shape};

impl Model<'_> {
    /// Each form of a rule that is not settled without it: an operator, its operands and its result.
    pub fn rearrangements<'r>(&self, rule: &'r Rule) -> Vec<(char, [&'r Word; 3])> {
        let ([a, b], c) = (&rule.factors, &rule.product);
        let mut forms = vec![('*', [a, b, c]), ('/', [c, a, b])];
        if self.marker(a) != self.marker(b) {
            forms.extend([('*', [b, a, c]), ('/', [c, b, a])]);
        }
        let is_special = |name: &Word| {
            self.primary(&name.text).is_some_and(|q| matches!(q.shape, Shape::Kind(_) | Shape::Points(_)))
        };
        forms.retain(|(operator, [left, right, _])| {
            let is_built_in = is_number(right)
                || if *operator == '*' { is_number(left) } else { self.marker(left) == self.marker(right) };
            (is_special(left) || is_special(right)) && !is_built_in
        });
        forms
    }
}

fn is_number(name: &Word) -> bool {
    matches!(name.text.as_str(), "Dimensionless" | "Ratio")
}

/// The impl of `DimMul` or `DimDiv` for one operation on markers.
pub fn implementation(operator: char, [left, right, result]: [&str; 3]) -> String {
    let name = if operator == '*' { "DimMul" } else { "DimDiv" };
    format!("#[diagnostic::do_not_recommend] impl __p::{name}<{right}> for {left} {{ type Output = {result}; }}")
}

/// The descriptions of a rule's two factors and its product.
pub fn descriptions(model: &Model, rule: &Rule) -> String {
    let operands = rule.factors.iter().chain([&rule.product]);
    format!(
        "[{}]",
        operands.map(|name| format!("<{} as __p::Measure>::DESCRIPTION,", model.marker(name))).collect::<String>()
    )
}

/// The description of what `adds_plain` lets `kind` take in a sum.
pub fn added_quantity(model: &Model, kind: &Quantity) -> Option<String> {
    let formula = kind.shape.formula().filter(|_| kind.adds_plain)?;
    Some(format!("<{} as __p::Measure>::DESCRIPTION", model.marker_of(formula, false)))
}

pub fn rules(model: &Model, code: &mut Code) {
    for rule in &model.declared.rules {
        let message = format!("the two sides of `{}` have different dimensions", rule.text);
        let mut text = format!("const _: () = __p::declare::check_rule({}, {message:?});", descriptions(model, rule));
        // The library's algebra of readings has these products already. Their rules serve run-time kinds.
        let is_per_reading = |name| model.primary(name).is_some_and(|quantity| quantity.is_per_reading);
        let is_built_in = rule.factors.iter().any(|name| is_per_reading(&name.text));
        for (operator, operands) in model.rearrangements(rule).into_iter().filter(|_| !is_built_in) {
            text += &implementation(operator, operands.map(|name| model.marker(name)).each_ref().map(String::as_str));
        }
        // Two kinds whose product is a number are each other's reciprocals, so `recip` and `1.0 / x` work too.
        if is_number(&rule.product) && rule.factors.iter().all(|name| model.is_kind(&name.text)) {
            let [a, b] = rule.factors.each_ref().map(|name| model.marker(name));
            let reciprocal = |of: &str, is: &str| {
                format!("#[diagnostic::do_not_recommend] impl __p::DimPow<-1> for {of} {{ type Output = {is}; }}")
            };
            text += &reciprocal(&a, &b);
            text += &if a == b { String::new() } else { reciprocal(&b, &a) };
        }
        code.add_with_spans(rule.span, rule.factors.iter().chain([&rule.product]), &model.with_known_markers(&text));
    }
}
