// names: Length f32
use measures::prelude::*;

fn main() {
    let _ = 1.0_f32.metres() + 1.0_f64.metres();
}
