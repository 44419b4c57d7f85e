//! The law that a result equals the bare computation in a well-scaled unit.
//!
//! Each macro is one operation, for the types `$sort` and `$storage` and one `Case`. They are macros because the storage
//! types share no trait that has these operations.

macro_rules! sums {
    ($sort:ty, $storage:ty, $case:ident) => {
        let (a, b) = $case.quantities::<<$sort as Sort>::Marker, $storage>();
        let difference = &a - &b;
        $case.assert_each(&b + &difference, |a, _| a);
        $case.assert_each(&a - &difference, |_, b| b);
        $case.assert_each(&difference + &difference, |a, b| 2.0 * (a - b));
    };
}

/// By a bare `$three`, on differences, since points do not scale.
macro_rules! scaling {
    ($sort:ty, $storage:ty, $case:ident, $three:expr) => {
        let (a, b) = $case.quantities::<<$sort as Sort>::Marker, $storage>();
        $case.assert_each((&a - &b) * $three, |a, b| 3.0 * (a - b));
        $case.assert_each((&a - &b) * $three / $three, |a, b| a - b);
    };
}

macro_rules! means {
    ($sort:ty, $storage:ty, $case:ident) => {
        let (a, b) = $case.quantities::<<$sort as Sort>::Marker, $storage>();
        let many = std::iter::repeat_n(&a, 750).chain(std::iter::repeat_n(&b, 250));
        $case.assert_each(Quantity::mean_of(many).unwrap(), |a, b| (3.0 * a + b) / 4.0);
    };
}

/// The means within one array, over a long axis.
macro_rules! array_means {
    ($sort:ty, $storage:ty, $case:ident) => {
        let (a, _) = $case.quantities::<<$sort as Sort>::Marker, $storage>();
        let repeated = a.map_si(|array| array.broadcast((1000, 2, 3)).unwrap().to_owned());
        $case.assert_each(repeated.mean_axis(ndarray::Axis(0)).unwrap(), |a, _| a);

        let mean = repeated.mean().unwrap().si_value().numbers($case.power);
        $case.assert_numbers(&mean, &[$case.a.iter().sum::<i64>() as f64 / 6.0], 0.0);
    };
}

/// `$fraction` makes a fraction from a count of quarters, and `$quarters` are those that the storage holds.
macro_rules! interpolation {
    ($sort:ty, $storage:ty, $case:ident, $fraction:expr) => {
        interpolation!($sort, $storage, $case, $fraction, [0, 1, 4, 6]);
    };
    ($sort:ty, $storage:ty, $case:ident, $fraction:expr, $quarters:expr) => {
        let fraction: fn(u8) -> _ = $fraction;
        for quarters in $quarters {
            let (a, b) = $case.quantities::<<$sort as Sort>::Marker, $storage>();
            let between = b.lerp(a, Ratio::from_si(fraction(quarters)));
            $case.assert_each(between, |a, b| b + (a - b) * f64::from(quarters) / 4.0);
        }
    };
}

/// The derivative of an interpolation by its fraction is the distance between its ends, at either end too.
macro_rules! slopes {
    ($sort:ty, $storage:ty, $case:ident) => {
        let (a, b) = $case.quantities::<<$sort as Sort>::Marker, f64>();
        let distance = ($case.a[0] - $case.b[0]) as f64;

        for fraction in [0.0, 0.25, 1.0, 1.5].map(|fraction| Ratio::from_si(<$storage>::new(fraction, 1.0))) {
            let [a, b] = [a, b].map(|end| end.cast::<$storage>());
            let [from, to] = [b, a].map(|end| end.map_si(nalgebra::Vector2::repeat));
            for slope in [b.lerp(a, fraction).si_value().eps, from.lerp(to, fraction).si_value().y.eps] {
                $case.assert_numbers(&slope.numbers($case.power), &[distance], 400.0);
            }
        }
    };
}

/// The length of a difference by `$method`, where its square would leave the range of `f32`.
macro_rules! lengths {
    ($sort:ty, $storage:ty, $case:ident, $method:ident) => {
        let (a, b) = $case.quantities::<<$sort as Sort>::Marker, $storage>();
        let square: i64 = $case.a.iter().zip(&$case.b).map(|(a, b)| (a - b).pow(2)).sum();
        $case.assert_numbers(&(a - b).$method().si_value().numbers($case.power), &[(square as f64).sqrt()], 400.0);
    };
}

/// Into a unit and out of it.
macro_rules! conversions {
    ($sort:ty, $storage:ty, $case:ident) => {
        let offset = <$sort>::OFFSET / 10_f64.powi($case.power);
        let offsets = (0..).map(|index| if index < <$storage>::SHIFTED { offset } else { 0.0 });
        let in_si: Vec<_> =
            $case.a.iter().zip(offsets).map(|(&a, offset)| a as f64 * <$sort>::FACTOR + offset).collect();
        let in_unit: Vec<_> = $case.a.iter().map(|&a| a as f64).collect();

        let quantity = Quantity::new(<$storage>::from_numbers(&$case.a, $case.power), <$sort>::unit());
        $case.assert_numbers(&Clone::clone(&quantity).si_value().numbers($case.power), &in_si, 0.0);
        $case.assert_numbers(&quantity.get(<$sort>::unit()).numbers($case.power), &in_unit, offset);
    };
}

/// Out of a unit, to the nearest whole count at the scale of the case, and to a float.
macro_rules! integer_conversions {
    ($sort:ty, $storage:ty, $case:ident, $count:ty) => {
        let (a, _) = $case.quantities::<<$sort as Sort>::Marker, $storage>();
        let expected = ($case.a[0] as f64 - <$sort>::OFFSET / 10_f64.powi($case.power)) / <$sort>::FACTOR;

        match a.try_get::<$count>(<$sort>::unit(), Rounding::Nearest) {
            Ok(count) => assert!((count.numbers($case.power)[0] - expected).abs() <= 0.5, "{a:?}"),
            Err(error) => {
                assert!(error == ConversionError::OutOfRange && expected.abs() > f64::from(i32::MAX), "{a:?}")
            }
        }
        $case.assert_each(a.try_cast::<f64>(Rounding::Nearest).unwrap(), |a, _| a);
    };
}
