//! Products to 64 bits, with a bound on their error. That is nearly always enough to round them.

use super::small::POWERS_OF_FIVE;
use super::{FloatFormat, PI_MANTISSA, PI_TWOS};

/// The positive number `top / bottom`.
#[derive(Clone, Copy)]
pub(crate) struct Estimate {
    top: Side,
    bottom: Side,
}

/// About `bits × 2^twos`, with the top bit set.
#[derive(Clone, Copy)]
struct Side {
    bits: u64,
    twos: i32,
    /// How often bits were cut off. Each time lost less than one part in 2⁶³.
    cuts: u32,
}

impl Side {
    const PI: Self = Self { bits: (PI_MANTISSA >> 64) as u64, twos: PI_TWOS + 64, cuts: 1 };

    /// `value` must not be zero.
    #[inline]
    fn of(value: u128) -> Self {
        if let Ok(short) = u64::try_from(value) {
            let zeros = short.leading_zeros();
            return Self { bits: short << zeros, twos: -(zeros as i32), cuts: 0 };
        }

        let zeros = value.leading_zeros();
        let aligned = value << zeros;
        Self { bits: (aligned >> 64) as u64, twos: 64 - zeros as i32, cuts: u32::from(aligned as u64 != 0) }
    }

    #[inline]
    fn of_product([a, b]: [u128; 2]) -> Self {
        if (a | b) >> 64 == 0 { Self::of(a * b) } else { Self::of(a).times(Self::of(b)) }
    }

    #[inline]
    fn times(self, other: Self) -> Self {
        let product = u128::from(self.bits) * u128::from(other.bits);
        let is_short = product >> 127 == 0;
        let aligned = if is_short { product << 1 } else { product };
        Self {
            bits: (aligned >> 64) as u64,
            twos: self.twos + other.twos + 64 - i32::from(is_short),
            cuts: self.cuts + other.cuts + u32::from(aligned as u64 != 0),
        }
    }

    /// Times those of `5^fives` and `π^pi` whose power is positive.
    #[inline]
    fn times_powers(mut self, mut fives: i32, pi: i32) -> Self {
        while fives > 0 {
            let step = fives.min(POWERS_OF_FIVE.len() as i32 - 1);
            self = self.times(Self::of(POWERS_OF_FIVE[step as usize] as u128));
            fives -= step;
        }
        (0..pi).fold(self, |side, _| side.times(Self::PI))
    }
}

impl Estimate {
    /// One product over another. No factor may be zero.
    #[inline]
    pub(crate) fn ratio(above: [u128; 2], below: [u128; 2]) -> Self {
        Self { top: Side::of_product(above), bottom: Side::of_product(below) }
    }

    /// `self × 2^twos × 5^fives × π^pi`.
    #[inline]
    pub(crate) fn times_powers(self, twos: i32, fives: i32, pi: i32) -> Self {
        let top = Side { twos: self.top.twos + twos, ..self.top };
        Self { top: top.times_powers(fives, pi), bottom: self.bottom.times_powers(-fives, -pi) }
    }

    /// The bits of the nearest float, if it is a normal one and the error cannot change which.
    #[inline]
    pub(crate) fn nearest(self, format: FloatFormat) -> Option<u64> {
        let Self { top, bottom } = self;
        let is_below = top.bits < bottom.bits;
        let dividend = u128::from(top.bits) << 64 >> u32::from(!is_below);
        let bits = dividend.checked_div(bottom.bits.into())? as u64;
        let twos = top.twos - bottom.twos - 63 - i32::from(is_below);

        // A cut moves the quotient by up to two in its last place, and the division by one.
        format.round_within(bits, twos, u64::from(top.cuts + bottom.cuts) * 2 + 2)
    }
}
