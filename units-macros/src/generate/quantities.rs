//! Markers, their impls, and the aliases that users write.
//!
//! `Force` is an alias of `Quantity<dim::Force, V>`, and `dim::Force` is its *marker*. Not every name gets a new marker:
//!
//! | Declaration | Its marker |
//! |---|---|
//! | a base or a plain quantity of the catalogue | an empty `enum` in `dim` |
//! | the same, with `same_as` or with a half exponent | an alias of the other marker, or of a `Root<…>` |
//! | a kind or points | an empty `enum`; a user's is in a hidden module, since the alias takes the name |
//! | a user's `quantity` | whatever the library's algebra makes of the formula |
//! | a user's `base` | see `bases` |

use super::declaration::{self, LINK};
use super::values::{self, description, si_terms};
use super::{Code, bases, docs, points, trie};
use crate::cursor::Word;
use crate::formula::{Base, Formula, Power};
use crate::resolve::{Model, QUARTERS};
use crate::syntax::{Quantity, Release, Shape};
use crate::words;

/// The library declares these markers itself, since its operators name them.
const LIBRARY_MARKERS: [&str; 4] = ["Dimensionless", "Angle", "TemperatureChange", "AbsoluteTemperature"];

impl Model<'_> {
    /// The path of the marker that `name` refers to.
    pub fn marker(&self, name: &Word) -> String {
        match self.primary(&name.text) {
            Some(quantity) if self.is_catalogue => format!("dim::{}", quantity.name.text),
            Some(quantity @ Quantity { name, shape: Shape::Kind(_) | Shape::Points(_), .. }) => {
                format!("{}::{}", marker_module(quantity), name.text)
            }
            Some(Quantity { name, shape: Shape::UserBase, .. }) => bases::marker(name),
            _ => format!("<{} as __p::HasMarker>::Marker", name.text),
        }
    }

    /// The marker of a product of quantities. With `plain`, kinds count as their plain quantities.
    pub fn marker_of(&self, formula: &Formula, plain: bool) -> String {
        let mut product: Option<String> = None;
        for power in &formula.powers {
            let Base::Name(name) = &power.base else { continue };
            let mut factor = self.marker(name);
            if plain {
                factor = format!("<{factor} as __p::Measure>::Underlying");
            }
            if power.numerator.abs() != 1 {
                factor = format!("<{factor} as __p::DimPow<{}>>::Output", power.numerator.abs());
            }
            for _ in 0..power.denominator.ilog2() {
                factor = format!("<{factor} as __p::DimSqrt>::Output");
            }
            product = Some(match (product, power.numerator < 0) {
                (None, false) => factor,
                (left, divides) => {
                    let left = left.unwrap_or_else(|| "__p::Dimensionless".into());
                    format!("<{left} as __p::{}<{factor}>>::Output", if divides { "DimDiv" } else { "DimMul" })
                }
            });
        }
        product.unwrap_or_else(|| "__p::Dimensionless".into())
    }

    /// Makes markers usable in impl headers. When it checks impls for overlap, rustc looks through
    /// a projection only if the trait is local, so this swaps in a local copy of `HasMarker`.
    pub fn with_known_markers(&self, impls: &str) -> String {
        if self.is_catalogue {
            return impls.into();
        }
        format!(
            "const _: () = {{
                #[allow(dead_code)] pub trait Known {{ type Marker; }}
                impl<D, V> Known for __p::Quantity<D, V> {{ type Marker = D; }}
                {}
            }};",
            impls.replace("__p::HasMarker", "Known")
        )
    }

    /// Whether it is a quantity of the catalogue with an exponent that is not whole.
    pub fn is_root(&self, quantity: &Quantity) -> bool {
        self.exponents
            .get(quantity.name.text.as_str())
            .is_some_and(|exponents| exponents.iter().any(|e| e % QUARTERS != 0))
    }

    /// The unit that a quantity prints in, if it has any.
    pub fn si_unit<'q>(&'q self, quantity: &'q Quantity) -> Option<&'q Word> {
        let mut units = self.declared.units.iter().filter(|unit| unit.quantity.text == quantity.name.text);
        // The first unit of points often has a shifted zero, so they print as their differences do.
        let takes_first = !matches!(quantity.shape, Shape::Points(_));
        quantity.si_unit.as_ref().or_else(|| units.next().filter(|_| takes_first).map(|unit| &unit.name))
    }
}

fn marker_module(quantity: &Quantity) -> String {
    let sort = if matches!(quantity.shape, Shape::Points(_)) { "points" } else { "kind" };
    format!("{}_{sort}", words::snake_case(&quantity.name.text))
}

pub fn markers(model: &Model, code: &mut Code) {
    for quantity in &model.declared.quantities {
        let name = &quantity.name.text;
        let declaration = format!("#[doc = \"The marker of `{name}`.\"] pub enum {name} {{}}");
        if !model.is_catalogue {
            if matches!(quantity.shape, Shape::UserBase) {
                bases::base(model, quantity, &declaration, code);
            } else if matches!(quantity.shape, Shape::Kind(_) | Shape::Points(_)) {
                code.add_with_spans(
                    quantity.name.span,
                    [],
                    &format!("#[doc(hidden)] pub mod {} {{ {declaration} }}", marker_module(quantity)),
                );
                implementations(model, quantity, code);
            }
        } else if let Some(other) = &quantity.same_as {
            code.catalogue_only(&format!("#[doc = \"The marker of `{name}`.\"] pub type {name} = {};", other.text));
        } else if let (true, Some(formula)) = (model.is_root(quantity), quantity.shape.formula()) {
            code.catalogue_only(&format!(
                "#[doc = \"The marker of `{name}`.\"] pub type {name} = {};",
                model.marker_of(formula, false)
            ));
        } else {
            let import = format!("pub use crate::dimension::base::{name};");
            code.catalogue_only(if LIBRARY_MARKERS.contains(&name.as_str()) { &import } else { &declaration });
            implementations(model, quantity, code);
        }
        for alias in quantity.aliases.iter().filter(|_| model.is_catalogue) {
            code.catalogue_only(&format!("#[doc = \"The marker of `{0}`.\"] pub type {0} = {name};", alias.text));
        }
    }
    marker_traits(model, code);
}

/// The traits that `#[derive]` asks for, on each marker that is a type of its own.
fn marker_traits(model: &Model, code: &mut Code) {
    let has_new_marker = |quantity: &&Quantity| match model.is_catalogue {
        true => quantity.same_as.is_none() && !model.is_root(quantity),
        false => matches!(quantity.shape, Shape::Kind(_) | Shape::Points(_)),
    };
    let quantities = model.declared.quantities.iter().filter(has_new_marker);
    let markers: String =
        quantities.map(|quantity| format!("[] {};", model.marker(&quantity.name))).collect::<String>();

    code.add(proc_macro::Span::call_site(), [], &format!("__p::marker_traits! {{ {markers} }}"));
}

/// Implements `Measure` for a new marker, and the traits that its shape adds.
fn implementations(model: &Model, quantity: &Quantity, code: &mut Code) {
    let marker = model.marker(&quantity.name);
    let si_unit = model.si_unit(quantity);
    let mut text = String::new();
    let (underlying, class) = match &quantity.shape {
        Shape::Kind(formula) => (model.marker_of(formula, true), "Kind(::core::module_path!())".into()),
        Shape::Points(formula) => (model.marker_of(formula, true), points::class(model, quantity)),
        Shape::Base(_) | Shape::UserBase | Shape::Plain(_) => ("Self".into(), "Plain".into()),
    };
    let difference = match &quantity.shape {
        Shape::Points(formula) => Some(model.marker_of(formula, false)),
        _ => None,
    };
    let (exponents, inherited_terms) = if class == "Plain" {
        let degrees = model.exponents[quantity.name.text.as_str()]
            .map(|e| format!("typenum::{}", trie::typenum_name(e / QUARTERS)));
        text += &format!("impl __p::Plain for {marker} {{ type Degrees = ({}); }}", degrees.join(","));
        ("<<Self as __p::Plain>::Degrees as __p::Degrees>::EXPONENTS", "&super::unnamed::base_terms(Self::DESCRIPTION)")
    } else if difference.is_some() {
        ("<Self::Difference as __p::Measure>::DESCRIPTION.exponents()", "<Self::Difference as __p::Measure>::SI_TERMS")
    } else {
        ("<Self::Underlying as __p::Measure>::DESCRIPTION.exponents()", "<Self::Underlying as __p::Measure>::SI_TERMS")
    };
    let user_units = if model.is_catalogue {
        String::new()
    } else {
        format!(
            "const __USER_UNITS: ::core::option::Option<&'static __p::UserUnits> =
                ::core::option::Option::Some(&__p::UserUnits {{ units: &[{}], more: {} }});",
            values::definitions(model),
            if difference.is_some() {
                "<Self::Difference as __p::Measure>::__USER_UNITS"
            } else {
                "::core::option::Option::None"
            },
        )
    };
    let takes_plain = matches!(quantity.shape, Shape::Kind(_)) && !borrowed_units(model, quantity).is_empty();
    let takes_plain = if takes_plain { "const TAKES_PLAIN_UNITS: bool = true;" } else { "" };
    text += &format!(
        "impl __p::Measure for {marker} {{
            type Difference = {}; type Underlying = {underlying};
            const DESCRIPTION: &'static __p::Description = {};
            const SI_TERMS: &'static __p::Terms = {};
            {user_units} {takes_plain}
        }}",
        difference.as_deref().unwrap_or("Self"),
        description(quantity, exponents, &class) + if model.is_catalogue { "" } else { LINK },
        si_unit.map_or_else(|| inherited_terms.into(), si_terms),
    );
    if let Some(difference) = &difference {
        text += &points::implementations(model, quantity, difference);
    } else {
        text += &format!("#[diagnostic::do_not_recommend] impl __p::Dimension for {marker} {{}}");
    }
    if matches!(quantity.shape, Shape::Kind(_)) {
        text += &kind(quantity, &marker);
        if quantity.adds_plain {
            text += &shifted_by(model, &marker, &plain_in_header(model, quantity));
        }
        text += &borrowed_units(model, quantity);
    }
    if !model.is_catalogue {
        // An associated constant would wait for its first use to be checked.
        text += &format!("const _: &__p::Terms = <{marker} as __p::Measure>::SI_TERMS;");
        let plain = "<Self as __p::Measure>::Underlying";
        text += &declaration::declaration(model, quantity, &marker, plain, "<Self as __p::Measure>::SI_TERMS");
    }
    let words = quantity.shape.formula().into_iter().flat_map(Formula::names).chain(si_unit);
    code.add(quantity.name.span, words, &text);
}

/// An impl of `CanAdd` or `CanSubtract`.
fn sum(operation: &str, [left, right, result]: [&str; 3]) -> String {
    format!(
        "#[diagnostic::do_not_recommend] impl __p::{operation}<{left}, {right}> for __p::Quantities {{ type Output = {result}; }}"
    )
}

/// Lets `marker` take `step` added or subtracted, and stay what it is.
fn shifted_by(model: &Model, marker: &str, step: &str) -> String {
    model
        .with_known_markers(&["CanAdd", "CanSubtract"].map(|operation| sum(operation, [marker, step, marker])).concat())
}

/// The marker of a quantity's formula, which `check` has found to be one name.
fn plain_in_header(model: &Model, quantity: &Quantity) -> String {
    quantity.shape.formula().map(|formula| model.marker_of(formula, false)).unwrap_or_default()
}

/// Implements `Kind`, and the products that need no rule: a kind scales by a number, and divides by itself.
fn kind(quantity: &Quantity, marker: &str) -> String {
    let one = "__p::Dimensionless";
    let mut text = format!("impl __p::Kind for {marker} {{ type Plain = <Self as __p::Measure>::Underlying; }}");
    if quantity.is_per_reading {
        return text;
    }
    for (operator, operands) in [
        ('*', [marker, one, marker]),
        ('*', [one, marker, marker]),
        ('/', [marker, one, marker]),
        ('/', [marker, marker, one]),
    ] {
        text += &super::rules::implementation(operator, operands);
    }
    text
}

/// Lets a kind without units of its own take those of its plain quantity.
fn borrowed_units(model: &Model, kind: &Quantity) -> String {
    let has_units = model.declared.units.iter().any(|unit| unit.quantity.text == kind.name.text);
    let plain = match kind.shape.formula().map(|formula| &formula.powers[..]) {
        _ if has_units => return String::new(),
        Some([Power { base: Base::Name(name), numerator: 1, denominator: 1 }])
            if model.is_catalogue || model.primary(&name.text).is_none() =>
        {
            model.marker(name)
        }
        _ => return String::new(),
    };
    let marker = model.marker(&kind.name);
    model.with_known_markers(&format!(
        "#[diagnostic::do_not_recommend] impl __p::UnitOf<{marker}> for __p::Unit<{plain}> {{
            #[inline(always)] fn __as_any(&self) -> &__p::AnyUnit {{ __p::UnitOf::<{plain}>::__as_any(self) }}
            #[inline(always)] fn __measure(&self) -> &'static __p::Description {{ <{marker} as __p::Measure>::DESCRIPTION }}
        }}"
    ))
}

/// The names of the first release, which the prelude has.
pub fn aliases(model: &Model, code: &mut Code) {
    write_aliases(model, model.declared.quantities.iter().filter(|quantity| quantity.release == Release::FIRST), code);
}

/// The names that only the crate's root has.
pub fn later_aliases(model: &Model, code: &mut Code) {
    code.catalogue_only("#[cfg(doc)] use super::quantities::*;");
    write_aliases(model, model.declared.quantities.iter().filter(|quantity| quantity.release > Release::FIRST), code);
}

fn write_aliases<'a>(model: &Model, quantities: impl Iterator<Item = &'a Quantity>, code: &mut Code) {
    for quantity in quantities {
        let name = &quantity.name;
        let marker = match &quantity.shape {
            Shape::Plain(formula) if !model.is_catalogue => model.marker_of(formula, false),
            _ => model.marker(name),
        };
        let alias = |name: &str, docs: &str| {
            format!("#[doc = {docs:?}] #[allow(dead_code)] pub type {name}<V = f64> = __p::Quantity<{marker}, V>;")
        };
        let mut text = alias(&name.text, &docs::quantity(model, quantity));
        for other in &quantity.aliases {
            text += &alias(&other.text, &format!("Another name for [`{}`].", name.text));
        }
        if !model.is_catalogue {
            // rustc checks an alias only where it is used.
            text += &format!("const _: ::core::option::Option<{}> = ::core::option::Option::None;", name.text);
        }
        code.add(name.span, quantity.shape.formula().into_iter().flat_map(Formula::names), &text);
    }
}
