// names: SHAKU symbol

measures::define! {
    units Length {
        SHAKU = 10 / 33 METRE;
    }
}

fn main() {}
