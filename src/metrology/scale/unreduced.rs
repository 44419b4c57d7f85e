//! The parser's numbers: scales that are put in lowest terms only when they must be.
//!
//! A [`Scale`] cancels common factors in every operation, so that equal numbers have equal fields. That takes 128-bit
//! divisions, which are slow and cost firmware kilobytes of flash. The parser multiplies a few numbers and rounds the
//! product, and seldom needs to compare any. So `12.5` stays 125 × 10⁻¹ here, and nothing is cancelled unless a result
//! would otherwise not fit.

use super::Scale;
use super::arithmetic::APPROXIMATE_BITS;
use crate::dimension::Exponent;
use crate::metrology::exact::whole::{self, cancel, with_factors, without_factors};
use crate::metrology::exact::{Fraction, log2_of_powers};

/// A [`Scale`] that need not be in lowest terms.
///
/// As there, a result that outgrows 128 bits keeps 124 and is marked as rounded, and arithmetic
/// returns `None` far outside the range of `f64`.
#[derive(Clone, Copy)]
pub(crate) struct Unreduced(Scale);

impl From<Scale> for Unreduced {
    #[inline]
    fn from(scale: Scale) -> Self {
        Self(scale)
    }
}

impl Unreduced {
    pub(crate) const ONE: Self = Self(Scale::ONE);

    /// `numerator / denominator × 2^twos × 5^fives × π^pi`. The denominator must not be zero, and the powers must be
    /// within the range of a scale's.
    #[inline]
    pub(crate) const fn ratio(numerator: u64, denominator: u64, twos: i32, fives: i32, pi: i8) -> Self {
        let (twos, fives) = (twos as i16, fives as i16);
        Self(Scale { numerator: numerator as u128, denominator: denominator as u128, twos, fives, pi, ..Scale::ONE })
    }

    /// `numerator / denominator × 10^power`. The denominator must not be zero.
    #[inline]
    pub(crate) fn decimal(numerator: u128, denominator: u128, power: i32, rounded: bool) -> Option<Self> {
        let power = if numerator == 0 { 0 } else { power };
        Self(Scale { numerator, denominator, rounded, ..Scale::ONE }).with_powers(power, power)
    }

    /// The fields as they stand, to read or to round. `Scale`'s arithmetic and equality do not hold for them.
    #[inline]
    pub(crate) const fn as_scale(&self) -> &Scale {
        &self.0
    }

    /// The same number in lowest terms.
    pub(crate) fn to_scale(self) -> Option<Scale> {
        if self.is_zero() {
            return Some(Scale::ZERO);
        }
        self.reduced().with_powers(0, 0).map(|reduced| reduced.0)
    }

    /// The number must not be zero. Its powers may end up a little out of range.
    fn reduced(&self) -> Self {
        let (numerator, denominator) = cancel(self.0.numerator, self.0.denominator);
        let (numerator, twos_above, fives_above) = without_factors(numerator);
        let (denominator, twos_below, fives_below) = without_factors(denominator);

        let twos = self.0.twos + twos_above - twos_below;
        Self(Scale { numerator, denominator, twos, fives: self.0.fives + fives_above - fives_below, ..self.0 })
    }

    #[inline]
    pub(crate) const fn is_zero(&self) -> bool {
        self.0.is_zero()
    }

    /// Whether the value is exactly one, in whatever terms.
    pub(crate) fn is_one(&self) -> bool {
        self.log2().abs() <= 3 && self.to_scale().is_some_and(|scale| scale.is_one())
    }

    /// Whether `self > other`.
    pub(crate) fn exceeds(&self, other: &Self) -> bool {
        match self.checked_add(other.negated()) {
            Some(difference) => !difference.is_zero() && !difference.0.negative,
            // The difference is out of range, so the number of the greater magnitude decides.
            None if self.log2() > other.log2() => !self.0.negative,
            None => other.0.negative,
        }
    }

    /// Whether `self > limit`.
    pub(crate) fn exceeds_whole(&self, limit: u32) -> bool {
        // The logarithms settle it unless the two are near, and cost far less than a difference.
        let limit = Self::ratio(limit.into(), 1, 0, 0, 0);
        match self.log2() - limit.log2() {
            _ if self.is_zero() || self.0.negative => false,
            4.. => true,
            ..=-4 if !limit.is_zero() => false,
            _ => self.exceeds(&limit),
        }
    }

    /// The binary logarithm of the magnitude, within three either way. It means nothing for zero.
    pub(crate) fn log2(&self) -> i32 {
        let Scale { numerator, denominator, twos, fives, pi, .. } = self.0;
        let lengths = denominator.leading_zeros() as i32 - numerator.leading_zeros() as i32;
        lengths + i32::from(twos) + log2_of_powers(fives.into(), pi.into())
    }

    #[inline]
    pub(crate) const fn negated(self) -> Self {
        Self(self.0.negated())
    }

    /// `self × 2^twos × 5^fives`.
    #[inline]
    pub(crate) fn with_powers(self, twos: i32, fives: i32) -> Option<Self> {
        self.0.with_powers(i32::from(self.0.twos) + twos, i32::from(self.0.fives) + fives).map(Self)
    }
}

/// `a.checked_mul(b)`. Most factors have 64 bits, which cannot overflow and which a 64-bit processor multiplies at once.
#[inline]
fn multiply(a: u128, b: u128) -> Option<u128> {
    match (u64::try_from(a), u64::try_from(b)) {
        (Ok(a), Ok(b)) if usize::BITS == 64 => Some(u128::from(a) * u128::from(b)),
        _ => whole::multiply(a, b),
    }
}

/// A product or a sum is tried as the numbers stand, then in lowest terms, and is rounded if it still does not fit.
///
/// The forms that work in place spare firmware the copies of a 48-byte value. After `None` the number is as it was.
impl Unreduced {
    #[cfg(test)]
    pub(crate) fn checked_mul(mut self, other: Self) -> Option<Self> {
        self.multiply(&other).map(|()| self)
    }

    pub(crate) fn multiply(&mut self, other: &Self) -> Option<()> {
        *self = self.product_as_it_stands(other).or_else(|| self.product_in_lowest_terms(other))?;
        Some(())
    }

    fn product_as_it_stands(&self, other: &Self) -> Option<Self> {
        let (a, b) = (&self.0, &other.0);
        if a.is_zero() || b.is_zero() {
            return Some(Self(Scale::ZERO));
        }
        let product = Scale {
            numerator: multiply(a.numerator, b.numerator)?,
            denominator: multiply(a.denominator, b.denominator)?,
            pi: a.pi.checked_add(b.pi)?,
            negative: a.negative != b.negative,
            rounded: a.rounded || b.rounded,
            ..*a
        };
        Self(product).with_powers(b.twos.into(), b.fives.into())
    }

    #[cold]
    fn product_in_lowest_terms(&self, other: &Self) -> Option<Self> {
        // π stays outside, so that it is not rounded with the rest.
        let pi = self.0.pi.checked_add(other.0.pi)?;
        let (mut a, mut b) = (self.reduced(), other.reduced());
        (a.0.pi, b.0.pi) = (0, 0);
        (a.0.numerator, b.0.denominator) = cancel(a.0.numerator, b.0.denominator);
        (b.0.numerator, a.0.denominator) = cancel(b.0.numerator, a.0.denominator);

        let product = a.product_as_it_stands(&b).or_else(|| a.rounded(Fraction::multiply_by_scale, &b))?;
        Some(Self(Scale { pi, ..product.0 }))
    }

    /// Becomes `1 / self`. `None` for zero.
    pub(crate) fn invert(&mut self) -> Option<()> {
        self.0 = self.0.recip()?;
        Some(())
    }

    pub(crate) fn checked_add(mut self, other: Self) -> Option<Self> {
        self.add(&other).map(|()| self)
    }

    pub(crate) fn add(&mut self, other: &Self) -> Option<()> {
        if self.is_zero() {
            *self = *other;
        } else if !other.is_zero() {
            *self = self.sum_as_it_stands(other).or_else(|| self.sum_in_lowest_terms(other))?;
        }
        Some(())
    }

    /// a/b + c/d = (ad + cb) / bd, with the powers that both terms have left outside.
    fn sum_as_it_stands(&self, other: &Self) -> Option<Self> {
        let (a, b) = (&self.0, &other.0);
        let left = with_factors(multiply(a.numerator, b.denominator)?, a.twos - b.twos, a.fives - b.fives)?;
        let right = with_factors(multiply(b.numerator, a.denominator)?, b.twos - a.twos, b.fives - a.fives)?;
        let numerator = if a.negative == b.negative { left.checked_add(right)? } else { left.abs_diff(right) };

        Some(Self(Scale {
            numerator,
            denominator: multiply(a.denominator, b.denominator)?,
            twos: a.twos.min(b.twos),
            fives: a.fives.min(b.fives),
            pi: (a.pi == b.pi).then_some(a.pi)?,
            negative: numerator != 0 && if left < right { b.negative } else { a.negative },
            rounded: a.rounded || b.rounded,
        }))
    }

    #[cold]
    fn sum_in_lowest_terms(&self, other: &Self) -> Option<Self> {
        let (a, b) = (self.reduced(), other.reduced());
        match a.sum_as_it_stands(&b) {
            // Reducing may have taken the powers out of range.
            Some(sum) => sum.with_powers(0, 0),
            None => a.rounded(Fraction::add_scale, &b),
        }
    }

    /// The leading bits of what `operation` makes of the two numbers. It is out of line to keep its fraction off the
    /// stack of those who do not need it.
    #[inline(never)]
    fn rounded(&self, operation: fn(&mut Fraction, &Scale), other: &Self) -> Option<Self> {
        let mut result = self.0.to_fraction();
        operation(&mut result, &other.0);
        let leading = result.leading_in_place(APPROXIMATE_BITS)?;

        // Setting the last bit keeps a number just above a tie between two floats from rounding as the tie.
        let numerator = leading.bits | u128::from(leading.more);
        let twos = if numerator == 0 { 0 } else { leading.twos };
        Self(Scale { numerator, negative: leading.negative, rounded: true, ..Scale::ONE }).with_powers(twos, 0)
    }

    /// `self` to a whole or fractional power. Roots up to the twelfth exist for positive numbers.
    #[cfg(test)]
    pub(crate) fn checked_pow(mut self, exponent: Exponent) -> Option<Self> {
        self.raise(exponent).map(|()| self)
    }

    /// As `checked_pow`, in place. After `None` the number means nothing.
    pub(crate) fn raise(&mut self, exponent: Exponent) -> Option<()> {
        if exponent == Exponent::ONE {
            return Some(());
        }

        let (power, degree) = exponent.as_fraction();
        if power < 0 {
            self.invert()?;
        }
        if degree > 1 && !self.0.is_one() {
            self.0 = self.to_scale()?.root(degree as u32)?;
        }

        let base = *self;
        if power == 0 {
            *self = Self::ONE;
        }
        (1..power.abs()).try_for_each(|_| self.multiply(&base))
    }
}
