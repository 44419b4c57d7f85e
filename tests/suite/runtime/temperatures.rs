//! Which products are readings, and which are changes.

use units::constants::WIEN_WAVELENGTH;
use units::prelude::*;
use units::runtime::{Definition, ErrorKind, Quantity, Registry};

use super::{failure, q, shown, unit};

fn times(a: impl Into<Quantity>, b: impl Into<Quantity>) -> Quantity {
    a.into().checked_mul(&b.into()).unwrap()
}

fn over(a: impl Into<Quantity>, b: impl Into<Quantity>) -> Quantity {
    a.into().checked_div(&b.into()).unwrap()
}

fn in_unit(quantity: Quantity, name: &str) -> Quantity {
    quantity.convert_to(&unit(name)).unwrap()
}

fn air() -> SpecificEntropy {
    SpecificEntropy::from_si(250.0)
}

#[test]
fn a_product_of_a_change_is_no_reading() {
    let heated = times(q("2 °C/min"), q("300 s"));
    for change in [
        heated.clone(),
        times(q("20 Δ°C"), q("50 %")),
        times(q("50 %"), q("20 ΔK")),
        times(q("18 °F/km"), q("1000 m")),
        times(q("4 C°/W"), q("0.0025 kW")),
        over(q("5 kJ"), q("500 J/°C")),
        times(over(q("2 ΔK"), q("1 min")), q("300 s")),
        times(in_unit(q("120 °C/min"), "K/s"), q("5 s")),
        times(q("120 °C/min").to_base_units().unwrap(), q("5 s")),
        times(2.delta_kelvin() / 1.seconds(), 5.seconds()),
        times(40.delta_kelvin(), q("25 %")),
        Quantity::new(600.0, unit("ΔK").per(&unit("min")).unwrap().times(&unit("s")).unwrap()),
        in_unit(heated.clone(), "K"),
        heated.simplified().unwrap(),
        heated.to_base_units().unwrap(),
        q(&heated.to_string()),
    ] {
        assert_eq!(shown(change.convert_to(&unit("Δ°C"))), "10 Δ°C", "{change}");
        assert_eq!(TemperatureChange::try_from(&change), Ok(10.delta_kelvin()));
        assert_eq!(shown(q("30 °C").checked_sub(&change)), "20 °C");
        let refusals = [
            failure(change.convert_to(&unit("°C"))),
            failure(change.unit().converter_to(&unit("°F"))),
            failure(AbsoluteTemperature::try_from(&change)),
            failure(change.checked_cmp(&q("20 °C"))),
        ];
        assert_eq!(refusals, [Some(ErrorKind::Reading); 4], "{change}");
    }
    assert_prints!(heated, "600 °C·s/min");
    assert_prints!(in_unit(q("0.155 °C·m²/W"), "clo"), "1 clo");
}

#[test]
fn a_step_on_a_users_scale_is_no_reading_either() {
    let mut registry = Registry::standard();
    registry.define(Definition::shifted("over", 1, 1, "bar")).unwrap();
    let read = |text| registry.parse_quantity(text).unwrap();

    let rise = times(read("2 over/min"), read("300 s"));
    assert_eq!(failure(rise.convert_to(read("1 over").unit())), Some(ErrorKind::Reading));
    assert_eq!(rise.try_into(), Ok(10.bars()));
}

#[test]
fn the_gas_law_gives_a_reading() {
    let (pressure, density) = (150.kilopascals(), Density::from_si(2.0));
    let entropy = Registry::standard().kind("SpecificEntropy").unwrap();
    for reading in [
        over(q("150 kPa"), times(q("2 kg/m³"), q("250 J/(kg·K)"))),
        over(over(times(q("150 kPa"), q("1 m³")), q("250 J/(kg·K)")), q("2 kg")),
        over(pressure, times(density, air())),
        over(pressure, density * air()),
        over(pressure / air(), density),
        over(pressure, times(density, air().to_plain())),
        over(pressure, times(density, q("250 J/(kg·°C)").with_kind(&entropy).unwrap())),
        over(q("0.6 kJ"), q("2 J/K")),
        over(600.joules(), Entropy::from_si(2.0)),
        over(WIEN_WAVELENGTH, WIEN_WAVELENGTH / 300.delta_kelvin()),
        times(q("600 K"), q("50 %")),
        times(600.kelvin(), q("50 %")),
    ] {
        assert_close!(in_unit(reading.clone(), "°C").value(), 26.85, 1e-13);
        assert_close!(AbsoluteTemperature::try_from(reading).unwrap().si_value(), 300.0);
    }
    assert_eq!(times(times(density, air()), q("26.85 °C")).try_into(), Ok(pressure));
}

#[test]
fn what_is_per_degree_takes_no_reading() {
    for capacity in [q("4186 J/K"), ThermalCapacity::from_si(4186.0).into()] {
        assert_eq!(failure(capacity.checked_mul(&300.kelvin().into())), Some(ErrorKind::Reading));
    }
    assert_eq!(failure(q("20 °C").checked_div(&300.kelvin().into())), Some(ErrorKind::Reading));
}

#[test]
fn a_reading_in_kelvin_scales() {
    let warm = in_unit(q("20 °C"), "K");
    let results = [&warm * 1.0, 2.0 * &warm, &warm / 2.0, warm.abs(), times(warm.clone(), q("2"))];
    assert_eq!(
        results.each_ref().map(Quantity::to_string),
        ["293.15 K", "586.3 K", "146.575 K", "293.15 K", "586.3 K"]
    );
    assert!(results.iter().all(|result| result.unit().is_reading()));

    assert_prints!(in_unit(q("32 °F"), "°R") * 2.0, "983.34 °R");
    assert_eq!(Quantity::from(300.kelvin()).powi(4).unwrap().try_into(), Ok(300.kelvin().powi::<4>()));
    assert_eq!(Quantity::from(air()).powi(2).unwrap().try_into(), Ok(air().powi::<2>()));

    #[cfg(feature = "num-rational")]
    {
        let exact: Quantity<num_rational::Rational64> = "20 °C".parse().unwrap();
        assert_eq!(shown(exact.convert_to(&unit("K")).unwrap() * num_rational::Rational64::from(20)), "5863 K");
    }
}
