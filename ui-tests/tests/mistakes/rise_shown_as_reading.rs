// names: TemperatureChange AbsoluteTemperature
use measures::prelude::*;
use measures::unit::{CELSIUS, MINUTE};

fn main() {
    let _ = (2.0 * CELSIUS.per(MINUTE) * 10.minutes()).display(CELSIUS);
}
