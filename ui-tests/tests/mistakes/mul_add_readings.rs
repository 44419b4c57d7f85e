// names: add AbsoluteTemperature
use measures::prelude::*;

fn main() {
    let _ = 50.percent().mul_add(20.celsius(), 20.celsius());
}
