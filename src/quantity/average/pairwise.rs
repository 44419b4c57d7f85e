//! The mean of a type that is neither an integer nor a float, from additions and one division.

use core::ops::{Add, Div};

use num_traits::FromPrimitive;

pub(crate) fn mean<V: Add<Output = V> + Div<Count, Output = V>, Count: FromPrimitive>(
    values: impl Iterator<Item = V>,
) -> Option<V> {
    let (sum, count) = sum(values);
    Some(sum? / Count::from_u64(count)?)
}

/// The sum of the values, unless there are none, and their count.
///
/// It adds sums of equally many values, so that a type which rounds drifts by the logarithm of the count.
pub(crate) fn sum<V: Add<Output = V>>(values: impl Iterator<Item = V>) -> (Option<V>, u64) {
    // The sum at index `i` is of 2^i values, and they carry like the bits of the count.
    let mut sums = [const { None::<V> }; u64::BITS as usize];
    let mut count = 0_u64;

    for value in values {
        let carries = count.trailing_ones() as usize;
        let carried = sums[..carries].iter_mut().filter_map(Option::take).fold(value, V::add);
        sums[carries] = Some(carried);
        count += 1;
    }

    (sums.into_iter().flatten().reduce(V::add), count)
}
