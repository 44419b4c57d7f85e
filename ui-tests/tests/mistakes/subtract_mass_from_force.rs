// names: Force Mass
use measures::prelude::*;

fn main() {
    let _ = 5.newtons() - 2.kilograms();
}
