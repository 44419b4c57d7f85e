// names: Altitude above_origin
use measures::prelude::*;
use measures::state::{Space, Vector};

measures::define! {
    points Altitude = Length;
}

#[derive(Clone, Copy, Space)]
#[space(crate = measures)]
struct Kettle {
    water: Mass,
}

fn main() {
    let _ = Altitude::from_origin(3.metres()) * Vector::<Kettle>::zeros();
}
