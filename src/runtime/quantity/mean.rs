//! The mean of run-time quantities.
//!
//! Summing and dividing would not do, since points have no sum and a sum may overflow where its mean does not. So the
//! numbers are taken to the first one's unit as `Scale`s, and averaged there.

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
        let first = quantities.first().ok_or_else(|| error!(OutOfRange, "an empty list has no mean"))?;
        let mut exact = Some(Vec::with_capacity(quantities.len()));
        for next in quantities {
            let failed = |why: &str| format!("cannot average `{first:?}` and `{next:?}`: {why}");
            let conversion = first.conversion_from(next).map_err(|error| error.reworded(failed))?;
            match (&mut exact, convert_exactly(&next.value, conversion)) {
                (Some(numbers), Some(number)) => numbers.push(number),
                _ => exact = None,
            }
        }

        let count = Scale::decimal(quantities.len() as i64, 0);
        let value =
            exact.and_then(|numbers| exact_mean(numbers, count)).or_else(|| first.plain_mean(quantities, count));
        Ok(Self { value: value.ok_or_else(out_of_range)?, ..first.clone() })
    }

    /// The mean by the number type's arithmetic, for what a `Scale` cannot hold: infinities, and very long rationals.
    fn plain_mean(&self, quantities: &[Self], count: Scale) -> Option<V> {
        let count = V::from_scale(count)?;
        let share = |next: &Self| next.value_in_unchecked(&self.unit).ok()?.__combine(Operation::Divide, &count);

        let mut shares = quantities.iter().map(share);
        let first = shares.next()??;
        shares.try_fold(first, |sum, share| sum.__combine(Operation::Add, &share?))
    }
}

fn convert_exactly<V: Value>(value: &V, conversion: Option<ExactConversion>) -> Option<Scale> {
    let number = value.to_scale()?;
    conversion.map_or(Some(number), |conversion| conversion.apply(number))
}

/// Sums with 37 digits or more and without overflow, and then rounds once.
fn exact_mean<V: Value>(mut numbers: Vec<Scale>, count: Scale) -> Option<V> {
    // A small number vanishes when it is added to a huge one. So the largest go first, and cancel before that can
    // happen.
    numbers.sort_by_cached_key(|number| Reverse(number.to_fraction().log2()));
    let sum = numbers.into_iter().try_fold(Scale::ZERO, Scale::checked_add)?;
    V::from_scale(sum.checked_div(count)?)
}
