// names: Length Time
use measures::prelude::*;

fn main() {
    let _ = 5.metres() + 2.seconds();
}
