// names: CENT

measures::define! {
    kind Euros = 1 {
        CENT "ct" = 1 / 100;
    }
}

fn main() {}
