// names: Torque Energy
use measures::prelude::*;

fn main() {
    let _: Energy = 5.newton_metres();
}
