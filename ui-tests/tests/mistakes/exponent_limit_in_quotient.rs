// names: T<-32> Time ±32
use measures::prelude::*;

fn main() {
    let _ = 1.seconds().powi::<-32>() / 1.seconds();
}
