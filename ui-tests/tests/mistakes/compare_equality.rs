// names: Area Volume
use measures::prelude::*;

fn main() {
    let _ = 5.hectares() == 2.litres();
}
