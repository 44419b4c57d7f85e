//! What run-time units learn of a user's type.
//!
//! A registry cannot see impls, and there is no global table. So a user's marker gets a `Declaration`, with its rules and its
//! units as data, and its description links to that. Without the feature `runtime`, the library's `if_runtime!` drops it.

use super::rules;
use crate::resolve::Model;
use crate::syntax::{Quantity, Rule, Shape};

/// A call to append to the description of a user's type, within an impl for its marker. It links that to the declaration.
pub const LINK: &str = ".__declared_as::<Self>()";

/// The library's `Declaration` of `marker`, from the marker of its `plain` dimension and its `si_terms`.
pub fn declaration(model: &Model, quantity: &Quantity, marker: &str, plain: &str, si_terms: &str) -> String {
    let takes_part = |rule: &&Rule| rule.factors.iter().chain([&rule.product]).any(|name| model.marker(name) == marker);
    let rules = model.declared.rules.iter().filter(takes_part);
    let rules: String = rules.map(|rule| rules::descriptions(model, rule) + ",").collect();

    let kinds =
        model.declared.quantities.iter().filter(|other| matches!(other.shape, Shape::Kind(_) | Shape::Points(_)));
    let kinds =
        kinds.map(|kind| format!("<{} as __p::Measure>::DESCRIPTION,", model.marker(&kind.name))).collect::<String>();

    let units = match quantity.shape {
        Shape::UserBase => "<Self as __p::UserBase>::UNITS",
        _ => "<Self as __p::Measure>::__USER_UNITS.unwrap().units",
    };
    let difference_terms = match quantity.shape {
        Shape::Points(_) => "<<Self as __p::Measure>::Difference as __p::Measure>::SI_TERMS",
        _ => si_terms,
    };
    let adds = rules::added_quantity(model, quantity).map_or("None".into(), |added| format!("Some({added})"));
    format!(
        "__p::if_runtime! {{ impl __p::Declared for {marker} {{
            const DECLARATION: &'static __p::Declaration = &__p::Declaration {{
                plain: <{plain} as __p::Measure>::DESCRIPTION, si_terms: {si_terms}, difference_terms: {difference_terms},
                rules: &[{rules}], adds: ::core::option::Option::{adds}, units: {units}, kinds: &[{kinds}],
            }};
        }} }}"
    )
}
