//! Exact comparisons of stored numbers, with which the other files decide whether a number survives a trip through a format.

use core::fmt::Write;

use crate::metrology::exact::{Fraction, Rounding};
use crate::storage::{Number, Value};
use crate::text::buffer::Buffer;

/// The exact value of a stored number, or `None` if it is infinite or NaN.
pub(super) fn exact_value(number: impl Number) -> Option<Fraction> {
    if let Value::Finite(exact) = number.__value() { Some(exact) } else { None }
}

/// Whether both are one value. NaN is NaN, and the two zeros of a float differ.
pub(super) fn is_same<V: Number>(a: V, b: V) -> bool {
    match (a.__value(), b.__value()) {
        (Value::Finite(a), Value::Finite(b)) => a.negative == b.negative && a.compare_magnitude(&b).is_eq(),
        (Value::Infinite { negative: a }, Value::Infinite { negative: b }) => a == b,
        (Value::Nan, Value::Nan) => true,
        _ => false,
    }
}

/// Whether several values of the integer type `V` have `float` as their nearest `f64`.
pub(super) fn shares_float<V: Number>(float: f64) -> bool {
    let last_toward = |neighbour: f64, inward| {
        let midpoint = exact_value(float)?.plus(&exact_value(neighbour)?).times(&Fraction::decimal(false, 5, -1));
        exact_value(V::__from_value(&Value::Finite(midpoint), inward).ok()?)
    };

    match (last_toward(float.next_down(), Rounding::Up), last_toward(float.next_up(), Rounding::Down)) {
        (Some(lowest), Some(highest)) => {
            let width = highest.minus(&lowest);
            !width.is_zero() && !width.negative
        }
        // At an end of the range of `V`, the neighbours that are within it cannot be counted this way.
        (Some(_), None) | (None, Some(_)) => true,
        (None, None) => false,
    }
}

/// The decimal of at most 15 digits that a format may have read as `float` by rounding twice.
///
/// Such decimals are stored as bare numbers. serde_json divides their digits by a power of ten, which is itself rounded
/// past 10²², so it reads `1e-28` as `1.0000000000000001e-28`.
pub(super) fn misread_decimal(float: f64) -> Option<f64> {
    const LEAST_EXACT_POWER: i32 = -22;

    let mut text = Buffer::<32>::EMPTY;
    write!(text, "{:.*e}", f64::DIGITS as usize - 1, float).ok()?;
    let decimal: f64 = text.as_str().parse().ok()?;
    let (mantissa, power) = text.as_str().split_once('e')?;
    let decimals = mantissa.split_once('.')?.1.trim_end_matches('0').len() as i32;

    let is_rounded_twice = power.parse::<i32>().ok()? - decimals < LEAST_EXACT_POWER;
    (is_rounded_twice && decimal.to_bits().abs_diff(float.to_bits()) <= 2).then_some(decimal)
}
