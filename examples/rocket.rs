//! How fast and how high a rocket is when its fuel runs out, climbing straight up.

use units::constants::STANDARD_GRAVITY;
use units::prelude::*;
use units::unit::{KILOMETRE, KILOMETRE_PER_HOUR, MEGANEWTON};

fn main() {
    let (dry, fuelled) = (120.tonnes(), 1320.tonnes());
    let exhaust = 3700.metres_per_second();
    let flow = 5.tonnes() / 1.seconds();

    let thrust: Force = flow * exhaust;
    let burn: Time = (fuelled - dry) / flow;
    let ideal_gain: Velocity = exhaust * (fuelled / dry).ln();

    let step = burn / 100_000.0;
    let (mut mass, mut speed, mut height) = (fuelled, Velocity::ZERO, Length::ZERO);
    for _ in 0..100_000 {
        speed += (thrust / mass - STANDARD_GRAVITY) * step;
        height += speed * step;
        mass -= flow * step;
    }

    println!("thrust            {:.1}", thrust.display(MEGANEWTON));
    println!("burn time         {burn}");
    println!("ideal speed gain  {ideal_gain:.2}");
    println!("speed at burnout  {:.0}", speed.display(KILOMETRE_PER_HOUR));
    println!("height at burnout {:.1}", height.display(KILOMETRE));
}
