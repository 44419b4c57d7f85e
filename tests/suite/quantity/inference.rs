//! What programs may leave to inference. Gauge pressures move by a pressure, and still take none of it away.

use units::prelude::*;
use units::unit::PASCAL;

#[test]
#[allow(clippy::op_ref, reason = "the reference is the case")]
fn the_other_operand_of_a_pressure_is_a_pressure() {
    let pressure = 5.pascals();
    assert_eq!((pressure + Quantity::from_si(1.0)).si_value(), 6.0);
    assert_eq!((Quantity::from_si(1.0) + pressure).si_value(), 6.0);
    assert_eq!((Quantity::from_si(1.0) - pressure).si_value(), -4.0);
    assert_eq!((pressure + &"2 Pa".parse().unwrap()).si_value(), 7.0);
    assert_prints!(Quantity::new(1.0, PASCAL), "1 Pa");
}

#[test]
fn a_total_takes_the_type_of_what_is_added_to_it() {
    let (mut pressure, mut energy) = (Quantity::ZERO, Quantity::ZERO);
    pressure += 5.pascals();
    energy -= &2.joules();
    assert_eq!(format!("{pressure}, {energy}"), "5 Pa, -2 J");

    let mut reading = 300.kelvin();
    reading += Quantity::from_si(1.0);
    assert_eq!(reading, 301.kelvin());
}

/// These rule out taking an open operand to be of the other's type, which `enthalpy + Quantity::ZERO` would need.
#[test]
fn an_open_operand_may_get_its_type_after_the_operator() {
    let total = [1.joules(), 2.joules()].into_iter().fold(Quantity::ZERO, |a, b| a + b);
    let total: Enthalpy = total;

    let step = Quantity::from_si(4.0);
    let sum = total + step;
    assert_eq!(step, 4.joules());
    assert_eq!(sum, Enthalpy::from_si(7.0));
}

/// These rule out a receiver by reference, under which a user's method of the same name would come first.
#[test]
fn the_const_methods_serve_as_functions() {
    assert_eq!([2.0, 3.0].into_iter().fold(1.metres(), Length::scaled), 6.metres());
    assert_eq!(Length::times(2.metres(), 3.metres()), 6.square_metres());
}
