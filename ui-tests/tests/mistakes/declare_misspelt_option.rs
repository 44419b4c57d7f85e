// names: prefixes

measures::define! {
    units Length {
        SHAKU "尺" = 10 / 33 METRE, prefix metric;
    }
}

fn main() {}
