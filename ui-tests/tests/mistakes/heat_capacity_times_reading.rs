// names: ThermalCapacity AbsoluteTemperature
use measures::prelude::*;

fn main() {
    let _ = 5.joules_per_kelvin() * 20.celsius();
}
