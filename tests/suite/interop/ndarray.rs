use ndarray::{Array1, Array2, ArrayView1, Axis, array, s};
use units::array::ArrayQuantity;
use units::prelude::*;
use units::unit::{CELSIUS, FAHRENHEIT, KILOMETRE, METRE, SECOND};

use crate::support::Random;

#[test]
fn arrays_take_and_give_units() {
    let ways: Length<Array1<f64>> = array![1.0, 2.5] * KILOMETRE;
    assert_eq!(ways, Length::new(array![1000.0, 2500.0], METRE));
    assert_prints!(ways, "[1000, 2500] m");
    assert_prints!(ways.clone().display(KILOMETRE), "[1, 2.5] km");
    assert_eq!(ways.slice(s![1..]).into_owned().get(KILOMETRE), array![2.5]);
    assert_eq!((array![[0.0_f32, 100.0]] * CELSIUS).get(FAHRENHEIT).mapv(f32::round), array![[32.0, 212.0]]);
}

#[test]
fn reading_a_shared_array_leaves_the_other_owner_alone() {
    let shared = Length::from_si(array![1000.0].into_shared());
    assert_eq!(shared.clone().get(KILOMETRE), array![1.0]);
    assert_eq!(shared[0], 1.kilometres());
}

#[test]
fn elements_and_slices_are_quantities() {
    let mut grid: Length<Array2<f64>> = array![[1.0, 2.0, 3.0], [4.0, 5.0, 6.0]] * METRE;
    assert_eq!((grid.shape(), grid.len(), grid.is_empty()), (&[2, 3][..], 6, false));
    let column: Length<ArrayView1<f64>> = grid.slice(s![.., 1]);
    assert_eq!(column.iter().copied().collect::<Vec<_>>(), [2.metres(), 5.metres()]);

    grid[[0, 0]] += 1.kilometres();
    grid.slice_mut(s![1, ..2]).assign(7.metres());
    grid.slice_mut(s![.., 2]).iter_mut().for_each(|length| *length = -*length);
    assert_eq!(grid.si_value(), array![[1001.0, 2.0, -3.0], [7.0, 7.0, -6.0]]);
}

#[test]
fn sums_and_means() {
    let grid = array![[1.0, 2.0], [3.0, 6.0]] * METRE;
    assert_eq!((grid.sum(), grid.mean()), (12.metres(), Some(3.metres())));
    assert_eq!(grid.sum_axis(Axis(0)), array![4.0, 8.0] * METRE);
    assert_eq!(grid.mean_axis(Axis(1)), Some(array![1.5, 4.5] * METRE));
    assert_eq!(grid.slice(s![..0, ..]).mean(), None);
    assert_eq!(Length::mean(grid.iter().copied()), Some(3.metres()));
}

#[test]
fn scaling_by_numbers_and_scalar_quantities() {
    let mut ways = array![2.0_f64, 4.0] * METRE;
    for doubled in [&ways * 2.0, 2.0 * &ways, ways.view() / 0.5, ways.clone() * 2.0, array![2.0, 4.0] * 2.metres()] {
        assert_eq!(doubled.si_value(), array![4.0, 8.0]);
    }
    let speeds: Velocity<Array1<f64>> = &ways / 2.seconds();
    let rates: Frequency<Array1<f64>> = 8.metres_per_second() / &ways;
    assert_eq!((speeds.si_value(), rates.si_value()), (array![1.0, 2.0], array![4.0, 2.0]));
    assert_eq!(2.seconds() * array![1.0, 2.0], (array![1.0, 2.0] / 0.5.hertz()));

    ways *= 3.0;
    ways /= 2.0;
    assert_eq!(ways.clone().squared().mapv(|area| area.sqrt()), array![3.0, 6.0] * METRE);
}

#[test]
fn readings_move_and_differ() {
    let mut readings: AbsoluteTemperature<Array1<f64>> =
        units::linspace(Quantity::from_si(280.0), Quantity::from_si(300.0), 3).collect();
    let above: TemperatureChange<Array1<f64>> = readings.view().minus(readings[0]);
    assert_eq!(above.clone().si_value(), array![0.0, 10.0, 20.0]);

    readings.add_in_place(&above);
    readings.slice_mut(s![1..]).sub_in_place(5.delta_kelvin());
    assert_eq!(readings.view().plus(1.delta_kelvin()).si_value(), array![281.0, 296.0, 316.0]);
    assert_eq!(readings.slice(s![1..]).mean(), Some(AbsoluteTemperature::from_si(305.0)));
}

#[test]
fn borrowed_operands_give_what_bare_arrays_give() {
    macro_rules! check {
        ($a:expr, $b:expr; $($op:tt)*) => {$({
            let (a, b) = ($a.clone(), $b.clone());
            let expected = &a $op &b;
            let (a, b) = (Length::from_si(a), Length::from_si(b));
            for found in [&a $op &b, a.clone() $op &b, &a $op b.clone(), a $op b] {
                assert_eq!(found.si_value(), expected, stringify!($op));
            }
        })*};
    }

    let mut random = Random(9);
    let shapes = [(2, 3), (1, 3), (2, 1), (1, 1)];
    for (left, right) in shapes.into_iter().flat_map(|left| shapes.map(|right| (left, right))) {
        let a = Array2::from_shape_fn(left, |_| random.moderate());
        let b = Array2::from_shape_fn((right.1, right.0), |_| random.moderate()).reversed_axes();
        check!(a, b; + - * /);
        check!(a.mapv(|x| x as f32).into_dyn(), b.mapv(|x| x as f32).into_dyn(); - /);
        check!(a.row(0).to_owned(), b; /);
    }
    check!(array![6, 8], array![3, 2]; - /);
}

#[test]
#[should_panic = "IncompatibleShape"]
fn shapes_that_do_not_fit_panic_as_in_ndarray() {
    let _ = &(array![1.0, 2.0] * SECOND) + &(array![1.0, 2.0, 3.0] * SECOND);
}

#[test]
fn scalars_still_infer_their_storage() {
    let mut total = Length::ZERO;
    total += Length::ZERO + 1.metres();
    assert_eq!((total - Length::default()).si_value().sqrt(), 1.0);
}

#[test]
fn the_mean_of_a_million_single_precision_readings_does_not_drift() {
    let readings = ndarray::Array2::from_elem((1_000_000, 2), 20.0_f32) * CELSIUS;
    let by_column = readings.mean_axis(Axis(0)).unwrap();

    for mean in [by_column[0], by_column[1], readings.mean().unwrap()] {
        assert_close!(mean.get(CELSIUS).into(), 20.0, 4e-6);
    }
}
