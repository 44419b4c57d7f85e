// names: Scaled<i32, -3> -6>
use measures::prelude::*;
use measures::storage::*;

fn main() {
    let _ = Voltage::from_si(Milli::new(1_i32)) + Voltage::from_si(Micro::new(1_i32));
}
