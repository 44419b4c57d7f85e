//! Means and interpolation. Both work for temperature readings, which have no sum.
//!
//! A mean takes one of three ways, and `probes` says which suits the number type. `integer` is exact, so the mean of
//! `[i32::MAX, i32::MAX]` is `i32::MAX`. `float` keeps each addition's rounding error, so a million readings of 20 °C do not
//! drift. `pairwise` serves every other type.

mod float;
mod integer;
pub(crate) mod pairwise;
mod probes;

use num_traits::{FromPrimitive, Num};

use self::probes::{has_no_fractions, is_finite, is_float, is_integer, two};
use super::Quantity;
use crate::dimension::base::Dimensionless;
use crate::storage::{Primitive, Scaled};

/// Every number with `Num`, `Clone` and `FromPrimitive`, scaled integers, and vectors.
///
/// `Sort` is inferred. It keeps the impls apart, since another crate could one day make its vector a `Num`.
#[diagnostic::on_unimplemented(
    message = "`{Self}` has no mean",
    note = "in generic code, add the bounds `Num + Clone + FromPrimitive` of `num_traits`"
)]
pub trait Mean<Sort>: Sized {
    fn mean(values: impl Iterator<Item = Self>) -> Option<Self>;
}

pub enum OfNumbers {}

#[diagnostic::do_not_recommend]
impl<V: Num + Clone + FromPrimitive> Mean<OfNumbers> for V {
    fn mean(values: impl Iterator<Item = V>) -> Option<V> {
        if is_integer::<V>() {
            integer::mean(values)
        } else if is_float::<V>() {
            float::mean(values)
        } else {
            pairwise::mean::<V, V>(values)
        }
    }
}

impl<I: Primitive, const POWER: i8> Mean<OfNumbers> for Scaled<I, POWER> {
    fn mean(values: impl Iterator<Item = Self>) -> Option<Self> {
        integer::mean(values.map(Self::count)).map(Self::new)
    }
}

impl<D, V> Quantity<D, V> {
    /// The arithmetic mean, or `None` of no values. It works for temperatures, which have no sum.
    ///
    /// Integers and floats of any size and number neither overflow nor drift: a float is summed at
    /// twice its precision, and an integer exactly, with the quotient cut toward zero. Other types,
    /// such as rationals and vectors, are summed in their own type.
    ///
    /// ```
    /// use units::prelude::*;
    ///
    /// let mean = AbsoluteTemperature::mean([25.celsius(), 77.fahrenheit()]);
    /// assert_eq!(mean, Some(25.celsius()));
    /// ```
    pub fn mean<Sort>(values: impl IntoIterator<Item = Self>) -> Option<Self>
    where
        V: Mean<Sort>,
    {
        V::mean(values.into_iter().map(Self::si_value)).map(Self::from_si)
    }

    /// The [`mean`](Self::mean) of references, such as those of a slice.
    // Were `mean` to take both, `mean([])` and `mean(texts.map(parse))` would no longer infer their items.
    pub fn mean_of<'a, Sort>(values: impl IntoIterator<Item = &'a Self>) -> Option<Self>
    where
        Self: Clone + 'a,
        V: Mean<Sort>,
    {
        Self::mean(values.into_iter().cloned())
    }
}

impl<D, V: Num + Clone> Quantity<D, V> {
    /// The value `fraction` of the way to `end`: exactly `self` at 0, and exactly `end` at 1.
    ///
    /// Floats overflow only where the result does. Other types overflow as `end - self` and its product do.
    pub fn lerp(self, end: Self, fraction: impl Into<Quantity<Dimensionless, V>>) -> Self {
        let fraction = fraction.into().0;
        if fraction.is_one() {
            // Returning `end` would lose a derivative, since a dual number equals one whatever its derivative is. So
            // this subtracts a term that is zero for a plain number, and carries that derivative for a dual one.
            let beyond = fraction - V::one();
            let arrived = end.0.clone() - (self.0 * beyond.clone() - end.0.clone() * beyond);
            return if is_finite(&arrived) { Self::from_si(arrived) } else { end };
        }
        if fraction.is_zero() && has_no_fractions::<V>() {
            return self;
        }

        match interpolate(self.0.clone(), end.0.clone(), fraction.clone()) {
            point if is_finite(&point) => Self::from_si(point),
            _ => Self::from_si(interpolate_extremes(self.0, end.0, fraction)),
        }
    }
}

fn interpolate<V: Num + Clone>(start: V, end: V, fraction: V) -> V {
    start.clone() + (end - start) * fraction
}

/// For ends that are infinite, or so far apart that their distance is.
#[cold]
fn interpolate_extremes<V: Num + Clone>(start: V, end: V, fraction: V) -> V {
    if fraction.is_zero() || (start == end && is_finite(&fraction)) {
        return start;
    }
    if !is_finite(&start) || !is_finite(&end) {
        return start * (V::one() - fraction.clone()) + end * fraction;
    }

    interpolate(start / two(), end / two(), fraction) * two()
}
