use units::prelude::*;
use units::unit::*;

#[test]
fn the_four_scales_agree() {
    for (celsius, fahrenheit, kelvin, rankine) in
        [(100.0, 212.0, 373.15, 671.67), (0.0, 32.0, 273.15, 491.67), (-40.0, -40.0, 233.15, 419.67)]
    {
        let reading = CELSIUS.of(celsius);
        assert_eq!(reading, FAHRENHEIT.of(fahrenheit));
        assert_eq!([reading.get(CELSIUS), reading.get(FAHRENHEIT)], [celsius, fahrenheit]);
        assert_close!(reading.get(KELVIN), kelvin);
        assert_close!(reading.get(RANKINE), rankine);
        assert_close!(rankine.rankine().si_value(), kelvin.kelvin().si_value());
    }
}

#[test]
fn points_differ_by_changes() {
    assert_eq!(2.celsius() - 1.celsius(), 1.delta_kelvin());
    assert_eq!(
        [20.celsius() + 5.delta_celsius(), 9.delta_fahrenheit() + 20.celsius(), 30.celsius() - 9.delta_rankine()],
        [25.celsius(); 3]
    );
    let mut reading = 20.celsius();
    reading += 10.0 * KELVIN;
    reading -= 5.delta_kelvin();
    assert_eq!(reading, 25.celsius());
    assert_eq!(300.kelvin().above_absolute_zero(), 300.delta_kelvin());
    assert_eq!(AbsoluteTemperature::from_absolute_zero(300.delta_kelvin()), 300.kelvin());
}

#[test]
fn mean_and_interpolation() {
    assert_eq!(AbsoluteTemperature::mean([25.celsius(), 77.fahrenheit()]), Some(25.celsius()));
    assert_eq!(AbsoluteTemperature::<f64>::mean([]), None);
    assert_eq!(
        [0.0, 0.25, 1.0].map(|t| 0.celsius().lerp(100.celsius(), t)),
        [0.celsius(), 25.celsius(), 100.celsius()]
    );
}

#[test]
fn readings_round_on_their_own_scale() {
    assert_eq!(20.6.celsius().round_to(CELSIUS), 21.celsius());
    for degrees in -459..500 {
        assert_eq!(degrees.fahrenheit().floor_to(FAHRENHEIT), degrees.fahrenheit());
        assert_eq!(degrees.fahrenheit().ceil_to(FAHRENHEIT), degrees.fahrenheit());
    }
}

#[test]
fn a_degree_in_a_composed_unit_is_a_change() {
    let rise: TemperatureChange = 2.0 * CELSIUS.per(MINUTE) * 10.minutes();
    assert_close!(rise.get(KELVIN), 20.0);

    let rate = 5.delta_kelvin() / 30.seconds();
    assert_close!(rate.get(CELSIUS.per(MINUTE)), 10.0);
    assert_close!(rate.get(FAHRENHEIT.per(MINUTE)), 18.0);
    assert_prints!("{:.0}", rate.display(CELSIUS.per(MINUTE)), "10 °C/min");
    assert_eq!("2 °C/min".parse(), Ok(2.0 * CELSIUS.per(MINUTE)));

    let signal: Voltage = 10.0 * MILLIVOLT.per(CELSIUS) * (20.celsius() - 0.celsius());
    assert_close!(signal.get(VOLT), 0.2, 1e-14);

    let degree_days = 3.delta_celsius() * 2.days();
    assert_close!(degree_days.get(CELSIUS.times(DAY)), 6.0);
    assert_close!(degree_days.get(HOUR.times(FAHRENHEIT)), 6.0 * 24.0 * 1.8);
}

#[test]
fn a_unit_per_degree_measures_an_entropy_and_a_heat_capacity() {
    let entropy: Entropy = 600.joules() / 300.kelvin();
    let capacity: ThermalCapacity = 2.0 * JOULE.per(CELSIUS);
    assert_eq!([entropy.get(JOULE.per(CELSIUS)), capacity.get(JOULE.per(CELSIUS))], [2.0, 2.0]);
    assert_eq!(Entropy::new(2.0, JOULE.per(CELSIUS)), entropy);
    assert_eq!((entropy / 4.kilograms()).get(JOULE.per(KILOGRAM).per(CELSIUS)), 0.5);
}

#[test]
fn generic_code_composes_units() {
    use units::Unit;
    use units::dim::{DimDiv, Dimension, Measure};

    fn quotient<A: Dimension + DimDiv<B, Output: Measure>, B: Dimension>(a: Unit<A>, b: Unit<B>) -> Unit<A::Output> {
        a.per(b)
    }
    assert_eq!(quotient(KILOMETRE, HOUR), KILOMETRE_PER_HOUR);
}
