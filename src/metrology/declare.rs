//! Evaluates declarations in `const`.
//!
//! A user's unit may be defined by units of other crates, whose sizes and dimensions the macro cannot see. So the macro only
//! flattens the *relation*, the right side of a declaration, into a list of factors. This file checks and multiplies them.
//! `SHAKU "尺" = 10 / 33 METRE` becomes, in outline:
//!
//! ```text
//! named(&Definition {
//!     symbol: "尺",
//!     scale: size(checked(&[Number(10, 0, 1, 1), Number(33, 0, -1, 1), Unit(METRE, 1, 1)], Length, "…")),
//!     …
//! })
//! ```
//!
//! A panic here is a compile error. The macro supplies its message, and `track_caller` puts it on the declaration.

#![allow(missing_docs, reason = "public for generated code alone")]

use super::definition::same_text;
use super::{AnyUnit, Definition, Measure, Scale, Terms, Unit};
use crate::dimension::{Description, Exponent, Exponents};

/// A factor of a relation. The last two numbers of each are the numerator and the denominator of its exponent.
#[allow(clippy::large_enum_variant, reason = "it exists only at compile time")]
pub enum RelationFactor {
    Unit(AnyUnit, i32, i32),
    /// Digits, and the power of ten that they are multiplied by.
    Number(i128, i32, i32, i32),
    Pi(i32, i32),
    /// The coherent SI unit of what is being declared.
    Si(i32, i32),
}

const OUT_OF_RANGE: &str = "this relation divides by zero, or is too large or too small";

/// The product of the sizes, or `None` if it is out of range.
const fn product(mut relation: &[RelationFactor]) -> Option<Scale> {
    let mut scale = Scale::ONE;
    while let [first, rest @ ..] = relation {
        let (mut factor, numerator, denominator) = match *first {
            RelationFactor::Unit(ref unit, numerator, denominator) => (unit.factor.scale, numerator, denominator),
            RelationFactor::Number(digits, power, numerator, denominator) => {
                (tri!(Scale::from_parts(digits < 0, digits.unsigned_abs(), power, power)), numerator, denominator)
            }
            RelationFactor::Pi(numerator, denominator) => (Scale::PI, numerator, denominator),
            RelationFactor::Si(numerator, denominator) => (Scale::ONE, numerator, denominator),
        };
        if numerator != denominator {
            factor = tri!(factor.checked_pow(tri!(Exponent::fraction(numerator, denominator))));
        }
        scale = tri!(scale.checked_mul(factor));
        relation = rest;
    }
    Some(scale)
}

/// The exponents of the product, or `None` if one is out of range. `measure` is what `SI` stands for.
const fn dimension(mut relation: &[RelationFactor], measure: &Description) -> Option<Exponents> {
    let mut exponents = Exponents::NONE;
    while let [first, rest @ ..] = relation {
        relation = rest;
        let (factor, numerator, denominator) = match *first {
            RelationFactor::Unit(ref unit, numerator, denominator) => (unit.measure, numerator, denominator),
            RelationFactor::Si(numerator, denominator) => (measure, numerator, denominator),
            RelationFactor::Number(..) | RelationFactor::Pi(..) => continue,
        };
        exponents = tri!(exponents.times_power(&factor.exponents, tri!(Exponent::fraction(numerator, denominator))));
    }
    Some(exponents)
}

/// Returns `relation`, and panics with `wrong_dimension` unless it has the exponents of `measure`.
#[track_caller]
pub const fn checked<'a>(
    relation: &'a [RelationFactor],
    measure: &Description,
    wrong_dimension: &str,
) -> &'a [RelationFactor] {
    let exponents = dimension(relation, measure).expect(OUT_OF_RANGE);
    assert!(exponents.equals(&measure.exponents), "{}", wrong_dimension);
    relation
}

/// The size of a relation.
#[track_caller]
pub const fn size(relation: &[RelationFactor]) -> Scale {
    match product(relation) {
        Some(scale) => scale,
        None => panic!("{}", OUT_OF_RANGE),
    }
}

/// The total power of the bases that are called `name` in a dimension. Two crates may each declare a `Money`.
const fn power_of(name: &str, dimension: &Description) -> Option<Exponent> {
    let Some(factor) = dimension.first_base() else { return Some(Exponent::ZERO) };
    let in_rest = tri!(power_of(name, factor.rest));
    if same_text(factor.base.name, name) { in_rest.plus(factor.power) } else { Some(in_rest) }
}

/// Whether each base of `source` has the same power in the relation as in `measure`.
const fn agree_on_bases_of(source: &Description, relation: &[RelationFactor], measure: &Description) -> Option<bool> {
    let Some(factor) = source.first_base() else { return Some(true) };
    let wanted = tri!(power_of(factor.base.name, measure));

    let mut found = Exponent::ZERO;
    let mut index = 0;
    while index < relation.len() {
        let (power, numerator, denominator) = match relation[index] {
            RelationFactor::Unit(ref unit, numerator, denominator) => {
                (tri!(power_of(factor.base.name, unit.measure)), numerator, denominator)
            }
            RelationFactor::Si(numerator, denominator) => (wanted, numerator, denominator),
            RelationFactor::Number(..) | RelationFactor::Pi(..) => (Exponent::ZERO, 1, 1),
        };
        found = tri!(found.plus(tri!(power.times(tri!(Exponent::fraction(numerator, denominator))))));
        index += 1;
    }
    Some(found.equals(wanted) && tri!(agree_on_bases_of(factor.rest, relation, measure)))
}

/// Returns `relation`, and panics with `wrong_dimension` unless it has the same users' bases as `measure`.
///
/// A bare number passes for a base itself: `EURO = 1` is so many of its first unit.
#[track_caller]
pub const fn with_bases<'a>(
    relation: &'a [RelationFactor],
    measure: &Description,
    wrong_dimension: &str,
) -> &'a [RelationFactor] {
    let measure = if let Some(points) = measure.points() { points.difference } else { measure };
    let mut agree = true;
    let mut has_units = false;
    // The description of a kind does not say which bases it has, so a relation with one cannot be checked.
    let mut has_kinds = measure.stands_apart();

    let mut index = 0;
    while index < relation.len() {
        if let RelationFactor::Unit(ref unit, ..) = relation[index] {
            agree &= matches!(agree_on_bases_of(unit.measure, relation, measure), Some(true));
            has_units = true;
            has_kinds |= unit.measure.stands_apart();
        }
        index += 1;
    }

    let is_number_of_base = !has_units && measure.name().is_some();
    agree &= is_number_of_base || matches!(agree_on_bases_of(measure, relation, measure), Some(true));
    assert!(agree || has_kinds, "{}", wrong_dimension);
    relation
}

/// A unit with a symbol of its own.
#[track_caller]
pub const fn named<D, Zero>(definition: &'static Definition) -> Unit<D, Zero> {
    let unit = AnyUnit::new(Some(definition.scale), Some(Terms::of(definition, None)), definition.measure);
    Unit::from_any(AnyUnit { origin: definition.origin, ..unit })
}

/// A unit that is written as a product of others. `hide_last` leaves the radian out of the symbol of N·m/rad.
#[track_caller]
pub const fn composed<D: Measure, Zero>(relation: &[RelationFactor], hide_last: bool) -> Unit<D, Zero> {
    Unit::from_any(AnyUnit::new(Some(size(relation)), written(relation, hide_last), D::DESCRIPTION))
}

/// How the product is written, with nothing cancelled.
const fn written(relation: &[RelationFactor], hide_last: bool) -> Option<Terms> {
    let (mut terms, mut index) = (Terms::NONE, 0);
    while index + (hide_last as usize) < relation.len() {
        if let RelationFactor::Unit(ref unit, numerator, denominator) = relation[index] {
            terms = tri!(terms.times_power(&unit.terms, tri!(Exponent::fraction(numerator, denominator)), false));
        }
        index += 1;
    }
    Some(terms)
}

/// How `unit` is written, for a quantity that prints in it. It panics with `not_coherent` unless `unit` is 1 in SI units.
#[track_caller]
pub const fn si_terms(unit: AnyUnit, not_coherent: &str) -> Terms {
    assert!(unit.scale().is_one() && unit.origin.is_none(), "{}", not_coherent);
    unit.terms
}

/// The definition behind a unit that [`named`] made.
pub const fn definition(unit: AnyUnit) -> &'static Definition {
    match unit.terms.first() {
        Some(term) => term.atom,
        None => unreachable!(),
    }
}

/// Checks that `a × b = product` holds for the exponents.
#[track_caller]
pub const fn check_rule([a, b, product]: [&Description; 3], wrong_dimension: &str) {
    let holds =
        matches!(a.exponents.times_power(&b.exponents, Exponent::ONE), Some(sum) if sum.equals(&product.exponents));
    assert!(holds, "{}", wrong_dimension);
}

/// Exponents that share a denominator.
pub const fn fractions(numerators: [i32; 8], denominator: i32) -> Exponents {
    let (mut exponents, mut axis) = (Exponents::NONE, 0);
    while axis < 8 {
        exponents.0[axis] = Exponent::fraction(numerators[axis], denominator).expect("the macro limits exponents");
        axis += 1;
    }
    exponents
}

/// `measure`, if it is a kind. Points count as a kind here, so that the parser accepts their units only for them.
pub const fn kind(measure: &'static Description) -> Option<&'static Description> {
    if measure.stands_apart() { Some(measure) } else { None }
}

/// The kind of the first named unit in a composed one.
pub const fn kind_within(unit: AnyUnit) -> Option<&'static Description> {
    tri!(unit.terms.first()).atom.kind
}
