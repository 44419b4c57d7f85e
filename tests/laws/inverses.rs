//! The law that an inverse is the one in well-scaled units, for every type of matrix and every size.

use nalgebra::{DMatrix, Matrix4, SMatrix, SVector};
use num_complex::Complex;
use units::prelude::*;
use units::state::{Covariance, Matrix, Space, Vector};
use units::unit::GIGAPASCAL;

use crate::support::Random;

/// `R M C`, where `M` is well conditioned and the diagonal matrices `R` and `C` stand for the sizes of the units.
struct Case {
    core: DMatrix<f64>,
    rows: Vec<f64>,
    columns: Vec<f64>,
}

impl Case {
    fn entry(&self, row: usize, column: usize) -> f64 {
        self.rows[row] * self.core[(row, column)] * self.columns[column]
    }

    /// Takes an inverse back to the well-scaled units, where its product with `M` must be the identity.
    #[track_caller]
    fn assert_inverse(&self, inverse: impl Fn(usize, usize) -> f64, precision: impl Into<f64>) {
        let size = self.rows.len();
        let core =
            DMatrix::from_fn(size, size, |row, column| self.columns[row] * inverse(row, column) * self.rows[column]);
        let error = (core * &self.core - DMatrix::identity(size, size)).norm();

        assert!(error < 100.0 * precision.into(), "off by {error:e} for {:?} and {:?}", self.rows, self.columns);
    }
}

/// Matrices of one unit from 10^-`reach` to 10^`reach`, and then covariances whose fields are of very different sizes.
fn cases(size: usize, reach: i32) -> impl Iterator<Item = Case> {
    let mut random = Random(size as u64);
    (-reach..=reach).map(Some).chain([None; 60]).map(move |uniform| {
        // Weak correlations make the worst pivots.
        let coupling = random.pick(&[0.15, 1e-6]);
        let mut entry =
            |row, column| if row == column { 1.0 } else { coupling * (random.below(200) as f64 / 100.0 - 1.0) };
        let core = DMatrix::from_fn(size, size, &mut entry);

        let extreme = 10_f64.powi(reach / 2);
        let deviations: Vec<_> = (0..size).map(|_| random.pick(&[1.0 / extreme, 1e-5, 1.0, 1e5, extreme])).collect();
        match uniform {
            Some(power) => Case { core, rows: vec![10_f64.powi(power); size], columns: vec![1.0; size] },
            None => Case { core, rows: deviations.clone(), columns: deviations },
        }
    })
}

#[test]
fn of_nalgebra_matrices() {
    for size in 1..=6 {
        for case in cases(size, 30) {
            let real = DMatrix::from_fn(size, size, |row, column| case.entry(row, column) as f32);
            let imaginary = real.map(|entry| Complex::new(0.0, entry));

            let inverse = Pressure::from_si(real).try_inverse().unwrap().si_value();
            case.assert_inverse(|row, column| inverse[(row, column)].into(), f32::EPSILON);
            let inverse = Resistance::from_si(imaginary).try_inverse().unwrap().si_value();
            case.assert_inverse(|row, column| (-inverse[(row, column)].im).into(), f32::EPSILON);
        }
    }
    for case in cases(4, 290) {
        let inverse = Energy::from_si(Matrix4::from_fn(|row, column| case.entry(row, column))).try_inverse().unwrap();
        case.assert_inverse(|row, column| inverse.at((row, column)).si_value(), f64::EPSILON);
    }
}

#[test]
fn of_glam_matrices() {
    macro_rules! check {
        ($($matrix:ident $size:literal $float:ident $reach:literal)*) => {$(
            for case in cases($size, $reach) {
                let entries = std::array::from_fn(|index| case.entry(index % $size, index / $size) as $float);
                let inverse = Pressure::from_si(glam::$matrix::from_cols_array(&entries)).try_inverse().unwrap();
                case.assert_inverse(|row, column| inverse.si_value().col(column)[row].into(), $float::EPSILON);
            }
        )*};
    }
    check!(Mat2 2 f32 30 Mat3A 3 f32 30 Mat4 4 f32 30 DMat3 3 f64 290);
}

#[test]
fn of_covariances_and_their_systems() {
    macro_rules! check {
        ($($size:literal)*) => {$({
            #[derive(Clone, Copy, Space)]
            struct Fix {
                offsets: Length<SVector<f32, $size>>,
            }

            for case in cases($size, 30) {
                let covariance = Covariance::<Fix>::from_si(SMatrix::from_fn(|row, column| case.entry(row, column) as f32));
                let solution = |column| covariance.solve(Vector::from_si(SVector::ith(column, 1.0))).unwrap().si_value();
                case.assert_inverse(|row, column| solution(column)[row].into(), f32::EPSILON);

                let solutions = covariance.solve_columns(Matrix::identity()).unwrap();
                for inverse in [covariance.try_inverse().unwrap(), solutions].map(Matrix::si_value) {
                    case.assert_inverse(|row, column| inverse[(row, column)].into(), f32::EPSILON);
                }
            }
        })*};
    }
    check!(3 4 5);
}

#[test]
fn a_stiffness_of_steel_inverts_in_single_precision() {
    let compliance = (Matrix4::<f32>::identity() * 200.0 * GIGAPASCAL).try_inverse().unwrap();
    assert_close!(compliance.at((3, 3)).si_value().into(), 5e-12, 1e-6);
}

#[test]
fn there_is_none_of_a_singular_matrix_or_beyond_the_range() {
    for size in [1e-30_f32, 1.0, 1e30] {
        assert_eq!(Pressure::from_si(Matrix4::repeat(size)).try_inverse(), None);
        assert_eq!(Pressure::from_si(glam::Mat2::from_cols_array(&[size; 4])).try_inverse(), None);
    }
    assert_eq!(Pressure::from_si(Matrix4::identity() * 1e-42_f32).try_inverse(), None);
    assert_eq!(Pressure::from_si(glam::Mat2::IDENTITY * 1e-42).try_inverse(), None);
    assert_eq!(
        Pressure::from_si(glam::Mat2::from_cols_array(&[f32::INFINITY, 0.0, 0.0, f32::NAN])).try_inverse(),
        None
    );
}
