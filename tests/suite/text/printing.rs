use units::prelude::*;
use units::text::{DecimalMark, Style};
use units::unit::*;

use crate::support::Random;

#[test]
fn precision_and_sign_apply_to_the_number_and_width_to_the_whole() {
    let speed = 4.256.metres_per_second();
    assert_prints!("{:.2}", speed, "4.26 m/s");
    assert_prints!("{:+.1e}", speed, "+4.3e0 m/s");
    assert_prints!("{:12.1}", speed, "     4.3 m/s");
    assert_prints!("{:*<12.1}", speed, "4.3 m/s*****");
    assert_prints!("{:^9}", 2.micrometres().display(MICROMETRE), "  2 µm   ");
    assert_prints!("{:08.1}", (-2.5).metres(), "-002.5 m");
    assert_prints!("{:e}", 1500.feet().display(FOOT), "1.5e3 ft");
    assert_prints!("{:+.2e}", 99.99.celsius().display(CELSIUS), "+1.00e2 °C");
}

#[test]
fn angles_hug_their_number() {
    assert_prints!(90.degrees().display(DEGREE), "90°");
    assert_prints!(12.51.degrees().display_parts([DEGREE, ARCMINUTE, ARCSECOND]), "12°30′36″");
    assert_prints!(90.degrees().display(DEGREE).style(Style::new().ascii()), "90 deg");
    assert_prints!(5.percent().display(PERCENT), "5 %");
    assert_prints!(5.percent(), "0.05");
}

#[test]
fn conversions_show_no_noise() {
    assert_prints!(0.3.feet().display(FOOT), "0.3 ft");
    assert_prints!(12.inches().display(FOOT), "1 ft");
    assert_prints!(98.6.fahrenheit().display(FAHRENHEIT), "98.6 °F");
    assert_prints!(100.celsius().display(FAHRENHEIT), "212 °F");
    assert_prints!(0.kelvin().display(FAHRENHEIT), "-459.67 °F");
    assert_prints!(491.67.rankine().display(CELSIUS), "0 °C");
    assert_prints!("{:.1}", 0.fahrenheit().display(FAHRENHEIT), "0.0 °F");
    assert_prints!(98.6_f32.fahrenheit().display(FAHRENHEIT), "98.6 °F");
    assert_prints!(1.metres().display(FOOT), "3.280839895013123 ft");
}

#[test]
fn what_was_typed_is_what_shows() {
    let mut random = Random(2);
    for _ in 0..2000 {
        let typed: f64 =
            format!("{}e{}", random.below(1_000_000_000_000_000), random.below(16) as i32 - 16).parse().unwrap();
        let unit = random.pick(&[FOOT, MILE, MICROMETRE, PARSEC, US_SURVEY_FOOT, POINT]);
        assert_prints!(unit.of(typed).display(unit), format!("{typed} {unit}"));
        let short = (random.below(200_000) as f32 - 45_000.0) / 100.0;
        assert_prints!(FOOT.of_f32(short).display(FOOT), format!("{short} ft"));
        let reading: f64 = short.to_string().parse().unwrap();
        assert_prints!(reading.fahrenheit().display(FAHRENHEIT), format!("{reading} °F"));
    }
}

#[test]
fn extreme_values_get_an_exponent() {
    assert_prints!(1e300.metres(), "1e300 m");
    assert_prints!(1.5e-300.metres(), "1.5e-300 m");
    assert_prints!("{:.1}", 1e300.metres(), "1.0e300 m");
    assert_prints!(1e300.metres().display(PICOMETRE), "1e312 pm");
    assert_prints!("{:.1}", 1e300.metres().display(PICOMETRE), "1.0e312 pm");
    assert_prints!(0.000_001.metres(), "0.000001 m");
    assert_prints!(f64::NAN.metres().display(FOOT), "NaN ft");
    assert_prints!(f64::NEG_INFINITY.celsius().display(FAHRENHEIT), "-inf °F");
}

#[test]
fn styles() {
    let plain = Style::new();
    let heat = 4.5.joules_per_kilogram_kelvin().display_si();
    assert_prints!(heat, "4.5 J/(kg·K)");
    assert_prints!(heat.style(plain.ascii()), "4.5 J/(kg*K)");
    assert_prints!(heat.style(plain.negative_exponents()), "4.5 J·kg⁻¹·K⁻¹");
    assert_prints!(heat.style(plain.ascii().negative_exponents()), "4.5 J*kg^-1*K^-1");
    assert_prints!(heat.style(plain.names().decimal_mark(DecimalMark::Comma)), "4,5 joules per kilogram per kelvin");
    assert_prints!(1.feet().display(FOOT).style(plain.names()), "1 foot");
    assert_prints!("{:.1}", 1.square_feet().display(SQUARE_FOOT).style(plain.names()), "1.0 square feet");
    assert_prints!(2.newton_metres().display_si().style(plain.names()), "2 newton metres");
    assert_prints!(2.microamperes().display(MICROAMPERE).style(plain.ascii()), "2 uA");
    assert_prints!(6.litres_per_100_kilometres().display(LITRE_PER_100_KILOMETRES), "6 L/100 km");
}

#[test]
fn a_precision_gives_the_digits_of_the_bare_float() {
    let mut random = Random(7);
    for _ in 0..5000 {
        let tie = random.below(4000) as f64 / 16.0 - 100.0;
        let (value, places) = (if random.below(2) == 0 { tie } else { random.moderate() }, random.below(22) as usize);
        assert_eq!(format!("{:.places$}", value.metres()), format!("{value:.places$} m"));
        assert_eq!(format!("{:+.places$}", (value as f32).metres()), format!("{:+.places$} m", value as f32));
    }
}
