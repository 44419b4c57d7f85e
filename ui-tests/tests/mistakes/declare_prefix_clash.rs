// names: mpace PACE

measures::define! {
    units Length {
        PACE "pace" = 0.75 METRE, prefixes metric;
        MARCH "mpace" = 1000 PACE;
    }
}

fn main() {}
