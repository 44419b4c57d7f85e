// names: AbsoluteTemperature subtract
use measures::prelude::*;
use measures::unit::{CELSIUS, MILLIVOLT};

fn main() {
    let _ = 10.0 * MILLIVOLT.per(CELSIUS) * 20.celsius();
}
