//! nalgebra's vectors, matrices and rotations.

use core::any::{Any, type_name};
use core::ops::{Index, Mul};

use nalgebra::allocator::Allocator;
use nalgebra::{
    Complex, ComplexField, DefaultAllocator, Dim, DimSub, Matrix, OMatrix, OVector, Rotation, SVector, Scalar, U2,
    UnitComplex, UnitQuaternion,
};
use num_traits::{FromPrimitive, NumAssign};

use super::bare::{acts_on, bare_operators};
use super::inverse::inverse;
use super::vector::{Components, Vector, vector_mean};
use crate::dimension::algebra::DimPow;
use crate::metrology::{Conversion, Dimension, Unit};
use crate::quantity::operators::scalar_operators;
use crate::quantity::storage_methods::HasMethods;
use crate::quantity::{Quantity, StorageMethods};
use crate::storage::{Shape, Storage};

impl<T: Scalar + Storage, R: Dim, C: Dim> Storage for OMatrix<T, R, C>
where
    DefaultAllocator: Allocator<R, C>,
{
    #[inline]
    fn convert(mut self, conversion: &Conversion) -> Self {
        self.iter_mut().for_each(|entry| *entry = entry.clone().convert(conversion));
        self
    }

    fn __shape(&self) -> Shape {
        match C::try_to_usize() {
            Some(1) => Shape::Vector { length: self.nrows() },
            _ => Shape::Matrix { rows: self.nrows(), columns: self.ncols() },
        }
    }

    fn __entry(&self, row: usize, column: usize) -> &dyn Any {
        &self[(row, column)]
    }
}

impl<T: Scalar + NumAssign, R: Dim> Vector for OVector<T, R>
where
    DefaultAllocator: Allocator<R>,
{
    type Scalar = T;

    #[inline]
    fn __length(&self) -> usize {
        self.len()
    }

    #[inline]
    fn __dot(&self, other: &Self) -> T {
        self.dot(other)
    }

    #[inline]
    fn __norm_squared(&self) -> T {
        self.iter().fold(T::zero(), |sum, component| sum + conjugate(component.clone()) * component.clone())
    }

    #[inline]
    fn __component(&self, index: usize) -> T {
        self[index].clone()
    }
}

/// The bounds of a [`Vector`] offer no conjugate, so this looks at the type. The optimiser leaves one branch.
#[inline]
fn conjugate<T: Any>(mut number: T) -> T {
    macro_rules! try_parts {
        ($($part:ty)*) => {$(
            if let Some(complex) = <dyn Any>::downcast_mut::<Complex<$part>>(&mut number) {
                complex.im = -complex.im;
                return number;
            }
        )*};
    }
    try_parts!(f64 f32 i8 i16 i32 i64 i128 isize);

    let is_complex = type_name::<T>().starts_with("num_complex::Complex<");
    assert!(!is_complex, "`norm_squared` cannot conjugate this type; take the `dot` with the conjugate vector");
    number
}

impl<T: Scalar + NumAssign, const N: usize> Components<N> for SVector<T, N> {
    #[inline]
    fn __from_array(components: [T; N]) -> Self {
        components.into()
    }
}

impl<T, R, C, S> HasMethods for Matrix<T, R, C, S> {}

impl<D, T: Scalar, R: Dim, C: Dim, S: nalgebra::RawStorage<T, R, C>> StorageMethods<D, Matrix<T, R, C, S>> {
    /// One entry, by its index or by `(row, column)`.
    ///
    /// # Panics
    ///
    /// If there is no such entry.
    #[inline]
    pub fn at<I>(&self, index: I) -> Quantity<D, T>
    where
        Matrix<T, R, C, S>: Index<I, Output = T>,
    {
        Quantity::from_si(self.0.0[index].clone())
    }

    /// The rows as columns.
    #[inline]
    pub fn transpose(&self) -> Quantity<D, OMatrix<T, C, R>>
    where
        DefaultAllocator: Allocator<C, R>,
    {
        Quantity::from_si(self.0.0.transpose())
    }
}

impl<D, T: ComplexField, N: Dim, S: nalgebra::Storage<T, N, N>> StorageMethods<D, Matrix<T, N, N, S>> {
    /// The inverse; `None` if there is none, as of a matrix that is not square, or if it is beyond the range of `T`.
    #[inline]
    pub fn try_inverse<Out>(&self) -> Option<Quantity<Out, OMatrix<T, N, N>>>
    where
        D: DimPow<-1, Output = Out>,
        DefaultAllocator: Allocator<N, N>,
    {
        let matrix = &self.0.0;
        matrix.is_square().then(|| inverse(matrix.clone_owned()))?.map(Quantity::from_si)
    }
}

vector_mean!([T: Scalar + NumAssign + FromPrimitive, R: Dim] OVector<T, R>, T, where DefaultAllocator: Allocator<R>);
scalar_operators!([T: Scalar + NumAssign, R: Dim, C: Dim] OMatrix<T, R, C>, T, where DefaultAllocator: Allocator<R, C>);
bare_operators!([T: Scalar + NumAssign + Storage, R: Dim, C: Dim] OMatrix<T, R, C>, T, where DefaultAllocator: Allocator<R, C>);

// If a vector could act on a matrix quantity too, `vector * Length::ZERO` could not infer that the length holds a
// number. So `DimSub<U2>` asks for two columns or more.
acts_on!([T, R, K: DimSub<U2>, S, L, C, Z] Matrix<T, R, K, S>, Matrix<T, L, C, Z>);
acts_on!([T, R, K, S, L, C, Z] &Matrix<T, R, K, S>, Matrix<T, L, C, Z>);
acts_on!([T, const N: usize, L, C, Z] Rotation<T, N>, Matrix<T, L, C, Z>);
acts_on!([T, L, C, Z] UnitQuaternion<T>, Matrix<T, L, C, Z>);
acts_on!([T, L, C, Z] UnitComplex<T>, Matrix<T, L, C, Z>);

/// Both by reference, as matrices of dynamic size are used. Neither is copied.
#[diagnostic::do_not_recommend]
impl<'a, D: Dimension, T, R, K, S, L, C, Z> Mul<&'a Quantity<D, Matrix<T, L, C, Z>>> for &Matrix<T, R, K, S>
where
    Self: Mul<&'a Matrix<T, L, C, Z>>,
{
    type Output = Quantity<D, <Self as Mul<&'a Matrix<T, L, C, Z>>>::Output>;

    #[inline]
    fn mul(self, quantity: &'a Quantity<D, Matrix<T, L, C, Z>>) -> Self::Output {
        Quantity::from_si(<Self as Mul<&Matrix<T, L, C, Z>>>::mul(self, &quantity.0))
    }
}
