//! Rounding an exact number to the bits of a float, and reading a float's exact value.
//!
//! A cast would round twice on the way to `f32`, and would link float routines into firmware that has none. So floats are
//! handled here as their bits, with integer arithmetic, and one function serves both widths.

/// The layout of an IEEE 754 binary float.
#[derive(Clone, Copy)]
pub struct FloatFormat {
    /// Significant bits, the implied one included.
    pub(crate) precision: u32,
    exponent_bits: u32,
    /// The power of two that is the smallest subnormal.
    pub(crate) least_exponent: i32,
    /// The bits of positive infinity. Those of every finite magnitude are less.
    infinity: u64,
    /// The sign bit.
    sign: u64,
}

impl FloatFormat {
    pub(crate) const F64: Self = Self::new(53, 11);
    pub(crate) const F32: Self = Self::new(24, 8);

    const fn new(precision: u32, exponent_bits: u32) -> Self {
        Self {
            precision,
            exponent_bits,
            least_exponent: 3 - (1 << (exponent_bits - 1)) - precision as i32,
            infinity: ((1 << exponent_bits) - 1) << (precision - 1),
            sign: 1 << (exponent_bits + precision - 1),
        }
    }

    pub(crate) const fn zero(self, negative: bool) -> u64 {
        if negative { self.sign } else { 0 }
    }

    pub(crate) const fn infinite(self, negative: bool) -> u64 {
        self.zero(negative) | self.infinity
    }

    pub(crate) const fn nan(self) -> u64 {
        self.infinity | 1 << (self.precision - 2)
    }

    /// Whether `bits` are neither zero nor infinite.
    const fn is_in_range(self, bits: u64) -> bool {
        let magnitude = bits & !self.sign;
        magnitude != 0 && magnitude < self.infinity
    }

    pub(crate) const fn is_normal(self, bits: u64) -> bool {
        self.is_in_range(bits) && (bits & !self.sign) >> (self.precision - 1) != 0
    }

    /// The exact value of a float, unless it is infinite or NaN.
    pub(crate) const fn decode(self, bits: u64) -> Option<Leading> {
        let magnitude = bits & !self.sign;
        if magnitude >= self.infinity {
            return None;
        }
        let above_least = (magnitude >> (self.precision - 1)).saturating_sub(1);
        Some(Leading {
            negative: bits != magnitude,
            bits: (magnitude - (above_least << (self.precision - 1))) as u128,
            twos: self.least_exponent + above_least as i32,
            more: false,
        })
    }
}

/// `bits × 2^twos`: the start of a number's binary expansion.
#[derive(Clone, Copy)]
pub(crate) struct Leading {
    pub(crate) negative: bool,
    pub(crate) bits: u128,
    pub(crate) twos: i32,
    /// Whether non-zero bits follow. If so, `bits` is longer than any float's precision.
    pub(crate) more: bool,
}

impl Leading {
    /// More bits than any float has, with room for the one that decides the rounding.
    pub(crate) const ENOUGH_BITS: i32 = 60;

    /// The nearest float, unless that is infinite, or zero for a number that is not.
    pub(crate) const fn round_in_range(self, format: FloatFormat) -> Option<u64> {
        let bits = self.round(format);
        if self.bits == 0 || format.is_in_range(bits) { Some(bits) } else { None }
    }

    /// The nearest float, with ties to even; infinite or zero where the number is out of range.
    pub(crate) const fn round(self, format: FloatFormat) -> u64 {
        let sign = format.zero(self.negative);
        if self.bits == 0 {
            return sign;
        }
        // Keep the highest 64 bits. The last of them also stands for all that follow, so that it can break a tie.
        let zeros = self.bits.leading_zeros();
        let aligned = self.bits << zeros;
        let highest = (aligned >> 64) as u64 | (aligned as u64 != 0 || self.more) as u64;

        // The float's last bit is worth `2^last_place`. A subnormal float keeps fewer bits, since that cannot go lower.
        let last_place = self.twos + 128 - (zeros + format.precision) as i32;
        let above_least = last_place - format.least_exponent;
        if above_least >= 1 << format.exponent_bits {
            return sign | format.infinity;
        }
        let (dropped, exponent) = if above_least < 0 {
            (64 - format.precision + above_least.unsigned_abs(), 0)
        } else {
            (64 - format.precision, above_least as u64)
        };
        if dropped > 64 {
            return sign;
        }

        let kept = highest >> (dropped - 1) >> 1;
        let rest = highest << (64 - dropped);
        let up = rest > 1 << 63 || (rest == 1 << 63 && kept & 1 == 1);
        // The implied bit, and any carry out of the rounding, add to the exponent field.
        let magnitude = (exponent << (format.precision - 1)) + kept + up as u64;
        sign | if magnitude < format.infinity { magnitude } else { format.infinity }
    }
}
