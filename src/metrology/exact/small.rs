//! A ratio of machine integers, which holds most of what people write.
//!
//! It gives the answers that a `Fraction` would, and exists for three things that a `Fraction` cannot do:
//!
//! - The optimiser folds it away, since it has no loops. Converting an integer to a constant unit is then one
//!   multiplication and one division, and links no long division into firmware.
//! - It takes few steps in `const`, where every build rounds the scales of some 700 units.
//! - It converts a parsed `12.5 mi` in a few multiplications.
//!
//! An operation whose result would not fit returns `None`, and the caller starts again with a `Fraction`.

use super::{Leading, Split};

/// All that fit an `i64`.
const POWERS_OF_FIVE: [i64; 28] = {
    let (mut powers, mut index) = ([1; 28], 1);
    while index < powers.len() {
        powers[index] = powers[index - 1] * 5;
        index += 1;
    }
    powers
};

/// `numerator / denominator × 2^twos × 5^fives`, not reduced. The denominator is positive.
#[derive(Clone, Copy)]
pub struct SmallRatio {
    pub(crate) numerator: i64,
    pub(crate) denominator: i64,
    pub(crate) twos: i32,
    pub(crate) fives: i32,
}

impl SmallRatio {
    /// The numerator must not be `i64::MIN`.
    #[inline]
    pub(crate) fn negated_if(self, negative: bool) -> Self {
        Self { numerator: if negative { -self.numerator } else { self.numerator }, ..self }
    }

    #[inline]
    pub(crate) fn times(self, other: Self) -> Option<Self> {
        Some(Self {
            numerator: self.numerator.checked_mul(other.numerator)?,
            denominator: self.denominator.checked_mul(other.denominator)?,
            twos: self.twos + other.twos,
            fives: self.fives + other.fives,
        })
    }

    #[inline]
    pub(crate) fn plus(self, other: Self) -> Option<Self> {
        if other.numerator == 0 {
            return Some(self);
        }
        let twos = self.twos.min(other.twos);
        let fives = self.fives.min(other.fives);

        let left = with_powers(self.numerator.checked_mul(other.denominator)?, self.twos - twos, self.fives - fives)?;
        let right =
            with_powers(other.numerator.checked_mul(self.denominator)?, other.twos - twos, other.fives - fives)?;
        let denominator = self.denominator.checked_mul(other.denominator)?;
        Some(Self { numerator: left.checked_add(right)?, denominator, twos, fives })
    }

    /// `self × 10^power` as a plain numerator and denominator. It is always inlined so that constants fold.
    #[inline(always)]
    pub(crate) fn in_integers(self, power: i32) -> Option<(i64, i64)> {
        let (twos, fives) = (self.twos + power, self.fives + power);
        Some((with_powers(self.numerator, twos, fives)?, with_powers(self.denominator, -twos, -fives)?))
    }

    /// The magnitude in steps of `10^position`.
    #[inline]
    pub(crate) fn split(self, position: i32) -> Option<Split> {
        let (numerator, denominator) = self.in_integers(-position)?;
        let (numerator, denominator) = (numerator.unsigned_abs(), denominator.unsigned_abs());

        let remainder = numerator.checked_rem(denominator)?;
        Some(Split {
            whole: (numerator / denominator).into(),
            has_fraction: remainder != 0,
            at_least_half: remainder >= denominator - remainder,
            is_exact: true,
        })
    }

    /// The leading bits, from one division at most.
    pub(crate) const fn leading(self) -> Option<Leading> {
        let (negative, fives) = (self.numerator < 0, self.fives.unsigned_abs() as usize);
        if fives >= POWERS_OF_FIVE.len() {
            return None;
        }
        let (mut numerator, mut denominator) = (self.numerator.unsigned_abs() as u128, self.denominator as u64);
        if self.fives > 0 {
            numerator *= POWERS_OF_FIVE[fives] as u128;
        } else {
            denominator = tri!(denominator.checked_mul(POWERS_OF_FIVE[fives] as u64));
        }
        if denominator == 1 || numerator == 0 {
            return Some(Leading { negative, bits: numerator, twos: self.twos, more: false });
        }

        // Shift the numerator until the quotient has just under 64 bits, which one machine instruction yields.
        let shift = numerator.leading_zeros().saturating_sub(denominator.leading_zeros() + 1);
        let bits = (numerator << shift) / denominator as u128;
        let more = bits * denominator as u128 != numerator << shift;
        Some(Leading { negative, bits, twos: self.twos - shift as i32, more })
    }
}

/// `value` times those of `2^twos` and `5^fives` whose power is positive. It is always inlined so that constants fold.
#[inline(always)]
fn with_powers(value: i64, twos: i32, fives: i32) -> Option<i64> {
    let twos = (twos < 63).then(|| 1 << twos.max(0))?;
    value.checked_mul(POWERS_OF_FIVE.get(fives.max(0) as usize)?.checked_mul(twos)?)
}
