// names: Scaled<i32, -30> 10⁻³²
use measures::prelude::*;
use measures::storage::*;

fn main() {
    let _ = Voltage::from_si(Scaled::<i32, -30>::new(1)) * Current::from_si(Micro::new(1_i32));
}
