// names: Length
use measures::prelude::*;

fn main() {
    let _ = 5.metres() + 1.0;
}
