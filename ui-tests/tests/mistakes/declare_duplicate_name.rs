// names: SHAKU twice

measures::define! {
    units Length {
        SHAKU "尺" = 10 / 33 METRE;
        SHAKU "shaku" = 0.303 METRE;
    }
}

fn main() {}
