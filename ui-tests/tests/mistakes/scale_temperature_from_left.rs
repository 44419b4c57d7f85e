// names: AbsoluteTemperature
use measures::prelude::*;

fn main() {
    let _ = 2.0 * 20.celsius();
}
