//! Rationals as the numbers of run-time quantities. The work is done in big integers, whatever the type holds.

use alloc::string::ToString;
use core::cmp::Ordering;
use core::fmt::Display;
use core::hash::{Hash, Hasher};

use num_integer::Integer;
use num_rational::{BigRational, Ratio};
use num_traits::{FromPrimitive, Signed, ToPrimitive, Zero};

use super::to_ratio_by_factors;
use crate::metrology::Scale;
use crate::runtime::{ExactConversion, Operation, Unit, Value};

/// Results are exact. One that is irrational, or that `T` cannot hold, is an error and is never rounded.
impl<T: Clone + Integer + FromPrimitive + ToPrimitive + Display> Value for Ratio<T> {
    fn to_scale(&self) -> Option<Scale> {
        let (numerator, denominator) = widened(self)?.into_raw();
        let size = whole_scale(numerator.abs())?.checked_div(whole_scale(denominator)?)?;
        Some(if numerator.is_negative() { size.negated() } else { size })
    }

    fn from_scale(number: Scale) -> Option<Self> {
        narrowed(&rational(number)?)
    }

    /// `Ratio`'s own `FromStr` would overflow on a denominator such as `i64::MIN`.
    fn __from_printed(number: &str) -> Option<Self> {
        let (numerator, denominator) = number.split_once('/').unwrap_or((number, "1"));
        let whole = |digits| T::from_str_radix(digits, 10).ok();
        narrowed(&widened(&Self::new_raw(whole(numerator)?, whole(denominator)?))?)
    }

    fn __combine(&self, operation: Operation, other: &Self) -> Option<Self> {
        let (a, b) = (widened(self)?, widened(other)?);
        narrowed(&match operation {
            Operation::Add => a + b,
            Operation::Subtract => a - b,
            Operation::Multiply => a * b,
            Operation::Divide if b.is_zero() => return None,
            Operation::Divide => a / b,
        })
    }

    fn __convert(&self, conversion: &ExactConversion) -> Option<Self> {
        let (value, offset) = (widened(self)?, rational(conversion.offset)?);
        // Zero is zero even in a unit with π in it.
        narrowed(&if value.is_zero() { offset } else { value * rational(conversion.factor)? + offset })
    }

    fn __size(&self, unit: &Unit) -> Option<impl Ord + Hash + use<T>> {
        let (reading, si) = unit.origin().map_or((Scale::ZERO, Scale::ZERO), |at| (at.shown.exact, at.si.exact));
        Some(ExactSize(
            (widened(self)? - to_ratio_by_factors(reading)?) * to_ratio_by_factors(unit.scale())?
                + to_ratio_by_factors(si)?,
        ))
    }
}

/// `Ratio` compares and hashes by continued fractions, which recurses once for each of their terms.
struct ExactSize(BigRational);

impl Ord for ExactSize {
    fn cmp(&self, other: &Self) -> Ordering {
        (self.0.numer() * other.0.denom()).cmp(&(other.0.numer() * self.0.denom()))
    }
}

impl PartialOrd for ExactSize {
    fn partial_cmp(&self, other: &Self) -> Option<Ordering> {
        Some(self.cmp(other))
    }
}

impl PartialEq for ExactSize {
    fn eq(&self, other: &Self) -> bool {
        self.cmp(other).is_eq()
    }
}

impl Eq for ExactSize {}

/// Arithmetic leaves a ratio in lowest terms, so equal ones have equal parts.
impl Hash for ExactSize {
    fn hash<H: Hasher>(&self, state: &mut H) {
        (self.0.numer(), self.0.denom()).hash(state);
    }
}

fn rational(number: Scale) -> Option<BigRational> {
    number.is_rational().then(|| to_ratio_by_factors(number))?
}

/// `None` for a zero denominator.
fn widened<T: Clone + Integer + ToPrimitive + Display>(ratio: &Ratio<T>) -> Option<BigRational> {
    let (numerator, denominator) = (transferred(ratio.numer())?, transferred(ratio.denom())?);
    (!ratio.denom().is_zero()).then(|| Ratio::new(numerator, denominator))
}

fn narrowed<T: Clone + Integer + FromPrimitive>(ratio: &BigRational) -> Option<Ratio<T>> {
    Some(Ratio::new_raw(transferred(ratio.numer())?, transferred(ratio.denom())?))
}

/// The same integer in another type, if it fits. Digits are the one checked way that any two types share.
fn transferred<A: ToPrimitive + Display, B: Integer + FromPrimitive>(integer: &A) -> Option<B> {
    integer.to_i64().map_or_else(|| B::from_str_radix(&integer.to_string(), 10).ok(), B::from_i64)
}

/// A whole number that is not negative. Its twos and fives do not count against the 128 bits of a scale.
fn whole_scale<B: Integer + FromPrimitive + ToPrimitive>(mut whole: B) -> Option<Scale> {
    let mut take_out = |factor| {
        let (factor, mut count) = (B::from_u8(factor)?, 0);
        while !whole.is_zero() && whole.is_multiple_of(&factor) {
            whole = whole.div_floor(&factor);
            count += 1;
        }
        Some(count)
    };
    let (twos, fives) = (take_out(2)?, take_out(5)?);
    Scale::from_parts(false, whole.to_u128()?, twos, fives)
}
