//! Flies a satellite around a point-mass Earth with RK4, and reports its orbit and the integrator's drift.

use std::f64::consts::TAU;

use glam::DVec3;
use units::prelude::*;
use units::unit::{CUBIC_KILOMETRE_PER_SECOND_SQUARED, DEGREE, KILOMETRE, MEGAJOULE_PER_KILOGRAM, MINUTE};

const EARTH_MU: GravitationalParameter = CUBIC_KILOMETRE_PER_SECOND_SQUARED.of(398_600.441_8);
const STEPS_PER_ORBIT: u32 = 1000;

#[derive(Clone, Copy)]
struct State {
    position: Length<DVec3>,
    velocity: Velocity<DVec3>,
}

fn gravity(position: Length<DVec3>) -> Acceleration<DVec3> {
    -EARTH_MU * position / position.norm().cubed()
}

impl State {
    fn at_perigee(radius: Length, speed: Velocity, inclination: Angle) -> Self {
        let (sin, cos) = inclination.sin_cos();
        Self { position: radius * DVec3::X, velocity: speed * (cos * DVec3::Y + sin * DVec3::Z) }
    }

    fn rk4_step(self, dt: Time) -> Self {
        let (r, v1, a1) = (self.position, self.velocity, gravity(self.position));
        let (v2, a2) = (v1 + a1 * dt / 2.0, gravity(r + v1 * dt / 2.0));
        let (v3, a3) = (v1 + a2 * dt / 2.0, gravity(r + v2 * dt / 2.0));
        let (v4, a4) = (v1 + a3 * dt, gravity(r + v3 * dt));
        Self {
            position: r + dt / 6.0 * (v1 + 2.0 * v2 + 2.0 * v3 + v4),
            velocity: v1 + dt / 6.0 * (a1 + 2.0 * a2 + 2.0 * a3 + a4),
        }
    }

    fn after_orbits(self, orbits: u32) -> Self {
        let dt = self.period() / f64::from(STEPS_PER_ORBIT);
        (0..orbits * STEPS_PER_ORBIT).fold(self, |state, _| state.rk4_step(dt))
    }

    fn specific_energy(self) -> SpecificEnergy {
        self.velocity.norm_squared() / 2.0 - EARTH_MU / self.position.norm()
    }

    fn specific_angular_momentum(self) -> SpecificAngularMomentum<DVec3> {
        self.position.cross(self.velocity).per_radian()
    }

    fn semi_major_axis(self) -> Length {
        -EARTH_MU / (2.0 * self.specific_energy())
    }

    fn period(self) -> Time {
        TAU * (self.semi_major_axis().cubed() / EARTH_MU).sqrt()
    }

    /// The nearest and farthest distances from the Earth's centre.
    fn apsides(self) -> [Length; 2] {
        let towards_perigee =
            self.velocity.cross(self.position.cross(self.velocity)) / EARTH_MU - self.position.direction();
        let eccentricity = towards_perigee.norm();
        [1.0 - eccentricity, 1.0 + eccentricity].map(|factor| factor * self.semi_major_axis())
    }

    fn inclination(self) -> Angle {
        self.specific_angular_momentum().direction().z().acos()
    }
}

fn main() {
    let start = State::at_perigee(7000.kilometres(), 8.5.kilometres_per_second(), 51.6.degrees());
    let end = start.after_orbits(10);
    let [perigee, apogee] = end.apsides();
    let momentum = start.specific_angular_momentum();
    let momentum_drift = (end.specific_angular_momentum() - momentum).norm() / momentum.norm();

    println!("period           {:.2}", end.period().display(MINUTE));
    println!("apsides          {:.1} and {:.1}", perigee.display(KILOMETRE), apogee.display(KILOMETRE));
    println!("inclination      {:.2}", end.inclination().display(DEGREE));
    println!("specific energy  {:.3}", end.specific_energy().display(MEGAJOULE_PER_KILOGRAM));
    println!("energy drift     {:.1e}", end.specific_energy() / start.specific_energy() - 1.0);
    println!("angular momentum {:.4e}, drift {momentum_drift:.1e}", momentum.norm());
}

#[test]
fn the_orbit_closes_and_matches_kepler() {
    use units::approx::assert_abs_diff_eq;

    let start = State::at_perigee(7000.kilometres(), 8.5.kilometres_per_second(), 51.6.degrees());
    let end = start.after_orbits(1);
    assert!((end.position - start.position).norm() < 1.metres());
    // From the vis-viva equation and Kepler's third law, on bare floats.
    assert_abs_diff_eq!(end.period(), 9322.1619.seconds(), epsilon = 1.milliseconds());
    assert_abs_diff_eq!(end.apsides()[1], 12_146.986_7.kilometres(), epsilon = 1.metres());
    assert_abs_diff_eq!(end.inclination(), 51.6.degrees(), epsilon = 1e-9.degrees());
}
