// names: Energy Momentum
use measures::prelude::*;

fn main() {
    fn kinetic(m: Mass, v: Velocity) -> Energy {
        0.5 * m * v
    }
    kinetic(1.kilograms(), 1.knots()).is_nan();
}
