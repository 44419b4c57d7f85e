// names: SHAKU SUN

measures::define! {
    units Length {
        SHAKU "尺" = 10 SUN;
        SUN "寸" = SHAKU / 10;
    }
}

fn main() {}
