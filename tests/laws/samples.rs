//! Makes a value of any storage type from small whole numbers, and takes it apart again.
//!
//! The numbers count a power of ten of SI units. That power is the well-scaled unit, in which a law does its bare arithmetic.

use nalgebra::{DVector, SMatrix};
use ndarray::Array2;
use num_bigint::BigInt;
use num_complex::Complex;
use num_dual::Dual64;
use num_rational::{BigRational, Rational64};
use num_traits::{Pow, ToPrimitive};
use units::prelude::*;
use units::state::{Space, Vector};
use units::storage::Scaled;

use crate::support::Random;

pub trait Sample: Clone {
    /// How many numbers a value holds.
    const WIDTH: usize;
    /// How many of those a unit's offset moves. An imaginary part and a derivative only scale.
    const SHIFTED: usize = Self::WIDTH;
    /// The relative error that one operation may make.
    const PRECISION: f64;

    fn from_numbers(numbers: &[i64], power: i32) -> Self;
    fn numbers(&self, power: i32) -> Vec<f64>;
}

/// Two quantities, as their numbers in the well-scaled unit.
pub struct Case {
    pub power: i32,
    pub a: Vec<i64>,
    pub b: Vec<i64>,
    precision: f64,
}

/// Multiples of four, with each number of `a` above that of `b`, so that means and quarters are whole and nothing is negative.
pub fn cases<V: Sample>(power: i32) -> impl Iterator<Item = Case> {
    let mut random = Random(power as u64);
    (0..12).map(move |_| {
        let mut from = |least: i64| (0..V::WIDTH).map(|_| 4 * (least + random.below(40) as i64)).collect();
        Case { power, a: from(50), b: from(1), precision: V::PRECISION }
    })
}

impl Case {
    pub fn quantities<D, V: Sample>(&self) -> (Quantity<D, V>, Quantity<D, V>) {
        let make = |numbers| Quantity::from_si(V::from_numbers(numbers, self.power));
        (make(&self.a), make(&self.b))
    }

    /// Asserts that each number of `result` is `bare` of the same numbers of `a` and `b`.
    #[track_caller]
    pub fn assert_each<D, V: Sample>(&self, result: Quantity<D, V>, bare: impl Fn(f64, f64) -> f64) {
        let expected = self.a.iter().zip(&self.b).map(|(&a, &b)| bare(a as f64, b as f64)).collect::<Vec<_>>();
        self.assert_numbers(&result.si_value().numbers(self.power), &expected, 400.0);
    }

    /// Rounding errors are relative to `largest` or to the result, whichever is more.
    #[track_caller]
    pub fn assert_numbers(&self, actual: &[f64], expected: &[f64], largest: f64) {
        let is_near = |(x, y): (&f64, &f64)| (x - y).abs() <= 4.0 * self.precision * largest.max(y.abs());
        let holds = actual.len() == expected.len() && actual.iter().zip(expected).all(is_near);
        assert!(holds, "{actual:?} is not {expected:?}, from {:?} and {:?} at 1e{}", self.a, self.b, self.power);
    }
}

fn exactly(number: i64, power: i32) -> BigRational {
    BigRational::from(BigInt::from(10)).pow(power) * BigInt::from(number)
}

/// A type that holds one number, with the way from and to its exact value.
macro_rules! single_numbers {
    ($([$($generics:tt)*] $type:ty, $precision:expr, $from_exact:expr, $to_exact:expr;)*) => {$(
        impl<$($generics)*> Sample for $type {
            const WIDTH: usize = 1;
            const PRECISION: f64 = $precision;

            fn from_numbers(numbers: &[i64], power: i32) -> Self {
                let from_exact: fn(BigRational) -> Option<Self> = $from_exact;
                from_exact(exactly(numbers[0], power)).expect("a size that the type holds")
            }

            fn numbers(&self, power: i32) -> Vec<f64> {
                let to_exact: fn(Self) -> Option<BigRational> = $to_exact;
                vec![to_exact(Clone::clone(self)).and_then(|exact| (exact / exactly(1, power)).to_f64()).unwrap_or(f64::NAN)]
            }
        }
    )*};
}

single_numbers! {
    [] f64, f64::EPSILON, |x| x.to_f64(), BigRational::from_float;
    [] f32, f32::EPSILON as f64, |x| x.to_f32(), BigRational::from_float;
    [] i32, f64::EPSILON, |x| x.to_i32(), |x| Some(BigInt::from(x).into());
    [] u128, f64::EPSILON, |x| x.to_u128(), |x| Some(BigInt::from(x).into());
    [] BigRational, f64::EPSILON, Some, Some;
    [] Rational64, f64::EPSILON,
        |x| Some(Self::new(x.numer().to_i64()?, x.denom().to_i64()?)),
        |x| Some(BigRational::new((*x.numer()).into(), (*x.denom()).into()));
    [const POWER: i8] Scaled<i32, POWER>, f64::EPSILON,
        |x| (x / exactly(1, POWER.into())).to_i32().map(Self::new),
        |x| Some(exactly(x.count().into(), POWER.into()));
}

#[derive(Clone, Copy, Space)]
pub struct Kiln {
    fuel: Mass,
    air: AbsoluteTemperature,
}

/// A type that holds several numbers of a simpler one, with the way from and to a list of those.
macro_rules! several_numbers {
    ($($type:ty: $width:literal of $part:ty $([shifting $shifted:literal])?, $from_parts:expr, $to_parts:expr;)*) => {$(
        impl Sample for $type {
            const WIDTH: usize = $width;
            $(const SHIFTED: usize = $shifted;)?
            const PRECISION: f64 = <$part>::PRECISION;

            fn from_numbers(numbers: &[i64], power: i32) -> Self {
                let from_parts: fn(Vec<$part>) -> Self = $from_parts;
                from_parts(numbers.chunks(1).map(|number| <$part>::from_numbers(number, power)).collect())
            }

            fn numbers(&self, power: i32) -> Vec<f64> {
                let to_parts: fn(&Self) -> Vec<$part> = $to_parts;
                to_parts(self).iter().flat_map(|part| part.numbers(power)).collect()
            }
        }
    )*};
}

several_numbers! {
    Complex<f32>: 2 of f32 [shifting 1], |x| Self::new(x[0], x[1]), |x| vec![x.re, x.im];
    Dual64: 2 of f64 [shifting 1], |x| Self::new(x[0], x[1]), |x| vec![x.re, x.eps];
    glam::Vec3: 3 of f32, |x| Self::from_slice(&x), |x| x.to_array().into();
    SMatrix<f32, 3, 1>: 3 of f32, Self::from_vec, |x| x.as_slice().into();
    SMatrix<f64, 2, 2>: 4 of f64, Self::from_vec, |x| x.as_slice().into();
    DVector<f64>: 5 of f64, Self::from_vec, |x| x.as_slice().into();
    Array2<f32>: 6 of f32, |x| Self::from_shape_vec((2, 3), x).unwrap(), |x| x.iter().copied().collect();
    Vector<Kiln>: 2 of f64, |x| Self::from_si([x[0], x[1]].into()), |x| x.si_value().as_slice().into();
}
