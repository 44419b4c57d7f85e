// names: L<32> Length ±32
use measures::prelude::*;

fn main() {
    let _ = 1.metres().powi::<32>() * 1.metres();
}
