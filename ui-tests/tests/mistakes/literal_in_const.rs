// names: seconds
use measures::prelude::*;

const STEP: Time = 10.seconds();

fn main() {}
