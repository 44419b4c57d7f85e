//! The exact size of a unit.

mod arithmetic;
mod display;
mod forms;
#[cfg(test)]
mod tests;
mod unreduced;
mod whole;

#[cfg(test)]
pub(crate) use tests::rational;
pub(crate) use unreduced::Unreduced;
pub(crate) use whole::with_factors;

/// The bound on the powers of two and five. It leaves room in a `Fraction` to work with them.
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
        let (numerator, more_twos, more_fives) = whole::without_factors(magnitude);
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

    #[inline]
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
