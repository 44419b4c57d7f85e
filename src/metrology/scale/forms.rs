//! A scale as a fraction, in machine integers, and as a float.

use super::Scale;
use super::whole::with_factors;
use crate::metrology::exact::{FloatFormat, Fraction, Leading, SmallRatio};

impl Scale {
    /// The numerator and denominator in lowest terms, if the number is rational and they fit.
    pub const fn as_fraction(&self) -> Option<(i128, u128)> {
        if !self.is_rational() {
            return None;
        }
        let top = tri!(with_factors(self.numerator, self.twos, self.fives));
        let bottom = tri!(with_factors(self.denominator, -self.twos, -self.fives));
        if top > i128::MAX as u128 {
            return None;
        }
        Some((if self.negative { -(top as i128) } else { top as i128 }, bottom))
    }

    /// The power of π in this number, rounded.
    #[cfg(feature = "num-rational")]
    pub(crate) const fn pi_part(&self) -> Self {
        use crate::dimension::Exponent;
        use crate::metrology::exact::{PI_MANTISSA, PI_TWOS};

        let pi = Self { numerator: PI_MANTISSA, twos: PI_TWOS as i16, rounded: true, ..Self::ONE };
        pi.checked_pow(Exponent::whole(self.pi)).expect("π¹²⁸ is well within range")
    }

    pub(crate) const fn to_fraction(self) -> Fraction {
        let powers = [self.twos as i32, self.fives as i32, self.pi as i32];
        Fraction::from_parts(self.negative, [self.numerator, self.denominator], powers, self.rounded)
    }

    /// The number in machine integers, if it is rational and fits them. It is always inlined so that constants fold.
    #[inline(always)]
    pub(crate) const fn to_small(self) -> Option<SmallRatio> {
        if !self.is_rational() || (self.numerator | self.denominator) > i64::MAX as u128 {
            return None;
        }
        let magnitude = self.numerator as i64;
        Some(SmallRatio {
            numerator: if self.negative { -magnitude } else { magnitude },
            denominator: self.denominator as i64,
            twos: self.twos as i32,
            fives: self.fives as i32,
        })
    }

    /// Enough of the first bits to round to any float.
    pub(crate) const fn leading(&self) -> Leading {
        if let Some(small) = self.to_small()
            && let Some(leading) = small.leading()
        {
            return leading;
        }
        let Some(leading) = self.to_fraction().leading(Leading::ENOUGH_BITS) else { unreachable!() };
        leading
    }

    /// The nearest `f64`.
    pub const fn to_f64(&self) -> f64 {
        f64::from_bits(self.leading().round(FloatFormat::F64))
    }

    /// The nearest `f32`, rounded from the exact value and not by way of `f64`.
    pub const fn to_f32(&self) -> f32 {
        f32::from_bits(self.leading().round(FloatFormat::F32) as u32)
    }
}

/// Arithmetic with a scale as the second operand. That needs a fraction of its own for a moment, and these are kept out
/// of line so that the caller's frame has no room to keep for it.
impl Fraction {
    #[inline(never)]
    pub(crate) const fn multiply_by_scale(&mut self, factor: &Scale) {
        self.multiply(&factor.to_fraction());
    }

    /// `divisor` must not be zero.
    #[inline(never)]
    pub(crate) const fn divide_by_scale(&mut self, divisor: &Scale) {
        self.divide(&divisor.to_fraction());
    }

    #[inline(never)]
    pub(crate) const fn add_scale(&mut self, addend: &Scale) {
        self.add(&mut addend.to_fraction());
    }

    pub(crate) const fn subtract_scale(&mut self, subtrahend: &Scale) {
        self.add_scale(&subtrahend.negated());
    }
}
