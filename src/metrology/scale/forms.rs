//! A scale in other forms: a plain fraction, the working values of `exact`, and the nearest float.

use super::Scale;
use crate::metrology::exact::whole::with_factors;
use crate::metrology::exact::{FloatFormat, Fraction, Leading, SHORT, SmallRatio};

impl Scale {
    /// The numerator and denominator in lowest terms, if the number is rational and they fit.
    pub const fn as_fraction(&self) -> Option<(i128, u128)> {
        if !self.is_rational() {
            return None;
        }
        let numerator = tri!(with_factors(self.numerator, self.twos, self.fives));
        let denominator = tri!(with_factors(self.denominator, -self.twos, -self.fives));
        if numerator > i128::MAX as u128 {
            return None;
        }
        Some((if self.negative { -(numerator as i128) } else { numerator as i128 }, denominator))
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
        self.fraction_of_length()
    }

    const fn fraction_of_length<const LENGTH: usize>(&self) -> Fraction<LENGTH> {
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

    /// A key that orders numbers by magnitude: the bits of the nearest `f64`. Comparing those links no float routine.
    pub(crate) fn size_key(&self) -> u64 {
        self.to_f64().abs().to_bits()
    }

    /// The nearest `f32`, rounded from the exact value and not by way of `f64`.
    pub const fn to_f32(&self) -> f32 {
        f32::from_bits(self.leading().round(FloatFormat::F32) as u32)
    }
}

/// Arithmetic in place, with a scale as the second operand.
impl Fraction {
    pub(crate) const fn multiply_by_scale(&mut self, factor: &Scale) {
        self.multiply(&factor.fraction_of_length::<SHORT>());
    }

    /// `divisor` must not be zero.
    pub(crate) const fn divide_by_scale(&mut self, divisor: &Scale) {
        self.divide(&divisor.fraction_of_length::<SHORT>());
    }

    pub(crate) const fn add_scale(&mut self, addend: &Scale) {
        self.add(&addend.fraction_of_length::<SHORT>());
    }

    pub(crate) const fn subtract_scale(&mut self, subtrahend: &Scale) {
        let mut addend = subtrahend.fraction_of_length::<SHORT>();
        addend.negative = !addend.negative;
        self.add(&addend);
    }
}
