// names: AbsoluteTemperature
use measures::prelude::*;

fn main() {
    let _: AbsoluteTemperature = Default::default();
}
