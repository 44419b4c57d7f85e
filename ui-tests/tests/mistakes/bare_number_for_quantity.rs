// names: Length
use measures::prelude::*;

fn main() {
    let _: Length = 5.0;
}
