// names: Force Momentum
use measures::prelude::*;

fn main() {
    let _: Force = 2.kilograms() * 3.metres_per_second();
}
