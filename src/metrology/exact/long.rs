//! Irrational numbers, to 128 bits: powers of π, and roots.

use crate::backports::widening_mul;

/// The positive number `bits × 2^twos`. The top bit is set, so the fields order as the numbers do.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) struct Long {
    pub(crate) twos: i32,
    pub(crate) bits: u128,
}

impl Long {
    pub(crate) const PI: Self = Self { bits: super::PI_MANTISSA, twos: super::PI_TWOS };

    /// `bits` must not be zero.
    pub(crate) fn new(bits: u128, twos: i32) -> Self {
        Self { bits: bits << bits.leading_zeros(), twos: twos - bits.leading_zeros() as i32 }
    }

    /// The product, cut short.
    pub(crate) fn times(&self, other: &Self) -> Self {
        let (low, high) = widening_mul(self.bits, other.bits);
        let twos = self.twos + other.twos + 128;
        if high >> 127 == 1 { Self { bits: high, twos } } else { Self { bits: high << 1 | low >> 127, twos: twos - 1 } }
    }
}
