use std::collections::HashSet;

use num_bigint::BigInt;
use num_rational::BigRational;
use units::ConversionError::{Inexact, Negative, OutOfRange};
use units::Rounding::{Down, Exact, Nearest, TowardZero, Up};
use units::prelude::*;
use units::storage::{Micro, Milli, Scaled};
use units::text::{Parser, UnitSystem};
use units::unit::*;

use crate::support::Random;

macro_rules! for_each_integer {
    ($($integer:ident)*) => {paste::paste! {$(
        #[test]
        fn [<works_in_ $integer>]() {
            let (m, max) = (Length::<$integer>::from_si, <$integer>::MAX);
            assert_eq!([m(2) + m(4), 3 * m(2), m(12) / 2, (m(12) * m(1)) / m(2)], [m(6); 4]);
            assert_eq!((HashSet::from([m(1), m(1)]).len(), [m(3), m(9)].into_iter().max()), (1, Some(m(9))));
            assert_eq!((m(max).checked_add(m(1)), m(<$integer>::MIN).checked_sub(m(1)), m(max).checked_mul(m(2))), (None, None, None));
            assert_eq!((m(1).checked_div(m(0)), m(6).checked_div(Time::from_si(2 as $integer))), (None, Some(Velocity::from_si(3))));
            assert_eq!((m(max).saturating_add(m(1)), m(max).saturating_mul(m(2))), (m(max), Area::from_si(max)));
            assert_eq!(m(<$integer>::MIN).saturating_sub(m(1)), m(<$integer>::MIN));
            for extreme in [m(max), m(<$integer>::MIN)] {
                assert_eq!(extreme.try_get(METRE, Exact), Ok(extreme.si_value()));
                assert_eq!(extreme.to_string().parse(), Ok(extreme));
                assert_prints!(extreme.display(METRE), format!("{} m", extreme.si_value()));
            }
            assert_eq!(m(max).try_get::<$integer>(FOOT, Nearest), Err(OutOfRange));
        }
    )*}};
}

for_each_integer!(i8 i16 i32 i64 i128 isize u8 u16 u32 u64 u128 usize);

#[test]
fn a_conversion_succeeds_whenever_the_answer_fits() {
    assert_eq!(
        Length::<i64>::try_new(50_000_000_000_000_000, FOOT, Exact),
        Ok(Length::from_si(15_240_000_000_000_000))
    );
    assert_eq!(Information::<u64>::try_new(111_111_111_111_111_112, KILOBYTE, Exact), Err(OutOfRange));
    assert_eq!(
        Length::<u128>::try_new(u128::MAX / 1250 * 1250, FOOT, Exact),
        Ok(Length::from_si(u128::MAX / 1250 * 381))
    );
    assert_eq!(Energy::<i64>::try_new(i64::MAX, ELECTRONVOLT, Nearest), Ok(Energy::from_si(1)));
    assert_eq!(
        [Exact, Nearest].map(|rounding| Angle::<Micro<i32>>::try_new(180, DEGREE, rounding)),
        [Err(Inexact), Ok(Angle::from_si(Micro::new(3_141_593)))]
    );
    assert_eq!(Angle::<i32>::try_new(0, DEGREE, Exact), Ok(Angle::ZERO));
}

#[test]
fn every_rounding_agrees_with_big_rationals() {
    let mut random = Random(11);
    let units = [
        (FOOT, 3048_i128, 10_000_i128),
        (MILE, 1_609_344, 1000),
        (MILLIMETRE, 1, 1000),
        (US_SURVEY_FOOT, 1200, 3937),
        (FEMTOMETRE, 1, 10_i128.pow(15)),
    ];
    for _ in 0..3000 {
        let count = (i128::from(random.bits() as i64) << 64 | i128::from(random.bits())) >> random.below(128);
        let (unit, top, bottom) = random.pick(&units);
        let exact = BigRational::new(BigInt::from(count) * top * 1000, bottom.into());
        for (rounding, whole) in [
            (Nearest, exact.round()),
            (Down, exact.floor()),
            (Up, exact.ceil()),
            (TowardZero, exact.trunc()),
            (Exact, exact.clone()),
        ] {
            let found = Length::<Milli<i128>>::try_new(count, unit, rounding).map(|length| length.si_value().count());
            assert_eq!(
                found.ok(),
                i128::try_from(whole.to_integer()).ok().filter(|_| whole.is_integer()),
                "{count} {unit} {rounding:?}"
            );
        }
    }
}

#[test]
fn temperatures() {
    let absolute_zero = AbsoluteTemperature::<Milli<u32>>::try_new(0, MILLIKELVIN, Exact).unwrap();
    assert_eq!(absolute_zero.try_get::<i32>(CELSIUS, Nearest), Ok(-273));
    assert_eq!(absolute_zero.try_get::<u32>(CELSIUS, Nearest), Err(Negative));
    let room = AbsoluteTemperature::from_si(300_u32);
    assert_eq!(
        [Nearest, Down, Exact].map(|rounding| room.try_get::<i32>(CELSIUS, rounding)),
        [Ok(27), Ok(26), Err(Inexact)]
    );
    assert_eq!(room.try_get(FAHRENHEIT, Exact), Ok(Milli::new(80_330_i32)));
    assert_eq!(
        AbsoluteTemperature::try_new(-40, FAHRENHEIT, Exact),
        Ok(AbsoluteTemperature::from_si(Milli::new(233_150_i32)))
    );
    assert_eq!(room.checked_sub(TemperatureChange::from_si(301)), None);
    assert_eq!(room.checked_sub(room), Some(TemperatureChange::ZERO));
}

#[test]
fn scales_multiply_and_divide() {
    let (drop, current) = (Voltage::from_si(Micro::new(2_i64)), Current::from_si(Micro::new(1_i64)));
    assert_eq!((drop / current).rescale(Exact), Ok(Resistance::from_si(2_i32)));
    assert_eq!(drop * current, Power::from_si(Scaled::<i64, -12>::new(2)));
    assert_eq!(drop.checked_mul(current), Some(drop * current));
    assert_eq!(
        [
            Resistance::from_si(2_i64) * current,
            drop * 3 - drop * 2,
            (-drop).abs(),
            [drop, Voltage::ZERO].into_iter().sum()
        ],
        [drop; 4]
    );
    assert_eq!(
        [Exact, Up].map(|rounding| drop.rescale(rounding)),
        [Err(Inexact), Ok(Voltage::from_si(Milli::new(1_i16)))]
    );
}

#[test]
fn casts_round_as_named() {
    assert_eq!(
        [Down, Up, Nearest].map(|rounding| (-2.5).metres().try_cast(rounding)),
        [-3, -2, -3].map(|n: i8| Ok(Length::from_si(n)))
    );
    for rounding in [Down, Up, Exact] {
        let millivolts = [3.3, 0.1, -3.3].map(|volts| volts.volts().try_cast(rounding));
        assert_eq!(millivolts, [3300, 100, -3300].map(|count: i32| Ok(Voltage::from_si(Milli::new(count)))));
    }
    assert_eq!(3.3_f64.next_down().volts().try_cast(Down), Ok(Voltage::from_si(Milli::new(3299_i32))));
    let odd = Length::from_si(16_777_217_i32);
    assert_eq!(
        [Down, Up].map(|rounding| odd.try_cast(rounding)),
        [Ok(16_777_216_f32.metres()), Ok(16_777_218_f32.metres())]
    );
    assert_eq!(odd.try_cast::<f32>(Exact), Err(Inexact));
    assert_eq!(f64::NAN.metres().try_cast::<i32>(Nearest), Err(units::ConversionError::NotANumber));
}

#[test]
fn text() {
    let millivolts = |count: i32| Voltage::from_si(Milli::new(count));
    assert_eq!(["3.3 V", "3300 mV", "0.0033 kV"].map(str::parse), [Ok(millivolts(3300)); 3]);
    assert_eq!([-5, 0, 3300].map(|count| millivolts(count).to_string()), ["-0.005 V", "0 V", "3.3 V"]);
    assert_eq!([3295, 3, -996].map(|count| format!("{:.2}", millivolts(count))), ["3.30 V", "0.00 V", "-1.00 V"]);
    assert_prints!("{:e}", millivolts(3300), "3.3e0 V");
    assert_prints!(UnitSystem::METRIC.best_fit(millivolts(25)), "25 mV");
    assert_prints!("{:.3}", Length::from_si(5).display(FOOT), "16.404 ft");
    assert_eq!("21.5 °C".parse(), Ok(AbsoluteTemperature::from_si(Milli::new(294_650_u32))));
    assert!("1 µV".parse::<Voltage<Milli<i32>>>().unwrap_err().to_string().contains("finer than"));
    assert!("-1 V".parse::<Voltage<u8>>().unwrap_err().to_string().contains("no sign"));
    assert_eq!(Parser::new().rounding(Nearest).parse("1.5 mV"), Ok(millivolts(2)));
}
