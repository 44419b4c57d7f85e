// names: prefix
use measures::prelude::*;

fn main() {
    const KILOFOOT: measures::Unit<measures::dim::Length> = measures::unit::FOOT.with_prefix(measures::Prefix::Kilo);
    let _: Length = KILOFOOT.of(1.0);
}
