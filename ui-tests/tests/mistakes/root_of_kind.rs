// names: Activity
use measures::prelude::*;

fn main() {
    let _ = 1.becquerels().sqrt();
}
