//! Unit constants and their literal methods.
//!
//! The value of a constant is a call into the library's `declare` module, which checks the dimension and works out the size.
//! The methods of each quantity are in a trait, such as `LengthLiterals`, which is implemented for the number types.

use super::{Code, docs};
use crate::cursor::Word;
use crate::formula::{Base, Power};
use crate::resolve::{Model, NamedUnit};
use crate::syntax::{Form, Release, Role, Serves, Spelling, Unit};
use crate::{prefix, words};

/// A formula as a slice of the library's `RelationFactor`.
pub fn relation(powers: &[Power]) -> String {
    let factor = |Power { base, numerator, denominator }: &Power| match base {
        Base::Name(name) => format!("__p::RelationFactor::Unit({}.any(), {numerator}, {denominator}),", name.text),
        Base::Number(digits, power) => {
            format!("__p::RelationFactor::Number({digits}, {power}, {numerator}, {denominator}),")
        }
        Base::Pi => format!("__p::RelationFactor::Pi({numerator}, {denominator}),"),
        Base::Si => format!("__p::RelationFactor::Si({numerator}, {denominator}),"),
    };
    format!("&[{}]", powers.iter().map(factor).collect::<String>())
}

/// `factors`, with a check in `const` that they have the dimension of `marker`.
fn checked(factors: &str, marker: &str, message: &str) -> String {
    format!("__p::declare::checked({factors}, <{marker} as __p::Measure>::DESCRIPTION, {message:?})")
}

/// As `checked`, and for users' bases too. The catalogue has none.
pub fn checked_with_bases(model: &Model, mut factors: String, marker: &str, message: &str) -> String {
    if !model.is_catalogue {
        factors = format!("__p::declare::with_bases({factors}, <{marker} as __p::Measure>::DESCRIPTION, {message:?})");
    }
    checked(&factors, marker, message)
}

fn description(model: &Model, quantity: &Word) -> String {
    format!("<{} as __p::Measure>::DESCRIPTION", model.marker(quantity))
}

/// The library's `Form`.
pub fn form(model: &Model, form: &Form) -> String {
    let serves = |serves: &Serves| match serves {
        Serves::Anything => "Anything".into(),
        Serves::Only(list) => {
            format!("Only(&[{}])", list.iter().map(|quantity| description(model, quantity) + ",").collect::<String>())
        }
        Serves::Within(quantity) => format!("Within({})", description(model, quantity)),
    };
    let role = match &form.role {
        Role::Usual => "Usual".into(),
        Role::Regional(region) => format!("Regional(__p::Region::{region})"),
        Role::Second(context, served) => {
            format!("Second(__p::SpellingContext::{context}, &__p::Serves::{})", serves(served))
        }
    };
    format!(
        "__p::Form {{ is_name: {}, takes_prefixes: {}, role: __p::Role::{role}, release: {} }}",
        form.is_name, form.takes_prefixes, form.release.0
    )
}

/// The library's `Definition` of a unit whose size is `scale`.
pub fn definition(model: &Model, unit: &Unit, symbol: &str, release: Release, scale: &str) -> String {
    let options = &unit.options;
    let measure = description(model, &unit.quantity);
    let spelling = |extra: Spelling| {
        format!("__p::Spelling {{ text: {:?}, form: {} }},", extra.word.text, form(model, &extra.form))
    };
    let everyday_prefixes = prefix::bits(|name| options.named_prefixes.iter().any(|(prefix, _)| prefix.text == name));
    let spellings: String = unit.extra_spellings().into_iter().map(spelling).collect();
    let sets = options.prefix_sets.iter().map(|set| format!("__p::Prefixes::{}", set.to_uppercase()));
    let prefixes = sets.reduce(|all, set| format!("{all}.and({set})")).unwrap_or_else(|| "__p::Prefixes::NONE".into());
    let kind = match (&options.carries, &unit.symbol) {
        (Some(carried), _) => format!("__p::declare::kind({})", description(model, carried)),
        (None, None) => format!("__p::declare::kind_within({}.any())", unit.name.text),
        _ if model.is_catalogue && !model.is_kind(&unit.quantity.text) => "None".into(),
        _ => format!("__p::declare::kind({measure})"),
    };
    let origin = options.origin.as_ref().map_or_else(
        || "None".into(),
        |(shown, at)| {
            format!(
                "Some(&__p::Origin::new(__p::declare::size({}), __p::declare::size({})))",
                checked(&relation(&shown.powers), "__p::Dimensionless", "what a scale reads is a plain number"),
                checked(&relation(&at.powers), &model.marker(&unit.quantity), &unit.wrong_dimension(at)),
            )
        },
    );
    format!(
        "&__p::Definition {{ symbol: {symbol:?}, ascii: {:?}, name: {:?}, plural: {:?}, spellings: &[{spellings}],
            prefixes: {prefixes}, everyday_prefixes: {everyday_prefixes}, scale: {scale}, origin: {origin}, absolute: {}, measure: {measure}, kind: {kind},
            release: {}, is_users: {} }}",
        options.ascii.as_ref().map_or("", |ascii| &ascii.text),
        // The name of a composed unit is read word by word, like any other product.
        unit.symbol.as_ref().map_or_else(String::new, |_| unit.singular()),
        unit.symbol.as_ref().map_or_else(String::new, |_| unit.plural()),
        options.absolute,
        release.0,
        !model.is_catalogue,
    )
}

/// The expression for a unit constant.
fn value(model: &Model, named: &NamedUnit) -> String {
    let unit = named.declaration;
    if let Some(prefix) = named.prefix {
        return format!("{}.with_prefix(__p::Prefix::{})", unit.name.text, words::capitalised(prefix));
    }
    let (marker, message) = (model.marker(&unit.quantity), unit.wrong_dimension(&unit.formula));
    let factors = checked_with_bases(model, relation(&unit.formula.powers), &marker, &message);
    let Some(symbol) = &unit.symbol else {
        return format!("__p::declare::composed({factors}, {})", unit.options.hides_radians);
    };
    let scale = format!("__p::declare::size({factors})");
    format!("__p::declare::named({})", definition(model, unit, &symbol.text, unit.release, &scale))
}

pub fn constants(model: &Model, code: &mut Code) {
    for named in &model.units {
        let (unit, name) = (named.declaration, named.name());
        let zero = if unit.options.absolute { ", __p::FromAbsoluteZero" } else { "" };
        let marker = model.marker(&unit.quantity);
        let origin = unit.options.origin.iter().flat_map(|(_, at)| at.names());
        let docs = docs::unit(model, named);
        let text =
            format!("#[doc = {docs:?}] pub const {}: __p::Unit<{marker}{zero}> = {};", name.text, value(model, named));
        let allowed = if model.is_catalogue { "" } else { "#[allow(dead_code)]" };
        let words = unit.formula.names().chain(origin).chain([&unit.quantity]);
        code.add_with_spans(name.span, words, &format!("{allowed} {text}"));
        for (twin, _) in &named.names[1..] {
            code.add(
                twin.span,
                [],
                &format!("#[allow(unused_imports)] #[doc(no_inline)] pub use self::{} as {};", name.text, twin.text),
            );
        }
    }
}

/// The quantities that got units in `release`, each with them, in the order of declaration.
fn by_quantity<'m, 'a>(model: &'m Model<'a>, release: Release) -> Vec<(&'a Word, Vec<&'m NamedUnit<'a>>)> {
    let mut groups: Vec<(&Word, Vec<&NamedUnit>)> = Vec::new();
    for named in model.units.iter().filter(|named| named.release == release && named.declaration.has_literal) {
        let written = &named.declaration.quantity;
        let quantity = model.primary(&written.text).map_or(written, |quantity| &quantity.name);
        match groups.iter_mut().rev().find(|(known, _)| known.text == quantity.text) {
            Some((_, units)) => units.push(named),
            None => groups.push((quantity, vec![named])),
        }
    }
    groups
}

/// What a set of literal traits is made of.
pub struct Literals {
    /// Where the catalogue keeps them.
    pub module: &'static str,
    /// The trait of the numbers that have the methods.
    pub bound: &'static str,
    /// The function that each method calls.
    pub body: &'static str,
    pub storage: &'static str,
}

const USUAL_LITERALS: Literals =
    Literals { module: "literals", bound: "__p::Literal", body: "__p::literal", storage: "Self::Storage" };

pub fn literals(model: &Model, code: &mut Code) {
    literals_for(model, &USUAL_LITERALS, code);
}

/// A later release has traits of its own, since a new method on an imported trait would collide with a user's.
pub fn literals_for(model: &Model, set: &Literals, code: &mut Code) {
    literal_traits(model, set, Release::FIRST, code);
    for release in model.later_releases() {
        code.catalogue_only(&format!(
            "#[doc = \"The literal methods that came with release {0}. The prelude does not have them.\"]
            pub mod release{0} {{ use {{super::__p, super::super::{{dim, unit::*}}}};",
            release.0
        ));
        literal_traits(model, set, release, code);
        code.catalogue_only("}");
    }
}

fn literal_traits(model: &Model, set: &Literals, release: Release, code: &mut Code) {
    let Literals { bound, body, storage, .. } = set;
    for (quantity, units) in by_quantity(model, release) {
        // rustc evaluates a constant anew, with all it depends on, for each generic context that
        // names it. So the methods reach their units through one function that is not generic.
        let table = format!("{}_literal_units", words::snake_case(&quantity.text));
        let constants = units.iter().map(|named| format!("{}.any(),", named.name().text)).collect::<String>();
        let mut methods = String::new();
        for (index, named) in units.iter().enumerate() {
            let marker = if named.declaration.options.absolute {
                "__p::AbsoluteTemperature".into()
            } else {
                model.marker(quantity)
            };
            for (_, method) in &named.names {
                methods += &format!(
                    "#[doc = \"This many [`{0}`].\"] #[inline(always)]
                    fn {method}(self) -> __p::Quantity<{marker}, {storage}> {{ {body}(self, {table}(), {index}) }}",
                    named.name().text
                );
            }
        }
        let name = &quantity.text;
        code.add(
            quantity.span,
            [],
            &format!(
                "#[inline(always)] fn {table}() -> &'static [__p::AnyUnit] {{ const {{ &[{constants}] }} }}
                #[doc = \"Makes a `{name}` from a number.\"] #[allow(dead_code)]
                pub trait {name}Literals: {bound} {{ {methods} }}
                impl<Number: {bound}> {name}Literals for Number {{}}"
            ),
        );
    }
}

pub fn prelude(model: &Model, code: &mut Code) {
    prelude_for(model, &USUAL_LITERALS, code);
}

/// Brings the literal methods into scope without the names of their traits.
pub fn prelude_for(model: &Model, set: &Literals, code: &mut Code) {
    for (quantity, _) in by_quantity(model, Release::FIRST) {
        code.catalogue_only(&format!("pub use super::{}::{}Literals as _;", set.module, quantity.text));
    }
}
