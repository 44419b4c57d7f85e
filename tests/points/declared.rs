use units::Rounding;
use units::approx::assert_abs_diff_eq;
use units::points::Point;
use units::storage::Milli;
use units::unit::KILOMETRE;

use super::*;

#[test]
fn points_differ_by_their_quantity_and_move_by_it() {
    let camp = altitude(5364.0);
    let climb: Length = EVEREST - camp;
    assert_eq!(climb, 3485.metres());
    assert_eq!([camp + climb, climb + camp], [EVEREST; 2]);
    assert_eq!(EVEREST - climb, camp);

    let mut climber = camp;
    climber += 600.metres();
    climber -= &100.metres();
    assert_eq!(climber.above_origin(), 5864.metres());
}

#[test]
fn points_compare_and_have_a_mean_and_an_interpolation() {
    let (low, high) = (altitude(-400.0), altitude(1600.0));
    assert!(low < high);
    assert_eq!(altitude(2000.0).clamp(low, high), high);
    assert_eq!(Altitude::mean([low, high]), Some(altitude(600.0)));
    assert_eq!(low.lerp(high, 0.25), altitude(100.0));
    assert_abs_diff_eq!(low, altitude(-400.5), epsilon = 1.metres());
}

#[test]
fn points_take_the_units_of_their_difference_and_their_own() {
    assert_eq!(Altitude::new(2.0, KILOMETRE), altitude(2000.0));
    assert_eq!(altitude(3048.0).get(FOOT), 10_000.0);
    assert_eq!(100.flight_levels(), altitude(3048.0));

    // The GPS epoch, 6 January 1980, is MJD 44244.
    assert_eq!(0.gps_seconds().get(MODIFIED_JULIAN_DAY), 44_244.0);
    assert_eq!(44_245.modified_julian_days() - 0.gps_seconds(), 24.hours());
    assert_eq!(CENTRED_PIXEL.of(-60.0).above_origin(), 900.pixels());
}

#[test]
fn the_difference_may_be_a_kind_a_base_or_a_formula() {
    let dose: AbsorbedDose = Dose::from_origin(5.grays()) - Dose::from_origin(2.grays());
    assert_eq!(dose, 3.grays());
    assert_eq!(Column::from_origin(5.pixels()) + 2.pixels(), Column::from_origin(7.pixels()));

    let mut speed = Airspeed::from_origin(50.metres_per_second());
    speed += 10.metres_per_second();
    assert_eq!((speed + 1.metres_per_second() - 2.metres_per_second()).above_origin(), 59.metres_per_second());

    let yank: Yank = 6.newtons() / 2.seconds();
    assert_eq!(YankReading::from_origin(yank) + yank - YankReading::from_origin(yank), yank);
}

#[test]
fn points_work_in_a_const_and_in_integers() {
    const CAMP: Altitude = Altitude::from_origin(METRE.of(5364.0));
    const CLIMB: Length = EVEREST.minus(CAMP);
    assert_eq!(CLIMB, 3485.metres());

    let tick = Instant::<i64>::try_new(10, GPS_SECOND, Rounding::Exact).unwrap();
    assert_eq!(tick.above_origin().si_value(), 315_964_810);
    assert_eq!(tick.checked_add(Time::from_si(i64::MAX)), None);

    let level = Altitude::<Milli<i32>>::try_new(10, FOOT, Rounding::Exact).unwrap();
    assert_eq!(level.to_string(), "3.048 m");
    assert_eq!(Altitude::from_origin(1.5_f32.metres()).get(METRE), 1.5_f32);
}

#[test]
fn a_temperature_is_a_point_like_any_other() {
    fn doubled<D: Point>(point: Quantity<D>) -> Quantity<D> {
        Quantity::from_origin(point.above_origin() * 2.0)
    }

    assert_eq!(doubled(150.kelvin()), 300.kelvin());
    assert_eq!(doubled(altitude(4.0)), altitude(8.0));
}

#[cfg(feature = "glam")]
#[test]
fn a_position_is_a_point_in_a_glam_vector() {
    use glam::DVec3;

    let at = |x, y, z| EllipsoidHeight::from_origin(DVec3::new(x, y, z) * METRE);
    let (start, end) = (at(1.0, 2.0, 3.0), at(4.0, 6.0, 3.0));
    assert_eq!((end - start).norm(), 5.metres());
    assert_eq!(start.lerp(end, 0.5), at(2.5, 4.0, 3.0));
    assert_eq!(EllipsoidHeight::mean([start, end, at(1.0, 1.0, 0.0)]), Some(at(2.0, 3.0, 2.0)));
    assert_eq!(EllipsoidHeight::<DVec3>::mean([]), None);

    let mut moving = start;
    moving += DVec3::X * 2.metres_per_second() * 3.seconds();
    assert_eq!(moving, at(7.0, 2.0, 3.0));
}

#[cfg(feature = "nalgebra")]
#[test]
fn a_position_is_a_point_in_a_nalgebra_vector() {
    let at = |x, y| EllipsoidHeight::new(nalgebra::Vector2::<f32>::new(x, y), KILOMETRE);
    assert_eq!((at(3.0, 5.0) - at(0.0, 1.0)).norm().get(METRE), 5000.0);
    assert_eq!(at(0.0, 0.0).lerp(at(4.0, 8.0), 0.25), at(1.0, 2.0));
}

#[test]
fn a_unit_of_points_is_a_step_inside_a_composed_unit() {
    use units::unit::{DAY, HOUR, SECOND};

    units::define! {
        points Epoch = Time {
            MISSION_DAY "MD" = DAY, reads 100 at 0 SECOND;
        }
    }
    let pace: Ratio = 2.0 * MISSION_DAY.per(HOUR);
    assert_eq!(pace.si_value(), 48.0);
}
