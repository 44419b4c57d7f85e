// names: Information Length
use measures::prelude::*;

fn main() {
    let _ = 1.bytes() / 1.metres();
}
