// names: SHAKU 尺

measures::define! {
    units Length {
        SHAKU "尺" = 10 / 33 METRE;
        SUN "尺" = SHAKU / 10;
    }
}

fn main() {}
