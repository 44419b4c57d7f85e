// names: Power Energy
use measures::prelude::*;

fn main() {
    let _ = 5.watts() < 2.joules();
}
