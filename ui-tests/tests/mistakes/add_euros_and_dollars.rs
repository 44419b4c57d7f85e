// names: Euros Dollars
measures::define! {
    kind Euros = 1 { EURO "€" = 1; }
    kind Dollars = 1 { DOLLAR "$" = 1; }
}

fn main() {
    let _ = 5.euros() + 5.dollars();
}
