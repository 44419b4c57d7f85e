//! The working value between exact inputs and one final rounding.
//!
//! A conversion such as (98.6 − 32) × 5/9 + 273.15 should round once, at the end, and its intermediate results outgrow
//! machine integers. A `Fraction` holds them. Only the last step divides: [`split`](Fraction::split) for an integer or
//! for decimal digits, and [`leading`](Fraction::leading) for a float.

use core::cmp::Ordering;

use super::big::{Big, FULL, SHORT};
use super::whole;
use super::{Leading, Split};

/// π is `PI_MANTISSA × 2^PI_TWOS`, rounded down to 128 bits.
pub(crate) const PI_MANTISSA: u128 = 0xc90f_daa2_2168_c234_c4c6_628b_80dc_1cd1;
pub(crate) const PI_TWOS: i32 = -126;
const PI: &Big<SHORT> = &Big::new(PI_MANTISSA, PI_TWOS, true);

/// `±numerator / denominator × 5^fives × π^pi`, not reduced. Zero has a sign, as a float's does.
///
/// The powers are multiplied out as late as possible, so that they cancel first. Those of two are in each `Big`.
/// A `Fraction<SHORT>` has room for a scale and no more, and serves as the second operand of an operation.
#[derive(Clone, Copy)]
pub struct Fraction<const LENGTH: usize = FULL> {
    pub(crate) negative: bool,
    numerator: Big<LENGTH>,
    denominator: Big<LENGTH>,
    fives: i32,
    pi: i32,
}

/// The binary logarithm of `5^fives × π^pi`, rounded down.
pub(crate) const fn log2_of_powers(fives: i32, pi: i32) -> i32 {
    // log₂ 5 and log₂ π, in 4096ths.
    (fives * 9511 + pi * 6765) >> 12
}

impl<const LENGTH: usize> Fraction<LENGTH> {
    /// `±numerator / denominator × 2^twos × 5^fives × π^pi`. `rounded` says that this is only an approximation.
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

    pub(crate) const fn is_zero(&self) -> bool {
        self.numerator.is_zero()
    }
}

impl Fraction {
    /// `±numerator / denominator × 2^twos × 5^fives`.
    pub(crate) const fn new(negative: bool, numerator: u128, denominator: u128, twos: i32, fives: i32) -> Self {
        Self::from_parts(negative, [numerator, denominator], [twos, fives, 0], false)
    }

    /// `±mantissa × 10^exponent`.
    pub(crate) const fn decimal(negative: bool, mantissa: u128, exponent: i32) -> Self {
        Self::new(negative, mantissa, 1, exponent, exponent)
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
    pub(crate) const fn multiply<const LENGTH: usize>(&mut self, other: &Fraction<LENGTH>) {
        self.negative ^= other.negative;
        self.numerator.multiply(&other.numerator);
        self.denominator.multiply(&other.denominator);
        self.fives += other.fives;
        self.pi += other.pi;
        // Zero times an approximation is exactly zero.
        self.numerator.rounded &= !self.is_zero();
    }

    /// `other` must not be zero.
    pub(crate) const fn divide<const LENGTH: usize>(&mut self, other: &Fraction<LENGTH>) {
        self.negative ^= other.negative;
        self.numerator.multiply(&other.denominator);
        self.denominator.multiply(&other.numerator);
        self.fives -= other.fives;
        self.pi -= other.pi;
    }

    /// a/b + c/d = (ad + cb) / bd.
    // Out of line, so that only a caller who adds has the second numerator on its stack.
    #[inline(never)]
    pub(crate) const fn add<const LENGTH: usize>(&mut self, other: &Fraction<LENGTH>) {
        if other.is_zero() {
            return;
        }
        let mut addend = self.denominator;
        addend.multiply(&other.numerator);
        self.denominator.multiply(&other.denominator);
        if self.is_zero() {
            (self.negative, self.fives, self.pi) = (other.negative, other.fives, other.pi);
            self.numerator = addend;
            return;
        }
        self.numerator.multiply(&other.denominator);

        // Only the powers that both terms have can stay outside the sum.
        multiply_by_powers(&mut self.numerator, self.fives - other.fives, self.pi - other.pi);
        multiply_by_powers(&mut addend, other.fives - self.fives, other.pi - self.pi);
        self.fives = if other.fives < self.fives { other.fives } else { self.fives };
        self.pi = if other.pi < self.pi { other.pi } else { self.pi };

        if self.negative == other.negative {
            self.numerator.add(&mut addend);
        } else {
            self.negative ^= self.numerator.take_difference(&mut addend);
            self.negative &= !self.is_zero();
        }
    }

    /// Leaves only the numerator and the denominator, ready to divide.
    const fn multiply_out_powers(&mut self) {
        if !self.is_zero() {
            multiply_by_powers(&mut self.numerator, self.fives, self.pi);
            multiply_by_powers(&mut self.denominator, -self.fives, -self.pi);
        }
        (self.fives, self.pi) = (0, 0);
    }
}

/// Multiplies by those of `5^fives` and `π^pi` whose power is positive.
const fn multiply_by_powers(number: &mut Big, fives: i32, mut pi: i32) {
    number.multiply_by_power_of_five(fives);
    while pi > 0 {
        number.multiply(PI);
        pi -= 1;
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
        let mut sum = *self;
        sum.add(other);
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

/// The final division. It overwrites the fraction, so the forms that borrow one divide a copy.
impl Fraction {
    /// The magnitude in steps of `2^twos × 5^fives`, or `None` if there are `2^128` steps or more.
    pub(crate) const fn split_in_place(&mut self, twos: i32, fives: i32) -> Option<Split> {
        self.numerator.twos -= twos;
        self.fives -= fives;
        self.multiply_out_powers();
        self.numerator.divide(&mut self.denominator)
    }

    /// The magnitude in steps of `10^position`, or `None` if there are `2^128` steps or more.
    // Out of line, so that the copy leaves the stack again.
    #[inline(never)]
    pub(crate) const fn split(&self, position: i32) -> Option<Split> {
        let mut copy = *self;
        copy.split_in_place(position, position)
    }

    /// The magnitude in steps of `10^position`, as a fixed-point number with `fraction_bits` after the point. It is
    /// rounded down, and `None` if it does not fit.
    pub(crate) const fn fixed_point(mut self, position: i32, fraction_bits: u32) -> Option<u128> {
        Some(tri!(self.split_in_place(position - fraction_bits as i32, position)).whole)
    }

    /// The first `count` or `count + 1` bits, or `None` if `count` is too large for those to fit 128 bits.
    pub(crate) const fn leading_in_place(&mut self, count: i32) -> Option<Leading> {
        // Without its powers, the logarithm is right to within one.
        self.multiply_out_powers();
        let twos = self.log2() - count;

        let split = tri!(self.split_in_place(twos, 0));
        Some(Leading { negative: self.negative, bits: split.whole, twos, more: split.has_fraction })
    }

    /// As `leading_in_place`, on a copy.
    pub(crate) const fn leading(mut self, count: i32) -> Option<Leading> {
        self.leading_in_place(count)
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
            let (mut quotient, factor) = (self, Big::<SHORT>::new(guess, 0, false));
            let mut power = 1;
            while power < degree {
                quotient.denominator.multiply(&factor);
                power += 1;
            }

            let quotient = tri!(quotient.numerator.divide(&mut quotient.denominator)).whole;
            if quotient >= guess {
                return Some(Leading { negative: false, bits: guess, twos, more: true });
            }
            // The mean of the quotient and `degree − 1` times the guess, rounded down.
            guess -= whole::divide(guess - quotient - 1, degree as u128).0 + 1;
        }
    }
}
