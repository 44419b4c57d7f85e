//! A linear map from one space to another.

use nalgebra::Const;

use super::field::{Field, Numbers};
use super::size::{Bare, Entrywise, Size};
use super::space::{Normalised, Space, WithoutPoints};
use super::vector::Vector;
use crate::metrology::Measure;
use crate::quantity::Quantity;

type Entries<R, C> = Bare<<R as Space>::Scalar, <R as Space>::Size, <C as Space>::Size>;

/// Maps a `Vector<C>` to a `Vector<R>`, so an entry is a field of `R` over a field of `C`.
///
/// It has the layout of nalgebra's matrix, which does all the arithmetic.
#[repr(transparent)]
#[must_use]
pub struct Matrix<R: Space, C: Space>(pub(super) Entries<R, C>);

/// A matrix whose entries are the products of two fields of `S`.
pub type Covariance<S> = Matrix<S, <S as Space>::Dual>;

/// The derivatives of the fields of `Output` by those of `Input`.
pub type Jacobian<Output, Input> = Matrix<Output, Input>;

impl<R: Space, C: Space> Matrix<R, C> {
    /// Zero in every entry.
    #[inline]
    pub fn zeros() -> Self {
        Self(Entrywise::zeros())
    }

    /// The matrix whose entries are those of nalgebra's, in coherent SI units.
    #[inline]
    pub fn from_si(entries: Entries<R, C>) -> Self {
        Self(entries)
    }

    /// nalgebra's matrix of the entries, in coherent SI units.
    #[inline]
    pub fn si_value(self) -> Entries<R, C> {
        self.0
    }
}

impl<S: Space> Matrix<S, S> {
    /// The matrix that leaves a vector as it is.
    #[inline]
    pub fn identity() -> Self {
        Self(Entrywise::identity())
    }
}

impl<R: Space, C: Space<Scalar = R::Scalar>> Matrix<R, C> {
    /// The rows as columns.
    #[inline]
    pub fn transpose(self) -> Matrix<C::Dual, R::Dual> {
        Matrix(R::Size::transpose::<C::Size, R::Scalar>(&self.0))
    }

    /// The inverse; `None` if there is none, or if it is beyond the range of the float.
    #[inline]
    pub fn try_inverse(self) -> Option<Matrix<C, R>>
    where
        C: Space<Size = R::Size>,
    {
        R::Size::inverse::<R::Scalar>(self.0).map(Matrix)
    }

    /// The `x` for which `self * x` is `b`, by LU decomposition; `None` if the matrix has no inverse.
    #[inline]
    pub fn solve(self, b: Vector<R>) -> Option<Vector<C>>
    where
        C: Space<Size = R::Size>,
    {
        R::Size::solve::<Const<1>, R::Scalar>(self.0, &b.0).map(Vector)
    }

    /// As [`solve`](Self::solve), for each column of `b`.
    #[inline]
    pub fn solve_columns<B: Space>(self, b: Matrix<R, B>) -> Option<Matrix<C, B>>
    where
        C: Space<Size = R::Size>,
    {
        R::Size::solve::<B::Size, R::Scalar>(self.0, &b.0).map(Matrix)
    }
}

/// The methods of a [`Covariance`].
impl<S: Space<Dual = C>, C: Space<Scalar = S::Scalar, Size = S::Size>> Matrix<S, C> {
    /// The covariance of independent fields with these standard deviations.
    #[inline]
    pub fn from_deviations(deviations: S) -> Self
    where
        S: WithoutPoints,
    {
        let mut covariance = Self::zeros();
        for (index, &deviation) in Vector::from(deviations).0.entries().iter().enumerate() {
            covariance.0[(index, index)] = deviation * deviation;
        }
        covariance
    }

    /// This covariance with the variance of one field replaced by the square of `deviation`.
    #[inline]
    pub fn with_deviation<D: Measure, V: Numbers<Scalar = S::Scalar>>(
        mut self,
        field: Field<S, Quantity<D, V>>,
        deviation: Quantity<D::Difference, V>,
    ) -> Self {
        for index in 0..V::WIDTH {
            let component = deviation.0.get(index);
            self.0[(field.offset + index, field.offset + index)] = component * component;
        }
        self
    }

    /// The lower triangle `l` for which `l * l.transpose()` is this covariance; `None` unless it is positive definite.
    ///
    /// Only the lower triangle of the covariance is read.
    #[inline]
    pub fn cholesky(self) -> Option<Matrix<S, Normalised<S>>> {
        S::Size::cholesky::<S::Scalar>(self.0).map(Matrix)
    }
}

impl<S: Space> Vector<S> {
    /// This vector times the transpose of another. With itself, that is a [`Covariance`](super::Covariance).
    #[inline]
    pub fn outer<T: Space<Scalar = S::Scalar>>(self, other: Vector<T>) -> Matrix<S, T::Dual> {
        let row = T::Size::transpose::<Const<1>, S::Scalar>(&other.0);
        Matrix(S::Size::product::<Const<1>, T::Size, S::Scalar>(&self.0, &row))
    }
}
