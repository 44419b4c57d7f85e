use nalgebra::Vector3;
use num_complex::Complex;
use num_rational::{BigRational, Rational64};
use units::prelude::*;
use units::unit::*;

#[test]
fn complex_impedances() {
    let impedance = Impedance::new(Complex::new(123.0, 321.0), OHM);
    assert_eq!(impedance.get(OHM), Complex::new(123.0, 321.0));
    assert_prints!(impedance.display(KILOOHM), "0.123+0.321i kΩ");
    assert_eq!(impedance * 2.amperes(), Voltage::from_re_im(246.volts(), 642.volts()));
    assert_eq!(impedance * Current::from_si(Complex::new(0.0, 1.0)), Voltage::from_re_im((-321).volts(), 123.volts()));
    let z = 2.0 * Impedance::from_re_im(3.ohms(), 4.ohms()) / 2.0;
    assert_eq!((z.modulus(), z.conj().im(), (1.0 / z).re()), (5.ohms(), (-4).ohms(), 0.12.siemens()));
    assert_close!(z.phase().get(DEGREE), 53.130_102_354_155_98);
    assert_close!(Impedance::from_polar(5.ohms(), z.phase()).re().get(OHM), 3.0);
}

macro_rules! vector_laws {
    ($($test:ident $vector:ty;)*) => {$(
        #[test]
        fn $test() {
            let position = Length::new(<$vector>::new(3.0, 4.0, 0.0), KILOMETRE);
            assert_eq!([<$vector>::new(3.0, 4.0, 0.0) * KILOMETRE, 1.kilometres() * <$vector>::new(3.0, 4.0, 0.0)], [position; 2]);
            assert_eq!(<$vector>::new(3.0, 4.0, 0.0) * 1.kilometres(), position);
            assert_eq!([position.x(), position.y(), position.z()], [3, 4, 0].map(|n| n.kilometres()));
            let velocity: Velocity<$vector> = position / 1000.seconds();
            let force: Force<$vector> = 2.kilograms() * (velocity / 1.seconds());
            assert_eq!(force.components(), [6.newtons(), 8.newtons(), 0.newtons()]);
            assert_eq!((position.norm(), velocity.norm_squared(), force.dot(velocity)), (5.kilometres(), 25.joules_per_kilogram(), 50.watts()));
            let lever = Length::<$vector>::from_components([0.metres(), 0.metres(), 2.metres()]);
            let torque: Torque<$vector> = lever.cross(force).per_radian();
            assert_eq!(torque.get(NEWTON_METRE), <$vector>::new(-16.0, 12.0, 0.0));
            assert_eq!([position.direction() * 5.kilometres(), 2.0 * position - position, -position / -1.0], [position; 3]);
        }
    )*};
}

vector_laws! {
    glam_vectors glam::DVec3;
    nalgebra_vectors Vector3<f64>;
}

#[test]
fn rationals_are_exact() {
    let one = Rational64::from(1);
    assert_eq!(Length::new(one, FOOT).si_value(), Rational64::new(381, 1250));
    assert_eq!(AbsoluteTemperature::new(one, CELSIUS).get(FAHRENHEIT), Rational64::new(169, 5));
    assert_prints!((Length::new(one, FOOT) / 3).display(INCH), "4 in");
    let tiny = ELECTRONVOLT.with_prefix(units::Prefix::Quecto);
    let expected = BigRational::new(1_602_176_634.into(), num_bigint::BigInt::from(10).pow(58));
    assert_eq!(Energy::new(BigRational::from_integer(1.into()), tiny).si_value(), expected);
}

/// With these crates' operators in scope, a careless impl sends the trait solver into endless recursion.
#[test]
fn inference_survives_ndarray_and_nalgebra() {
    let array = 2.0_f64 * ndarray::array![1.0_f64, 2.0] * 3.0;
    assert_eq!(2.0 * Vector3::new(1.0, 2.0, 3.0), Vector3::new(2.0, 4.0, 6.0));
    let scaled: ndarray::Array1<Length> = array.mapv(|x: f64| 2.0 * x.metres());
    assert_eq!((&scaled + &scaled).sum(), 72.metres());
    assert_eq!(Length::from_si(array) * 2.seconds(), Absement::from_si(ndarray::array![12.0, 24.0]));
}
