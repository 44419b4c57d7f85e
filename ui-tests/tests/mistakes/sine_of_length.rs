// names: Length Angle
use measures::prelude::*;

fn main() {
    let _ = 5.metres().sin();
}
