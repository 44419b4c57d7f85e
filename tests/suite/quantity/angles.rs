use std::f64::consts::{FRAC_PI_4, PI, TAU};

use units::prelude::*;
use units::unit::*;

#[test]
fn rotational_laws_compile_as_written() {
    let (inertia, omega) = (2.kilogram_square_metres(), 3.radians_per_second());
    let torque: Torque = inertia * 5.radians_per_second_squared();
    assert_eq!(torque, 10.newton_metres());
    assert_eq!(inertia * omega, 6.joule_seconds_per_radian());
    assert_eq!(0.5 * inertia * omega.squared(), 9.joules());
    assert_eq!(torque * 4.radians(), 40.joules());
    assert_eq!(torque * omega, 30.watts());
}

#[test]
fn units_follow_the_convention() {
    assert_eq!(1.radians().squared(), 1.steradians());
    assert_eq!(2.candelas() * 3.steradians(), 6.lumens());
    assert_close!(60.rpm().get(RADIAN_PER_SECOND), TAU);
    assert_close!(1.pound_feet().get(NEWTON_METRE), 1.355_817_948_331_400_4);
    let photon: Energy = units::constants::REDUCED_PLANCK * 1.hertz().angular_velocity();
    assert_close!(photon.get(JOULE), 6.62607015e-34);
}

#[test]
fn crossings_to_straight_lines() {
    let (r, omega) = (2.metres(), 3.radians_per_second());
    assert_eq!((3.radians().arc_at(r), 6.metres().angle_at(r)), (6.metres(), 3.radians()));
    assert_eq!((omega.velocity_at(r), 6.metres_per_second().angular_velocity_at(r)), (6.metres_per_second(), omega));
    assert_eq!(omega.centripetal_at(r), 18.metres_per_second_squared());
    assert_eq!(
        3.radians_per_second_squared().acceleration_at(r).angular_acceleration_at(2.0 * r),
        1.5.radians_per_second_squared()
    );
    assert_eq!((5.newtons().torque_at(r), 10.newton_metres().force_at(r)), (10.newton_metres(), 5.newtons()));
    assert_eq!(5.kilograms().inertia_at(r), 20.kilogram_square_metres());
    assert_eq!((18.newtons_per_metre() / 2.kilograms()).sqrt().times_radian(), omega);
    assert_eq!((r * 5.newtons()).per_radian(), 10.newton_metres());
    assert_eq!(2.hertz().angular_velocity(), (2.0 * TAU).radians_per_second());
    assert_eq!((PI.radians_per_second().frequency(), PI.radians_per_second().period()), (0.5.hertz(), 2.seconds()));
}

#[test]
fn trigonometry() {
    assert_close!(30.degrees().sin().si_value(), 0.5);
    assert_close!((10.newtons() * 60.degrees().cos()).get(NEWTON), 5.0);
    assert_close!(45.degrees().tan().si_value(), 1.0);
    assert_eq!(0.degrees().sin_cos(), (0.percent(), 100.percent()));
    assert_close!((1.metres() / 2.metres()).asin().get(DEGREE), 30.0);
    assert_close!(50.percent().acos().get(DEGREE), 60.0);
    assert_eq!([100.percent().atan(), 2.volts().atan2(2.volts())], [FRAC_PI_4.radians(); 2]);
}

#[test]
fn angles_wrap_to_a_turn() {
    assert_close!((-90).degrees().wrap().get(DEGREE), 270.0);
    assert_close!(270.degrees().wrap_signed().get(DEGREE), -90.0);
    assert_eq!([1.turns().wrap(), (-1e-20).radians().wrap()], [Angle::ZERO; 2]);
    assert_eq!([PI, -PI].map(|x| x.radians().wrap_signed()), [PI.radians(); 2]);
}
