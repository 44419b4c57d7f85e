//! glam's vectors, matrices and quaternions, in each of its releases that has a feature.

use core::any::Any;
use core::ops::Mul;

use super::balance::{Arithmetic, Steps, is_moderate};
use super::bare::{acts_on, bare_operators};
use super::vector::{Components, Vector, vector_mean};
use crate::dimension::algebra::DimPow;
use crate::metrology::{Conversion, Dimension, Unit};
use crate::quantity::operators::scalar_operators;
use crate::quantity::storage_methods::HasMethods;
use crate::quantity::{Quantity, StorageMethods};
use crate::storage::{Shape, Storage};

/// Calls `$items` with the name of each glam in the build.
macro_rules! for_each_glam {
    ($items:ident) => {
        #[cfg(feature = "glam")]
        $items!(glam);
        #[cfg(feature = "glam-033")]
        $items!(glam_033);
        #[cfg(feature = "glam-032")]
        $items!(glam_032);
        #[cfg(feature = "glam-031")]
        $items!(glam_031);
        #[cfg(feature = "glam-030")]
        $items!(glam_030);
        #[cfg(feature = "glam-029")]
        $items!(glam_029);
    };
}

#[cfg(feature = "nalgebra")]
pub(crate) use for_each_glam;

macro_rules! vectors {
    ($($vector:ty, $scalar:ty, $length:literal;)*) => {$(
        impl Storage for $vector {
            #[inline]
            fn convert(self, conversion: &Conversion) -> Self {
                Self::from_array(self.to_array().map(|component| component.convert(conversion)))
            }

            fn __shape(&self) -> Shape {
                Shape::Vector { length: $length }
            }

            fn __entry(&self, row: usize, _: usize) -> &dyn Any {
                &self[row]
            }
        }

        impl Vector for $vector {
            type Scalar = $scalar;

            #[inline]
            fn __length(&self) -> usize {
                $length
            }

            #[inline]
            fn __dot(&self, other: &Self) -> $scalar {
                self.dot(*other)
            }

            #[inline]
            fn __component(&self, index: usize) -> $scalar {
                self[index]
            }
        }

        impl Components<$length> for $vector {
            #[inline]
            fn __from_array(components: [$scalar; $length]) -> Self {
                Self::from_array(components)
            }
        }

        impl HasMethods for $vector {}

        vector_mean!([] $vector, $scalar);
        scalar_operators!([] $vector, $scalar);
        bare_operators!([] $vector, $scalar);
    )*};
}

/// Names the impls of `Arithmetic` for glam's floats. On `f32` itself they would overlap the one for nalgebra's numbers.
enum Glam {}

macro_rules! floats {
    ($($float:ty)*) => {$(
        impl Arithmetic<$float> for Glam {
            #[inline]
            fn epsilon() -> f64 {
                <$float>::EPSILON.into()
            }

            #[inline]
            fn magnitude(entry: &$float) -> f64 {
                entry.abs().into()
            }

            fn multiply(entry: &mut $float, factor: f64) {
                *entry *= factor as $float;
            }
        }
    )*};
}

floats!(f32 f64);

/// Applies `invert` to the entries of a matrix, which is [balanced](super::balance) first if it needs that.
#[inline]
fn inverse<T, const SIZE: usize, const ENTRIES: usize>(
    mut entries: [T; ENTRIES],
    invert: impl Fn([T; ENTRIES]) -> Option<[T; ENTRIES]>,
) -> Option<[T; ENTRIES]>
where
    Glam: Arithmetic<T>,
{
    if is_moderate::<Glam, T>(&entries, SIZE) {
        return invert(entries);
    }

    let mut steps = Steps { rows: &mut [0; SIZE], columns: &mut [0; SIZE] };
    steps.balance::<Glam, T>(&mut entries);
    let mut inverse = invert(entries)?;
    steps.restore_inverse::<Glam, T>(&mut inverse)?;
    Some(inverse)
}

macro_rules! matrices {
    ($($matrix:ty, $scalar:ty, $size:literal [$($axis:ident)*];)*) => {$(
        impl Storage for $matrix {
            #[inline]
            fn convert(self, conversion: &Conversion) -> Self {
                Self::from_cols($(self.$axis.convert(conversion)),*)
            }

            fn __shape(&self) -> Shape {
                Shape::Matrix { rows: $size, columns: $size }
            }

            fn __entry(&self, row: usize, column: usize) -> &dyn Any {
                &[$(&self.$axis),*][column][row]
            }
        }

        impl HasMethods for $matrix {}

        impl<D: Dimension> StorageMethods<D, $matrix> {
            /// The rows as columns.
            #[inline]
            pub fn transpose(&self) -> Quantity<D, $matrix> {
                Quantity::from_si(self.0.0.transpose())
            }

            /// The inverse; `None` if there is none, or if it is beyond the range of the float.
            #[inline]
            pub fn try_inverse<Out>(&self) -> Option<Quantity<Out, $matrix>>
            where
                D: DimPow<-1, Output = Out>,
            {
                let invert = |entries| {
                    let matrix = <$matrix>::from_cols_array(&entries);
                    matrix.determinant().is_normal().then(|| matrix.inverse().to_cols_array())
                };
                let inverse = inverse::<$scalar, $size, { $size * $size }>(self.0.0.to_cols_array(), invert)?;

                Some(Quantity::from_si(<$matrix>::from_cols_array(&inverse)))
            }
        }

        scalar_operators!([] $matrix, $scalar);
        bare_operators!([] $matrix, $scalar);
        acts_on!([] $matrix, $matrix);
    )*};
}

macro_rules! products {
    ($glam:ident: $($bare:ident * $vector:ident),*) => {$(
        acts_on!([] $glam::$bare, $glam::$vector);
    )*};
}

macro_rules! release {
    ($glam:ident) => {
        vectors! {
            $glam::Vec2, f32, 2;
            $glam::Vec3, f32, 3;
            $glam::Vec3A, f32, 3;
            $glam::Vec4, f32, 4;
            $glam::DVec2, f64, 2;
            $glam::DVec3, f64, 3;
            $glam::DVec4, f64, 4;
        }
        matrices! {
            $glam::Mat2, f32, 2 [x_axis y_axis];
            $glam::Mat3, f32, 3 [x_axis y_axis z_axis];
            $glam::Mat3A, f32, 3 [x_axis y_axis z_axis];
            $glam::Mat4, f32, 4 [x_axis y_axis z_axis w_axis];
            $glam::DMat2, f64, 2 [x_axis y_axis];
            $glam::DMat3, f64, 3 [x_axis y_axis z_axis];
            $glam::DMat4, f64, 4 [x_axis y_axis z_axis w_axis];
        }
        products!($glam: Quat * Vec3, Quat * Vec3A, DQuat * DVec3, Mat2 * Vec2, DMat2 * DVec2, Mat4 * Vec4, DMat4 * DVec4);
        products!($glam: Mat3 * Vec3, Mat3 * Vec3A, Mat3A * Vec3, Mat3A * Vec3A, DMat3 * DVec3);
    };
}

for_each_glam!(release);
