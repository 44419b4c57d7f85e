// names: Price Euros
use measures::{Energy, Time};

measures::define! {
    kind Euros = 1 { EURO "€" = 1; }
    kind Price = Euros / Energy;
    rule Price * Time = Euros;
}

fn main() {}
