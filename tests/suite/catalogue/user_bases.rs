//! Base dimensions of a user's own.

use units::prelude::*;
use units::text::UnitSystem;
use units::unit::{DAY, INCH, JOULE, KILOWATT_HOUR, LITRE};
use units::{Product, Quotient};

units::define! {
    base Money { EURO "€" = 1, ascii "EUR"; CENT "ct€" = EURO / 100; }
    base Pixels { PIXEL "px" = 1; }
    base Persons { PERSON "person" = 1; }
    base Parts { PART "pc" = 1; }

    quantity Tariff = Money / Energy {
        EURO_PER_JOULE = EURO / JOULE;
        EURO_PER_KILOWATT_HOUR = EURO / KILOWATT_HOUR;
        CENT_PER_UNIT "cpu" = CENT / KILOWATT_HOUR;
    }
    quantity Resolution = Pixels / Length {
        PIXEL_PER_INCH = PIXEL / INCH, symbols "ppi";
    }
    quantity Demand = Volume / (Persons * Time) {
        LITRE_PER_PERSON_DAY = LITRE / (PERSON * DAY);
    }
    constant FEED_IN: Tariff = 0.08 EURO / KILOWATT_HOUR;
}

mod elsewhere {
    units::define! {
        base Money { DOLLAR "$" = 1; }
    }
}

use elsewhere::MoneyLiterals as _;

#[test]
fn bases_multiply_and_cancel_with_no_rules() {
    let bill: Money = 0.25.euros_per_kilowatt_hour() * 2.kilowatts() * 100.hours();
    let width: Pixels = 300.pixels_per_inch() * 4.inches();
    let flow: VolumeFlowRate = 144.litres_per_person_day() * 600.persons();

    assert_close!(bill.get(EURO), 50.0, 1e-15, "the bill");
    assert_close!(width.get(PIXEL), 1200.0, 1e-15, "the width");
    assert_close!(flow.si_value(), 0.001, 1e-15, "the flow");
    assert_eq!(3.euros() / 2.kilograms() * 4.kilograms(), 6.euros());
    assert_eq!(6.euros() / 3.euros(), 2.0);
    assert_close!((FEED_IN * 100.kilowatt_hours()).get(EURO), 8.0, 1e-15, "the refund");
}

#[test]
fn factors_in_any_order_give_one_type() {
    let (money, pixels, persons, parts, time) = (2.euros(), 4.pixels(), 8.persons(), 16.parts(), 0.5.seconds());
    let all = [
        money * pixels / persons * parts / time,
        parts / time / persons * (pixels * money),
        (1.0 / time) * (parts * money) / (persons / pixels),
        (persons * time / (money * parts * pixels)).recip(),
    ];
    assert_eq!(all.map(Quantity::si_value), [32.0; 4]);

    let _: Product<Money, Pixels> = pixels * money;
    let _: Time = money * pixels * parts / persons / all[0];
}

#[test]
fn bases_have_powers_and_even_roots() {
    let (across, down) = (3.pixels(), 4.pixels());
    assert_eq!((across.squared() + down * down).sqrt(), 5.pixels());
    assert_eq!(across.cubed().cbrt(), across);
    assert_eq!(across.powi::<0>(), 1.0);
    assert_eq!(across * 4.hertz().sqrt() / 4.hertz().sqrt(), across);
    assert_eq!(4.hertz().sqrt() * across, across * 4.hertz().sqrt());
    assert_eq!(4.hertz().sqrt() / across * across, 4.hertz().sqrt());
}

#[test]
fn bases_of_two_declarations_mix_and_stay_apart() {
    let rate = 1.25.dollars() / 1.euros();
    let price: elsewhere::Money = 8.euros() * rate;
    assert_eq!(price.to_string(), "10 $");
    assert_eq!("1.25 $/€".parse(), Ok(rate));
    assert!("1.25 €/$".parse::<Quotient<elsewhere::Money, Money>>().is_err());
}

#[test]
fn they_print_and_parse() {
    let tariff = 0.25.euros_per_kilowatt_hour();
    assert_eq!(tariff.display(EURO_PER_KILOWATT_HOUR).to_string(), "0.25 €/kWh");
    assert_eq!(Tariff::from_si(2.0).to_string(), "2 €/J");
    assert_eq!(UnitSystem::US.best_fit(Tariff::from_si(2.0)).to_string(), "2 €/J");
    assert_eq!(Tariff::from_si(2.0).display_base_units().to_string(), "2 €·s²/(kg·m²)");
    assert_eq!((6.euros() / 2.persons() / 1.seconds()).to_string(), "3 €/(person·s)");

    for text in ["0.25 €/kWh", "250 EUR/MWh", "25 cpu", "25 ct€ per kilowatt hour"] {
        assert_close!(text.parse::<Tariff>().unwrap().si_value(), 0.25 / 3.6e6, 1e-15, "{text}");
    }
    assert_eq!("254 ppi".parse(), Ok(Resolution::from_si(10_000.0)));

    let all = 2.euros() * 1.pixels() * 1.parts() / 1.persons() / 1.metres();
    assert_eq!(all.to_string().parse(), Ok(all));
}

#[test]
fn text_needs_every_base() {
    let message = |text: &str| text.parse::<Tariff>().unwrap_err().to_string();
    assert_eq!(message("5 €"), "`€` is a value in money, and a quantity of dimension Money M⁻¹ L⁻² T² was expected");
    assert!(["5 /kWh", "5 px/kWh", "5 €²/kWh"].into_iter().all(|text| message(text).contains("dimension Money")));
    assert!("5".parse::<Money>().is_err() && "5 %".parse::<Money>().is_err());
}

#[test]
fn integers_store_them() {
    use units::storage::Centi;

    let price: Money<Centi<i64>> = "19.99 €".parse().unwrap();
    assert_eq!((price * 3).to_string(), "59.97 €");
}

#[cfg(feature = "serde")]
#[test]
fn they_are_stored_with_their_units() {
    let tariff = Tariff::from_si(0.5);
    assert_eq!(serde_json::to_string(&tariff).unwrap(), r#""0.5 €/J""#);
    assert_eq!(serde_json::from_str::<Tariff>(r#""0.5 €/J""#).unwrap(), tariff);
}

#[cfg(feature = "runtime")]
#[test]
fn they_go_to_run_time_quantities_and_back() {
    use units::runtime::Quantity as Dynamic;

    let bill = Dynamic::from(Tariff::from_si(0.5)).checked_mul(&8.joules().into()).unwrap();
    assert_eq!(Money::try_from(&bill).ok(), Some(4.euros()));
    assert!(Pixels::try_from(&bill).is_err() && Ratio::try_from(&bill).is_err());
    assert!(Money::try_from(Dynamic::from(Ratio::from(4.0))).is_err());
    assert!(bill.checked_add(&4.pixels().into()).is_err());
}

#[test]
fn the_largest_exponents_cancel_inside_bases_and_roots() {
    let bases = 2.euros() * 1.pixels() * 1.persons() * 1.parts();
    let (long, root) = (1.metres().powi::<32>(), 1.metres().powi::<31>().sqrt());
    let _: [Ratio; 2] = [(bases * long) / (bases * long), (bases * root) / (bases * root)];
}
