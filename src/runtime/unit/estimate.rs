//! Converting one float in machine integers, which settles the rounding of nearly all.

use super::Unit;
use crate::metrology::exact::{Estimate, FloatFormat, POWERS_OF_FIVE, Short, multiply};
use crate::metrology::{Origin, Scale};

/// `±top / bottom × 2^twos × 5^fives × π^pi`: a value in base units.
struct Size {
    negative: bool,
    top: u128,
    bottom: u128,
    twos: i32,
    fives: i32,
    pi: i32,
}

impl Unit {
    /// The bits of the float nearest to `number` of this unit in `target`, for units that have been checked.
    /// `number` is whole but for its powers.
    ///
    /// `None` near a tie, near the ends of the float's range, and where the units have too many digits.
    #[inline]
    pub(in crate::runtime) fn estimate_in(&self, number: Short, target: &Self, format: FloatFormat) -> Option<u64> {
        let step = &self.0.moderate_scale()?;
        let target_step = &target.0.moderate_scale()?;

        let size = if self.is_reading() || target.is_reading() {
            let shift = zeros_apart((self.origin_ref(), step), (target.origin_ref(), target_step))?;
            Size::shifted(number, step.short()?, shift)?
        } else {
            Size::of(number, step)?
        };
        size.counted_in(target_step, format)
    }
}

/// How far the zero of one scale lies above that of another, in base units. Each comes as its origin and step.
#[inline(always)]
fn zeros_apart(from: (Option<&Origin>, &Scale), to: (Option<&Origin>, &Scale)) -> Option<Short> {
    // °C and °F are tied to SI at one point, which then drops out.
    let is_one_point = matches!((from.0, to.0), (Some(a), Some(b)) if a.si.exact == b.si.exact);

    let mut apart = Short { top: 0, bottom: 1, twos: 0, fives: 0 };
    for ((origin, step), is_target) in [(from, false), (to, true)] {
        let Some(Origin { shown: reading, si }) = origin else { continue };
        if !is_one_point {
            apart = sum(apart, si.exact.short()?.negated_if(is_target))?;
        }
        if !reading.exact.is_zero() {
            apart = sum(apart, reading.exact.short()?.negated_if(!is_target).times(step.short()?)?)?;
        }
    }
    Some(apart)
}

#[inline(always)]
fn sum(a: Short, b: Short) -> Option<Short> {
    if a.top == 0 { Some(b) } else { a.plus(b) }
}

impl Size {
    /// `number × step`.
    #[inline]
    fn of(number: Short, step: &Scale) -> Option<Self> {
        Some(Self {
            negative: (number.top < 0) != step.negative,
            top: multiply(number.top.unsigned_abs().into(), step.numerator)?,
            bottom: step.denominator,
            twos: number.twos + i32::from(step.twos),
            fives: number.fives + i32::from(step.fives),
            pi: step.pi.into(),
        })
    }

    /// `number × step + shift`, exactly, since the two may cancel.
    #[inline]
    fn shifted(number: Short, step: Short, shift: Short) -> Option<Self> {
        let product_twos = number.twos + step.twos;
        let product_fives = number.fives + step.fives;
        let twos = product_twos.min(shift.twos);
        let fives = product_fives.min(shift.fives);

        let left = term(number.top, step.top.checked_mul(shift.bottom)?, product_twos - twos, product_fives - fives)?;
        let right = term(shift.top, step.bottom, shift.twos - twos, shift.fives - fives)?;
        let sum = left.checked_add(right)?;

        let bottom = u128::from(step.bottom as u64) * u128::from(shift.bottom as u64);
        Some(Self { negative: sum < 0, top: sum.unsigned_abs(), bottom, twos, fives, pi: 0 })
    }

    /// The bits of the float nearest to `self / step`. An exact zero has no sign.
    #[inline]
    fn counted_in(self, step: &Scale, format: FloatFormat) -> Option<u64> {
        if self.top == 0 {
            return Some(0);
        }
        let count = Estimate::ratio([self.top, step.denominator], [self.bottom, step.numerator]).times_powers(
            self.twos - i32::from(step.twos),
            self.fives - i32::from(step.fives),
            self.pi - i32::from(step.pi),
        );
        Some(format.zero(self.negative != step.negative) | count.nearest(format)?)
    }
}

/// `a × b × 2^twos × 5^fives`, for powers that are not negative.
#[inline(always)]
fn term(a: i64, b: i64, twos: i32, fives: i32) -> Option<i128> {
    let a = a.checked_mul((twos < 63).then(|| 1 << twos)?)?;
    let b = b.checked_mul(*POWERS_OF_FIVE.get(fives as usize)? as i64)?;
    Some(i128::from(a) * i128::from(b))
}
