//! Reaches nalgebra's matrices of fixed size from code that knows the sizes only as types.
//!
//! nalgebra puts a bound on each function for each pair of sizes, which generic code would have to repeat. To spare it that, a
//! call visits each size in turn, and each passes its number on as a constant. For an R×K matrix times a K×C one, `R::product`
//! calls `K::product_through::<R>`, which calls `C::product_of::<R, K>`. That knows all three, and multiplies.

use core::fmt::{Debug, Display};
use core::ops::{Add, Div, Index, IndexMut, Mul, Neg, Sub};

use nalgebra::{Const, DimMin, RealField, SMatrix};

use crate::interop::inverse;

/// The number type of a space: `f64` or `f32`.
pub trait Scalar: RealField + Copy + Display + Sealed {}

pub trait Sealed {}

impl Sealed for f32 {}
impl Sealed for f64 {}
impl Scalar for f32 {}
impl Scalar for f64 {}

/// What a matrix does whatever its size.
pub trait Entrywise<V>:
    Copy
    + Debug
    + PartialEq
    + Add<Output = Self>
    + Sub<Output = Self>
    + Neg<Output = Self>
    + Mul<V, Output = Self>
    + Div<V, Output = Self>
    + Index<(usize, usize), Output = V>
    + IndexMut<(usize, usize)>
{
    fn zeros() -> Self;
    fn identity() -> Self;
    fn dot(&self, other: &Self) -> V;
    /// Column by column.
    fn entries(&self) -> &[V];
    fn entries_mut(&mut self) -> &mut [V];
}

impl<V: Scalar, const R: usize, const C: usize> Entrywise<V> for SMatrix<V, R, C> {
    #[inline]
    fn zeros() -> Self {
        Self::zeros()
    }

    #[inline]
    fn identity() -> Self {
        Self::identity()
    }

    #[inline]
    fn dot(&self, other: &Self) -> V {
        self.dot(other)
    }

    #[inline]
    fn entries(&self) -> &[V] {
        self.as_slice()
    }

    #[inline]
    fn entries_mut(&mut self) -> &mut [V] {
        self.as_mut_slice()
    }
}

/// nalgebra's matrix with `R` rows and `C` columns.
pub type Bare<V, R, C> = <R as Size>::By<C, V>;

/// A number of rows or columns. A method that ends in `_through` or `_of` is a later step of the one without.
pub trait Size: Sized + 'static {
    /// A matrix with so many rows, and `C` columns.
    type By<C: Size, V: Scalar>: Entrywise<V>;
    /// A matrix with `R` rows, and so many columns.
    type Columns<const R: usize, V: Scalar>: Entrywise<V>;

    fn product<K: Size, C: Size, V: Scalar>(a: &Bare<V, Self, K>, b: &Bare<V, K, C>) -> Bare<V, Self, C>;

    fn product_through<const R: usize, C: Size, V: Scalar>(
        a: &Self::Columns<R, V>,
        b: &Bare<V, Self, C>,
    ) -> C::Columns<R, V>;

    fn product_of<const R: usize, const K: usize, V: Scalar>(
        a: &SMatrix<V, R, K>,
        b: &Self::Columns<K, V>,
    ) -> Self::Columns<R, V>;

    fn transpose<C: Size, V: Scalar>(matrix: &Bare<V, Self, C>) -> Bare<V, C, Self>;

    fn transpose_of<const R: usize, V: Scalar>(matrix: &Self::Columns<R, V>) -> Bare<V, Self, Const<R>>
    where
        Const<R>: Square;

    fn solve<C: Size, V: Scalar>(a: Bare<V, Self, Self>, b: &Bare<V, Self, C>) -> Option<Bare<V, Self, C>>;

    fn solve_of<const N: usize, V: Scalar>(a: SMatrix<V, N, N>, b: &Self::Columns<N, V>) -> Option<Self::Columns<N, V>>
    where
        Const<N>: Square;

    fn inverse<V: Scalar>(matrix: Bare<V, Self, Self>) -> Option<Bare<V, Self, Self>>;

    fn cholesky<V: Scalar>(matrix: Bare<V, Self, Self>) -> Option<Bare<V, Self, Self>>;
}

/// A size that nalgebra can decompose a matrix of, which is any up to 127.
pub trait Square: DimMin<Self, Output = Self> {}

impl<const N: usize> Square for Const<N> where Self: DimMin<Self, Output = Self> {}

impl<const N: usize> Size for Const<N>
where
    Self: Square,
{
    type By<C: Size, V: Scalar> = C::Columns<N, V>;
    type Columns<const R: usize, V: Scalar> = SMatrix<V, R, N>;

    #[inline(always)]
    fn product<K: Size, C: Size, V: Scalar>(a: &K::Columns<N, V>, b: &Bare<V, K, C>) -> C::Columns<N, V> {
        K::product_through::<N, C, V>(a, b)
    }

    #[inline(always)]
    fn product_through<const R: usize, C: Size, V: Scalar>(
        a: &SMatrix<V, R, N>,
        b: &C::Columns<N, V>,
    ) -> C::Columns<R, V> {
        C::product_of::<R, N, V>(a, b)
    }

    #[inline(always)]
    fn product_of<const R: usize, const K: usize, V: Scalar>(
        a: &SMatrix<V, R, K>,
        b: &SMatrix<V, K, N>,
    ) -> SMatrix<V, R, N> {
        a * b
    }

    #[inline(always)]
    fn transpose<C: Size, V: Scalar>(matrix: &C::Columns<N, V>) -> Bare<V, C, Self> {
        C::transpose_of::<N, V>(matrix)
    }

    #[inline(always)]
    fn transpose_of<const R: usize, V: Scalar>(matrix: &SMatrix<V, R, N>) -> SMatrix<V, N, R>
    where
        Const<R>: Square,
    {
        matrix.transpose()
    }

    #[inline(always)]
    fn solve<C: Size, V: Scalar>(a: SMatrix<V, N, N>, b: &C::Columns<N, V>) -> Option<C::Columns<N, V>> {
        C::solve_of::<N, V>(a, b)
    }

    #[inline(always)]
    fn solve_of<const R: usize, V: Scalar>(a: SMatrix<V, R, R>, b: &SMatrix<V, R, N>) -> Option<SMatrix<V, R, N>>
    where
        Const<R>: Square,
    {
        inverse::solve(a, b)
    }

    #[inline(always)]
    fn inverse<V: Scalar>(matrix: SMatrix<V, N, N>) -> Option<SMatrix<V, N, N>> {
        inverse::inverse(matrix)
    }

    #[inline(always)]
    fn cholesky<V: Scalar>(matrix: SMatrix<V, N, N>) -> Option<SMatrix<V, N, N>> {
        Some(matrix.cholesky()?.unpack())
    }
}
