// names: Activity Frequency
use measures::prelude::*;

fn main() {
    let _ = 1.becquerels() < 1.hertz();
}
