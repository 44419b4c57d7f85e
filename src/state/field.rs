//! The fields of a space, and the blocks of a matrix that two of them pick out.

use core::marker::PhantomData;

use nalgebra::{SMatrix, SVector};

use super::size::Scalar;
use crate::metrology::{Dimension, Measure, Terms};
use crate::quantity::Quantity;

/// Names the field of `S` that is a `Q`. The derive makes a constant for each, such as `Train::POSITION`.
pub struct Field<S, Q> {
    /// The index of its first entry in a vector.
    pub(super) offset: usize,
    marker: PhantomData<fn(S) -> Q>,
}

/// For the derive.
#[doc(hidden)]
impl<S, Q> Field<S, Q> {
    pub const fn __at(offset: usize) -> Self {
        Self { offset, marker: PhantomData }
    }

    #[inline(always)]
    pub const fn __offset(self) -> usize {
        self.offset
    }
}

impl<S, Q> Clone for Field<S, Q> {
    fn clone(&self) -> Self {
        *self
    }
}

impl<S, Q> Copy for Field<S, Q> {}

/// What a field of a [`Space`](super::Space) can be: a quantity of `f64`, of `f32`, or of a vector of those.
pub trait FieldType: Copy {
    /// The number type.
    type Scalar: Scalar;

    /// The dimension in which it enters a matrix: that of the difference of two values, without any kind.
    #[doc(hidden)]
    type Plain;

    #[doc(hidden)]
    type Storage: Numbers<Scalar = Self::Scalar>;
}

#[diagnostic::do_not_recommend]
impl<D: Measure, V: Numbers> FieldType for Quantity<D, V> {
    type Scalar = V::Scalar;
    type Plain = <D::Difference as Measure>::Underlying;
    type Storage = V;
}

// The derive names no other trait of a field, so a field of the wrong type gives one error and not several.
/// A [`FieldType`] whose number type is `N`.
#[diagnostic::on_unimplemented(
    message = "`{Self}` cannot be a field of a space of `{N}`",
    label = "this must be a quantity of `{N}`, or of a vector of `{N}`",
    note = "a pure number is a `Ratio`, and the first field decides the number type"
)]
pub trait FieldOf<N> {
    #[doc(hidden)]
    const WIDTH: usize;

    #[doc(hidden)]
    fn __label(name: &'static str) -> Label;

    #[doc(hidden)]
    fn __write(self, entries: &mut [N]);

    #[doc(hidden)]
    fn __read(entries: &[N]) -> Self;
}

#[diagnostic::do_not_recommend]
impl<D: Measure, V: Numbers<Scalar = N>, N: Scalar> FieldOf<N> for Quantity<D, V> {
    const WIDTH: usize = V::WIDTH;

    fn __label(name: &'static str) -> Label {
        Label { name, width: V::WIDTH, unit: D::SI_TERMS, step: D::Difference::SI_TERMS }
    }

    #[inline(always)]
    fn __write(self, entries: &mut [N]) {
        entries[..V::WIDTH].iter_mut().enumerate().for_each(|(index, entry)| *entry = self.0.get(index));
    }

    #[inline(always)]
    fn __read(entries: &[N]) -> Self {
        Self::from_si(V::from_fn(|index| entries[index]))
    }
}

/// A [`FieldType`] that is no point.
pub trait FromZero {}

impl<D: Dimension, V> FromZero for Quantity<D, V> {}

/// A field, for printing.
#[derive(Clone, Copy)]
pub struct Label {
    pub(super) name: &'static str,
    pub(super) width: usize,
    pub(super) unit: &'static Terms,
    /// The unit of a difference.
    pub(super) step: &'static Terms,
}

/// The storage of a field: one number, or a vector of them.
pub trait Numbers: Copy {
    type Scalar: Scalar;
    /// The number, or nalgebra's vector of this width.
    type Shape;
    const WIDTH: usize;

    fn get(self, index: usize) -> Self::Scalar;
    fn from_fn(entry: impl Fn(usize) -> Self::Scalar) -> Self;
}

/// The storage of the block whose rows have the shape `Self` and whose columns have the shape `Columns`.
pub trait Block<Columns> {
    type Scalar;
    type Storage;

    fn each(block: &Self::Storage, visit: impl FnMut(usize, usize, Self::Scalar));
    fn from_fn(entry: impl Fn(usize, usize) -> Self::Scalar) -> Self::Storage;
}

/// A block that is a matrix of nalgebra's.
macro_rules! matrix_block {
    ([$($generics:tt)*] $rows:ty, $columns:ty => $scalar:ty, $r:tt by $c:tt) => {
        impl<$($generics)*> Block<$columns> for $rows {
            type Scalar = $scalar;
            type Storage = SMatrix<$scalar, $r, $c>;

            #[inline(always)]
            fn each(block: &Self::Storage, mut visit: impl FnMut(usize, usize, $scalar)) {
                (0..$c).for_each(|column| (0..$r).for_each(|row| visit(row, column, block[(row, column)])));
            }

            #[inline(always)]
            fn from_fn(entry: impl Fn(usize, usize) -> $scalar) -> Self::Storage {
                SMatrix::from_fn(entry)
            }
        }
    };
}

macro_rules! floats {
    ($($float:ty)*) => {$(
        impl Numbers for $float {
            type Scalar = Self;
            type Shape = Self;
            const WIDTH: usize = 1;

            #[inline(always)]
            fn get(self, _: usize) -> Self {
                self
            }

            #[inline(always)]
            fn from_fn(entry: impl Fn(usize) -> Self) -> Self {
                entry(0)
            }
        }

        impl Block<Self> for $float {
            type Scalar = Self;
            type Storage = Self;

            #[inline(always)]
            fn each(block: &Self, mut visit: impl FnMut(usize, usize, Self)) {
                visit(0, 0, *block);
            }

            #[inline(always)]
            fn from_fn(entry: impl Fn(usize, usize) -> Self) -> Self {
                entry(0, 0)
            }
        }

        matrix_block!([const R: usize] SVector<$float, R>, $float => $float, R by 1);
        matrix_block!([const C: usize] $float, SVector<$float, C> => $float, 1 by C);
    )*};
}

floats!(f32 f64);

matrix_block!([V: Scalar, const R: usize, const C: usize] SVector<V, R>, SVector<V, C> => V, R by C);

impl<V: Scalar, const N: usize> Numbers for SVector<V, N> {
    type Scalar = V;
    type Shape = Self;
    const WIDTH: usize = N;

    #[inline(always)]
    fn get(self, index: usize) -> V {
        self[index]
    }

    #[inline(always)]
    fn from_fn(entry: impl Fn(usize) -> V) -> Self {
        Self::from_fn(|row, _| entry(row))
    }
}

#[cfg(feature = "_glam")]
macro_rules! glam_vectors {
    ($glam:ident) => {
        glam_vectors!($glam: Vec2 f32 2, Vec3 f32 3, Vec3A f32 3, DVec2 f64 2, DVec3 f64 3);
    };
    ($glam:ident: $($vector:ident $scalar:ident $width:literal),*) => {$(
        impl Numbers for $glam::$vector {
            type Scalar = $scalar;
            type Shape = SVector<$scalar, $width>;
            const WIDTH: usize = $width;

            #[inline(always)]
            fn get(self, index: usize) -> $scalar {
                self[index]
            }

            #[inline(always)]
            fn from_fn(entry: impl Fn(usize) -> $scalar) -> Self {
                Self::from_array(core::array::from_fn(entry))
            }
        }
    )*};
}

#[cfg(feature = "_glam")]
crate::interop::glam::for_each_glam!(glam_vectors);
