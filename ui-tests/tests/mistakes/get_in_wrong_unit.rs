// names: Length Time
use measures::prelude::*;

fn main() {
    5.metres().get(measures::unit::HOUR);
}
