//! Irrational numbers, to 128 bits: powers of π, and roots.

use crate::backports::widening_mul;

/// The positive number `bits × 2^twos`. The top bit is set, so the fields order as the numbers do.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) struct Long {
    pub(crate) twos: i32,
    pub(crate) bits: u128,
}

impl Long {
    const ONE: Self = Self { bits: 1 << 127, twos: -127 };
    pub(crate) const PI: Self = Self { bits: 0xc90f_daa2_2168_c234_c4c6_628b_80dc_1cd1, twos: -126 };
    pub(crate) const ONE_OVER_PI: Self = Self { bits: 0xa2f9_836e_4e44_1529_fc27_57d1_f534_ddc0, twos: -129 };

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

    pub(crate) fn power(&self, power: u32) -> Self {
        if power == 0 { Self::ONE } else { (1..power).fold(*self, |product, _| product.times(self)) }
    }

    /// The `degree`-th root, found a bit at a time.
    pub(crate) fn root(&self, degree: u32) -> Self {
        let mut root = Self { twos: (self.twos + 127).div_euclid(degree as i32) - 127, ..Self::ONE };
        let mut bit = root.bits >> 1;
        while bit != 0 {
            let trial = Self { bits: root.bits | bit, ..root };
            if trial.power(degree) <= *self {
                root = trial;
            }
            bit >>= 1;
        }
        root
    }
}
