//! Bases of one name must multiply, wherever they were declared.
//!
//! A base is ordered by its initials, by 10 bits of a hash of its name, and by 10 bits of a hash of its source location.
//! The bases here are equal in all three, so only the last part of their keys tells them apart.

use units::prelude::*;

/// Each `Money` that this declares has the same source location.
macro_rules! currency {
    ($module:ident $unit:ident $symbol:literal) => {
        mod $module {
            units::define! { base Money { $unit $symbol = 1; } }
        }
    };
}

currency!(pounds POUND_STERLING "£");
currency!(yen YEN "¥");

#[test]
fn bases_from_one_macro_multiply_and_stay_apart() {
    let (pound, yen) = (pounds::Money::from_si(2.0), yen::Money::from_si(400.0));
    let price: yen::Money = pounds::Money::from_si(3.0) * (yen / pound);

    assert_eq!(price.to_string(), "600 ¥");
    assert_eq!([pound * yen, yen * pound].map(Quantity::si_value), [800.0; 2]);
}

// A search found that in this file, column 27 of lines 32 and 36 hash to the same 10 bits.

mod euros {
    units::define! { base Money { EURO "€" = 1; } }
}

mod dollars {
    units::define! { base Money { DOLLAR "$" = 1; } }
}

#[test]
fn bases_whose_source_locations_hash_alike_multiply_and_stay_apart() {
    assert_eq!(line!(), 41, "the two declarations above must stay on their lines");

    let (euro, dollar) = (euros::Money::from_si(4.0), dollars::Money::from_si(5.0));
    let price: dollars::Money = euros::Money::from_si(8.0) * (dollar / euro);

    assert_eq!(price.to_string(), "10 $");
    assert_eq!([euro * dollar, dollar * euro].map(Quantity::si_value), [20.0; 2]);
}

#[test]
fn a_unit_can_be_one_base_per_another_of_its_name() {
    mod rates {
        use super::dollars::{DOLLAR, Money as Dollars};
        use super::euros::{EURO, Money as Euros};

        units::define! { quantity ExchangeRate = Dollars / Euros { DOLLAR_PER_EURO = DOLLAR / EURO; } }
    }

    let price = euros::Money::from_si(8.0) * rates::DOLLAR_PER_EURO.of(1.25);
    assert_eq!(price.to_string(), "10 $");
}
