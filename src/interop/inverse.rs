//! nalgebra's inverses and solutions, of matrices that are [balanced](super::balance) first where they need it.

use approx::AbsDiffEq;
use nalgebra::allocator::Allocator;
use nalgebra::{ComplexField, Const, DefaultAllocator, Dim, DimMin, OMatrix, SMatrix, convert, convert_unchecked};

use super::balance::{Arithmetic, Steps, is_moderate, scale};

/// Names the impl of `Arithmetic` for every number that nalgebra can invert a matrix of.
enum Nalgebra {}

impl<T: ComplexField> Arithmetic<T> for Nalgebra {
    #[inline]
    fn epsilon() -> f64 {
        convert_unchecked(T::RealField::default_epsilon())
    }

    #[inline]
    fn magnitude(entry: &T) -> f64 {
        convert_unchecked(entry.clone().norm1())
    }

    fn multiply(entry: &mut T, factor: f64) {
        *entry = entry.clone().scale(convert(factor));
    }
}

/// The inverse of a square matrix; `None` if there is none, or if it is beyond the range of `T`.
#[inline(always)]
pub(crate) fn inverse<T: ComplexField, N: Dim>(matrix: OMatrix<T, N, N>) -> Option<OMatrix<T, N, N>>
where
    DefaultAllocator: Allocator<N, N>,
{
    if is_moderate::<Nalgebra, T>(matrix.as_slice(), matrix.nrows()) {
        matrix.try_inverse()
    } else {
        balanced_inverse(matrix)
    }
}

fn balanced_inverse<T: ComplexField, N: Dim>(mut matrix: OMatrix<T, N, N>) -> Option<OMatrix<T, N, N>>
where
    DefaultAllocator: Allocator<N, N>,
{
    // The steps need a list of `N` counts for the rows, and one for the columns. A vector of `N` would add a bound to the
    // released `try_inverse`, so each list is the first column of a matrix.
    let size = matrix.nrows();
    let (mut rows, mut columns) = (matrix.map(|_| 0), matrix.map(|_| 0));
    let mut steps = Steps { rows: &mut rows.as_mut_slice()[..size], columns: &mut columns.as_mut_slice()[..size] };

    steps.balance::<Nalgebra, T>(matrix.as_mut_slice());
    let mut inverse = matrix.try_inverse()?;
    steps.restore_inverse::<Nalgebra, T>(inverse.as_mut_slice())?;
    Some(inverse)
}

/// The `x` for which `matrix * x` is `b`, by LU decomposition; `None` if the matrix has no inverse.
#[inline]
pub(crate) fn solve<T: ComplexField, const N: usize, const K: usize>(
    mut matrix: SMatrix<T, N, N>,
    b: &SMatrix<T, N, K>,
) -> Option<SMatrix<T, N, K>>
where
    Const<N>: DimMin<Const<N>, Output = Const<N>>,
{
    if is_moderate::<Nalgebra, T>(matrix.as_slice(), N) {
        return matrix.lu().solve::<Const<N>, Const<K>, _>(b);
    }

    let scale_rows = |mut matrix: SMatrix<T, N, K>, steps: [i16; N]| {
        matrix.iter_mut().zip(steps.iter().cycle()).for_each(|(entry, &steps)| scale::<Nalgebra, T>(entry, steps));
        matrix
    };
    let (mut rows, mut columns) = ([0; N], [0; N]);
    Steps { rows: &mut rows, columns: &mut columns }.balance::<Nalgebra, T>(matrix.as_mut_slice());

    // `A x = b` is `(R A C) y = R b`, with `x = C y`.
    Some(scale_rows(matrix.lu().solve::<Const<N>, Const<K>, _>(&scale_rows(b.clone(), rows))?, columns))
}
