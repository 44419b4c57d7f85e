use std::any::{TypeId, type_name_of_val};

use units::dim::Axis;
use units::prelude::*;
use units::unit::*;
use units::{Prefix, Product, Quotient};

#[test]
fn a_dimension_has_one_type_however_it_was_reached() {
    let (m, s, kg) = (2.metres(), 4.seconds(), 8.kilograms());
    let forces: [Force; 3] = [kg * m / s / s, m / s.squared() * kg, (kg / s) * (m / s)];
    assert_eq!(forces, [1.newtons(); 3]);
    let yanks: [Quotient<Force, Time>; 2] = [forces[0] / s, Product::<Mass, Jerk>::from_si(0.25)];
    assert_eq!(yanks[0], yanks[1]);
}

#[test]
fn exponents_are_typenum_integers() {
    use typenum::{N1, N2, N3, N32, P1, P2, P5, Z0};

    fn exponents_of<D: units::__private::Plain>(_: Quantity<D>) -> TypeId
    where
        D::Degrees: 'static,
    {
        TypeId::of::<D::Degrees>()
    }

    // The axes are M, L, T, I, Θ, N, J and angle.
    assert_eq!(exponents_of(1.volts()), TypeId::of::<(P1, P2, N3, N1, Z0, Z0, Z0, Z0)>());
    assert_eq!(exponents_of(1.newtons() * 1.metres() / 1.radians()), TypeId::of::<(P1, P2, N2, Z0, Z0, Z0, Z0, N1)>());
    let unnamed = 1.moles().powi::<5>() * 1.candelas() / 1.delta_kelvin().powi::<32>();
    assert_eq!(exponents_of(unnamed), TypeId::of::<(Z0, Z0, Z0, Z0, N32, P5, P1, Z0)>());
}

#[test]
fn an_unnamed_dimension_shows_its_axes_in_decimal() {
    let name =
        type_name_of_val(&(1.metres().powi::<5>() / 1.delta_kelvin())).replace("units::dimension::unnamed::", "");
    assert!(name.contains("Dim<(L<5>, Theta<-1>)>"), "{name}");
}

#[test]
fn exponents_reach_32_on_every_axis() {
    let all = 1.kilograms()
        * 1.metres()
        * 1.seconds()
        * 1.amperes()
        * 1.delta_kelvin()
        * 1.moles()
        * 1.candelas()
        * 1.radians();
    assert_prints!(all.powi::<32>().description(), "M³² L³² T³² I³² Θ³² N³² J³² A³²");
    assert_eq!(all.powi::<-32>().description().exponents()[Axis::ANGLE], -32);
    assert_eq!(all.powi::<32>() * all.powi::<-32>(), 1.0);
}

#[test]
fn every_exponent_is_added_subtracted_and_negated() {
    macro_rules! check {
        ($($n:literal)*) => {$(
            let (one, up, down) = (Ratio::from_si(1.0), 1.metres().powi::<$n>(), 1.metres().powi::<{ -$n }>());
            let found = [(one * up).description(), (one / down).description(), (one * down).description(), (one / up).description()];
            assert_eq!(found.map(|description| description.exponents()[Axis::LENGTH]), [$n, $n, -$n, -$n]);
            let _: [Ratio; 4] = [up * down, down * up, up / up, down / down];
            let _: [Ratio; 2] = [up.powi::<-1>() * up, down.powi::<-1>() * down];
        )*};
    }
    check!(1 2 3 4 5 6 7 8 9 10 11 12 13 14 15 16 17 18 19 20 21 22 23 24 25 26 27 28 29 30 31 32);
}

#[test]
fn a_power_multiplies_exponents_of_either_sign() {
    let base = 1.metres().powi::<4>() / 1.seconds().powi::<3>();
    assert_prints!(base.powi::<8>().description().exponents(), "L³² T⁻²⁴");
    assert_prints!(base.powi::<-7>().description().exponents(), "L⁻²⁸ T²¹");
    assert_eq!(base.powi::<0>(), 1.0);
}

#[test]
fn exponents_print() {
    assert_prints!(Pressure::DESCRIPTION.exponents(), "M L⁻¹ T⁻²");
    assert_prints!(Ratio::DESCRIPTION.exponents(), "1");
    assert_prints!(FractureToughness::DESCRIPTION.exponents(), "M L^(-1/2) T⁻²");
}

#[test]
fn the_unit_always_shows() {
    assert_prints!(5.metres_per_second(), "5 m/s");
    assert_prints!(12.newtons(), "12 N");
    assert_prints!("{:?}", 12.newtons(), "12.0 N");
    assert_prints!(12.newtons() / 1.seconds().squared(), "12 kg·m/s⁴");
    assert_prints!(2.metres().powi::<-5>(), "0.03125 m⁻⁵");
}

#[test]
fn units_compose_in_const_and_keep_a_symbol() {
    const LIMIT: Velocity = KILOMETRE.per(HOUR).of(36.0);
    assert_eq!(LIMIT, 10.metres_per_second());
    assert_prints!(KILOMETRE.per(HOUR), "km/h");
    assert_prints!(KILOMETRE.per(HOUR).times(HOUR), "km");
    assert_prints!(BTU.per(POUND.times(DELTA_FAHRENHEIT)), "Btu/(lb·°F)");
    assert_prints!(CENTIMETRE.with_prefix(Prefix::Kilo), "dam");
    assert_prints!(KILOGRAM.with_prefix(Prefix::Milli), "g");
    assert_prints!(BYTE.with_prefix(Prefix::Yobi), "YiB");
    assert_eq!(NEWTON.times(METRE), JOULE);
    assert_ne!(FOOT, METRE);
}

#[test]
#[should_panic(expected = "does not take that prefix")]
fn a_prefix_that_text_could_not_read_is_refused() {
    let _ = FOOT.with_prefix(Prefix::Kilo);
}

#[test]
fn noise_densities_have_roots() {
    let noise: Voltage = 4.nanovolts_per_root_hertz() * 10.kilohertz().sqrt();
    assert_close!(noise.get(NANOVOLT), 400.0);
    let density: VoltageNoiseDensity = noise / 10.kilohertz().sqrt();
    assert_prints!(density.display(NANOVOLT_PER_ROOT_HERTZ), "4 nV/√Hz");
    assert_eq!(density.description().name(), Some("VoltageNoiseDensity"));
}

#[test]
fn stress_intensity_has_a_type() {
    let k: FractureToughness = 100.megapascals() * (std::f64::consts::PI * 10.millimetres()).sqrt();
    assert_close!(k.get(MEGAPASCAL_ROOT_METRE), 17.724_538_509_055_16);
    assert_close!(1.ksi_root_inch().get(MEGAPASCAL_ROOT_METRE), 6.894_757_293_168_361 * 0.0254_f64.sqrt());
}

#[test]
fn roots_fall_back_to_plain_dimensions() {
    let root = 16.metres().sqrt();
    assert_eq!(
        [root * root, root.squared(), 64.metres() / root * 1.metres().sqrt(), root.sqrt().powi::<4>()],
        [16.metres(); 4]
    );
    assert_eq!(root / root, 1.0);
    assert_eq!((root * 2.seconds() / 4.seconds()).cubed().cbrt(), 0.5 * root);
    assert_prints!(root.sqrt(), "2 m^(1/4)");
    assert_prints!(1.0 / root, "0.25 m^(-1/2)");
}
