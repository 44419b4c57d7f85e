//! What vectors of any library can do as quantities.

#[cfg(any(feature = "std", feature = "libm"))]
use {crate::dimension::base::Dimensionless, crate::units::Dimension, core::ops::Div};

use crate::dimension::algebra::{DimMul, DimPow};
use crate::quantity::Quantity;

/// A vector type of glam or nalgebra.
///
/// This trait is sealed.
pub trait Vector: Clone {
    /// The type of a component.
    type Scalar;

    #[doc(hidden)]
    fn __dot(self, other: Self) -> Self::Scalar;

    #[doc(hidden)]
    fn __component(&self, index: usize) -> Self::Scalar;
}

/// A [`Vector`] with `N` components.
#[diagnostic::on_unimplemented(message = "`{Self}` is not a vector of {N} components")]
pub trait Components<const N: usize>: Vector {
    #[doc(hidden)]
    fn __from_array(components: [Self::Scalar; N]) -> Self;
}

/// Lets a bare vector become a quantity, by a unit or by a scalar quantity.
macro_rules! bare_vector_operators {
    ([$($generics:tt)*] $vector:ty, $scalar:ty) => {
        #[diagnostic::do_not_recommend]
        impl<D, Zero, $($generics)*> Mul<Unit<D, Zero>> for $vector {
            type Output = Quantity<D, $vector>;

            #[inline]
            fn mul(self, unit: Unit<D, Zero>) -> Self::Output {
                Quantity::new(self, unit)
            }
        }

        #[diagnostic::do_not_recommend]
        impl<D: Dimension, $($generics)*> Mul<Quantity<D, $scalar>> for $vector {
            type Output = Quantity<D, $vector>;

            #[inline]
            fn mul(self, magnitude: Quantity<D, $scalar>) -> Self::Output {
                Quantity::from_si(self * magnitude.0)
            }
        }

        #[diagnostic::do_not_recommend]
        impl<D: Dimension, $($generics)*> Mul<$vector> for Quantity<D, $scalar> {
            type Output = Quantity<D, $vector>;

            #[inline]
            fn mul(self, direction: $vector) -> Self::Output {
                Quantity::from_si(direction * self.0)
            }
        }
    };
}

pub(super) use bare_vector_operators;

macro_rules! named_components {
    ($($name:ident $index:literal $which:literal)*) => {$(
        #[doc = concat!("The ", $which, " component of a vector.")]
        #[inline]
        pub fn $name<const N: usize>(self) -> Quantity<D, V::Scalar>
        where
            V: Components<N>,
        {
            const { assert!(N > $index, concat!("this vector has no ", $which, " component")) };
            Quantity::from_si(self.0.__component($index))
        }
    )*};
}

impl<D, V> Quantity<D, V> {
    named_components!(x 0 "first" y 1 "second" z 2 "third");

    /// A vector from its components.
    #[inline]
    pub fn from_components<const N: usize>(components: [Quantity<D, V::Scalar>; N]) -> Self
    where
        V: Components<N>,
    {
        Self::from_si(V::__from_array(components.map(Quantity::si_value)))
    }

    /// The components of a vector.
    #[inline]
    pub fn components<const N: usize>(self) -> [Quantity<D, V::Scalar>; N]
    where
        V: Components<N>,
    {
        core::array::from_fn(|index| Quantity::from_si(self.0.__component(index)))
    }

    /// The dot product.
    #[inline]
    pub fn dot<R>(self, other: Quantity<R, V>) -> Quantity<D::Output, V::Scalar>
    where
        D: DimMul<R>,
        V: Vector,
    {
        Quantity::from_si(self.0.__dot(other.0))
    }

    /// The cross product. For a torque or an angular momentum, follow it with `per_radian`.
    #[inline]
    pub fn cross<R>(self, other: Quantity<R, V>) -> Quantity<D::Output, V>
    where
        D: DimMul<R>,
        V: Components<3, Scalar: num_traits::Num + Copy>,
    {
        let ([a, b, c], [x, y, z]) =
            (self.components().map(Quantity::si_value), other.components().map(Quantity::si_value));
        Quantity::from_si(V::__from_array([b * z - c * y, c * x - a * z, a * y - b * x]))
    }

    /// The square of the length.
    #[doc(alias = "length_squared")]
    #[inline]
    pub fn norm_squared<Out>(self) -> Quantity<Out, V::Scalar>
    where
        D: DimPow<2, Output = Out>,
        V: Vector,
    {
        Quantity::from_si(self.0.clone().__dot(self.0))
    }
}

#[cfg(any(feature = "std", feature = "libm"))]
impl<D: Dimension, V: Vector<Scalar: num_traits::Float>> Quantity<D, V> {
    /// The length.
    #[doc(alias = "length", alias = "magnitude")]
    #[inline]
    pub fn norm(self) -> Quantity<D, V::Scalar> {
        Quantity::from_si(num_traits::Float::sqrt(self.0.clone().__dot(self.0)))
    }

    /// The unit vector. That of a zero vector is NaN.
    #[doc(alias = "normalize")]
    #[inline]
    pub fn direction(self) -> Quantity<Dimensionless, V>
    where
        V: Div<V::Scalar, Output = V>,
    {
        Quantity::from_si(self.0.clone() / self.norm().0)
    }
}
