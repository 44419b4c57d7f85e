//! nalgebra's vectors and matrices of fixed size.

use core::ops::Mul;

use nalgebra::{SMatrix, SVector, Scalar};
use num_traits::NumAssign;

use super::vector::{Components, Vector, bare_vector_operators};
use crate::quantity::operators::scalar_operators;
use crate::quantity::{Quantity, Storage};
use crate::units::{Conversion, Dimension, Unit};

impl<T: Scalar + Storage, const R: usize, const C: usize> Storage for SMatrix<T, R, C> {
    #[inline]
    fn convert(self, conversion: &Conversion) -> Self {
        self.map(|component| component.convert(conversion))
    }
}

impl<T: Scalar + NumAssign, const N: usize> Vector for SVector<T, N> {
    type Scalar = T;

    #[inline]
    fn __dot(self, other: Self) -> T {
        self.dot(&other)
    }

    #[inline]
    fn __component(&self, index: usize) -> T {
        self[index].clone()
    }
}

impl<T: Scalar + NumAssign, const N: usize> Components<N> for SVector<T, N> {
    #[inline]
    fn __from_array(components: [T; N]) -> Self {
        components.into()
    }
}

scalar_operators!([T: Scalar + NumAssign, const R: usize, const C: usize] SMatrix<T, R, C>, T);
bare_vector_operators!([T: Scalar + NumAssign + Storage, const R: usize, const C: usize] SMatrix<T, R, C>, T);
