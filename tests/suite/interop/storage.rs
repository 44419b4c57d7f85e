use nalgebra::Vector3;
use num_complex::Complex;
use num_rational::{BigRational, Rational64};
use num_traits::Signed;
use units::prelude::*;
use units::unit::*;

use crate::support::{Random, rational};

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

#[test]
fn bare_complex_numbers_take_units() {
    let impedance = Impedance::from_re_im(6.ohms(), 8.ohms());
    let bare = Complex::new(3.0, 4.0);
    assert_eq!(
        [Complex::new(6.0, 8.0) * OHM, 2.ohms() * bare, bare * 2.ohms(), 50.ohms() / bare.conj()],
        [impedance; 4]
    );
    assert_eq!(Complex::<f64>::i() * impedance, Impedance::from_re_im(-8.ohms(), 6.ohms()));
    assert_prints!(nalgebra::vector![bare, -bare] * VOLT, "[3+4i, -3-4i] V");
}

macro_rules! vector_laws {
    ($($test:ident $bounds:ident $lengths:ident: $vector:ty, $min:ident $max:ident [$($by:tt)?];)*) => {$(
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

        #[test]
        fn $bounds() {
            let mut random = Random(1);
            for _ in 0..200 {
                let [a, b, c] = [(); 3].map(|()| <$vector>::new(random.moderate(), random.moderate(), random.moderate()));
                let (low, high) = (a.$min($($by)? b), a.$max($($by)? b));
                assert_eq!((a * METRE).component_min(b * METRE), low * METRE);
                assert_eq!((a * METRE).component_max(b * METRE), high * METRE);
                assert_eq!((c * METRE).component_clamp(low * METRE, high * METRE), c.$max($($by)? low).$min($($by)? high) * METRE);
            }
        }

        #[test]
        fn $lengths() {
            let mut random = Random(2);
            for _ in 0..100 {
                let size = 2_f64.powi(random.below(1960) as i32 - 980);
                let parts = [(); 3].map(|()| random.moderate() * size);
                let vector = <$vector>::from(parts) * METRE;

                let square: BigRational = parts.iter().map(|&part| rational(part).pow(2)).sum();
                assert!((rational(vector.norm().si_value()).pow(2) / square - rational(1)).abs() < rational(1e-15), "{parts:?}");
                assert_close!(vector.direction().x().si_value(), parts[0] / vector.norm().si_value());
            }
            assert_close!((<$vector>::new(f64::MAX, f64::MAX, 0.0) * METRE).direction().x().si_value(), 0.5_f64.sqrt());
            assert!(Length::<$vector>::default().direction().x().is_nan());
        }
    )*};
}

vector_laws! {
    glam_vectors glam_bounds_go_by_component glam_lengths_of_any_size: glam::DVec3, min max [];
    nalgebra_vectors nalgebra_bounds_go_by_component nalgebra_lengths_of_any_size: Vector3<f64>, inf sup [&];
}

#[test]
fn plain_bounds_of_nalgebra_go_by_component() {
    let cube = [0.0, 1.0].map(|edge| Vector3::repeat(edge) * METRE);
    assert_eq!((Vector3::new(5.0, 0.5, 0.5) * METRE).clamp(cube[0], cube[1]), Vector3::new(1.0, 0.5, 0.5) * METRE);

    let mut random = Random(4);
    macro_rules! check {
        ($($scalar:ident $rows:literal $columns:literal),*) => {$(
            for _ in 0..20 {
                let any = |()| nalgebra::SMatrix::<$scalar, $rows, $columns>::from_fn(|_, _| (random.bits() as i8).into());
                let [a, b, c] = [(); 3].map(any);
                let [low, high, clamped] = [a.inf(&b), a.sup(&b), c.sup(&a.inf(&b)).inf(&a.sup(&b))].map(Length::from_si);
                let [a, b, c] = [a, b, c].map(Length::from_si);
                assert_eq!([a.min(b), a.max(b), c.clamp(low, high)], [low, high, clamped]);
            }
        )*};
    }
    check!(f64 3 1, f32 2 1, f32 1 4, i32 6 1, i64 2 3, f64 6 6);
}

#[test]
fn a_nan_in_one_component_leaves_the_others_alone() {
    let broken = Vector3::new(f64::NAN, 5.0, -5.0) * METRE;
    let [low, high] = [0.0, 1.0].map(|edge| Vector3::repeat(edge) * METRE);
    assert_eq!([broken.min(high), high.min(broken)], [Vector3::new(1.0, 1.0, -5.0) * METRE; 2]);

    let [x, y, z] = broken.clamp(low, high).components();
    assert!(x.is_nan() && [y, z] == [1.metres(), 0.metres()]);
}

#[test]
fn other_vectors_follow_their_order_where_they_have_one() {
    let [corner, edge] = [Vector3::new(1_u8, 1, 1), Vector3::new(1, 0, 1)].map(Length::from_si);
    assert_eq!((corner.min(edge), edge.max(corner)), (edge, corner));
}

#[test]
#[should_panic = "`component_clamp`"]
fn another_vector_without_an_order_is_not_passed_off_as_clamped() {
    let _ = Length::from_si(Vector3::new(5_u8, 0, 0)).clamp(Length::default(), Length::from_si(Vector3::repeat(1)));
}

#[test]
fn complex_vectors_have_a_real_length() {
    let phasors = Voltage::from_si(nalgebra::Vector2::new(Complex::new(3.0, 0.0), Complex::new(0.0, 3.0)));
    assert_eq!(phasors.norm_squared().si_value(), Complex::new(18.0, 0.0));

    let mut random = Random(3);
    for _ in 0..200 {
        let vector = Vector3::from_fn(|_, _| Complex::new(random.bits() as i8, random.bits() as i8));
        let square: i32 = vector.iter().map(|z| i32::from(z.re).pow(2) + i32::from(z.im).pow(2)).sum();

        let whole = Voltage::from_si(vector.map(|z| Complex::<i32>::new(z.re.into(), z.im.into())));
        let float = Voltage::from_si(vector.map(|z| Complex::<f32>::new(z.re.into(), z.im.into())));
        assert_eq!(whole.norm_squared().si_value(), square.into());
        assert_eq!(float.norm_squared().si_value(), (square as f32).into());
    }
}

#[test]
#[should_panic = "cannot conjugate"]
fn a_complex_vector_of_unknown_parts_gets_no_wrong_length() {
    let _ = Voltage::from_si(Vector3::repeat(Complex::<Rational64>::i())).norm_squared();
}

#[test]
fn means_of_complex_numbers() {
    for phasor in [Complex::new(293.15_f32, -0.1), Complex::new(f32::MAX, f32::MIN)] {
        assert_eq!(Voltage::mean([Voltage::from_si(phasor); 1001]), Some(Voltage::from_si(phasor)));
    }
    let whole = [Complex::new(1_000_000, 2), Complex::new(3_000_000, -6)].map(Voltage::from_si);
    assert_eq!(Voltage::mean(whole), Some(Voltage::from_si(Complex::new(2_000_000, -2))));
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

    let unsigned = num_rational::Ratio::from_integer(num_bigint::BigUint::from(1_u8));
    assert_eq!(Energy::new(unsigned, tiny).si_value().to_string(), expected.to_string());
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
