// names: METRES
use measures::Length;

measures::define! {
    units Length {
        SHAKU "尺" = 10 / 33 METRES;
    }
}

fn main() {}
