//! The number types of run-time quantities.
//!
//! A type need only convert to and from the exact [`Scale`], and the hidden methods of [`Value`] do the rest through
//! that. Floats override some of them, for infinities and to add as floats do. Rationals do, since they outgrow a
//! `Scale`.

use core::fmt::{self, Display, Write};
use core::hash::Hash;

use crate::metrology::Scale;
use crate::runtime::Unit;
use crate::runtime::unit::ExactConversion;
use crate::runtime::unit::key::NumberKey;
use crate::text::for_runtime::{NumberFormat, ParsedNumber, write_as_displayed};

/// A number type for a run-time [`Quantity`](super::Quantity): `f64`, `f32`, a rational or a decimal.
///
/// Two methods make a type one. Conversions and arithmetic go through the exact [`Scale`], so they
/// round once, and overflow is an error. Floats alone add and multiply as floats do, infinities included.
pub trait Value: Clone + Display {
    /// The relative tolerance of approx, unless one is given.
    #[doc(hidden)]
    const __EPSILON: f64 = f64::EPSILON;

    /// The number that this value stands for; `None` if it has none or a `Scale` cannot hold it.
    fn to_scale(&self) -> Option<Scale>;

    /// The value for `number`; `None` if the type cannot hold it, or will not round it.
    fn from_scale(number: Scale) -> Option<Self>;

    /// Reads what `Display` wrote, for a type that prints numbers which the grammar does not take.
    #[doc(hidden)]
    fn __from_printed(_: &str) -> Option<Self> {
        None
    }

    /// The result of `operation`; `None` if the type cannot hold it.
    #[doc(hidden)]
    fn __combine(&self, operation: Operation, other: &Self) -> Option<Self> {
        let (a, b) = (self.to_scale()?, other.to_scale()?);
        Self::from_scale(match operation {
            Operation::Add => a.checked_add(b),
            Operation::Subtract => a.checked_add(b.negated()),
            Operation::Multiply => a.checked_mul(b),
            Operation::Divide => a.checked_div(b),
        }?)
    }

    /// The converted value, rounded once; `None` if the type cannot hold it.
    #[doc(hidden)]
    fn __convert(&self, conversion: &ExactConversion) -> Option<Self> {
        match self.__to_special() {
            // Only the sign of the factor has any effect on an infinity.
            Some(special) => Self::__from_special(special * if conversion.factor.negative { -1.0 } else { 1.0 }),
            None => Self::from_scale(conversion.apply(self.to_scale()?)?),
        }
    }

    /// Orders values by their size in base units; `None` for NaN.
    #[doc(hidden)]
    fn __size(&self, unit: &Unit) -> Option<impl Ord + Hash + use<Self>> {
        match (self.to_scale(), self.__to_special()) {
            (Some(number), _) => Some(NumberKey::of(&unit.base_value(number))),
            (None, Some(infinity)) if infinity.is_infinite() => Some(match (infinity < 0.0) != unit.scale().negative {
                true => NumberKey::NegativeInfinity,
                false => NumberKey::PositiveInfinity,
            }),
            _ => None,
        }
    }

    /// An infinity or NaN as an `f64`, for the types that have them.
    #[doc(hidden)]
    fn __to_special(&self) -> Option<f64> {
        None
    }

    /// Takes an infinity, NaN or negative zero.
    #[doc(hidden)]
    fn __from_special(_: f64) -> Option<Self> {
        None
    }

    #[doc(hidden)]
    fn __write(&self, format: NumberFormat, out: &mut dyn Write) -> fmt::Result {
        write_as_displayed(self, format, out)
    }
}

#[derive(Clone, Copy)]
pub enum Operation {
    Add,
    Subtract,
    Multiply,
    Divide,
}

/// A number between two steps of a calculation, which must not be rounded yet.
#[derive(Clone)]
pub(super) struct ExactValue(pub(super) Scale);

impl Value for ExactValue {
    fn to_scale(&self) -> Option<Scale> {
        Some(self.0)
    }

    fn from_scale(number: Scale) -> Option<Self> {
        Some(Self(number))
    }
}

/// Errors show it as they would a float.
impl Display for ExactValue {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.0.to_f64().fmt(f)
    }
}

/// The value for the number of a text; `None` if the type cannot hold it.
pub(super) fn from_parsed<V: Value>(number: ParsedNumber) -> Option<V> {
    match number {
        ParsedNumber::Exact(number) => V::from_scale(number),
        // This is −0, which is plain zero to a type that has only one.
        ParsedNumber::Special(zero @ 0.0) => V::__from_special(zero).or_else(|| V::from_scale(Scale::ZERO)),
        ParsedNumber::Special(special) => V::__from_special(special),
        ParsedNumber::OutOfRange => None,
    }
}

/// `a` plus or minus `b`, where `b` is converted first.
pub(super) fn combine_converted<V: Value>(
    a: &V,
    operation: Operation,
    b: &V,
    conversion: &ExactConversion,
) -> Option<V> {
    let in_two_steps = || a.__combine(operation, &convert(b, conversion)?);
    let rounded_once = || {
        let converted = ExactValue(conversion.apply(b.to_scale()?)?);
        V::from_scale(ExactValue(a.to_scale()?).__combine(operation, &converted)?.0)
    };

    // Floats add as floats do, unless `b` alone is out of their range in the unit of `a`.
    let is_float = V::__from_special(f64::NAN).is_some();
    if is_float { in_two_steps().or_else(rounded_once) } else { rounded_once().or_else(in_two_steps) }
}

/// Where nothing changes, the value comes back as it is, even if it is −0 or too long for a `Scale`.
pub(super) fn convert<V: Value>(value: &V, conversion: &ExactConversion) -> Option<V> {
    if conversion.is_identity() {
        return Some(value.clone());
    }
    value.__convert(conversion)
}
