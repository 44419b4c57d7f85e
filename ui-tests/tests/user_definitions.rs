//! `define!` from another crate, which knows the library as `measures`.

use measures::prelude::*;
use measures::text::{Parser, Style};
use measures::unit::*;

use self::user::*;

mod user {
    use measures::prelude::*;
    use measures::unit::*;

    measures::define! {
        units Length {
            /// The Japanese foot.
            SHAKU "尺" = 10 / 33 METRE, plural "shaku", ascii "shaku";
            SUN "寸" = SHAKU / 10, plural "sun";
        }
        units Mass {
            KAN "貫" = 3.75 KILOGRAM, plural "kan";
        }
        units AbsoluteTemperature {
            REAUMUR "°Ré" = 5 / 4 KELVIN, reads 0 at 273.15 KELVIN, method reaumur;
            DELISLE "°De" = -2 / 3 KELVIN, reads 0 at 373.15 KELVIN, method delisle;
        }
        units Pressure {
            BAR_GAUGE "barg" = BAR, reads 0 at ATMOSPHERE, plural "bars gauge";
        }

        quantity Tug = Force / Time^2, alias Snatch {
            NEWTON_PER_SECOND_SQUARED = NEWTON / SECOND^2;
        }
        quantity Chezy = sqrt(Length) / Time;

        tags Domain.Financial;
        kind Euros = 1 {
            EURO "€" = 1, ascii "EUR", prefixes large(kilo);
            EURO_CENT "ct" = EURO / 100;
        }
        kind Dollars = 1 {
            DOLLAR "$" = 1;
        }
        kind EnergyPrice = Euros / Energy, tags Price.Energy {
            EURO_PER_JOULE = EURO / JOULE;
            EURO_PER_KILOWATT_HOUR = EURO / KILOWATT_HOUR;
        }
        rule EnergyPrice * Energy = Euros;

        kind HeatInput = Energy;

        constant TATAMI: Area = 18 SHAKU^2;
    }
}

#[test]
fn units_get_a_constant_a_method_a_symbol_and_an_exact_size() {
    assert_eq!(33.shaku(), 10.metres());
    assert_eq!(SUN.scale().as_fraction(), Some((1, 33)));
    assert_eq!(4.0_f32.kan().get(KILOGRAM), 15.0);
    assert_eq!(10.metres().display(SHAKU).to_string(), "33 尺");
    assert_eq!(10.metres().display(SHAKU).style(Style::new().ascii()).to_string(), "33 shaku");
    assert_eq!(KAN.per(SHAKU.cubed()).to_string(), "貫/尺³");
    assert_eq!(TATAMI.si_value(), 200.0 / 121.0);
}

#[test]
fn a_parser_takes_them() {
    const PARSER: Parser = Parser::new().units(&[SHAKU.any(), SUN.any(), KAN.any(), BAR_GAUGE.any(), REAUMUR.any()]);
    assert_eq!(PARSER.parse("3尺3寸"), Ok(1.metres()));
    assert_eq!(PARSER.parse("2 kan/s"), Ok(7.5.kilograms_per_second()));
    assert_eq!(PARSER.parse("2 barg"), Ok(301_325.pascals()));
    assert_eq!(PARSER.parse("80 °Ré"), Ok(100.celsius()));
    assert!("3 尺".parse::<Length>().is_err());
}

#[test]
fn scales_with_an_offset() {
    assert_eq!(80.reaumur(), 100.celsius());
    assert_eq!(150.delisle().display(CELSIUS).to_string(), "0 °C");
    assert_eq!(0.celsius().display(DELISLE).to_string(), "150 °De");
    assert_eq!(1.atmospheres().get(BAR_GAUGE), 0.0);
}

#[test]
fn named_quantities_are_the_type_of_their_formula() {
    let tug: Snatch = 8.newtons() / 2.seconds().squared();
    assert_eq!(tug, 2.newtons_per_second_squared());
    let _: Chezy = 1.metres_per_second_squared().sqrt();
}

#[test]
fn a_kind_without_units_borrows_those_of_its_plain_quantity() {
    assert_eq!(HeatInput::new(2.0, KILOJOULE).to_string(), "2000 J");
    assert_eq!("2 kJ".parse(), Ok(HeatInput::from_plain(2.kilojoules())));
}

#[test]
fn money() {
    let price = 0.25.euros_per_kilowatt_hour();
    let bill: Euros = price * 200.kilowatt_hours();
    assert_eq!(bill.display(EURO).to_string(), "50 €");
    assert_eq!((bill / price).display(KILOWATT_HOUR).to_string(), "200 kWh");
    assert_eq!(
        "25 ct/kWh".parse::<EnergyPrice>().map(|price| price.display(EURO_PER_KILOWATT_HOUR).to_string()),
        Ok("0.25 €/kWh".into())
    );
    assert_eq!("2 k€".parse(), Ok(2.kiloeuros()));
    assert_eq!(
        "5 $".parse::<Euros>().unwrap_err().to_string(),
        "`$` is a value in dollars, and a value in euros was expected"
    );
    assert!("5".parse::<Dollars>().is_err());
    assert_eq!(EnergyPrice::DESCRIPTION.tags(), ["Domain.Financial", "Price.Energy"]);
}
