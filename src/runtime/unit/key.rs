//! What units and quantities are compared, ordered and hashed by.
//!
//! Equal sizes can be reached in ways that leave different `Scale`s, as √2 × √2 and 2 are. Comparing within a tolerance
//! would not be transitive, and could not be hashed. So each number is rounded to a fixed count of bits, and the
//! rounded numbers are compared exactly.

use alloc::vec::Vec;

use crate::dimension::Exponent;
use crate::metrology::exact::Fraction;
use crate::text::for_runtime::Kinds;

/// Short of the 124 bits that an inexact scale has, so that two routes to one root agree.
const BITS: u32 = 112;

/// The derived order is that of the numbers.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub(crate) enum NumberKey {
    NegativeInfinity,
    /// The binary exponent and the mantissa, both negated so that a larger magnitude sorts first.
    Negative(i32, i128),
    Zero,
    Positive(i32, i128),
    PositiveInfinity,
}

impl NumberKey {
    pub(crate) fn of(number: &Fraction) -> Self {
        if number.is_zero() {
            return Self::Zero;
        }
        let (exponent, bits) = number.leading(BITS as i32 + 2).map_or((number.log2(), 0), |leading| {
            // Round half up. That may carry into a further bit, which then moves to the exponent.
            let dropped = leading.bits.ilog2() + 1 - BITS;
            let rounded = ((leading.bits >> (dropped - 1)) + 1) >> 1;
            let carry = (rounded >> BITS) as u32;
            (leading.twos + (dropped + carry + BITS) as i32, (rounded >> carry) as i128)
        });
        if number.negative { Self::Negative(-exponent, -bits) } else { Self::Positive(exponent, bits) }
    }
}

/// The kinds in a unit, by module and name, in order.
pub(crate) type KindsKey = Vec<(&'static str, &'static str, Exponent)>;

pub(crate) fn kinds_key(kinds: &Kinds) -> KindsKey {
    let mut key: KindsKey = kinds.iter().map(|(kind, power)| (kind.class.module(), kind.name, power)).collect();
    key.sort_unstable();
    key
}
