// names: AbsorbedDose DoseEquivalent
use measures::prelude::*;

fn main() {
    let _ = 1.grays() + 1.sieverts();
}
