// names: Dollars settles

measures::define! {
    kind Euros = 1;
    kind Dollars = 1;
    kind Price = Euros / Energy;
    rule Price * Energy = Euros;
    rule Price * Energy = Dollars;
}

fn main() {}
