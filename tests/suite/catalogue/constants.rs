//! The expected values are those of CODATA 2022.

use std::f64::consts::PI;

use units::constants::*;
use units::prelude::*;

use super::exact_scales::{decimal, is_nearest};

#[test]
fn defining_constants_are_exact() {
    assert_eq!(CAESIUM_FREQUENCY.si_value(), 9192631770.0);
    assert_eq!(SPEED_OF_LIGHT.si_value(), 299792458.0);
    assert_eq!(PLANCK.si_value(), 6.62607015e-34);
    assert_eq!(ELEMENTARY_CHARGE.si_value(), 1.602176634e-19);
    assert_eq!(BOLTZMANN.si_value(), 1.380649e-23);
    assert_eq!(AVOGADRO.si_value(), 6.02214076e23);
    assert_eq!(LUMINOUS_EFFICACY.si_value(), 683.0);
    assert_eq!(STANDARD_GRAVITY.si_value(), 9.80665);
    assert_eq!(STANDARD_ATMOSPHERE.si_value(), 101325.0);
}

/// The table cuts these short after ten digits.
#[test]
fn derived_constants_agree_with_the_table() {
    assert_close!(REDUCED_PLANCK.si_value(), 1.054571817e-34, 1e-9);
    assert_close!(GAS_CONSTANT.si_value(), 8.314462618, 1e-9);
    assert_close!(FARADAY_CONSTANT.si_value(), 96485.33212, 1e-9);
    assert_close!(STEFAN_BOLTZMANN.si_value(), 5.670374419e-8, 1e-9);
    assert_close!(FIRST_RADIATION.si_value(), 3.741771852e-16, 1e-9);
    assert_close!(SECOND_RADIATION.si_value(), 1.438776877e-2, 1e-9);
    assert_close!(WIEN_WAVELENGTH.si_value(), 2.897771955e-3, 1e-9);
    assert_close!(WIEN_FREQUENCY.si_value(), 5.878925757e10, 1e-9);
    assert_close!(JOSEPHSON.si_value(), 483597.8484e9, 1e-9);
    assert_close!(VON_KLITZING.si_value(), 25812.80745, 1e-9);
    assert_close!(MAGNETIC_FLUX_QUANTUM.si_value(), 2.067833848e-15, 1e-9);
    assert_close!(CONDUCTANCE_QUANTUM.si_value(), 7.748091729e-5, 1e-9);
    assert_close!(IDEAL_GAS_MOLAR_VOLUME.si_value(), 22.41396954e-3, 1e-9);
    assert_close!(LOSCHMIDT.si_value(), 2.686780111e25, 1e-9);
}

#[test]
fn derived_constants_are_rounded_once() {
    let (h, e) = (decimal("6.62607015e-34"), decimal("1.602176634e-19"));
    for (own, exact) in [(GAS_CONSTANT.si_value(), decimal("8.31446261815324")), (VON_KLITZING.si_value(), h / &e / &e)]
    {
        assert!(is_nearest(&exact, [own.next_down(), own, own.next_up()]));
    }
}

/// Each law holds to the uncertainty of its constants, so a mistyped digit or unit shows.
#[test]
fn measured_constants_obey_their_laws() {
    let (c, e, hbar) = (SPEED_OF_LIGHT, ELEMENTARY_CHARGE, REDUCED_PLANCK.times_radian());
    let rest_energy = ELECTRON_MASS * c.squared();
    let exact: [Ratio; 12] = [
        VACUUM_PERMITTIVITY * VACUUM_PERMEABILITY * c.squared(),
        VACUUM_PERMEABILITY * c / VACUUM_IMPEDANCE,
        e.squared() / (4.0 * PI * VACUUM_PERMITTIVITY * hbar * c) / FINE_STRUCTURE,
        FINE_STRUCTURE.squared() * rest_energy / HARTREE_ENERGY,
        2.0 * RYDBERG * PLANCK * c / HARTREE_ENERGY,
        FINE_STRUCTURE.squared() * BOHR_RADIUS / CLASSICAL_ELECTRON_RADIUS,
        PLANCK * c / rest_energy / COMPTON_WAVELENGTH,
        8.0 * PI / 3.0 * CLASSICAL_ELECTRON_RADIUS.squared() / THOMSON_CROSS_SECTION,
        e * hbar / (2.0 * ELECTRON_MASS) / BOHR_MAGNETON,
        e * hbar / (2.0 * PROTON_MASS) / NUCLEAR_MAGNETON,
        PROTON_MASS / ELECTRON_MASS / PROTON_ELECTRON_MASS_RATIO,
        ELECTRON_G_FACTOR * BOHR_MAGNETON / 2.0 / ELECTRON_MAGNETIC_MOMENT,
    ];
    for ratio in exact {
        assert_close!(ratio.si_value(), 1.0, 1e-10);
    }
    let rough: [Ratio; 6] = [
        (hbar * c / GRAVITATIONAL_CONSTANT).sqrt() / PLANCK_MASS,
        hbar / (PLANCK_MASS * c) / PLANCK_LENGTH,
        PLANCK_LENGTH / c / PLANCK_TIME,
        BOLTZMANN * PLANCK_TEMPERATURE / (PLANCK_MASS * c.squared()),
        2.0 * PROTON_MAGNETIC_MOMENT / REDUCED_PLANCK / PROTON_GYROMAGNETIC_RATIO,
        ATOMIC_MASS * AVOGADRO / 1.grams_per_mole(),
    ];
    for ratio in rough {
        assert_close!(ratio.si_value(), 1.0, 1e-6);
    }
}
