//! What later versions of `core` have, and the oldest supported compiler lacks.

use core::fmt::{self, Display, Formatter};

/// A value that prints by calling `write`, as `fmt::from_fn` makes.
pub(crate) fn display_with(write: impl Fn(&mut Formatter<'_>) -> fmt::Result) -> impl Display {
    struct With<F>(F);

    impl<F: Fn(&mut Formatter<'_>) -> fmt::Result> Display for With<F> {
        fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
            self.0(f)
        }
    }

    With(write)
}

/// The last boundary between characters that is not past `index`.
#[inline]
pub(crate) fn floor_char_boundary(text: &str, index: usize) -> usize {
    (0..=index.min(text.len())).rfind(|&at| text.is_char_boundary(at)).unwrap_or(0)
}

/// The low and the high half of `a × b + carry`.
#[inline]
pub(crate) fn carrying_mul(a: u64, b: u64, carry: u64) -> (u64, u64) {
    let whole = u128::from(a) * u128::from(b) + u128::from(carry);
    (whole as u64, (whole >> 64) as u64)
}

/// The low and the high half of `a × b`.
pub(crate) fn widening_mul(a: u128, b: u128) -> (u128, u128) {
    let [a_low, a_high, b_low, b_high] = [a, a >> 64, b, b >> 64].map(|half| half as u64);
    let (first, carry) = carrying_mul(a_low, b_low, 0);
    let (middle, upper) = carrying_mul(a_high, b_low, carry);
    let (second, carry) = carrying_mul(a_low, b_high, middle);
    let high = u128::from(a_high) * u128::from(b_high) + u128::from(upper) + u128::from(carry);
    (u128::from(second) << 64 | u128::from(first), high)
}

#[cfg(test)]
mod tests {
    use num_bigint::BigUint;

    use super::*;

    #[test]
    fn a_wide_product_keeps_every_carry() {
        let factors = [0, 1, u64::MAX.into(), 1 << 64, 1 << 127, u128::MAX / 3, u128::MAX / 7, u128::MAX];
        for a in factors {
            for b in factors {
                let (low, high) = widening_mul(a, b);
                assert_eq!((BigUint::from(high) << 128) + low, BigUint::from(a) * b, "{a} × {b}");
            }
        }
    }

    #[test]
    fn a_boundary_is_never_inside_a_character() {
        // The characters take one, two and three bytes.
        assert_eq!([0, 1, 2, 3, 4, 5, 6, 7].map(|index| floor_char_boundary("aµ‰", index)), [0, 1, 1, 3, 3, 3, 6, 6]);
    }
}
