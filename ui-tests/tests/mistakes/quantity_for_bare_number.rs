// names: Velocity
use measures::prelude::*;

fn main() {
    let _: f64 = 5.metres() / 1.seconds();
}
