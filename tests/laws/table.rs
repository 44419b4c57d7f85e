//! Which laws each storage type obeys, and at which sizes. Every law runs for every sort of quantity.

use nalgebra::{DVector, Matrix2, Vector3};
use ndarray::Array2;
use num_complex::Complex;
use num_dual::Dual64;
use num_rational::{BigRational, Rational64};
use serde::de::DeserializeSeed;
use units::array::ArrayQuantity;
use units::prelude::*;
use units::serde::QuantitySeed;
use units::state::Vector;
use units::storage::{Milli, Scaled};
use units::{ConversionError, Rounding};

use super::samples::{Kiln, Sample, cases};
use super::sorts::{self, Sort};

// The power of ten of SI units that a case counts in. The square of either extreme is beyond `f32`.
const ATOMIC: i32 = -27;
const SMALL: i32 = -3;
const EVERYDAY: i32 = 0;
const STELLAR: i32 = 30;
const EVERY_SIZE: [i32; 3] = [ATOMIC, EVERYDAY, STELLAR];

macro_rules! table {
    ($($row:ident: $storage:ty, at $sizes:expr => $($law:ident $(($($argument:tt)*))?),*;)*) => {$(
        mod $row {
            use super::*;

            $(#[test]
            fn $law() {
                for case in $sizes.into_iter().flat_map(cases::<$storage>) {
                    table!(@every_sort $law, $storage, case, [$(, $($argument)*)?]: Plain Number Kind Reading Point Base);
                }
            })*
        }
    )*};
    (@every_sort $law:ident, $storage:ty, $case:ident, $arguments:tt: $($sort:ident)*) => {$(
        table!(@one $law, $sort, $storage, $case, $arguments);
    )*};
    (@one $law:ident, $sort:ident, $storage:ty, $case:ident, [$($argument:tt)*]) => {{
        $law!(sorts::$sort, $storage, $case $($argument)*);
    }};
}

table! {
    double: f64, at EVERY_SIZE =>
        sums, scaling(3.0), means, interpolation(|n| f64::from(n) / 4.0), conversions, text, stored, at_run_time;
    single: f32, at EVERY_SIZE =>
        sums, scaling(3.0), means, interpolation(|n| f32::from(n) / 4.0), conversions, text, stored, at_run_time;

    integer: i32, at [EVERYDAY] =>
        sums, scaling(3), means, interpolation(|n| i32::from(n) / 4, [0, 4, 8]), integer_conversions(i32), text, stored;
    wide_integer: u128, at [EVERYDAY, STELLAR] =>
        sums, scaling(3), means, interpolation(|n| u128::from(n) / 4, [0, 4, 8]), text, stored;
    atomic_scaled: Scaled<i32, -27>, at [ATOMIC] =>
        sums, scaling(3), means, integer_conversions(Scaled<i32, -27>), text, stored;
    everyday_scaled: Milli<i32>, at [SMALL, EVERYDAY] =>
        sums, scaling(3), means, integer_conversions(Milli<i32>), text, stored;
    stellar_scaled: Scaled<i32, 30>, at [STELLAR] =>
        sums, scaling(3), means, integer_conversions(Scaled<i32, 30>), text, stored;

    rational: Rational64, at [SMALL, EVERYDAY] =>
        sums, scaling(Rational64::from(3)), means, interpolation(|n| Rational64::new(n.into(), 4)), conversions, at_run_time;
    big_rational: BigRational, at EVERY_SIZE =>
        sums, interpolation(|n| BigRational::new(n.into(), 4.into())), conversions, at_run_time;

    complex: Complex<f32>, at EVERY_SIZE =>
        sums, scaling(3.0), means, interpolation(|n| Complex::from(f32::from(n) / 4.0)), lengths(modulus), conversions,
        printed_numbers(f32);
    dual: Dual64, at EVERY_SIZE =>
        sums, scaling(3.0), means, interpolation(|n| Dual64::from(f64::from(n) / 4.0)), slopes, conversions;

    glam_vector: glam::Vec3, at EVERY_SIZE =>
        sums, scaling(3.0), means, interpolation(|n| f32::from(n) / 4.0), lengths(norm), conversions, printed_numbers(f32);
    fixed_vector: Vector3<f32>, at EVERY_SIZE =>
        sums, scaling(3.0), means, interpolation(|n| f32::from(n) / 4.0), lengths(norm), conversions, printed_numbers(f32);
    dynamic_vector: DVector<f64>, at EVERY_SIZE =>
        sums, scaling(3.0), means, interpolation(|n| f64::from(n) / 4.0), lengths(norm), conversions, printed_numbers(f64);
    matrix: Matrix2<f64>, at EVERY_SIZE => sums, scaling(3.0), conversions, printed_numbers(f64);
    array: Array2<f32>, at EVERY_SIZE => sums, scaling(3.0), array_means, conversions;
    state: Vector<Kiln>, at EVERY_SIZE => sums, scaling(3.0);
}
