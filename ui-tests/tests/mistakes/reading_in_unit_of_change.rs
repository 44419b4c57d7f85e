// names: AbsoluteTemperature TemperatureChange
use measures::prelude::*;

fn main() {
    20.celsius().get(measures::unit::DELTA_CELSIUS);
}
