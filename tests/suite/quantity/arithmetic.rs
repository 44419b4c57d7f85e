use std::cmp::Ordering;

use units::approx::{assert_abs_diff_eq, assert_abs_diff_ne, assert_relative_eq, assert_relative_ne, assert_ulps_eq};
use units::prelude::*;
use units::unit::*;

macro_rules! for_each_float {
    ($($float:ident)*) => {paste::paste! {$(
        mod [<in_ $float>] {
            use super::*;

            fn m(value: $float) -> Length<$float> {
                Length::from_si(value)
            }

            fn s(value: $float) -> Time<$float> {
                Time::from_si(value)
            }

            #[test]
            #[allow(clippy::op_ref, reason = "the forms on references are under test")]
            fn operators() {
                assert_eq!([m(7.0) + m(2.0), &m(7.0) + m(2.0), m(7.0) + &m(2.0), &m(7.0) + &m(2.0)], [m(9.0); 4]);
                assert_eq!([m(7.0) - m(2.0), &m(7.0) - &m(2.0), m(12.0) % m(7.0), -m(-5.0), -&m(-5.0)], [m(5.0); 5]);
                assert_eq!([m(3.0) * 2.0, 2.0 * m(3.0), 2.0 * &m(3.0), &m(12.0) / 2.0], [m(6.0); 4]);
                assert_eq!(&m(6.0) / &s(2.0), Velocity::from_si(3.0));
                assert_eq!(m(6.0) * &m(2.0), Area::from_si(12.0));
                assert_eq!(1.0 / s(4.0), Frequency::<$float>::from_si(0.25));
                assert_eq!(m(-1.0).rem_euclid(m(3.0)), m(2.0));
            }

            #[test]
            fn assignments() {
                let mut x = m(10.0);
                x += m(2.0);
                x -= &m(4.0);
                x *= 3.0;
                x /= 2.0;
                x *= m(4.0) / m(2.0);
                x /= m(3.0) / m(1.0);
                x %= m(5.0);
                assert_eq!(x, m(3.0));
            }

            #[test]
            fn sums_and_zeros() {
                let lengths = [m(1.0), m(2.5)];
                assert_eq!([lengths.iter().sum::<Length<$float>>(), lengths.into_iter().sum()], [m(3.5); 2]);
                assert_eq!([Length::default(), Length::ZERO, num_traits::zero()], [m(0.0); 3]);
            }

            #[test]
            fn order() {
                let nan = m($float::NAN);
                assert!(m(1.0) < m(2.0) && m(2.0) >= m(2.0) && nan.partial_cmp(&nan).is_none());
                assert_eq!([m(1.0).min(m(2.0)), nan.min(m(1.0)), m(1.0).min(nan), nan.max(m(1.0)), m(1.0).max(nan)], [m(1.0); 5]);
                assert_eq!([m(-3.0), m(1.5), m(3.0)].map(|x| x.clamp(m(1.0), m(2.0))), [m(1.0), m(1.5), m(2.0)]);
                assert_eq!(m(-0.0).total_cmp(&m(0.0)), Ordering::Less);
            }

            #[test]
            fn functions() {
                assert_eq!([m(-5.0).abs(), m(3.0).hypot(m(4.0)), m(-5.0).copysign(s(1.0))], [m(5.0); 3]);
                assert_eq!((m(6.0) / s(2.0)).mul_add(s(4.0), m(1.0)), m(13.0));
                assert_eq!([m(3.0).squared().sqrt(), m(3.0).cubed().cbrt(), m(3.0).powi::<4>().sqrt().sqrt()], [m(3.0); 3]);
                assert_eq!([s(4.0).recip(), s(4.0).powi::<-1>()], [Frequency::from_si(0.25); 2]);
                assert!(m($float::NAN).is_nan() && m($float::INFINITY).is_infinite() && m(1.0).is_finite());
                assert!(m(-0.0).is_sign_negative() && !m(0.0).is_normal() && m(-2.0).signum() == -1.0);
            }

            #[test]
            fn whole_numbers_of_a_unit_stay_whole() {
                for count in -300..300_i16 {
                    let feet = |extra: $float| Length::new($float::from(count) + extra, FOOT);
                    assert_eq!([feet(0.0).floor_to(FOOT), feet(0.0).ceil_to(FOOT), feet(0.0).trunc_to(FOOT)], [feet(0.0); 3]);
                    assert_eq!([feet(0.3).round_to(FOOT), feet(0.7).floor_to(FOOT), feet(-0.7).ceil_to(FOOT)], [feet(0.0); 3]);
                    assert_eq!(feet(0.5).round_to(FOOT), feet(if count < 0 { 0.0 } else { 1.0 }));
                }
            }

            #[test]
            fn has_the_size_of_its_number() {
                assert_eq!(size_of::<Force<$float>>(), size_of::<$float>());
            }
        }
    )*}};
}

for_each_float!(f32 f64);

#[test]
fn pure_numbers_mix_with_plain_ones() {
    let half = 1.metres() / 2.metres();
    assert_eq!([1.0 - half, half + 0.0, (half * 4.0).recip(), 50.percent(), 0.5.into()], [half; 5]);
    assert!(half == 0.5 && half < 0.6);
    assert_eq!([half, half].into_iter().product::<Ratio>(), 0.25);
    assert_eq!([half.log2(), half.powf(2.0), half.powf(half + half)].map(Ratio::si_value), [-1.0, 0.25, 0.5]);
    assert_close!(half.exp().si_value(), 1.648_721_270_700_128_2);
    assert_close!(half.ln().si_value(), -std::f64::consts::LN_2);
}

#[test]
fn casts_lose_nothing_silently() {
    assert_eq!(1.5_f32.metres().cast::<f64>(), 1.5.metres());
    assert_eq!((const { METRE.of(0.1).to_f32() }, f64::from(25.percent())), (0.1_f32.metres(), 0.25));
    let narrowed = |x: f64| x.metres().try_cast::<f32>(units::Rounding::Nearest).map(Length::si_value);
    assert_eq!([0.1, 0.0, f64::INFINITY].map(narrowed), [Ok(0.1), Ok(0.0), Ok(f32::INFINITY)]);
    assert_eq!([1e60, 1e-60].map(narrowed), [Err(units::ConversionError::OutOfRange); 2]);
    assert_eq!(0.1.metres().try_cast::<f32>(units::Rounding::Exact), Err(units::ConversionError::Inexact));
}

#[test]
fn f32_converts_through_factors_that_it_cannot_hold() {
    let unit = ELECTRONVOLT.cubed();
    assert_close!(f64::from(unit.of_f32(1e30).si_value()), 1.602176634_f64.powi(3) * 1e-27, 1e-6);
}

#[test]
fn tolerances_are_quantities() {
    assert_abs_diff_eq!(1.metres(), 1.001.metres(), epsilon = 2.millimetres());
    assert_abs_diff_ne!(1.metres(), 1.003.metres(), epsilon = 2.millimetres());
    assert_abs_diff_eq!(20.celsius(), 68.1.fahrenheit(), epsilon = 0.1.delta_kelvin());
    assert_relative_eq!(12.inches(), 1.feet());
    assert_ulps_eq!(12.inches(), 1.feet());
    assert_relative_ne!(1.electronvolts(), 2.electronvolts());
}

#[test]
fn generic_code_needs_one_bound_per_operation() {
    use units::dim::{self, DimDiv, Dimension};

    fn slope<D: Dimension + DimDiv<dim::Time>, V: num_traits::Float>(
        [a, b]: [Quantity<D, V>; 2],
        step: Time<V>,
    ) -> Quantity<D::Output, V> {
        (b - a) / step
    }
    assert_eq!(slope([1.joules(), 7.joules()], 2.seconds()), 3.watts());
}
