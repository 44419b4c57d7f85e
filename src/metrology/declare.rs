//! Evaluates declarations in `const`. The macro flattens each relation to a list of operands.
//!
//! A panic here is a compile error, and `track_caller` puts it on the declaration.

#![allow(missing_docs, reason = "public for generated code alone")]

use super::definition::same_text;
use super::{AnyUnit, Definition, Measure, Scale, Terms, Unit};
use crate::dimension::{Description, Exponent, Exponents};

/// A factor of a relation. The two last numbers of each are its exponent, as a fraction.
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

const fn product(mut operands: &[RelationFactor]) -> Option<Scale> {
    let mut scale = Scale::ONE;
    while let [operand, rest @ ..] = operands {
        let (mut factor, top, bottom) = match *operand {
            RelationFactor::Unit(ref unit, top, bottom) => (unit.factor.scale, top, bottom),
            RelationFactor::Number(digits, power, top, bottom) => {
                (tri!(Scale::from_parts(digits < 0, digits.unsigned_abs(), power, power)), top, bottom)
            }
            RelationFactor::Pi(top, bottom) => (Scale::PI, top, bottom),
            RelationFactor::Si(top, bottom) => (Scale::ONE, top, bottom),
        };
        if top != bottom {
            factor = tri!(factor.checked_pow(tri!(Exponent::fraction(top, bottom))));
        }
        scale = tri!(scale.checked_mul(factor));
        operands = rest;
    }
    Some(scale)
}

const fn dimension(mut operands: &[RelationFactor], measure: &Description) -> Option<Exponents> {
    let mut exponents = Exponents::NONE;
    while let [operand, rest @ ..] = operands {
        operands = rest;
        let (factor, top, bottom) = match *operand {
            RelationFactor::Unit(ref unit, top, bottom) => (unit.measure, top, bottom),
            RelationFactor::Si(top, bottom) => (measure, top, bottom),
            RelationFactor::Number(..) | RelationFactor::Pi(..) => continue,
        };
        exponents = tri!(exponents.times_power(&factor.exponents, tri!(Exponent::fraction(top, bottom))));
    }
    Some(exponents)
}

/// `operands`, which must have the dimension of `measure`.
#[track_caller]
pub const fn checked<'a>(
    operands: &'a [RelationFactor],
    measure: &Description,
    wrong_dimension: &str,
) -> &'a [RelationFactor] {
    let exponents = dimension(operands, measure).expect(OUT_OF_RANGE);
    assert!(exponents.equals(&measure.exponents), "{}", wrong_dimension);
    operands
}

/// The size of a relation.
#[track_caller]
pub const fn size(operands: &[RelationFactor]) -> Scale {
    match product(operands) {
        Some(scale) => scale,
        None => panic!("{}", OUT_OF_RANGE),
    }
}

/// The power of the base that is called `name` in a dimension.
const fn power_of(name: &str, dimension: &Description) -> Exponent {
    match dimension.first_base() {
        Some(factor) if same_text(factor.base.name, name) => factor.power,
        Some(factor) => power_of(name, factor.rest),
        None => Exponent::ZERO,
    }
}

/// Whether each base of `source` has the same power in the relation as in `measure`.
const fn agree_on_bases_of(source: &Description, operands: &[RelationFactor], measure: &Description) -> Option<bool> {
    let Some(factor) = source.first_base() else { return Some(true) };
    let wanted = power_of(factor.base.name, measure);

    let mut found = Exponent::ZERO;
    let mut index = 0;
    while index < operands.len() {
        let (power, top, bottom) = match operands[index] {
            RelationFactor::Unit(ref unit, top, bottom) => (power_of(factor.base.name, unit.measure), top, bottom),
            RelationFactor::Si(top, bottom) => (wanted, top, bottom),
            RelationFactor::Number(..) | RelationFactor::Pi(..) => (Exponent::ZERO, 1, 1),
        };
        found = tri!(found.plus(tri!(power.times(tri!(Exponent::fraction(top, bottom))))));
        index += 1;
    }
    Some(found.equals(wanted) && tri!(agree_on_bases_of(factor.rest, operands, measure)))
}

/// `operands`, which must have the users' bases that `measure` has. A bare number is so many of a base's first unit.
#[track_caller]
pub const fn with_bases<'a>(
    operands: &'a [RelationFactor],
    measure: &Description,
    wrong_dimension: &str,
) -> &'a [RelationFactor] {
    let measure = if let Some(points) = measure.points() { points.difference } else { measure };
    let mut agree = true;
    let mut has_units = false;
    // A kind does not say which bases it has.
    let mut has_kinds = measure.stands_apart();

    let mut index = 0;
    while index < operands.len() {
        if let RelationFactor::Unit(ref unit, ..) = operands[index] {
            agree &= matches!(agree_on_bases_of(unit.measure, operands, measure), Some(true));
            has_units = true;
            has_kinds |= unit.measure.stands_apart();
        }
        index += 1;
    }

    let is_number_of_base = !has_units && measure.name().is_some();
    agree &= is_number_of_base || matches!(agree_on_bases_of(measure, operands, measure), Some(true));
    assert!(agree || has_kinds, "{}", wrong_dimension);
    operands
}

/// A unit with a symbol of its own.
#[track_caller]
pub const fn named<D, Zero>(definition: &'static Definition) -> Unit<D, Zero> {
    let unit = AnyUnit::new(Some(definition.scale), Some(Terms::of(definition, None)), definition.measure);
    Unit::from_any(AnyUnit { origin: definition.origin, ..unit })
}

/// A unit that is written as a product of others, perhaps without the last of them.
#[track_caller]
pub const fn composed<D: Measure, Zero>(operands: &[RelationFactor], hide_last: bool) -> Unit<D, Zero> {
    Unit::from_any(AnyUnit::new(Some(size(operands)), written(operands, hide_last), D::DESCRIPTION))
}

const fn written(operands: &[RelationFactor], hide_last: bool) -> Option<Terms> {
    let (mut terms, mut index) = (Terms::NONE, 0);
    while index + (hide_last as usize) < operands.len() {
        if let RelationFactor::Unit(ref unit, top, bottom) = operands[index] {
            terms = tri!(terms.times_power(&unit.terms, tri!(Exponent::fraction(top, bottom)), false));
        }
        index += 1;
    }
    Some(terms)
}

/// How the unit that a quantity prints in is written.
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

/// `measure`, if it is a kind. A unit of points counts as one, so that it states nothing else.
pub const fn kind(measure: &'static Description) -> Option<&'static Description> {
    if measure.stands_apart() { Some(measure) } else { None }
}

/// The kind of the first named unit in a composed one.
pub const fn kind_within(unit: AnyUnit) -> Option<&'static Description> {
    tri!(unit.terms.first()).atom.kind
}
