//! Arithmetic on vectors and matrices, and on quantities of them.

use core::fmt;
use core::ops::{Add, AddAssign, Div, DivAssign, Mul, MulAssign, Neg, Sub, SubAssign};

use nalgebra::Const;

use super::matrix::Matrix;
use super::size::Size;
use super::space::Space;
use super::vector::Vector;
use crate::dimension::algebra::DimPow;
use crate::dimension::base::{AbsoluteTemperature, Dimensionless};
use crate::metrology::Dimension;
use crate::quantity::Quantity;

/// A dimension that can be the common factor of a vector or a matrix, as in `Frequency<Vector<S>>`. Among points only a
/// temperature has a true zero to multiply from.
#[diagnostic::on_unimplemented(
    message = "`{Self}` cannot multiply a vector or a matrix",
    label = "the origin of a point is a convention, so it has no products",
    note = "subtract two points, or use `.above_origin()`",
    note = "in generic code, add the bound `units::dim::Dimension`"
)]
pub trait CommonFactor {}

#[diagnostic::do_not_recommend]
impl<D: Dimension> CommonFactor for D {}

#[diagnostic::do_not_recommend]
impl CommonFactor for AbsoluteTemperature {}

/// `$op` and its assigning form, with the same type or with one whose common factor has cancelled, as in
/// `state + rate * dt`.
macro_rules! sums {
    ($array:ident<$($space:ident),+>: $op:ident $method:ident $assign:ident $assign_method:ident) => {
        #[diagnostic::do_not_recommend]
        impl<$($space: Space),+> $op for $array<$($space),+> {
            type Output = Self;

            #[inline(always)]
            fn $method(self, other: Self) -> Self {
                Self(self.0.$method(other.0))
            }
        }

        #[diagnostic::do_not_recommend]
        impl<$($space: Space),+> $op<Quantity<Dimensionless, Self>> for $array<$($space),+> {
            type Output = Self;

            #[inline(always)]
            fn $method(self, other: Quantity<Dimensionless, Self>) -> Self {
                self.$method(other.0)
            }
        }

        assigning!($array<$($space),+>: $op $method $assign $assign_method);
    };
}

/// The assigning form of every `$op` that keeps the type.
macro_rules! assigning {
    ($array:ident<$($space:ident),+>: $op:ident $method:ident $assign:ident $assign_method:ident) => {
        impl<$($space: Space,)+ Other> $assign<Other> for $array<$($space),+>
        where
            Self: $op<Other, Output = Self>,
        {
            #[inline(always)]
            fn $assign_method(&mut self, other: Other) {
                *self = self.$method(other);
            }
        }
    };
}

/// Scaling by a number, and by a quantity, whose dimension then becomes the common factor.
macro_rules! scaling {
    ($array:ident<$first:ident $(, $other:ident)?> by $float:ty) => {
        scaling!($array<$first $(, $other)?> by $float: Mul mul D where CommonFactor);
        scaling!($array<$first $(, $other)?> by $float: Div div D::Output where DimPow<-1>);

        #[diagnostic::do_not_recommend]
        impl<$first: Space<Scalar = $float> $(, $other: Space)?> Mul<$array<$first $(, $other)?>> for $float {
            type Output = $array<$first $(, $other)?>;

            #[inline(always)]
            fn mul(self, array: Self::Output) -> Self::Output {
                array * self
            }
        }

        impl<D: CommonFactor, $first: Space<Scalar = $float> $(, $other: Space)?> Mul<$array<$first $(, $other)?>> for Quantity<D, $float> {
            type Output = Quantity<D, $array<$first $(, $other)?>>;

            #[inline(always)]
            fn mul(self, array: $array<$first $(, $other)?>) -> Self::Output {
                array * self
            }
        }
    };
    ($array:ident<$first:ident $(, $other:ident)?> by $float:ty: $op:ident $method:ident $factor:ty where $bound:path) => {
        #[diagnostic::do_not_recommend]
        impl<$first: Space<Scalar = $float> $(, $other: Space)?> $op<$float> for $array<$first $(, $other)?> {
            type Output = Self;

            #[inline(always)]
            fn $method(self, number: $float) -> Self {
                Self(self.0.$method(number))
            }
        }

        #[diagnostic::do_not_recommend]
        impl<D: $bound, $first: Space<Scalar = $float> $(, $other: Space)?> $op<Quantity<D, $float>> for $array<$first $(, $other)?> {
            type Output = Quantity<$factor, Self>;

            #[inline(always)]
            fn $method(self, quantity: Quantity<D, $float>) -> Self::Output {
                Quantity::from_si(self.$method(quantity.0))
            }
        }

        #[diagnostic::do_not_recommend]
        impl<D, $first: Space<Scalar = $float> $(, $other: Space)?> $op<$float> for Quantity<D, $array<$first $(, $other)?>> {
            type Output = Self;

            #[inline(always)]
            fn $method(self, number: $float) -> Self {
                Self::from_si(self.0.$method(number))
            }
        }
    };
}

macro_rules! arrays {
    ($($array:ident<$($space:ident),+>;)*) => {$(
        sums!($array<$($space),+>: Add add AddAssign add_assign);
        sums!($array<$($space),+>: Sub sub SubAssign sub_assign);
        assigning!($array<$($space),+>: Mul mul MulAssign mul_assign);
        assigning!($array<$($space),+>: Div div DivAssign div_assign);
        scaling!($array<$($space),+> by f32);
        scaling!($array<$($space),+> by f64);

        impl<$($space: Space),+> Neg for $array<$($space),+> {
            type Output = Self;

            #[inline(always)]
            fn neg(self) -> Self {
                Self(-self.0)
            }
        }

        impl<$($space: Space),+> Clone for $array<$($space),+> {
            #[inline(always)]
            fn clone(&self) -> Self {
                *self
            }
        }

        impl<$($space: Space),+> Copy for $array<$($space),+> {}

        impl<$($space: Space),+> Default for $array<$($space),+> {
            #[inline(always)]
            fn default() -> Self {
                Self::zeros()
            }
        }

        impl<$($space: Space),+> PartialEq for $array<$($space),+> {
            #[inline]
            fn eq(&self, other: &Self) -> bool {
                self.0 == other.0
            }
        }

        impl<$($space: Space),+> fmt::Debug for $array<$($space),+> {
            fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
                fmt::Display::fmt(self, f)
            }
        }
    )*};
}

arrays! {
    Vector<S>;
    Matrix<R, C>;
}

#[diagnostic::do_not_recommend]
impl<R: Space, K: Space<Scalar = R::Scalar>, C: Space> Mul<Matrix<K, C>> for Matrix<R, K> {
    type Output = Matrix<R, C>;

    #[inline(always)]
    fn mul(self, other: Matrix<K, C>) -> Matrix<R, C> {
        Matrix(R::Size::product::<K::Size, C::Size, R::Scalar>(&self.0, &other.0))
    }
}

#[diagnostic::do_not_recommend]
impl<R: Space, K: Space<Scalar = R::Scalar>> Mul<Vector<K>> for Matrix<R, K> {
    type Output = Vector<R>;

    #[inline(always)]
    fn mul(self, vector: Vector<K>) -> Vector<R> {
        Vector(R::Size::product::<K::Size, Const<1>, R::Scalar>(&self.0, &vector.0))
    }
}

/// A product in which one side has a common factor, which the result keeps.
macro_rules! with_factor {
    ($([$($generics:tt)*] $right:ty => $output:ty;)*) => {$(
        #[diagnostic::do_not_recommend]
        impl<D, R: Space, K: Space<Scalar = R::Scalar>, $($generics)*> Mul<$right> for Quantity<D, Matrix<R, K>> {
            type Output = Quantity<D, $output>;

            #[inline(always)]
            fn mul(self, other: $right) -> Self::Output {
                Quantity::from_si(self.0 * other)
            }
        }

        #[diagnostic::do_not_recommend]
        impl<D, R: Space, K: Space<Scalar = R::Scalar>, $($generics)*> Mul<Quantity<D, $right>> for Matrix<R, K> {
            type Output = Quantity<D, $output>;

            #[inline(always)]
            fn mul(self, other: Quantity<D, $right>) -> Self::Output {
                Quantity::from_si(self * other.0)
            }
        }
    )*};
}

with_factor! {
    [] Vector<K> => Vector<R>;
    [C: Space] Matrix<K, C> => Matrix<R, C>;
}
