//! One exponent, as a value.
//!
//! Units may have fractional exponents, as V/√Hz does. A count of steps of 1/48 holds those in two bytes, and compares and
//! adds without reducing a fraction.

use core::fmt::{self, Write};

pub(crate) const SUPERSCRIPT_DIGITS: [char; 10] = ['⁰', '¹', '²', '³', '⁴', '⁵', '⁶', '⁷', '⁸', '⁹'];

/// The power to which a base dimension or a unit is raised.
///
/// It is a multiple of 1/48 within ±682, which covers cube roots and four nested square roots.
#[derive(Clone, Copy, Default, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Exponent(pub(super) i16);

impl Exponent {
    const STEPS_PER_WHOLE: i32 = 48;

    /// The exponent of something that is absent.
    pub const ZERO: Self = Self(0);
    /// The first power.
    pub const ONE: Self = Self::whole(1);
    /// The square root.
    pub const HALF: Self = Self(Self::ONE.0 / 2);

    /// A whole exponent.
    pub const fn whole(n: i8) -> Self {
        Self(n as i16 * Self::STEPS_PER_WHOLE as i16)
    }

    /// `numerator / denominator`, if that is a multiple of 1/48 and within range.
    pub const fn fraction(numerator: i32, denominator: i32) -> Option<Self> {
        Self::from_steps(numerator as i64 * Self::STEPS_PER_WHOLE as i64, denominator as i64)
    }

    /// As `fraction`, for a numerator of up to seven digits. Firmware would pay for a 64-bit division.
    pub(crate) fn small_fraction(numerator: i32, denominator: i32) -> Option<Self> {
        let steps = numerator.checked_mul(Self::STEPS_PER_WHOLE)?;
        (steps.checked_rem(denominator)? == 0).then(|| Self::from_steps((steps / denominator).into(), 1))?
    }

    /// The exponent of `steps / divisor` steps, if that is a whole number within range.
    const fn from_steps(steps: i64, divisor: i64) -> Option<Self> {
        if divisor == 0 || steps % divisor != 0 {
            return None;
        }
        match steps / divisor {
            steps @ -32_767..=32_767 => Some(Self(steps as i16)),
            _ => None,
        }
    }

    /// `self + a × b`, if that is an exponent.
    pub(super) const fn plus_product(self, a: Self, b: Self) -> Option<Self> {
        let product = a.0 as i32 * b.0 as i32;
        match self.0 as i32 + product / Self::STEPS_PER_WHOLE {
            steps @ -32_767..=32_767 if product % Self::STEPS_PER_WHOLE == 0 => Some(Self(steps as i16)),
            _ => None,
        }
    }

    /// The numerator and the positive denominator, in lowest terms.
    pub const fn as_fraction(self) -> (i32, i32) {
        let steps = self.0 as i32;
        // The greatest common divisor with 48, which is 2⁴ × 3.
        let divisor = (if steps % 3 == 0 { 3 } else { 1 }) << (steps | 16).trailing_zeros();
        (steps / divisor, Self::STEPS_PER_WHOLE / divisor)
    }

    /// `==`, for `const` code.
    pub(crate) const fn equals(self, other: Self) -> bool {
        self.0 == other.0
    }

    /// Whether it is `numerator / denominator`. It cross-multiplies, since a division routine costs firmware flash.
    pub(crate) const fn is_fraction(self, numerator: i32, denominator: i32) -> bool {
        denominator != 0 && self.0 as i64 * denominator as i64 == numerator as i64 * Self::STEPS_PER_WHOLE as i64
    }

    pub(crate) const fn is_zero(self) -> bool {
        self.0 == 0
    }

    pub(crate) const fn is_negative(self) -> bool {
        self.0 < 0
    }

    pub(crate) const fn is_within(self, limit: i32) -> bool {
        (self.0 as i32).abs() <= limit * Self::STEPS_PER_WHOLE
    }

    pub(crate) const fn negated(self) -> Self {
        Self(-self.0)
    }

    pub(crate) const fn plus(self, other: Self) -> Option<Self> {
        Self::from_steps(self.0 as i64 + other.0 as i64, 1)
    }

    pub(crate) const fn times(self, other: Self) -> Option<Self> {
        if self.0 == Self::ONE.0 { Some(other) } else { Self::ZERO.plus_product(self, other) }
    }

    pub(crate) const fn as_whole(self) -> Option<i32> {
        let steps = self.0 as i32;
        if steps % Self::STEPS_PER_WHOLE == 0 { Some(steps / Self::STEPS_PER_WHOLE) } else { None }
    }

    /// Writes what follows a symbol: nothing, `²`, `^2` or `^(1/2)`.
    pub(crate) fn write_suffix(self, ascii: bool, out: &mut dyn Write) -> fmt::Result {
        if self == Self::ONE {
            return Ok(());
        }
        match self.as_fraction() {
            (n, 1) => write_whole(if ascii { "^" } else { "" }, n, !ascii, out),
            (n, d) => {
                write_whole("^(", n, false, out)?;
                write_whole("/", d, false, out)?;
                out.write_char(')')
            }
        }
    }
}

/// Writes `before` and a number, in superscript if `raised`. It spares firmware the integer formatting of `core`.
pub(crate) fn write_whole(before: &str, number: i32, raised: bool, out: &mut dyn Write) -> fmt::Result {
    let size = number.unsigned_abs();
    if size >= 10 {
        write_whole(before, number / 10, raised, out)?;
    } else {
        out.write_str(before)?;
        if number < 0 {
            out.write_char(if raised { '⁻' } else { '-' })?;
        }
    }

    let digit = (size % 10) as u8;
    out.write_char(if raised { SUPERSCRIPT_DIGITS[digit as usize] } else { (b'0' + digit).into() })
}

impl PartialEq<i32> for Exponent {
    fn eq(&self, other: &i32) -> bool {
        other.checked_mul(Self::STEPS_PER_WHOLE) == Some(self.0.into())
    }
}

impl fmt::Display for Exponent {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self.as_fraction() {
            (n, 1) => write!(f, "{n}"),
            (n, d) => write!(f, "{n}/{d}"),
        }
    }
}

impl fmt::Debug for Exponent {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        fmt::Display::fmt(self, f)
    }
}
