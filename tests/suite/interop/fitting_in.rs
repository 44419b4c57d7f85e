use std::time::Duration;

use units::ConversionError::{Negative, NotANumber, OutOfRange};
use units::prelude::*;
use units::storage::{Milli, Nano};

#[test]
fn durations() {
    assert_eq!(
        [1.5, 0.0084, 0.9999999996].map(|x| x.seconds().try_into()),
        [1_500_000, 8400, 1_000_000].map(|micros| Ok(Duration::from_micros(micros)))
    );
    assert_eq!(
        [-1e-12, f64::NAN, 2e19, f64::INFINITY].map(|x| Duration::try_from(x.seconds())),
        [Err(Negative), Err(NotANumber), Err(OutOfRange), Err(OutOfRange)]
    );
    assert_eq!(Time::from(Duration::from_micros(8400)), 0.0084.seconds());
    assert_eq!(Time::from_si(Milli::new(250_u16)).try_into(), Ok(Duration::from_millis(250)));
    assert_eq!(Time::<Nano<u128>>::from(Duration::MAX).try_into(), Ok(Duration::MAX));
}

#[test]
#[cfg(feature = "bytemuck")]
fn slices_are_viewed_without_a_copy() {
    let mut numbers = [1.0, 2.0];
    let lengths: &mut [Length] = bytemuck::cast_slice_mut(&mut numbers);
    lengths[1] += 1.kilometres();
    assert_eq!(numbers, [1.0, 1002.0]);
    assert_eq!(bytemuck::cast_slice::<_, i16>(&[Voltage::from_si(Milli::new(7_i16))]), [7]);
}

#[test]
#[cfg(feature = "rand")]
fn ranges_are_sampled() {
    use rand::{RngExt, SeedableRng};

    let mut rng = rand::rngs::SmallRng::seed_from_u64(12);
    let range = 10.celsius()..30.celsius();
    let samples: Vec<_> = (0..2000).map(|_| rng.random_range(range.clone())).collect();
    assert!(samples.iter().all(|sample| range.contains(sample)));
    assert!((AbsoluteTemperature::mean(samples).unwrap() - 20.celsius()).abs() < 0.5.delta_kelvin());
    let only = Voltage::from_si(Milli::new(5_u8));
    assert_eq!(rng.random_range(only..=only), only);
}
