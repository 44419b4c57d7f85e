// names: Length Time
use measures::prelude::*;

fn main() {
    let _: Length = [1.seconds(), 2.seconds()].into_iter().sum();
}
