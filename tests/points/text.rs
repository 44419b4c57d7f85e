use units::text::{ParseErrorKind, Parser, UnitSystem};

use super::*;

#[test]
fn points_print_in_the_units_of_their_difference_or_their_own() {
    assert_prints!(EVEREST, "8849 m");
    assert_prints!(altitude(3048.0).display(FOOT), "10000 ft");
    assert_prints!(altitude(3048.0).display(FLIGHT_LEVEL), "100 FL");
    assert_prints!(Instant::from_origin(12.hours()).display(MODIFIED_JULIAN_DAY), "40587.5 MJD");
    assert_prints!(Chainage::from_origin(12.metres()), "12 mCh");
    assert_prints!(Chainage::from_origin(12.metres()).display_base_units(), "12 mCh");
    assert_prints!(Dose::from_origin(2.grays()), "2 Gy");
    assert_prints!(Column::from_origin(2.pixels()), "2 px");
    assert_prints!(UnitSystem::US.standard(altitude(3048.0)), "10000 ft");
    assert_prints!(UnitSystem::METRIC.best_fit(EVEREST), "8.849 km");
    assert_prints!(UnitSystem::US.best_fit(Chainage::from_origin(12.metres())), "12 mCh");
}

#[test]
fn points_read_those_units_too() {
    assert_eq!("8.849 km".parse(), Ok(EVEREST));
    assert_eq!("5 ft 6 in".parse(), Ok(altitude(1.6764)));
    assert_eq!("100 FL".parse(), Ok(altitude(3048.0)));
    assert_eq!("40588 MJD".parse(), Ok(Instant::from_origin(24.hours())));
    assert_eq!("36 km/h".parse(), Ok(Airspeed::from_origin(10.metres_per_second())));
    assert_eq!("2 Gy".parse(), Ok(Dose::from_origin(2.grays())));
    assert_eq!("40 pxc".parse(), Ok(Column::from_origin(1000.pixels())));
    assert_eq!("40 px".parse(), Ok(Column::from_origin(40.pixels())));
    assert_eq!("12 mCh".parse(), Ok(Chainage::from_origin(12.metres())));
    assert_eq!(Altitude::parse_in("10000 ft", &[FOOT.any(), FLIGHT_LEVEL.any()]), Ok(altitude(3048.0)));
}

#[test]
fn a_unit_of_points_states_nothing_else() {
    const PARSER: Parser = Parser::new().units(&[FLIGHT_LEVEL.any()]);
    let error = "100 FL".parse::<EllipsoidHeight>().unwrap_err();
    assert_prints!(error, "`FL` is an altitude, and an ellipsoid height was expected");

    let errors = [
        PARSER.parse::<units::dim::Length, f64>("100 FL").err(),
        PARSER.parse::<units::dim::Velocity, f64>("100 FL/min").err(),
        "3 s".parse::<Altitude>().err(),
        "12 m".parse::<Chainage>().err(),
        "20 °C".parse::<Setpoint>().err(),
        "2 Sv".parse::<Dose>().err(),
        "2 %".parse::<Column>().err(),
        Length::<f64>::parse_in("100 FL", &[FLIGHT_LEVEL.any()]).err(),
    ];
    assert_eq!(errors.map(|error| error.map(|error| error.kind())), [Some(ParseErrorKind::WrongQuantity); 8]);
    assert_eq!("100 FL 3 ft".parse::<Altitude>().unwrap_err().kind(), ParseErrorKind::Syntax);
}

#[cfg(feature = "serde")]
#[test]
fn points_are_stored_with_their_unit() {
    assert_eq!(serde_json::to_string(&EVEREST).unwrap(), r#""8849 m""#);
    assert_eq!(serde_json::from_str::<Altitude>(r#""100 FL""#).unwrap(), altitude(3048.0));
    assert!(serde_json::from_str::<EllipsoidHeight>(r#""100 FL""#).is_err());
}

#[test]
fn a_users_spelling_may_end_as_an_exponent_does() {
    use units::text::Parser;
    use units::unit::{METRE, TONNE};

    units::define! {
        units Mass { CARBON_TONNE "tCO2" = 2 TONNE; }
        units Length { BOLT_LENGTH "bolt-9" = 3 METRE; }
    }
    const PARSER: Parser = Parser::new().units(&[CARBON_TONNE.any(), BOLT_LENGTH.any()]);

    assert_eq!(PARSER.parse("1.5 tCO2 "), Ok(3000.kilograms()));
    assert_eq!(PARSER.parse("1/2 bolt-9"), Ok(1.5.metres()));
}
