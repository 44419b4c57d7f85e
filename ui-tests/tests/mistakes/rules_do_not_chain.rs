// names: AbsorbedDoseRate Mass
use measures::prelude::*;

fn main() {
    let _ = 1.grays_per_second() * 1.kilograms();
}
