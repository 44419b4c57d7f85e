// names: Mass Force
use measures::prelude::*;

fn main() {
    let _ = 5.kilograms().display(measures::unit::POUND_FORCE);
}
