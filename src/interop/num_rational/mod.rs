//! Exact rationals.

#[cfg(feature = "runtime")]
mod value;

use num_integer::Integer;
use num_rational::Ratio;
use num_traits::FromPrimitive;

use crate::metrology::{Conversion, Scale};
use crate::quantity::operators::scalar_operators;
use crate::storage::Storage;

/// `None` unless `number` is rational, and its numerator and denominator fit both 128 bits and `T`.
fn to_ratio<T: Clone + Integer + FromPrimitive>(number: Scale) -> Option<Ratio<T>> {
    let (numerator, denominator) = number.as_fraction()?;
    Some(Ratio::new_raw(T::from_i128(numerator)?, T::from_u128(denominator)?))
}

/// Multiplies out the factors of `number` in `T`. This is for one that has π in it, or whose digits are beyond 128
/// bits, as the electronvolt's are.
fn to_ratio_by_factors<T: Clone + Integer + FromPrimitive>(number: Scale) -> Option<Ratio<T>> {
    if number.pi != 0 {
        return Some(to_ratio_by_factors::<T>(Scale { pi: 0, ..number })? * to_ratio_by_factors(number.pi_part())?);
    }
    let power = |base, exponent: i16| {
        Some(Ratio::from(T::from_u8(base)?))
            .map(|base| num_traits::pow(if exponent < 0 { base.recip() } else { base }, exponent.unsigned_abs().into()))
    };
    let size = Ratio::new_raw(T::from_u128(number.numerator)?, T::from_u128(number.denominator)?)
        * power(2, number.twos)?
        * power(5, number.fives)?;
    Some(if number.negative { size * Ratio::from(T::from_i8(-1)?) } else { size })
}

scalar_operators!([T: Clone + Integer] Ratio<T>, T);

/// Conversions are exact. A factor with π or a root in it is taken to 37 digits, which needs big integers.
///
/// # Panics
///
/// If a factor does not fit `T`, just as arithmetic on the `Ratio` would overflow.
impl<T: Clone + Integer + FromPrimitive> Storage for Ratio<T> {
    fn convert(self, conversion: &Conversion) -> Self {
        let ratio = |number| {
            // No primitive holds both the largest `u128` and a number outside the range of that type.
            let exceeds_u128 = T::from_i8(-1).or_else(|| T::from_f64(2.0 * u128::MAX as f64)).is_some();
            let is_unbounded = T::from_u128(u128::MAX).is_some() && exceeds_u128;
            to_ratio(number)
                .or_else(|| is_unbounded.then(|| to_ratio_by_factors(number))?)
                .expect("the factor of this unit does not fit the rational's integers")
        };
        let (scaled, offset) = (self * ratio(conversion.factor()), conversion.offset());
        if offset.negative { scaled - ratio(offset.negated()) } else { scaled + ratio(offset) }
    }
}
