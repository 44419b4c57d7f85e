//! The eight exponents of a dimension, as a value.

use core::fmt;
use core::ops::{Div, Index, Mul};

use super::Exponent;

/// One of the eight base dimensions.
// Not an enum: a variant called `Length` would make rustc print the marker's whole path in errors.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Axis(pub(crate) usize);

impl Axis {
    /// M
    pub const MASS: Self = Self(0);
    /// L
    pub const LENGTH: Self = Self(1);
    /// T
    pub const TIME: Self = Self(2);
    /// I
    pub const CURRENT: Self = Self(3);
    /// Θ
    pub const TEMPERATURE: Self = Self(4);
    /// N
    pub const AMOUNT_OF_SUBSTANCE: Self = Self(5);
    /// J
    pub const LUMINOUS_INTENSITY: Self = Self(6);
    /// A
    pub const ANGLE: Self = Self(7);
}

const SYMBOLS: [&str; 8] = ["M", "L", "T", "I", "Θ", "N", "J", "A"];

/// The exponents of a dimension on each [`Axis`].
///
/// ```
/// use units::dim::Axis;
/// use units::prelude::*;
///
/// let exponents = 1.pascals().description().exponents();
/// assert_eq!(exponents.to_string(), "M L⁻¹ T⁻²");
/// assert_eq!(exponents[Axis::TIME], -2);
/// assert_eq!(exponents * Area::DESCRIPTION.exponents(), Force::DESCRIPTION.exponents());
/// ```
#[derive(Clone, Copy, Default, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Exponents(pub(crate) [Exponent; 8]);

impl Exponents {
    /// The exponents of a pure number.
    pub const NONE: Self = Self([Exponent::ZERO; 8]);

    pub(crate) const MASS: Self = Self::whole([1, 0, 0, 0, 0, 0, 0, 0]);
    pub(crate) const LENGTH: Self = Self::whole([0, 1, 0, 0, 0, 0, 0, 0]);
    pub(crate) const TIME: Self = Self::whole([0, 0, 1, 0, 0, 0, 0, 0]);
    #[cfg(feature = "runtime")]
    pub(crate) const TEMPERATURE: Self = Self::whole([0, 0, 0, 0, 1, 0, 0, 0]);

    pub(crate) const fn whole([m, l, t, i, k, n, j, a]: [i8; 8]) -> Self {
        use Exponent as E;
        Self([E::whole(m), E::whole(l), E::whole(t), E::whole(i), E::whole(k), E::whole(n), E::whole(j), E::whole(a)])
    }

    /// The exponents of a product, unless one is beyond the range of an [`Exponent`].
    pub const fn checked_mul(self, other: Self) -> Option<Self> {
        self.times_power(&other, Exponent::ONE)
    }

    /// The exponents of a quotient, unless one is beyond the range of an [`Exponent`].
    pub const fn checked_div(self, other: Self) -> Option<Self> {
        self.times_power(&other, Exponent::whole(-1))
    }

    /// The exponents of a power, unless one is no [`Exponent`].
    pub const fn checked_pow(self, power: Exponent) -> Option<Self> {
        Self::NONE.times_power(&self, power)
    }

    /// The exponents of `self × other^power`.
    // This and `equals` run for every declared unit, where a call costs the compiler more than the arithmetic.
    pub(crate) const fn times_power(mut self, other: &Self, power: Exponent) -> Option<Self> {
        let mut axis = 0;
        while axis < 8 {
            let factor = other.0[axis];
            if factor.0 != 0 {
                self.0[axis] = tri!(self.0[axis].plus_product(factor, power));
            }
            axis += 1;
        }
        Some(self)
    }

    pub(crate) fn equals_but_for_angle(&self, other: &Self) -> bool {
        self.0[..Axis::ANGLE.0] == other.0[..Axis::ANGLE.0]
    }

    /// `==`, for `const` code.
    pub(crate) const fn equals(&self, other: &Self) -> bool {
        let mut axis = 0;
        while axis < 8 && self.0[axis].0 == other.0[axis].0 {
            axis += 1;
        }
        axis == 8
    }
}

/// The exponents of a product. Like an integer's, it panics where [`checked_mul`](Self::checked_mul) gives `None`.
impl Mul for Exponents {
    type Output = Self;

    #[track_caller]
    fn mul(self, other: Self) -> Self {
        self.checked_mul(other).expect("an exponent is within ±682")
    }
}

/// The exponents of a quotient. Like an integer's, it panics where [`checked_div`](Self::checked_div) gives `None`.
impl Div for Exponents {
    type Output = Self;

    #[track_caller]
    fn div(self, other: Self) -> Self {
        self.checked_div(other).expect("an exponent is within ±682")
    }
}

impl Index<Axis> for Exponents {
    type Output = Exponent;

    fn index(&self, axis: Axis) -> &Exponent {
        &self.0[axis.0]
    }
}

impl fmt::Display for Exponents {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        if *self == Self::NONE {
            return f.write_str("1");
        }
        let mut separator = "";
        for (symbol, exponent) in SYMBOLS.iter().zip(self.0).filter(|(_, e)| !e.is_zero()) {
            write!(f, "{separator}{symbol}")?;
            exponent.write_suffix(false, f)?;
            separator = " ";
        }
        Ok(())
    }
}

impl fmt::Debug for Exponents {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        fmt::Display::fmt(self, f)
    }
}
