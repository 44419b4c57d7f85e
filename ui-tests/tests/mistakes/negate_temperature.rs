// names: AbsoluteTemperature
use measures::prelude::*;

fn main() {
    let _ = -20.0.celsius();
}
