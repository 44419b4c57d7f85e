//! Arithmetic on the whole numbers that a scale is made of.
//!
//! On a small processor the compiler writes out a 128-bit multiplication in 260 bytes of flash, and a division in 1,200,
//! wherever one is used. So each has one function here, which is kept out of line.

/// `a.checked_mul(b)`.
#[inline(never)]
pub(crate) const fn multiply(a: u128, b: u128) -> Option<u128> {
    a.checked_mul(b)
}

/// The quotient and the remainder.
#[inline(never)]
pub(super) const fn divide(dividend: u128, divisor: u128) -> (u128, u128) {
    let quotient = dividend / divisor;
    (quotient, dividend - quotient * divisor)
}

/// `value` times those of `2^twos` and `5^fives` whose power is positive.
pub(crate) const fn with_factors(mut value: u128, twos: i16, fives: i16) -> Option<u128> {
    if fives > 0 {
        value = tri!(multiply(value, tri!(whole_power(5, fives as u32))));
    }
    if twos > 0 {
        value = tri!(multiply(value, tri!(1_u128.checked_shl(twos as u32))));
    }
    Some(value)
}

/// The reverse of `with_factors`: what is left of a positive number without its twos and fives, and how many it had of
/// each. 3048 is `(381, 3, 0)`.
pub(crate) const fn without_factors(value: u128) -> (u128, i16, i16) {
    // Modulo 2¹²⁸, multiplying by this divides a multiple of five by five, and takes any other number beyond all such
    // quotients. That is several times quicker than a division.
    const INVERSE_OF_FIVE: u128 = u128::MAX / 5 * 4 + 1;

    let twos = value.trailing_zeros();
    let (mut rest, mut fives) = (value >> twos, 0);
    while rest.wrapping_mul(INVERSE_OF_FIVE) <= u128::MAX / 5 {
        rest = rest.wrapping_mul(INVERSE_OF_FIVE);
        fives += 1;
    }
    (rest, twos as i16, fives)
}

/// Divides two positive numbers by their greatest common divisor.
pub(crate) const fn cancel(a: u128, b: u128) -> (u128, u128) {
    if a == 1 || b == 1 {
        return (a, b);
    }

    // Euclid's algorithm.
    let mut divisor = a;
    let mut remainder = b;
    while remainder != 0 {
        (divisor, remainder) = (remainder, divide(divisor, remainder).1);
    }
    (divide(a, divisor).0, divide(b, divisor).0)
}

/// The `degree`-th root of a positive number, if that is a whole number.
pub(crate) const fn whole_root(value: u128, degree: u32) -> Option<u128> {
    // Each bit of the root in turn, from the highest that it can have.
    let mut root = 0;
    let mut bit = 1 << (value.ilog2() / degree);
    while bit > 0 {
        match whole_power(root | bit, degree) {
            Some(power) if power == value => return Some(root | bit),
            Some(power) if power < value => root |= bit,
            _ => {}
        }
        bit >>= 1;
    }
    None
}

/// `base.checked_pow(exponent)`, in far less flash.
const fn whole_power(base: u128, mut exponent: u32) -> Option<u128> {
    let mut power = 1;
    while exponent > 0 {
        power = tri!(multiply(power, base));
        exponent -= 1;
    }
    Some(power)
}
