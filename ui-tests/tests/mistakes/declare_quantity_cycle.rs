// names: Yank Tug

measures::define! {
    quantity Yank = Tug * Time;
    quantity Tug = Yank / Time;
}

fn main() {}
