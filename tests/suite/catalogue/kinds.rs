use units::constants::{AVOGADRO, BOLTZMANN, GAS_CONSTANT};
use units::prelude::*;
use units::unit::*;

#[test]
fn a_kind_adds_to_itself_and_scales() {
    let dose = 2.sieverts() + 3.sieverts();
    assert_eq!(
        [dose * 2.0, 2.0 * dose, dose * 200.percent(), 200.percent() * dose, dose / 50.percent()],
        [10.sieverts(); 5]
    );
    assert_eq!(dose / 10.sieverts(), 0.5);
}

#[test]
fn conversion_to_the_plain_quantity_is_explicit() {
    assert_eq!(3.becquerels().to_plain(), 3.hertz());
    assert_eq!(ApparentPower::from_plain(230.volts() * 2.amperes()), 460.volt_amperes());
    assert_eq!(Enthalpy::new(2.0, KILOJOULE).to_plain(), 2000.joules());
    assert_eq!(Entropy::from_si(2000.0).get(KILOJOULE_PER_KELVIN), 2.0);
}

#[test]
fn one_rule_gives_its_rearrangements() {
    let (size, time, rate) = (8.bits(), 2.seconds(), 4.bits_per_second());
    assert_eq!((size / time, rate * time, time * rate, size / rate), (rate, size, size, time));
    assert_eq!((2.grays() * 3.kilograms(), 6.joules() / 2.grays()), (6.joules(), 3.kilograms()));
    // Plain quantities keep their plain quotient.
    assert_eq!(6.joules() / 3.kilograms(), 2.joules_per_kilogram());
    assert_eq!(460.volt_amperes() / 230.volts(), 2.amperes());
}

#[test]
fn entropy_multiplies_a_reading() {
    assert_close!((BOLTZMANN * 300.kelvin()).get(JOULE), 4.141947e-21);
    let pressure: Pressure = 1.moles() * GAS_CONSTANT * 0.celsius() / 22.413_969_545.litres();
    assert_close!(pressure.get(ATMOSPHERE), 1.0, 1e-10);
    assert_close!((BOLTZMANN * AVOGADRO / GAS_CONSTANT).si_value(), 1.0);
    assert_eq!(600.joules() / 300.kelvin(), Entropy::from_si(2.0));
}

#[test]
fn fuel_economy_is_the_reciprocal_of_consumption() {
    let consumption: FuelConsumption = 1.0 / 1.miles_per_us_gallon();
    assert_close!(consumption.get(LITRE_PER_100_KILOMETRES), 235.215, 2e-6);
    assert_close!(consumption.recip().get(MILE_PER_US_GALLON), 1.0);
    assert_close!((5.litres_per_100_kilometres() * 300.kilometres()).get(LITRE), 15.0);
}

#[test]
fn a_kind_prints_in_its_own_unit() {
    let printed =
        [1.becquerels().to_string(), 1.grays().to_string(), 1.volt_amperes().to_string(), 1.bytes().to_string()];
    assert_eq!(printed, ["1 Bq", "1 Gy", "1 VA", "8 bit"]);
}

#[test]
fn tags_match_at_dots() {
    let enthalpy = Enthalpy::DESCRIPTION;
    assert_eq!(enthalpy.tags(), ["Domain.Thermodynamic", "Energy.StateFunction"]);
    assert!(enthalpy.has_tag("Energy") && !enthalpy.has_tag("Ener") && !enthalpy.has_tag("StateFunction"));
    assert!(1.volts().description().has_tag("Domain.Electrical") && !Energy::DESCRIPTION.is_kind());
}

#[test]
fn levels() {
    assert_close!(Ratio::from_power_decibels(20.0).si_value(), 100.0);
    assert_close!(Ratio::from_amplitude_decibels(20.0).si_value(), 10.0);
    assert_close!(200.percent().to_power_decibels(), 3.010_299_956_639_812);
    assert_close!(Ratio::from_amplitude_nepers(1.0).to_amplitude_decibels(), 8.685_889_638_065_037);
    assert_close!(Ratio::from_power_nepers(1.0).to_power_decibels(), 8.685_889_638_065_037);
    assert_close!(Ratio::from(4.0).to_power_nepers(), 200.percent().to_amplitude_nepers());
    assert_eq!([1.watts().to_dbm(), 1.milliwatts().to_dbw(), 10.volts().to_dbv()], [30.0, -30.0, 20.0]);
    assert_eq!(
        (Power::from_dbm(0.0), Power::from_dbw(10.0), Voltage::from_dbv(40.0)),
        (1.milliwatts(), 10.watts(), 100.volts())
    );
}
