//! Points on the scale of another quantity, such as `points Altitude = Length`.
//!
//! A point moves by its difference, and has no products. The catalogue has one sort, its absolute temperatures.

use crate::formula::{Base, Power};
use crate::resolve::Model;
use crate::syntax::{Quantity, Shape};

/// Whether every unit of the difference can state a point, counted from the origin, as feet can an altitude.
///
/// It is false for points that print in a unit of their own, and for the catalogue's temperatures, where only the units
/// marked `absolute` can.
fn takes_plain_units(model: &Model, points: &Quantity) -> bool {
    let printed_in = points.si_unit.as_ref().and_then(|unit| model.unit(&unit.text));
    let owner = printed_in.and_then(|unit| model.primary(&unit.declaration.quantity.text));
    !model.is_catalogue && owner.is_none_or(|owner| owner.name.text != points.name.text)
}

/// The variant of the library's `Class`.
pub fn class(model: &Model, points: &Quantity) -> String {
    if model.is_catalogue {
        return "Reading".into();
    }
    format!(
        "Point(&__p::Points {{
            module: ::core::module_path!(),
            difference: <Self::Difference as __p::Measure>::DESCRIPTION,
            takes_plain_units: {},
        }})",
        takes_plain_units(model, points)
    )
}

/// Whether rustc can tell the marker of the difference when it checks impls for overlap, where it works out no product.
fn is_known_in_header(model: &Model, points: &Quantity) -> bool {
    match points.shape.formula().map(|formula| &formula.powers[..]) {
        Some([Power { base: Base::Name(name), numerator: 1, denominator: 1 }]) => {
            model.primary(&name.text).is_none_or(|difference| !matches!(difference.shape, Shape::Plain(_)))
        }
        _ => false,
    }
}

/// Lets points move by their `difference`, and take its units.
pub fn implementations(model: &Model, points: &Quantity, difference: &str) -> String {
    let marker = model.marker(&points.name);
    // The header of an impl cannot hold a difference that is a product, so a parameter stands in for that. Where the
    // marker can be named it is, since it gives the better error for the sum of two points.
    let is_known = is_known_in_header(model, points);
    let (parameter, step) = match is_known {
        true => (String::new(), difference),
        false => (format!("__Step: __p::Dimension + __p::DifferenceOf<{marker}>,"), "__Step"),
    };

    let quiet = "#[diagnostic::do_not_recommend]";
    let mut text = format!(
        "{quiet} impl __p::Point for {marker} {{}}
        {quiet} impl<{parameter}> __p::CanMove<{marker}, {step}> for __p::Quantities {{}}
        {quiet} impl<{parameter}> __p::CanAdd<{marker}, {step}> for __p::Quantities {{ type Output = {marker}; }}
        {quiet} impl<{parameter}> __p::CanSubtract<{marker}, {step}> for __p::Quantities {{ type Output = {marker}; }}"
    );
    // The orphan rule allows no parameter in front of the user's marker.
    if is_known {
        text += &format!(
            "{quiet} impl __p::CanAdd<{difference}, {marker}> for __p::Quantities {{ type Output = {marker}; }}"
        );
    }
    // No type is `Nothing`, so these only word the error. Absolute temperatures have real products.
    for operation in ["DimMul", "DimDiv"].into_iter().filter(|_| !model.is_catalogue) {
        text += &format!(
            "{quiet} impl<__Rhs: __p::Nothing> __p::{operation}<__Rhs> for {marker} {{ type Output = Self; }}"
        );
    }
    if takes_plain_units(model, points) {
        text += &format!(
            "{quiet} impl<{parameter} __Zero> __p::UnitOf<{marker}> for __p::Unit<{step}, __Zero> {{
                #[inline(always)] fn __as_any(&self) -> &__p::AnyUnit {{ __p::UnitOf::<{step}>::__as_any(self) }}
                #[inline(always)] fn __measure(&self) -> &'static __p::Description {{ <{marker} as __p::Measure>::DESCRIPTION }}
            }}"
        );
    }
    if is_known { model.with_known_markers(&text) } else { text }
}
