// names: Length ±32
use measures::prelude::*;

fn main() {
    let _ = 1.metres().powi::<33>();
}
