// names: argument
use measures::prelude::*;

fn main() {
    let _: Volume = 2.metres().powi(3);
}
