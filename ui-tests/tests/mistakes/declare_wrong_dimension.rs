// names: SHAKU Length
use measures::Length;
use measures::unit::SECOND;

measures::define! {
    units Length {
        SHAKU "尺" = 10 / 33 SECOND;
    }
}

fn main() {}
