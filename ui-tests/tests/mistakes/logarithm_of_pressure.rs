// names: Pressure Dimensionless
use measures::prelude::*;

fn main() {
    let _ = 5.pascals().ln();
}
