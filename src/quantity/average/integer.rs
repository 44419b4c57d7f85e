//! The exact mean of integers, whose sum and count may both outgrow their type.

use num_traits::{FromPrimitive, Num};

use super::probes::{two, width};

/// Turning a `V` into a primitive is slow, so the values are first added up as `V`, in batches. Each value is split into
/// its quotient and its remainder by the length of a batch, so that neither of the two sums can overflow.
pub(super) fn mean<V: Num + Clone + FromPrimitive>(values: impl Iterator<Item = V>) -> Option<V> {
    let batch_length = 1_usize << (width::<V>()? / 2 - 1).min(15);
    let divisor = V::from_usize(batch_length)?;

    let (mut values, mut total, mut count) = (values.peekable(), Total::default(), 0_u64);
    while values.peek().is_some() {
        let (mut quotients, mut remainders) = (V::zero(), V::zero());
        for value in values.by_ref().take(batch_length) {
            quotients = quotients + value.clone() / divisor.clone();
            remainders = remainders + value % divisor.clone();
            count += 1;
        }

        total.add(quotients, batch_length as i128);
        total.add(remainders, 1);
    }

    total.divided_by(count)
}

/// `high × 2⁶⁴ + low`. Either part has room for 2⁶² values.
#[derive(Default)]
struct Total {
    high: i128,
    low: i128,
}

impl Total {
    /// Adds `number × weight`. `Num` has no conversion to a primitive, so this goes bit by bit.
    fn add<V: Num + Clone>(&mut self, mut number: V, weight: i128) {
        for position in 0..128 {
            if number.is_zero() {
                break;
            }

            let bit = match number.clone() % two() {
                bit if bit.is_zero() => 0,
                bit if bit.is_one() => 1,
                _ => -1,
            };
            let part = if position < 64 { &mut self.low } else { &mut self.high };
            *part += (bit * weight) << (position % 64);
            number = number / two();
        }
    }

    /// The quotient cut toward zero, or `None` for a count of zero.
    fn divided_by<V: FromPrimitive>(self, count: u64) -> Option<V> {
        let is_negative = self.high + (self.low >> 64) < 0;
        let Self { high, low } = if is_negative { Self { high: -self.high, low: -self.low } } else { self };
        let (high, low, count) = ((high + (low >> 64)) as u128, u128::from(low as u64), u128::from(count));

        let magnitude = (high.checked_div(count)? << 64) + (((high % count) << 64) + low) / count;
        if is_negative { V::from_i128(0_i128.checked_sub_unsigned(magnitude)?) } else { V::from_u128(magnitude) }
    }
}
