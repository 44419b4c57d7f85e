// names: Forse
use measures::Time;

measures::define! {
    quantity Yank = Forse / Time;
}

fn main() {}
