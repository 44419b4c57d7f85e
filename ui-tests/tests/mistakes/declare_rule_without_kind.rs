// names: kind

measures::define! {
    rule Force * Length = Torque;
}

fn main() {}
