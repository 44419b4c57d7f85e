//! The working value between exact inputs and one final rounding.
//!
//! A conversion such as (98.6 − 32) × 5/9 + 273.15 should round once, at the end, and its intermediate results outgrow
//! machine integers. A `Fraction` holds them. Only the last step divides: [`split`](Fraction::split) for an integer or
//! for decimal digits, and [`leading`](Fraction::leading) for a float.

use core::cmp::Ordering;

use super::big::Big;
use super::{FloatFormat, Leading, Split};

/// π is `PI_MANTISSA × 2^PI_TWOS`, rounded down to 128 bits.
pub(crate) const PI_MANTISSA: u128 = 0xc90f_daa2_2168_c234_c4c6_628b_80dc_1cd1;
pub(crate) const PI_TWOS: i32 = -126;

/// `±numerator / denominator × 5^fives × π^pi`, not reduced. Zero has a sign, as a float's does.
///
/// The powers are multiplied out as late as possible, so that they cancel first. Those of two are in each `Big`.
#[derive(Clone, Copy)]
pub struct Fraction {
    pub(crate) negative: bool,
    numerator: Big,
    denominator: Big,
    fives: i32,
    pi: i32,
}

/// The binary logarithm of `5^fives × π^pi`, rounded down.
pub(crate) const fn log2_of_powers(fives: i32, pi: i32) -> i32 {
    // log₂ 5 and log₂ π, in 4096ths.
    (fives * 9511 + pi * 6765) >> 12
}

impl Fraction {
    /// `±numerator / denominator × 2^twos × 5^fives`.
    pub(crate) const fn new(negative: bool, numerator: u128, denominator: u128, twos: i32, fives: i32) -> Self {
        Self::from_parts(negative, [numerator, denominator], [twos, fives, 0], false)
    }

    /// As `new`, with a power of π. `rounded` says that the parts are only an approximation.
    pub(crate) const fn from_parts(
        negative: bool,
        [numerator, denominator]: [u128; 2],
        [twos, fives, pi]: [i32; 3],
        rounded: bool,
    ) -> Self {
        Self {
            negative,
            numerator: Big::new(numerator, twos, rounded),
            denominator: Big::new(denominator, 0, false),
            fives,
            pi,
        }
    }

    /// `±mantissa × 10^exponent`.
    pub(crate) const fn decimal(negative: bool, mantissa: u128, exponent: i32) -> Self {
        Self::new(negative, mantissa, 1, exponent, exponent)
    }

    pub(crate) const fn is_zero(&self) -> bool {
        self.numerator.is_zero()
    }

    /// The binary logarithm of the magnitude, within three either way. The number must not be zero.
    pub(crate) const fn log2(&self) -> i32 {
        self.numerator.bit_length() - self.denominator.bit_length() + log2_of_powers(self.fives, self.pi)
    }

    /// The digit position by which the decimal digits end, if they end at all: −3 for 3300 × 10⁻³.
    ///
    /// The denominators that the number was made from must be free of twos and fives, as those of scales are.
    pub(crate) const fn last_decimal_position(&self) -> i32 {
        let twos = self.numerator.twos - self.denominator.twos;
        if twos < self.fives { twos } else { self.fives }
    }
}

/// Arithmetic in place, for the printer and the parser, which must run in a small stack.
impl Fraction {
    pub(crate) const fn multiply(&mut self, other: &Self) {
        self.negative ^= other.negative;
        self.numerator.multiply(&other.numerator);
        self.denominator.multiply(&other.denominator);
        self.fives += other.fives;
        self.pi += other.pi;
        // Zero times an approximation is exactly zero.
        self.numerator.rounded &= !self.is_zero();
    }

    /// `other` must not be zero.
    pub(crate) const fn divide(&mut self, other: &Self) {
        self.negative ^= other.negative;
        self.numerator.multiply(&other.denominator);
        self.denominator.multiply(&other.numerator);
        self.fives -= other.fives;
        self.pi -= other.pi;
    }

    /// Adds `other`, which is overwritten: a/b + c/d = (ad + cb) / bd.
    pub(crate) const fn add(&mut self, other: &mut Self) {
        if other.is_zero() {
            return;
        }
        if self.is_zero() {
            *self = *other;
            return;
        }

        // Only the powers that both terms have can stay outside the sum.
        if self.pi != other.pi {
            self.multiply_out_pi();
            other.multiply_out_pi();
        }
        self.numerator.multiply_by_power_of_five(self.fives - other.fives);
        other.numerator.multiply_by_power_of_five(other.fives - self.fives);
        if other.fives < self.fives {
            self.fives = other.fives;
        }

        self.numerator.multiply(&other.denominator);
        other.numerator.multiply(&self.denominator);
        self.denominator.multiply(&other.denominator);

        if self.negative == other.negative {
            self.numerator.add(&mut other.numerator);
        } else {
            self.negative ^= self.numerator.take_difference(&mut other.numerator);
            self.negative &= !self.is_zero();
        }
    }

    /// Multiplies by 1/π for each π that would otherwise go into the denominator.
    ///
    /// The two ways differ in the 39th digit, which an `i128` can show, and the parser has always taken this one.
    pub(crate) fn multiply_out_inverse_pi(&mut self) {
        while self.pi < 0 {
            self.numerator.multiply(const { &Big::new(0xa2f9_836e_4e44_1529_fc27_57d1_f534_ddc0, -129, true) });
            self.pi += 1;
        }
        self.numerator.rounded &= !self.is_zero();
    }

    const fn multiply_out_pi(&mut self) {
        while self.pi != 0 && !self.is_zero() {
            let side = if self.pi > 0 { &mut self.numerator } else { &mut self.denominator };
            side.multiply(const { &Big::new(PI_MANTISSA, PI_TWOS, true) });
            self.pi -= self.pi.signum();
        }
    }

    /// Leaves only the numerator and the denominator, ready to divide.
    const fn multiply_out_powers(&mut self) {
        self.multiply_out_pi();
        self.numerator.multiply_by_power_of_five(self.fives);
        self.denominator.multiply_by_power_of_five(-self.fives);
        self.fives = 0;
    }
}

/// The same arithmetic by value, which reads better where the stack is no concern.
impl Fraction {
    pub(crate) const fn times(&self, other: &Self) -> Self {
        let mut product = *self;
        product.multiply(other);
        product
    }

    /// `other` must not be zero.
    pub(crate) const fn over(&self, other: &Self) -> Self {
        let mut quotient = *self;
        quotient.divide(other);
        quotient
    }

    pub(crate) const fn plus(&self, other: &Self) -> Self {
        let (mut sum, mut addend) = (*self, *other);
        sum.add(&mut addend);
        sum
    }

    pub(crate) const fn minus(&self, other: &Self) -> Self {
        self.plus(&other.with_sign(!other.negative))
    }

    pub(crate) const fn with_sign(&self, negative: bool) -> Self {
        Self { negative, ..*self }
    }

    /// Orders the absolute values.
    pub(crate) fn compare_magnitude(&self, other: &Self) -> Ordering {
        match self.with_sign(false).minus(&other.with_sign(false)) {
            difference if difference.is_zero() => Ordering::Equal,
            difference if difference.negative => Ordering::Less,
            _ => Ordering::Greater,
        }
    }
}

/// The final division. Each of these works on a copy, and is kept out of line so that the copy leaves the stack again.
impl Fraction {
    /// The magnitude in steps of `10^position`, or `None` if there are `2^128` steps or more.
    pub(crate) const fn split(&self, position: i32) -> Option<Split> {
        self.split_in_steps_of(position, position)
    }

    /// The magnitude in steps of `10^position`, as a fixed-point number with `fraction_bits` after the point. It is
    /// rounded down, and `None` if it does not fit.
    pub(crate) const fn fixed_point(&self, position: i32, fraction_bits: u32) -> Option<u128> {
        Some(tri!(self.split_in_steps_of(position - fraction_bits as i32, position)).whole)
    }

    #[inline(never)]
    const fn split_in_steps_of(&self, twos: i32, fives: i32) -> Option<Split> {
        let mut steps = *self;
        steps.numerator.twos -= twos;
        steps.fives -= fives;
        steps.multiply_out_powers();
        steps.numerator.divide(&mut steps.denominator)
    }

    /// The first `count` or `count + 1` bits, or `None` if `count` is too large for those to fit 128 bits.
    #[inline(never)]
    pub(crate) const fn leading(&self, count: i32) -> Option<Leading> {
        let mut scaled = *self;
        scaled.multiply_out_powers();
        let twos = scaled.log2() - count;
        scaled.numerator.twos -= twos;

        let split = tri!(scaled.numerator.divide(&mut scaled.denominator));
        Some(Leading { negative: self.negative, bits: split.whole, twos, more: split.has_fraction })
    }

    /// The bits of the nearest float, unless that is infinite, or zero for a number that is not.
    pub(crate) const fn nearest(&self, format: FloatFormat) -> Option<u64> {
        tri!(self.leading(Leading::ENOUGH_BITS)).round_in_range(format)
    }

    /// About the first `count` bits of the `degree`-th root of a positive number. `count` is at most 125.
    pub(crate) const fn leading_of_root(mut self, degree: u32, count: i32) -> Option<Leading> {
        // Scale the number so that the wanted bits are the whole part of its root.
        self.multiply_out_powers();
        let twos = self.log2() / degree as i32 - count;
        self.numerator.twos -= twos * degree as i32;

        // Newton's method, from a power of two above the root. Each guess is lower, until one is the whole part.
        let mut guess: u128 = 1 << (self.log2() as u32 + 1).div_ceil(degree);
        loop {
            let (mut quotient, factor) = (self, Big::new(guess, 0, false));
            let mut power = 1;
            while power < degree {
                quotient.denominator.multiply(&factor);
                power += 1;
            }

            let quotient = tri!(quotient.numerator.divide(&mut quotient.denominator)).whole;
            if quotient >= guess {
                return Some(Leading { negative: false, bits: guess, twos, more: true });
            }
            guess -= (guess - quotient).div_ceil(degree as u128);
        }
    }
}
