// names: Pressure Force
use measures::prelude::*;

fn main() {
    fn inflate(_: Pressure) {}
    inflate(200.newtons());
}
