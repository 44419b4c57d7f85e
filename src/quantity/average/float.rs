//! The mean of floats, summed at twice their precision with no wider type.

use num_traits::{FromPrimitive, Num};

use super::probes::{is_finite, two};

pub(super) fn mean<V: Num + Clone + FromPrimitive>(values: impl Iterator<Item = V>) -> Option<V> {
    let half = V::one() / two();
    let (mut sum, mut count) = (Sum::of(V::zero()), 0_u64);
    // Where the sum would overflow, it and all later values shrink by a power of two.
    let (mut shrink, mut restore) = (V::one(), V::one());
    let mut not_finite = V::zero();

    for value in values {
        count += 1;
        if !is_finite(&value) {
            not_finite = not_finite + value;
            continue;
        }

        sum = loop {
            let next = sum.clone().plus(value.clone() * shrink.clone());
            if next.has_headroom() {
                break next;
            }
            (sum, shrink, restore) = (sum.scaled(half.clone()), shrink * half.clone(), restore * two());
        };
    }

    if not_finite.is_zero() { Some(sum.divided_by(count)? * restore) } else { Some(not_finite) }
}

/// A rounded number, and what the rounding left out.
#[derive(Clone)]
struct Sum<V> {
    rounded: V,
    rest: V,
}

impl<V: Num + Clone + FromPrimitive> Sum<V> {
    fn of(number: V) -> Self {
        Self { rounded: number, rest: V::zero() }
    }

    /// Knuth's two-sum, which is exact.
    fn of_pair(a: V, b: V) -> Self {
        let rounded = a.clone() + b.clone();
        let kept_of_b = rounded.clone() - a.clone();
        let kept_of_a = rounded.clone() - kept_of_b.clone();

        Self { rounded, rest: (a - kept_of_a) + (b - kept_of_b) }
    }

    fn plus(self, number: V) -> Self {
        let leading = Self::of_pair(self.rounded, number);
        Self::of_pair(leading.rounded, leading.rest + self.rest)
    }

    fn scaled(self, power_of_two: V) -> Self {
        Self { rounded: self.rounded * power_of_two.clone(), rest: self.rest * power_of_two }
    }

    /// Whether the division can overshoot the sum a little without overflowing.
    fn has_headroom(&self) -> bool {
        is_finite(&(self.rounded.clone() * two()))
    }

    /// An estimate, corrected by what is left once it has been taken away `count` times.
    fn divided_by(self, count: u64) -> Option<V> {
        let divisor = V::from_u64(count).filter(|divisor| count > 0 && is_finite(divisor))?;
        // A complex quotient multiplies by the divisor first, which could overflow.
        let estimate = self.rounded.clone() * (V::one() / divisor.clone());

        let (mut left, mut multiple) = (self, V::zero() - estimate.clone());
        for position in 0..=count.ilog2() {
            if count >> position & 1 == 1 {
                left = left.plus(multiple.clone());
            }
            multiple = multiple * two();
        }

        Some(estimate + left.rounded / divisor)
    }
}
