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
