// names: Length Velocity
use measures::prelude::*;

fn main() {
    let mut position = 5.metres();
    position += 2.metres_per_second();
}
