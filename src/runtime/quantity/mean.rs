//! The mean of run-time quantities.

use alloc::format;
use alloc::vec::Vec;
use core::cmp::Reverse;

use super::value::Operation;
use super::{Quantity, Value, out_of_range};
use crate::metrology::Scale;
use crate::runtime::Error;
use crate::runtime::error::error;
use crate::runtime::unit::ExactConversion;

impl<V: Value> Quantity<V> {
    /// The arithmetic mean, in the unit of the first. It works for readings, which have no sum.
    pub fn mean(quantities: &[Self]) -> Result<Self, Error> {
        let first = quantities.first().ok_or_else(|| error!(OutOfRange, "no quantities have no mean"))?;
        let mut wide = Some(Vec::with_capacity(quantities.len()));
        for next in quantities {
            let failed = |why: &str| format!("cannot average `{first:?}` and `{next:?}`: {why}");
            let conversion = first.conversion_from(next).map_err(|error| error.reworded(failed))?;
            match (&mut wide, exactly(&next.value, conversion)) {
                (Some(numbers), Some(number)) => numbers.push(number),
                _ => wide = None,
            }
        }

        let count = Scale::decimal(quantities.len() as i64, 0);
        let value = wide.and_then(|numbers| wide_mean(numbers, count)).or_else(|| first.plain_mean(quantities, count));
        Ok(Self { value: value.ok_or_else(out_of_range)?, ..first.clone() })
    }

    /// The type's own arithmetic, for infinities and for rationals of any length.
    fn plain_mean(&self, quantities: &[Self], count: Scale) -> Option<V> {
        let count = V::from_scale(count)?;
        let share = |next: &Self| next.value_unchecked(&self.unit).ok()?.__combine(Operation::Divide, &count);

        let mut shares = quantities.iter().map(share);
        let first = shares.next()??;
        shares.try_fold(first, |sum, share| sum.__combine(Operation::Add, &share?))
    }
}

fn exactly<V: Value>(value: &V, conversion: Option<ExactConversion>) -> Option<Scale> {
    let number = value.to_scale()?;
    conversion.map_or(Some(number), |conversion| conversion.apply(number))
}

/// Sums with 37 digits or more and without overflow, and then rounds once.
fn wide_mean<V: Value>(mut numbers: Vec<Scale>, count: Scale) -> Option<V> {
    // The largest go first, so that where they cancel they have swallowed no small one.
    numbers.sort_by_cached_key(|number| Reverse(number.to_fraction().log2()));
    let sum = numbers.into_iter().try_fold(Scale::ZERO, Scale::checked_add)?;
    V::from_scale(sum.checked_div(count)?)
}
