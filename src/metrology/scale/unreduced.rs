//! Exact numbers that are reduced only when they must be, for arithmetic at run time.

use super::Scale;
use super::arithmetic::APPROXIMATE_BITS;
use crate::dimension::Exponent;
use crate::metrology::exact::{Fraction, Short, log2_of_powers, multiply};

/// A [`Scale`] that need not be in lowest terms, so that a product costs two multiplications.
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

    /// `top / bottom × 2^twos × 5^fives × π^pi`. `bottom` is not zero, and the powers are those of a scale.
    #[inline]
    pub(crate) const fn ratio(top: u64, bottom: u64, twos: i32, fives: i32, pi: i8) -> Self {
        let (twos, fives) = (twos as i16, fives as i16);
        Self(Scale { numerator: top as u128, denominator: bottom as u128, twos, fives, pi, ..Scale::ONE })
    }

    /// `top / bottom × 10^power`. `bottom` is not zero.
    #[inline]
    pub(crate) fn decimal(top: u128, bottom: u128, power: i32, rounded: bool) -> Option<Self> {
        let power = if top == 0 { 0 } else { power };
        Self(Scale { numerator: top, denominator: bottom, rounded, ..Scale::ONE }).with_powers(power, power)
    }

    /// The fields as they stand, to read or to make a `Fraction` of. `Scale`'s own arithmetic and equality do not hold for them.
    #[inline]
    pub(crate) const fn as_scale(&self) -> &Scale {
        &self.0
    }

    /// The same number in lowest terms.
    #[cfg_attr(target_os = "none", inline(never))]
    pub(crate) fn to_scale(mut self) -> Option<Scale> {
        if self.is_zero() {
            return Some(Scale::ZERO);
        }
        self.reduce();
        self.with_powers(0, 0).map(|reduced| reduced.0)
    }

    /// The number must not be zero. Its powers may end up a little out of range.
    #[inline(never)]
    fn reduce(&mut self) {
        let Scale { numerator, denominator, twos, fives, .. } = &mut self.0;
        cancel(numerator, denominator);
        *twos += take_out(numerator, 2) - take_out(denominator, 2);
        *fives += take_out(numerator, 5) - take_out(denominator, 5);
    }

    #[inline]
    pub(crate) const fn is_zero(&self) -> bool {
        self.0.is_zero()
    }

    /// Whether the value is exactly one, in whatever terms.
    #[cfg_attr(not(target_os = "none"), inline)]
    pub(crate) fn is_one(&self) -> bool {
        match self.in_integers() {
            Some((top, bottom)) => top == bottom,
            None => self.log2().abs() <= 3 && self.to_scale().is_some_and(|scale| scale.is_one()),
        }
    }

    /// The top and the bottom in machine integers. It only saves time, which firmware would pay for in flash.
    #[inline]
    fn in_integers(&self) -> Option<(i64, i64)> {
        if cfg!(target_os = "none") { None } else { self.0.short()?.in_integers() }
    }

    /// Whether `self > other`.
    #[cfg_attr(not(target_os = "none"), inline)]
    pub(crate) fn exceeds(&self, other: &Self) -> bool {
        if let Some(difference) = self.short_sum(&other.negated()) {
            return difference.top > 0;
        }
        match self.checked_add(other.negated()) {
            Some(difference) => !difference.is_zero() && !difference.0.negative,
            None if self.log2() > other.log2() => !self.0.negative,
            None => other.0.negative,
        }
    }

    /// As `exceeds`, for a limit that needs no sum to compare with.
    #[inline]
    pub(crate) fn exceeds_whole(&self, limit: u32) -> bool {
        match self.in_integers() {
            Some((top, bottom)) => i128::from(top) > i128::from(bottom) * i128::from(limit),
            None => self.exceeds(&Self::ratio(limit.into(), 1, 0, 0, 0)),
        }
    }

    /// The binary logarithm of the magnitude, within three either way. The number must not be zero.
    #[cfg_attr(target_os = "none", inline(never))]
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
    #[cfg_attr(not(target_os = "none"), inline)]
    pub(crate) fn with_powers(self, twos: i32, fives: i32) -> Option<Self> {
        self.0.with_powers(i32::from(self.0.twos) + twos, i32::from(self.0.fives) + fives).map(Self)
    }

    #[cfg(test)]
    #[inline]
    pub(crate) fn checked_mul(mut self, other: Self) -> Option<Self> {
        self.multiply(&other).map(|()| self)
    }

    /// Multiplies in place, which spares the copies of a large value. After `None` it is as it was.
    #[inline(never)]
    pub(crate) fn multiply(&mut self, other: &Self) -> Option<()> {
        match self.plain_product(other) {
            Some(product) => *self = product,
            None => *self = self.long_product(other)?,
        }
        Some(())
    }

    /// `None` for zero.
    #[cfg_attr(target_os = "none", inline(never))]
    #[cfg_attr(not(target_os = "none"), inline)]
    pub(crate) fn invert(&mut self) -> Option<()> {
        self.0 = self.0.recip()?;
        Some(())
    }

    #[cfg_attr(target_os = "none", inline(never))]
    #[cfg_attr(not(target_os = "none"), inline)]
    fn plain_product(&self, other: &Self) -> Option<Self> {
        let (a, b) = (&self.0, &other.0);
        let product = Scale {
            numerator: multiply(a.numerator, b.numerator)?,
            denominator: multiply(a.denominator, b.denominator)?,
            pi: a.pi.checked_add(b.pi)?,
            negative: a.negative != b.negative,
            rounded: a.rounded || b.rounded,
            ..*a
        };
        if product.is_zero() {
            Some(Self(Scale::ZERO))
        } else {
            Self(product).with_powers(b.twos.into(), b.fives.into())
        }
    }

    /// The product, after cancelling all that can be. It is rounded if it still does not fit.
    #[cold]
    fn long_product(&self, other: &Self) -> Option<Self> {
        if self.is_zero() || other.is_zero() {
            return Some(Self(Scale::ZERO));
        }
        let pi = self.0.pi.checked_add(other.0.pi)?;
        let mut a = Self(Scale { pi: 0, ..self.0 });
        let mut b = Self(Scale { pi: 0, ..other.0 });

        a.reduce();
        b.reduce();
        cancel(&mut a.0.numerator, &mut b.0.denominator);
        cancel(&mut b.0.numerator, &mut a.0.denominator);

        let mut product = a.plain_product(&b).or_else(|| a.rounded(&b, Fraction::multiply_by_scale))?;
        product.0.pi = pi;
        Some(product)
    }

    /// The leading bits of what `operation` makes of the two numbers.
    #[inline(never)]
    fn rounded(&self, other: &Self, operation: fn(&mut Fraction, &Scale)) -> Option<Self> {
        let mut result = self.0.to_fraction();
        operation(&mut result, &other.0);
        let leading = result.leading(APPROXIMATE_BITS)?;

        // Setting the last bit keeps a number just above a tie between two floats from rounding as the tie.
        let numerator = leading.bits | u128::from(leading.more);
        let twos = if numerator == 0 { 0 } else { leading.twos };
        Self(Scale { numerator, negative: leading.negative, rounded: true, ..Scale::ONE }).with_powers(twos, 0)
    }

    #[inline]
    pub(crate) fn checked_add(mut self, other: Self) -> Option<Self> {
        self.add(&other).map(|()| self)
    }

    /// Adds in place. After `None` it is as it was.
    #[inline(never)]
    pub(crate) fn add(&mut self, other: &Self) -> Option<()> {
        if self.is_zero() {
            *self = *other;
        } else if let Some(sum) = self.short_sum(other) {
            self.0 = Scale {
                negative: sum.top < 0,
                ..Self::ratio(sum.top.unsigned_abs(), sum.bottom as u64, sum.twos, sum.fives, 0).0
            };
        } else if !other.is_zero() {
            *self = self.plain_sum(other).or_else(|| self.long_sum(*other))?;
        }
        Some(())
    }

    /// The sum in machine integers. It only saves time, which firmware would pay for in flash.
    #[inline]
    fn short_sum(&self, other: &Self) -> Option<Short> {
        if cfg!(target_os = "none") { None } else { self.0.short()?.plus(other.0.short()?) }
    }

    fn plain_sum(&self, other: &Self) -> Option<Self> {
        let (a, b) = (&self.0, &other.0);
        let left = over_both(a, b)?;
        let right = over_both(b, a)?;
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

    /// The sum of the two in lowest terms. It is rounded if it still does not fit.
    #[cold]
    fn long_sum(mut self, mut other: Self) -> Option<Self> {
        self.reduce();
        other.reduce();
        if let Some(sum) = self.plain_sum(&other) {
            return sum.with_powers(0, 0);
        }
        self.rounded(&other, Fraction::add_scale)
    }

    /// `self` to a whole or fractional power. Roots up to the twelfth exist for positive numbers.
    #[cfg(test)]
    #[inline]
    pub(crate) fn checked_pow(mut self, exponent: Exponent) -> Option<Self> {
        self.raise(exponent).map(|()| self)
    }

    /// As `checked_pow`, in place.
    #[inline]
    pub(crate) fn raise(&mut self, exponent: Exponent) -> Option<()> {
        if exponent.is_negative() {
            self.invert()?;
        }
        if exponent == Exponent::ONE || exponent.negated() == Exponent::ONE {
            Some(())
        } else {
            self.raise_to_size_of(exponent)
        }
    }

    #[inline(never)]
    fn raise_to_size_of(&mut self, exponent: Exponent) -> Option<()> {
        let (power, degree) = exponent.as_fraction();
        let base = if degree > 1 && !self.0.is_one() { Self(self.to_scale()?.root(degree as u32)?) } else { *self };
        *self = if power == 0 { Self::ONE } else { base };
        (1..power.abs()).try_for_each(|_| self.multiply(&base))
    }
}

/// The numerator of `number` over both denominators, with the lesser of the two's powers taken out.
#[cfg_attr(not(target_os = "none"), inline)]
fn over_both(number: &Scale, other: &Scale) -> Option<u128> {
    let mut top = multiply(number.numerator, other.denominator)?;
    for _ in other.twos..number.twos {
        top = top.checked_add(top)?;
    }
    (other.fives..number.fives).try_fold(top, |top, _| multiply(top, 5))
}

/// Divides two positive numbers by their greatest common divisor.
#[inline(never)]
fn cancel(a: &mut u128, b: &mut u128) {
    if *a == 1 || *b == 1 {
        return;
    }
    let mut divisor = *a;
    let mut rest = *b;
    while rest != 0 {
        let next = divide(&mut divisor, &rest);
        divisor = core::mem::replace(&mut rest, next);
    }
    divide(a, &divisor);
    divide(b, &divisor);
}

/// Divides a positive number by `prime` as often as that is exact, and returns how often.
#[cfg_attr(target_os = "none", inline(never))]
#[cfg_attr(not(target_os = "none"), inline)]
fn take_out(value: &mut u128, prime: u128) -> i16 {
    let mut count = 0;
    let mut quotient = *value;
    while divide(&mut quotient, &prime) == 0 {
        *value = quotient;
        count += 1;
    }
    count
}

/// Divides `value`, and returns the remainder.
#[inline]
fn divide(value: &mut u128, divisor: &u128) -> u128 {
    if cfg!(target_os = "none") {
        return divide_by_bits(value, divisor);
    }
    let rest = *value % divisor;
    *value /= divisor;
    rest
}

/// As `divide`. On a small processor the compiler's own division takes kilobytes wherever it is used.
#[inline(never)]
pub(super) fn divide_by_bits(value: &mut u128, divisor: &u128) -> u128 {
    if let (Ok(short), Ok(divisor @ 1..)) = (u32::try_from(*value), u32::try_from(*divisor)) {
        *value = (short / divisor).into();
        return (short % divisor).into();
    }

    let mut rest = 0;
    for _ in 0..u128::BITS {
        rest = rest << 1 | *value >> 127;
        *value <<= 1;
        if rest >= *divisor {
            rest -= divisor;
            *value |= 1;
        }
    }
    rest
}
