// names: Force Dim<(M<1>, L<5>,
use measures::prelude::*;

fn main() {
    let _: Force = 1.metres().powi::<5>() * 1.kilograms() / 1.seconds();
}
