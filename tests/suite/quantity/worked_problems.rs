use units::prelude::*;
use units::unit::*;

#[test]
fn rocket_equation() {
    let gain: Velocity = 3700.metres_per_second() * (1_320_000.kilograms() / 120_000.kilograms()).ln();
    assert_close!(gain.get(METRE_PER_SECOND), 8872.21251, 1e-9);
}

#[test]
fn fall_and_stop() {
    let speed = (2.0 * 9.80665.metres_per_second_squared() * 5.0.metres()).sqrt();
    assert_close!(speed.get(METRE_PER_SECOND), 9.90285312, 1e-9);
    assert_close!((50.kilograms() * speed / 0.1.seconds()).get(NEWTON), 4951.42656, 1e-9);
}

#[test]
fn thrown_ball() {
    let (speed, g) = (30.metres_per_second(), units::constants::STANDARD_GRAVITY);
    let rise: Time = speed / g;
    assert_close!(rise.get(SECOND), 3.05914864, 1e-9);
    assert_close!((speed * rise - 0.5 * g * rise.squared()).get(METRE), 45.8872296, 1e-9);
}

#[test]
fn kettle() {
    let capacity = 100.calories_per_kelvin() + 1.kilograms() * 4184.joules_per_kilogram_kelvin();
    assert_close!((capacity * (100.celsius() - 20.celsius())).get(JOULE), 368_192.0);
}

#[test]
fn impulse() {
    assert_eq!(1.pound_force_seconds().get(NEWTON_SECOND), 4.4482216152605);
}

#[test]
fn round_relations_are_exact() {
    assert_eq!(1.pounds().get(OUNCE), 16.0);
    assert_eq!(16.ounces(), 1.pounds());
    assert_eq!(1.seconds().get(NANOSECOND), 1e9);
    assert_eq!(5.micrometres().get(METRE), 5e-6);
    assert_eq!(5.0_f32.micrometres().get(METRE), 5e-6_f32);
}

#[test]
fn every_way_to_write_a_length_agrees() {
    const IN_CONST: Length = KILOMETRE.of(5.0);
    let ways = [5.0.kilometres(), 5.kilometres(), 5.0.kilometers(), 5.0 * KILOMETRE, 5 * KILOMETER, IN_CONST];
    assert_eq!(ways, [Length::from_si(5000.0); 6]);
    assert_eq!(Length::new(5.0_f32, KILOMETRE), KILOMETRE.of_f32(5.0));
    let from_references: Length = [1.0, 2.0].iter().map(|x| x.metres()).sum();
    assert_eq!(from_references, 3.metres());
}
