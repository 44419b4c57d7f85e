// names: f32 f64
use measures::prelude::*;

fn main() {
    let _ = 1.0_f32.metres() * 1.0_f64.seconds();
}
