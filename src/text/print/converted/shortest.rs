//! The shortest decimal within the error that rounding may have put into a converted float.
//!
//! Say that the exact value is 0.300 000 000 000 000 024 ft, and the error at most 1.0 × 10⁻¹⁶. In steps of 10⁻¹⁶ that is
//! 3 000 000 000 000 000.24 ± 1.0. A multiple of ten lies within the error, so the last digit is noise, and without its
//! zeros the number is 0.3. If none did, the nearest whole number of steps would show.

use crate::metrology::Scale;
use crate::metrology::exact::Fraction;
use crate::text::print::digits::{Digits, position_of_power_of_two};

/// Values and errors here are fixed-point numbers with so many bits after the point.
const FRACTION_BITS: u32 = 64;
const HALF: u128 = 1 << (FRACTION_BITS - 1);

pub(super) struct Shortest {
    pub(super) digits: Digits,
    /// The position of the last digit that the error cannot have touched.
    pub(super) last_certain_position: i32,
}

/// A bound on the error of a converted float. The derived order is that of the sizes.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub(super) struct Noise {
    /// The highest digit position at which the error is at least half a step.
    position: i32,
    /// The error in steps of that position: from a half to under five, in fixed point.
    size: u128,
}

impl Noise {
    /// The error of so many `roundings` to `precision` bits, at the size of `term / divisor`. `None` for zero.
    // Out of line, so that its fraction is off the stack before the value's is made.
    #[inline(never)]
    pub(super) fn of(term: &Scale, divisor: &Scale, roundings: u128, precision: u32) -> Option<Self> {
        if term.is_zero() {
            return None;
        }
        let mut quotient = term.to_fraction();
        quotient.divide_by_scale(divisor);

        // Start at a position that is certainly above a last place of the float, and go down.
        let mut position = position_of_power_of_two(quotient.log2() + 3 - precision as i32) + 1;
        let mut size = (in_steps(quotient, position) * roundings) >> precision;
        while size < HALF {
            size *= 10;
            position -= 1;
        }
        Some(Self { position, size })
    }
}

/// The shortest decimal within `noise` of `value`. Only a zero has no noise, and it keeps its sign.
pub(super) fn within(noise: Option<Noise>, value: &Fraction) -> Shortest {
    let negative = value.negative;
    let Some(Noise { position, size }) = noise else {
        return Shortest { digits: Digits { negative, ..Digits::ZERO }, last_certain_position: 0 };
    };

    // The error is under five steps, so at most one multiple of ten is within it. Any shorter number is that one.
    let steps = in_steps(*value, position);
    let nearest_ten = u128::from(((steps >> FRACTION_BITS) as u64 + 5) / 10 * 10);
    let is_ten_within_noise = steps.abs_diff(nearest_ten << FRACTION_BITS) <= size;

    let mantissa = if is_ten_within_noise { nearest_ten } else { (steps + HALF) >> FRACTION_BITS };
    Shortest {
        digits: Digits { negative, mantissa, exponent: position }.trimmed(),
        last_certain_position: position + 1,
    }
}

/// The magnitude in steps of `10^position`, in fixed point. The position must be near the float's last place.
fn in_steps(value: Fraction, position: i32) -> u128 {
    value.fixed_point(position, FRACTION_BITS).expect("a float has fewer than 64 bits above its last place")
}
