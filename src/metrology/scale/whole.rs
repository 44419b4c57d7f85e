//! Arithmetic on the whole numbers that a scale is made of.
//!
//! On a small processor each 128-bit operation is long, so the functions that have one are kept out of line.

/// `a.checked_mul(b)`.
#[inline(never)]
pub(super) const fn multiply(a: u128, b: u128) -> Option<u128> {
    a.checked_mul(b)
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
#[inline(never)]
pub(super) const fn without_factors(value: u128) -> (u128, i16, i16) {
    let twos = value.trailing_zeros();
    let (mut rest, mut fives) = (value >> twos, 0);
    while rest.is_multiple_of(5) {
        rest /= 5;
        fives += 1;
    }
    (rest, twos as i16, fives)
}

/// Divides two positive numbers by their greatest common divisor.
#[inline(never)]
pub(super) const fn cancel(a: u128, b: u128) -> (u128, u128) {
    if a == 1 || b == 1 {
        return (a, b);
    }

    // Euclid's algorithm.
    let mut divisor = a;
    let mut remainder = b;
    while remainder != 0 {
        (divisor, remainder) = (remainder, divisor % remainder);
    }
    (a / divisor, b / divisor)
}

/// The `degree`-th root of a positive number, if that is a whole number.
pub(super) const fn whole_root(value: u128, degree: u32) -> Option<u128> {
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
