//! Derivatives with their dimensions, by num-dual's dual numbers.
//!
//! ```
//! use units::dual::first_derivative;
//! use units::prelude::*;
//!
//! let (energy, slope) = first_derivative(|v| 0.5 * v.squared() * 2.kilograms(), 3.metres_per_second());
//! let momentum: Momentum = slope;
//! assert_eq!((energy, momentum.si_value()), (9.joules(), 6.0));
//! ```

// A dual number carries a value and its derivatives, and is a storage type like any other. This file converts one between units,
// and gives a derivative its dimension: the result's over the argument's. `maths` has the functions that a `Float` would have.

mod maths;

pub use maths::DualQuantity;
use num_dual::{Dual, Dual2, Dual3, DualNum, HyperDual, HyperHyperDual};
use num_traits::NumCast;

use crate::dimension::algebra::DimDiv;
use crate::metrology::{Conversion, Measure};
use crate::quantity::Quantity;
use crate::quantity::operators::scalar_operators;
use crate::storage::Storage;

/// An offset moves the real part alone, and the factor scales every part.
#[inline]
fn convert<V: DualNum>(mut number: V, conversion: &Conversion) -> V {
    let float = |value: f64| <V::Primitive as NumCast>::from(value).unwrap_or_else(num_traits::Float::nan);
    let operand = conversion.factor.as_f64;
    let scale =
        |number: V, by| if operand.divides == conversion.reversed { number * float(by) } else { number / float(by) };

    if let Some((before, _)) = &conversion.shift {
        number -= float(before.as_f64);
    }
    number = if num_traits::Float::is_normal(float(operand.value)) {
        scale(number, operand.value)
    } else {
        // The factor is beyond `f32`, though the result may not be.
        let root = num_traits::Float::sqrt(operand.value);
        scale(scale(number, root), root)
    };
    if let Some((_, after)) = &conversion.shift {
        number += float(after.as_f64);
    }
    number
}

macro_rules! dual_numbers {
    ($($dual:ident)*) => {$(
        impl<T: DualNum> Storage for $dual<T> {
            #[inline]
            fn convert(self, conversion: &Conversion) -> Self {
                convert(self, conversion)
            }
        }

        scalar_operators!([T: DualNum<Primitive = f64>] $dual<T>, f64);
        scalar_operators!([T: DualNum<Primitive = f32>] $dual<T>, f32);
    )*};
}

dual_numbers!(Dual Dual2 Dual3 HyperDual HyperHyperDual);

/// The value of `formula` at `x`, and its derivative there.
///
/// A temperature or another point counts by its differences, so an energy by a temperature is a heat capacity.
pub fn first_derivative<X: Measure, Y: Measure, Slope, T: DualNum>(
    formula: impl FnOnce(Quantity<X, Dual<T>>) -> Quantity<Y, Dual<T>>,
    x: Quantity<X, T>,
) -> (Quantity<Y, T>, Quantity<Slope, T>)
where
    Y::Difference: DimDiv<X::Difference, Output = Slope>,
{
    let y = formula(x.map_si(|x| Dual::from_re(x).derivative())).0;
    (Quantity::from_si(y.re), Quantity::from_si(y.eps))
}

/// As [`first_derivative`], and then the second.
pub fn second_derivative<X: Measure, Y: Measure, Slope, Curvature, T: DualNum>(
    formula: impl FnOnce(Quantity<X, Dual2<T>>) -> Quantity<Y, Dual2<T>>,
    x: Quantity<X, T>,
) -> (Quantity<Y, T>, Quantity<Slope, T>, Quantity<Curvature, T>)
where
    Y::Difference: DimDiv<X::Difference, Output = Slope>,
    Slope: DimDiv<X::Difference, Output = Curvature>,
{
    let y = formula(x.map_si(|x| Dual2::from_re(x).derivative())).0;
    (Quantity::from_si(y.re), Quantity::from_si(y.v1), Quantity::from_si(y.v2))
}
