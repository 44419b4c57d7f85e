//! Signed fractions in machine integers, which hold most of what people write.

use super::{FloatFormat, POWERS_OF_FIVE, SmallRatio, Split};

/// `top / bottom × 2^twos × 5^fives`, not reduced. An operation that would not fit returns `None`.
#[derive(Clone, Copy)]
pub struct Short {
    pub(crate) top: i64,
    pub(crate) bottom: i64,
    pub(crate) twos: i32,
    pub(crate) fives: i32,
}

impl Short {
    /// `top` must not be `i64::MIN`.
    #[inline]
    pub(crate) fn negated_if(self, negative: bool) -> Self {
        Self { top: if negative { -self.top } else { self.top }, ..self }
    }

    #[inline]
    pub(crate) fn times(self, other: Self) -> Option<Self> {
        Some(Self {
            top: self.top.checked_mul(other.top)?,
            bottom: self.bottom.checked_mul(other.bottom)?,
            twos: self.twos + other.twos,
            fives: self.fives + other.fives,
        })
    }

    #[inline(always)]
    pub(crate) fn plus(self, other: Self) -> Option<Self> {
        if other.top == 0 {
            return Some(self);
        }
        let twos = self.twos.min(other.twos);
        let fives = self.fives.min(other.fives);

        let left = scaled(self.top.checked_mul(other.bottom)?, self.twos - twos, self.fives - fives)?;
        let right = scaled(other.top.checked_mul(self.bottom)?, other.twos - twos, other.fives - fives)?;
        Some(Self { top: left.checked_add(right)?, bottom: self.bottom.checked_mul(other.bottom)?, twos, fives })
    }

    /// The bits of the nearest float, if it is in range.
    #[inline]
    pub(crate) fn nearest(self, format: FloatFormat) -> Option<u64> {
        let size = SmallRatio { top: 1, bottom: self.bottom as u64, twos: self.twos, fives: self.fives };
        if format.precision == f64::MANTISSA_DIGITS
            && let Some(quotient) = size.to_f64(self.top.unsigned_abs())
        {
            return Some(format.zero(self.top < 0) | quotient.to_bits());
        }
        size.leading(self.top < 0, self.top.unsigned_abs())?.round_in_range(format)
    }

    /// The top and the bottom, with the powers taken in.
    #[inline(always)]
    pub(crate) fn in_integers(self) -> Option<(i64, i64)> {
        let Self { top, bottom, twos, fives } = self;
        Some((scaled(top, twos.max(0), fives.max(0))?, scaled(bottom, (-twos).max(0), (-fives).max(0))?))
    }

    /// The magnitude in steps of `10^power`.
    #[inline]
    pub(crate) fn split(self, power: i32) -> Option<Split> {
        let (top, bottom) = Self { twos: self.twos - power, fives: self.fives - power, ..self }.in_integers()?;
        let (top, bottom) = (top.unsigned_abs(), bottom.unsigned_abs());

        let rest = top.checked_rem(bottom)?;
        Some(Split {
            whole: (top / bottom).into(),
            has_fraction: rest != 0,
            at_least_half: rest >= bottom - rest,
            is_exact: true,
        })
    }
}

/// `value × 2^twos × 5^fives`, for powers that are not negative.
#[inline(always)]
fn scaled(value: i64, twos: i32, fives: i32) -> Option<i64> {
    let twos = (twos < 63).then(|| 1 << twos)?;
    value.checked_mul(*POWERS_OF_FIVE.get(fives as usize)? as i64)?.checked_mul(twos)
}
