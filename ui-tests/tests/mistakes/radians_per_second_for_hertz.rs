// names: Frequency AngularVelocity
use measures::prelude::*;

fn main() {
    let _: Frequency = 5.radians_per_second();
}
