// names: i32 try_get
use measures::prelude::*;

fn main() {
    Length::from_si(5_i32).get(measures::unit::FOOT);
}
