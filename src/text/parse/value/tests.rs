//! Both ways to a value, against num-rational.

extern crate std;

use core::fmt::Debug;
use core::str::FromStr;

use num_rational::BigRational;
use num_traits::float::FloatCore;
use num_traits::{Signed, ToPrimitive, Zero};
use rand::rngs::SmallRng;
use rand::{RngExt, SeedableRng};

use super::Unrounded;
use crate::metrology::exact::Rounding;
use crate::metrology::{Unreduced, rational};
use crate::storage::Number;
use crate::unit::{CELSIUS, DEGREE, ELECTRONVOLT, FAHRENHEIT, INCH, MILE, PSI, RADIAN};

fn is_nearest(found: f32, exact: &BigRational) -> bool {
    let distance = |float: f32| (BigRational::from_float(float).unwrap() - exact).abs();
    [found.next_down(), found.next_up()].into_iter().all(|other| distance(found) <= distance(other))
}

#[test]
fn both_ways_round_as_exact_arithmetic_does() {
    let per_square_degree = RADIAN.per(DEGREE).times(RADIAN.per(DEGREE));
    let units = [MILE.any(), PSI.any(), DEGREE.any(), ELECTRONVOLT.any(), INCH.powi::<-7>().any()];
    let units = [&units[..], &[CELSIUS.any(), FAHRENHEIT.any(), per_square_degree.any()]].concat();
    let mut rng = SmallRng::seed_from_u64(3);
    let mut quickly_rounded = 0;

    for unit in units.iter().cycle().take(3000) {
        let digits = (rng.random::<u128>() >> 60 >> rng.random_range(0..68)).max(1);
        let number = Unreduced::decimal(digits, rng.random_range(1..4), rng.random_range(-14..3), false).unwrap();
        let value = Unrounded {
            negative: rng.random(),
            number: number.as_scale(),
            unit_size: &unit.scale(),
            origin: unit.origin,
        };

        let shift = unit.origin.map(|origin| (rational(&origin.shown.exact), rational(&origin.si.exact)));
        let (shown, si) = shift.unwrap_or((Zero::zero(), Zero::zero()));
        let signed = if value.negative { -rational(value.number) } else { rational(value.number) };
        let exact = (signed - shown) * rational(value.unit_size) + si;

        let quick = value.round_in_machine_integers(Rounding::Exact);
        assert_eq!(value.round_by_long_division(Rounding::Exact).ok(), exact.to_f64());
        assert!(quick.is_none() || quick == exact.to_f64(), "{digits} {unit}");
        quickly_rounded += usize::from(quick.is_some());

        let long = value.round_by_long_division(Rounding::Exact).ok();
        let singles = [value.round_in_machine_integers(Rounding::Exact), long];
        assert!(singles.into_iter().flatten().all(|found| is_nearest(found, &exact)), "{digits} {unit}");

        for (rounding, whole) in [(Rounding::Down, exact.floor()), (Rounding::Nearest, exact.round())] {
            let expected = whole.to_integer().to_i64();
            assert_eq!(value.round_by_long_division(rounding).ok(), expected);
            assert!(value.round_in_machine_integers::<i64>(rounding).is_none_or(|found| Some(found) == expected));
        }
    }
    assert!(quickly_rounded > 1000, "{quickly_rounded}");
}

#[test]
fn a_tie_is_told_from_its_neighbours() {
    // 2⁵³ + 1 is halfway between two floats. The factors of three and five leave a division to do.
    for (extra, expected) in [(-1, 0.0), (0, 0.0), (1, 2.0)] {
        let digits = (((1 << 53) + 1) * 3 * 10_i128.pow(20) + extra) as u128;
        let number = Unreduced::decimal(digits, 3, -20, false).unwrap();
        let value = Unrounded { negative: false, number: number.as_scale(), unit_size: &RADIAN.scale(), origin: None };
        assert_eq!(value.round_by_long_division(Rounding::Exact), Ok(9_007_199_254_740_992.0 + expected));
    }
}

#[test]
fn the_ends_of_the_range_round_as_the_standard_library_does() {
    fn check<V: Number + FromStr<Err: Debug> + FloatCore + Debug>(digits: u128, power: i32) {
        let number = Unreduced::decimal(digits, 1, power, false).unwrap();
        let value = Unrounded { negative: false, number: number.as_scale(), unit_size: &RADIAN.scale(), origin: None };
        let expected: V = std::format!("{digits}e{power}").parse().unwrap();
        let expected = Some(expected).filter(|float| float.is_finite() && !float.is_zero());

        assert_eq!(value.round_by_long_division(Rounding::Exact).ok(), expected, "{digits}e{power}");
    }

    let mut rng = SmallRng::seed_from_u64(4);
    for _ in 0..2000 {
        let digits = u128::from(rng.random::<u64>() >> rng.random_range(0..63)).max(1);
        check::<f64>(digits, rng.random_range(-345..-305));
        check::<f64>(digits, rng.random_range(285..310));
        check::<f32>(digits, rng.random_range(-70..40));
    }
    for digits in [24703282292062327, 24703282292062328, 17976931348623158, 17976931348623159] {
        check::<f64>(digits, -340);
        check::<f64>(digits, 292);
    }
}
