//! Products, sums and powers of scales. Each is exact if that fits, and is rounded otherwise.

use super::Scale;
use crate::dimension::Exponent;
use crate::metrology::exact::whole::{cancel, whole_root};
use crate::metrology::exact::{Fraction, Leading};

/// Bits kept of a number that cannot be held exactly.
pub(super) const APPROXIMATE_BITS: i32 = 124;

impl Scale {
    /// `self × other`.
    pub const fn checked_mul(self, other: Self) -> Option<Self> {
        if self.is_one() {
            return Some(other);
        }
        if self.numerator == 0 || other.numerator == 0 {
            return Some(Self::ZERO);
        }
        if other.is_one() {
            return Some(self);
        }

        let product = match self.exact_product(other) {
            Some(product) => product,
            None => tri!(self.rounded_product(other)),
        };
        Some(Self { pi: tri!(self.pi.checked_add(other.pi)), ..product })
    }

    /// The product without π, if it fits.
    const fn exact_product(self, other: Self) -> Option<Self> {
        // Each is in lowest terms, so only one's numerator and the other's denominator can share a factor.
        let (left_numerator, right_denominator) = cancel(self.numerator, other.denominator);
        let (right_numerator, left_denominator) = cancel(other.numerator, self.denominator);

        let product = Self {
            numerator: tri!(left_numerator.checked_mul(right_numerator)),
            denominator: tri!(left_denominator.checked_mul(right_denominator)),
            negative: self.negative != other.negative,
            rounded: self.rounded || other.rounded,
            ..Self::ONE
        };
        product.with_powers((self.twos + other.twos) as i32, (self.fives + other.fives) as i32)
    }

    /// The leading bits of the product without π.
    const fn rounded_product(self, other: Self) -> Option<Self> {
        let product = tri!(self.in_binary()).times(&tri!(other.in_binary()));
        Self::from_leading(tri!(product.leading(APPROXIMATE_BITS)))
    }

    /// The number without its π, as leading bits and a power of two. Without that step, the separate powers of two and
    /// five in a long product could leave their range though the product is within it.
    const fn in_binary(self) -> Option<Fraction> {
        let leading = tri!(Self { pi: 0, ..self }.to_fraction().leading(APPROXIMATE_BITS + 3));
        Some(Fraction::new(leading.negative, leading.bits, 1, leading.twos, 0))
    }

    /// `self / other`.
    pub const fn checked_div(self, other: Self) -> Option<Self> {
        self.checked_mul(tri!(other.recip()))
    }

    /// `1 / self`, or `None` for zero. It is always inlined so that a constant conversion folds.
    #[inline(always)]
    pub(crate) const fn recip(self) -> Option<Self> {
        if self.is_zero() {
            return None;
        }
        let Self { numerator, denominator, twos, fives, .. } = self;
        let pi = tri!(self.pi.checked_neg());
        Some(Self { numerator: denominator, denominator: numerator, twos: -twos, fives: -fives, pi, ..self })
    }

    /// `self + other`.
    pub const fn checked_add(self, other: Self) -> Option<Self> {
        if self.is_zero() || other.is_zero() {
            return Some(if self.is_zero() { other } else { self });
        }
        if let Some(sum) = self.exact_sum(other) {
            return Some(sum);
        }
        Self::from_leading(tri!(self.to_fraction().plus(&other.to_fraction()).leading(APPROXIMATE_BITS)))
    }

    /// a + b = a × (1 + b/a), which lets shared factors and π stay outside the sum.
    const fn exact_sum(self, other: Self) -> Option<Self> {
        let quotient = tri!(other.checked_div(self));
        let (numerator, denominator) = tri!(quotient.as_fraction());

        // 1 + numerator/denominator
        let numerator = tri!(numerator.checked_add_unsigned(denominator));
        let dividend = tri!(Self::from_parts(numerator < 0, numerator.unsigned_abs(), 0, 0));
        let divisor = tri!(Self::from_parts(false, denominator, 0, 0));
        self.checked_mul(tri!(dividend.checked_div(divisor)))
    }

    /// `self` to a whole or fractional power. Roots up to the twelfth exist for positive numbers.
    pub const fn checked_pow(self, exponent: Exponent) -> Option<Self> {
        if exponent.equals(Exponent::ONE) || self.is_one() {
            return Some(self);
        }
        if exponent.equals(const { Exponent::whole(-1) }) {
            return self.recip();
        }

        let (power, degree) = exponent.as_fraction();
        let mut base = if power < 0 { tri!(self.recip()) } else { self };
        if degree > 1 {
            base = tri!(base.root(degree as u32));
        }

        // By repeated squaring.
        let mut result = Self::ONE;
        let mut remaining = power.unsigned_abs();
        while remaining > 0 {
            if remaining & 1 == 1 {
                result = tri!(result.checked_mul(base));
            }
            remaining >>= 1;
            if remaining > 0 {
                base = tri!(base.checked_mul(base));
            }
        }
        Some(result)
    }

    /// Out of line, so that only a caller who takes a root has its fractions on the stack.
    #[inline(never)]
    pub(super) const fn root(self, degree: u32) -> Option<Self> {
        if self.negative || self.is_zero() || degree > 12 {
            return None;
        }
        if let Some(root) = self.exact_root(degree) {
            return Some(root);
        }
        Self::from_leading(tri!(self.to_fraction().leading_of_root(degree, APPROXIMATE_BITS)))
    }

    /// The root, if each part has a whole one.
    const fn exact_root(self, degree: u32) -> Option<Self> {
        let n = degree as i16;
        if self.twos % n == 0
            && self.fives % n == 0
            && self.pi as i16 % n == 0
            && let Some(numerator) = whole_root(self.numerator, degree)
            && let Some(denominator) = whole_root(self.denominator, degree)
        {
            let twos = self.twos / n;
            let fives = self.fives / n;
            let pi = self.pi / n as i8;
            return Some(Self { numerator, denominator, twos, fives, pi, ..self });
        }
        None
    }

    const fn from_leading(value: Leading) -> Option<Self> {
        Some(Self { rounded: true, ..tri!(Self::from_parts(value.negative, value.bits, value.twos, 0)) })
    }
}
