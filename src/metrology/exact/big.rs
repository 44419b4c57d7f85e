//! A big unsigned integer that needs no allocator and works in `const`.
//!
//! Its capacity is fixed, yet a product of scales can be of any length. So it never overflows: it drops its lowest
//! bits, as a float does, and records that it did. Ordinary values come nowhere near that. The smallest `f64` plus
//! 273.15 takes about 1,100 bits.
//!
//! Every operation works in place, because each copy costs firmware about 180 bytes of stack.

use core::mem::replace;

// A limb is one digit of the number, in base 2^`LIMB_BITS`. Wide limbs take half the steps, at run time and in
// `const`. On a smaller processor they would link the 128-bit division routine, which takes kilobytes of flash.
#[cfg(target_pointer_width = "64")]
mod width {
    pub(super) type Limb = u64;
    pub(super) type DoubleLimb = u128;
}
#[cfg(not(target_pointer_width = "64"))]
mod width {
    pub(super) type Limb = u32;
    pub(super) type DoubleLimb = u64;
}
use width::{DoubleLimb, Limb};

const LIMB_BITS: i32 = Limb::BITS as i32;
/// How many bits a result keeps, to within two limbs.
const CAPACITY_BITS: i32 = 1280;
const CAPACITY: usize = (CAPACITY_BITS / LIMB_BITS) as usize;
/// A division shifts its operands by up to one limb, and then doubles the remainder.
const SPARE_LIMBS: usize = 2;

/// The length of a number that is calculated on.
pub(super) const FULL: usize = CAPACITY + SPARE_LIMBS;
/// The length of a number that is made from a `u128` and only read, as a factor is. It saves stack and time.
pub(crate) const SHORT: usize = (u128::BITS / Limb::BITS) as usize;

/// The number `limbs × 2^twos`.
#[derive(Clone, Copy)]
pub(super) struct Big<const LENGTH: usize = FULL> {
    /// Least significant first, and zero from `len` on.
    limbs: [Limb; LENGTH],
    len: usize,
    pub(super) twos: i32,
    /// Whether the number is only an approximation, here or in anything that it was computed from.
    pub(super) rounded: bool,
}

/// A quotient, as its whole part and what rounding needs to know of the rest.
pub(crate) struct Split {
    pub(crate) whole: u128,
    pub(crate) has_fraction: bool,
    pub(crate) at_least_half: bool,
    /// False if the quotient is that of an approximation, to π for example.
    pub(crate) is_exact: bool,
}

impl<const LENGTH: usize> Big<LENGTH> {
    pub(super) const fn new(mut value: u128, twos: i32, rounded: bool) -> Self {
        let mut big = Self { limbs: [0; LENGTH], len: 0, twos, rounded };
        while value != 0 {
            big.limbs[big.len] = value as Limb;
            big.len += 1;
            value >>= LIMB_BITS;
        }
        big
    }

    pub(super) const fn is_zero(&self) -> bool {
        self.len == 0
    }

    /// The least `n` for which the number is below `2^n`.
    pub(super) const fn bit_length(&self) -> i32 {
        match self.len {
            0 => self.twos,
            len => self.twos + len as i32 * LIMB_BITS - self.limbs[len - 1].leading_zeros() as i32,
        }
    }
}

impl Big {
    /// Neither number may be zero. `other` keeps its value, but may be shifted.
    pub(super) const fn add(&mut self, other: &mut Self) {
        self.align(other, self.common_twos(other));
        self.add_multiple(other.limbs.split_at(other.len).0, 1, 0);
    }

    /// Becomes `|self − other|`, and returns whether `other` was the greater. Neither may be zero, and `other` is
    /// overwritten.
    pub(super) const fn take_difference(&mut self, other: &mut Self) -> bool {
        self.align(other, self.common_twos(other));
        let was_below = self.is_below(other, 0);
        if was_below {
            other.subtract_multiple(self, 1, 0);
            *self = *other;
        } else {
            self.subtract_multiple(other, 1, 0);
        }
        was_below
    }

    pub(super) const fn multiply<const LENGTH: usize>(&mut self, factor: &Big<LENGTH>) {
        self.twos += factor.twos;
        self.rounded |= factor.rounded;
        self.multiply_by_limbs(factor.limbs.split_at(factor.len).0);
    }

    const fn multiply_by_limbs(&mut self, mut limbs: &[Limb]) {
        // Most denominators are 1.
        if let [1] = limbs {
            return;
        }

        // If the product would be too long, the factor gives up its lowest limbs, but keeps half the capacity.
        while let [_, higher @ ..] = limbs
            && limbs.len() > CAPACITY / 2
            && self.len + limbs.len() > CAPACITY
        {
            limbs = higher;
            self.twos += LIMB_BITS;
            self.rounded = true;
        }
        self.make_room_for(limbs.len());

        // Long multiplication from the highest limb down, so that no partial product lands on an unread limb.
        let mut index = self.len;
        while index > 0 {
            index -= 1;
            let limb = replace(&mut self.limbs[index], 0);
            self.add_multiple(limbs, limb, index);
        }
        self.trim();
    }

    /// Multiplies by `5^power`, or by nothing if `power` is negative.
    pub(super) const fn multiply_by_power_of_five(&mut self, mut power: i32) {
        const LARGEST_IN_A_LIMB: i32 = Limb::MAX.ilog(5) as i32;
        while power > 0 {
            let step = if power < LARGEST_IN_A_LIMB { power } else { LARGEST_IN_A_LIMB };
            self.make_room_for(1);
            self.multiply_by_limb(Limb::pow(5, step as u32));
            power -= step;
        }
    }

    /// `self / divisor`, or `None` if its whole part exceeds 128 bits. Both numbers are overwritten.
    ///
    /// This is schoolbook long division, with one limb of the quotient at each step. `divisor` must not be zero.
    pub(super) const fn divide(&mut self, divisor: &mut Self) -> Option<Split> {
        if self.is_zero() {
            return Some(Split { whole: 0, has_fraction: false, at_least_half: false, is_exact: !self.rounded });
        }
        if self.bit_length() - divisor.bit_length() > u128::BITS as i32 {
            return None;
        }
        if self.bit_length() - divisor.bit_length() < -1 {
            let is_exact = !self.rounded && !divisor.rounded;
            return Some(Split { whole: 0, has_fraction: true, at_least_half: false, is_exact });
        }

        // Shift both until the divisor's highest limb is full. That limb then gives each digit to within three.
        let twos = self.common_twos(divisor);
        self.align(divisor, twos - (twos - divisor.bit_length()).rem_euclid(LIMB_BITS));
        let highest_rounded_up = divisor.limbs[divisor.len - 1] as DoubleLimb + 1;

        let mut whole: u128 = 0;
        let mut offset = (self.len + 1).saturating_sub(divisor.len);
        while offset > 0 {
            offset -= 1;
            let end = offset + divisor.len;
            let highest_two = (self.limbs[end] as DoubleLimb) << LIMB_BITS | self.limbs[end - 1] as DoubleLimb;

            // The estimate is never too high, so correcting it only takes further subtractions.
            let mut digit = 0;
            if highest_two >= highest_rounded_up {
                digit = (highest_two / highest_rounded_up) as Limb;
                self.subtract_multiple(divisor, digit, offset);
            }
            while !self.is_below(divisor, offset) {
                self.subtract_multiple(divisor, 1, offset);
                digit += 1;
            }

            if whole >> (u128::BITS - Limb::BITS) != 0 {
                return None;
            }
            whole = whole << LIMB_BITS | digit as u128;
        }

        // What is left is the remainder. Twice that reaches the divisor if the fraction is a half or more.
        self.multiply_by_limb(2);
        let at_least_half = !self.is_below(divisor, 0);
        Some(Split { whole, has_fraction: !self.is_zero(), at_least_half, is_exact: !self.rounded })
    }
}

/// Bringing numbers to one power of two, and into the capacity.
impl Big {
    /// The lesser of the two powers of two, unless the greater number would then be too long.
    const fn common_twos(&self, other: &Self) -> i32 {
        let lesser = if self.twos < other.twos { self.twos } else { other.twos };
        let (a, b) = (self.bit_length(), other.bit_length());
        let least_that_fits = if a > b { a } else { b } - CAPACITY_BITS;
        if lesser > least_that_fits { lesser } else { least_that_fits }
    }

    /// Gives both numbers the power `twos`, so that their limbs line up.
    const fn align(&mut self, other: &mut Self, twos: i32) {
        self.shift_to(twos);
        other.shift_to(twos);
        self.rounded |= other.rounded;
        other.rounded = self.rounded;
    }

    /// Writes the same number with the power `twos`. It must not be zero.
    const fn shift_to(&mut self, twos: i32) {
        while self.twos < twos {
            self.drop_lowest_limb();
        }
        let bits = replace(&mut self.twos, twos) - twos;
        self.multiply_by_limb(1 << (bits % LIMB_BITS));

        let whole_limbs = (bits / LIMB_BITS) as usize;
        let mut index = self.len;
        while whole_limbs > 0 && index > 0 {
            index -= 1;
            self.limbs[index + whole_limbs] = replace(&mut self.limbs[index], 0);
        }
        self.len += whole_limbs;
    }

    const fn make_room_for(&mut self, limbs: usize) {
        while self.len + limbs > CAPACITY {
            self.drop_lowest_limb();
        }
    }

    /// If that loses anything, the last bit is set (a *sticky bit*). A number that is just above a tie, or above zero,
    /// then stays above it.
    const fn drop_lowest_limb(&mut self) {
        let is_lost = self.limbs[0] != 0;
        let mut index = 0;
        while index + 1 < self.len {
            self.limbs[index] = self.limbs[index + 1];
            index += 1;
        }
        self.limbs[index] = 0;
        self.limbs[0] |= is_lost as Limb;
        self.len = if index == 0 { is_lost as usize } else { index };
        self.twos += LIMB_BITS;
        self.rounded |= is_lost;
    }
}

/// Arithmetic on the limbs alone. An `offset` moves the other number up by so many limbs.
impl Big {
    const fn is_below(&self, other: &Self, offset: usize) -> bool {
        if self.len != other.len + offset {
            return self.len < other.len + offset;
        }
        let mut index = other.len;
        while index > 0 {
            index -= 1;
            if self.limbs[index + offset] != other.limbs[index] {
                return self.limbs[index + offset] < other.limbs[index];
            }
        }
        false
    }

    /// Adds `other × factor`.
    const fn add_multiple(&mut self, mut other: &[Limb], factor: Limb, offset: usize) {
        let (mut index, mut carry) = (offset, 0);
        while !other.is_empty() || carry != 0 {
            if let [limb, higher @ ..] = other {
                carry += *limb as DoubleLimb * factor as DoubleLimb;
                other = higher;
            }
            carry += self.limbs[index] as DoubleLimb;
            self.limbs[index] = carry as Limb;
            carry >>= LIMB_BITS;
            index += 1;
        }
        if index > self.len {
            self.len = index;
        }
    }

    /// Subtracts `other × factor`, which must not be the greater.
    const fn subtract_multiple(&mut self, other: &Self, factor: Limb, offset: usize) {
        let (mut index, mut owed) = (offset, 0);
        while index < self.len {
            owed += other.limbs[index - offset] as DoubleLimb * factor as DoubleLimb;
            let (difference, borrows) = self.limbs[index].overflowing_sub(owed as Limb);
            self.limbs[index] = difference;
            owed = (owed >> LIMB_BITS) + borrows as DoubleLimb;
            index += 1;
        }
        self.trim();
    }

    const fn multiply_by_limb(&mut self, factor: Limb) {
        let (mut index, mut carry) = (0, 0);
        while index < self.len {
            carry += self.limbs[index] as DoubleLimb * factor as DoubleLimb;
            self.limbs[index] = carry as Limb;
            carry >>= LIMB_BITS;
            index += 1;
        }
        if carry != 0 {
            self.limbs[index] = carry as Limb;
            self.len += 1;
        }
    }

    /// Takes leading zeros out of the length.
    const fn trim(&mut self) {
        while self.len > 0 && self.limbs[self.len - 1] == 0 {
            self.len -= 1;
        }
    }
}
