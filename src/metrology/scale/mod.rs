//! The exact size of a unit.
//!
//! Units are defined by one another, as a mile is 5280 ft and a foot 0.3048 m. Floats would round at each link of such a
//! chain. A [`Scale`] is exact, so a unit rounds once, when it meets a float, and equal units compare equal.
//!
//! # From a declaration to a float
//!
//! 1. `0.3048` is 3048 × 10⁻⁴. [`Scale::from_parts`] moves its twos and fives into the powers: 381 × 2⁻¹ × 5⁻⁴. With the
//!    powers apart, prefixes never lengthen the fraction. π has a power too, so a degree is exact.
//! 2. `arithmetic` multiplies that by 5280, which is 33 × 2⁵ × 5, and cancels what it can: 12573 × 2⁴ × 5⁻³. A result
//!    that does not fit 128 bits, or an irrational root, keeps 124 and is marked as `rounded`.
//! 3. `forms` hands the mile to `exact`, which gives the nearest `f64`, 1609.344.
//!
//! All of that runs in `const`, for declarations, and at run time, for registries. `display` prints a scale. `unreduced`
//! has the parser's form of one, which skips the cancelling.
//!
//! Start with the struct below, then read `arithmetic`.

mod arithmetic;
mod display;
mod forms;
#[cfg(test)]
mod tests;
mod unreduced;

#[cfg(test)]
pub(crate) use tests::rational;
pub(crate) use unreduced::Unreduced;

use super::exact::whole::without_factors;

/// The bounds on the powers of two and five. They are well beyond the range of `f64`, and a sum of two fits an `i16`.
const MAX_POWER: i32 = 1300;
const MAX_POWER_OF_FIVE: i32 = 600;

/// An exact number: a fraction times powers of ten and π.
///
/// The numerator and denominator hold 128 bits each, not counting factors of two and five. A result
/// that outgrows them, or an irrational root, is kept to 37 digits and is no longer
/// [exact](Self::is_exact). Arithmetic returns `None` far outside the range of `f64`.
///
/// ```
/// use units::Scale;
/// use units::unit::FOOT;
///
/// assert_eq!(FOOT.scale().as_fraction(), Some((381, 1250)));
/// assert_eq!(FOOT.scale(), Scale::decimal(3048, -4));
/// assert_eq!(FOOT.scale().to_f64(), 0.3048);
/// ```
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub struct Scale {
    // In lowest terms and free of twos and fives, so that equal numbers have equal fields.
    pub(crate) numerator: u128,
    pub(crate) denominator: u128,
    pub(crate) twos: i16,
    pub(crate) fives: i16,
    pub(crate) pi: i8,
    pub(crate) negative: bool,
    /// Whether the other fields only approximate the number.
    pub(crate) rounded: bool,
}

impl Scale {
    /// 0, which serves as an offset.
    pub const ZERO: Self = Self { numerator: 0, ..Self::ONE };
    /// 1.
    pub const ONE: Self =
        Self { numerator: 1, denominator: 1, twos: 0, fives: 0, pi: 0, negative: false, rounded: false };
    /// π.
    pub const PI: Self = Self { pi: 1, ..Self::ONE };

    /// `digits × 10^power`.
    pub const fn decimal(digits: i64, power: i8) -> Self {
        match Self::from_parts(digits < 0, digits.unsigned_abs() as u128, power as i32, power as i32) {
            Some(scale) => scale,
            None => unreachable!(),
        }
    }

    /// `±magnitude × 2^twos × 5^fives`.
    pub(crate) const fn from_parts(negative: bool, magnitude: u128, twos: i32, fives: i32) -> Option<Self> {
        if magnitude == 0 {
            return Some(Self::ZERO);
        }
        let (numerator, more_twos, more_fives) = without_factors(magnitude);
        Self { numerator, negative, ..Self::ONE }.with_powers(twos + more_twos as i32, fives + more_fives as i32)
    }

    /// The same fraction with these powers instead, or `None` if they are out of range.
    #[inline]
    const fn with_powers(self, twos: i32, fives: i32) -> Option<Self> {
        if twos > MAX_POWER || twos < -MAX_POWER || fives > MAX_POWER_OF_FIVE || fives < -MAX_POWER_OF_FIVE {
            return None;
        }
        Some(Self { twos: twos as i16, fives: fives as i16, ..self })
    }

    #[inline]
    pub(crate) const fn is_zero(&self) -> bool {
        self.numerator == 0
    }

    #[inline]
    pub(crate) const fn is_one(&self) -> bool {
        matches!(self, Self { numerator: 1, denominator: 1, twos: 0, fives: 0, pi: 0, negative: false, rounded: false })
    }

    /// Whether it is exactly a ratio of whole numbers. It is always inlined so that a constant conversion folds.
    #[inline(always)]
    pub(crate) const fn is_rational(&self) -> bool {
        self.pi == 0 && !self.rounded
    }

    /// Whether no digits were dropped on the way to this number.
    pub const fn is_exact(&self) -> bool {
        !self.rounded
    }

    #[inline]
    pub(crate) const fn negated(self) -> Self {
        Self { negative: !self.negative && !self.is_zero(), ..self }
    }
}
