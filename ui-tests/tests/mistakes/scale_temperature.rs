// names: AbsoluteTemperature
use measures::prelude::*;

fn main() {
    let _ = 20.celsius() * 2.0;
}
