//! Writes the catalogue as data, for text, run-time units and tests.
//!
//! Types and constants cannot be searched, so these tables list them. `DEFINITIONS` has the units in the order in which
//! `index` numbers them.

use super::{Code, rules, values};
use crate::resolve::{Model, QUARTERS};
use crate::syntax::{Quantity, Release};

pub fn tables(model: &Model, code: &mut Code) {
    let primaries: Vec<_> = model.declared.quantities.iter().filter(|quantity| quantity.same_as.is_none()).collect();
    let roots: Vec<_> = primaries.iter().copied().filter(|quantity| model.is_root(quantity)).collect();
    let list = |quantities: &[&Quantity], item: &dyn Fn(&Quantity) -> String| {
        quantities.iter().map(|q| item(q) + ",").collect::<String>()
    };

    let descriptions = list(&primaries, &|q| format!("<dim::{} as __p::Measure>::DESCRIPTION", q.name.text));
    let si_terms = list(&primaries, &|q| format!("<dim::{} as __p::Measure>::SI_TERMS", q.name.text));
    let root_descriptions = list(&roots, &|q| {
        let exponents = model.exponents[q.name.text.as_str()];
        values::description(q, &format!("__p::declare::fractions({exponents:?}, {QUARTERS})"), "Plain")
    });
    let root_terms =
        list(&roots, &|q| model.si_unit(q).map_or("None".into(), |unit| format!("Some({})", values::si_terms(unit))));
    let later: Vec<_> = primaries.iter().copied().filter(|q| q.release > Release::FIRST).collect();
    let later_names = list(&later, &|q| format!("{:?}", q.name.text));
    // A later rule could contradict one in a user's definition file, so it is kept apart.
    let [rules, later_rules] = [false, true].map(|is_later| {
        let rules = model.declared.rules.iter().filter(|rule| (rule.release > Release::FIRST) == is_later);
        rules.map(|rule| rules::descriptions(model, rule) + ",").collect::<String>()
    });
    let adds_plain = primaries.iter().filter_map(|kind| {
        let added = rules::added_quantity(model, kind)?;
        Some(format!("[<dim::{} as __p::Measure>::DESCRIPTION, {added}],", kind.name.text))
    });
    let adds_plain: String = adds_plain.collect();
    let units = model.units.iter().map(|unit| format!("{}.any(),", unit.name().text)).collect::<String>();
    code.catalogue_only(&format!(
        "pub(crate) const DEFINITIONS: &[&__p::Definition] = &[{}];
        pub(crate) static QUANTITIES: &[&__p::Description] = &[{descriptions}];
        pub(crate) const ROOT_DESCRIPTIONS: &[&__p::Description] = &[{root_descriptions}];
        pub(crate) const ROOT_TERMS: &[Option<&__p::Terms>] = &[{root_terms}];
        #[cfg(feature = \"runtime\")] pub(crate) static SI_TERMS: &[&__p::Terms] = &[{si_terms}];
        #[cfg(feature = \"runtime\")] pub(crate) static LATER_QUANTITIES: &[&str] = &[{later_names}];
        #[cfg(feature = \"runtime\")] pub(crate) static RULES: &[[&__p::Description; 3]] = &[{rules}];
        #[cfg(feature = \"runtime\")] pub(crate) static LATER_RULES: &[[&__p::Description; 3]] = &[{later_rules}];
        #[cfg(feature = \"runtime\")] pub(crate) static ADDS_PLAIN: &[[&__p::Description; 2]] = &[{adds_plain}];
        #[cfg(feature = \"runtime\")] pub(crate) static UNITS: &[__p::AnyUnit] = &[{units}];",
        values::definitions(model)
    ));
    code.catalogue_only(&other_names(model));
    code.catalogue_only(&listing(model));
}

/// A line for each name that shares the type of another, with that other; and the tags of those that add some.
///
/// One string costs the compiler far less than a table.
fn other_names(model: &Model) -> String {
    let mut lines = String::new();
    let mut tagged = String::new();
    for quantity in &model.declared.quantities {
        let primary = model.primary(&quantity.name.text).unwrap_or(quantity);
        let second_name = quantity.same_as.as_ref().map(|_| &quantity.name);
        let added: Vec<_> = quantity.tags.iter().filter(|tag| !primary.tags.contains(tag)).collect();

        for name in second_name.into_iter().chain(&quantity.aliases) {
            lines += &format!("{} {}\n", name.text, primary.name.text);
            if !added.is_empty() {
                let tags: Vec<_> = primary.tags.iter().chain(added.iter().copied()).collect();
                tagged += &format!("({:?}, &{tags:?}),", name.text);
            }
        }
    }
    format!(
        "pub(crate) static OTHER_NAMES: &str = {lines:?};
        pub(crate) static TAGS_OF_NAMES: &[(&str, &[&str])] = &[{tagged}];"
    )
}

/// A macro that hands the declarations to the tests, which check every one of them.
fn listing(model: &Model) -> String {
    let mut quantities = String::new();
    for quantity in &model.declared.quantities {
        let formula = quantity.shape.formula().map_or("", |formula| &formula.text);
        quantities += &format!("({} {formula:?})", quantity.name.text);
        quantities.extend(quantity.aliases.iter().map(|alias| format!("({} {:?})", alias.text, quantity.name.text)));
    }
    let mut units = String::new();
    for named in &model.units {
        let (constant, method) = &named.names[0];
        let method = if named.declaration.has_literal { method } else { "none" };
        units += &format!(
            "({} {method} {} {:?})",
            constant.text,
            named.declaration.quantity.text,
            super::docs::relation(named)
        );
    }
    format!(
        "#[doc(hidden)] #[macro_export] macro_rules! __catalogue {{
            ($then:ident) => {{ $then! {{ quantities [{quantities}] units [{units}] }} }};
        }}"
    )
}
