//! What vectors of any library can do as quantities.

use core::ops::{Add, Mul, Sub};

use num_traits::One;
#[cfg(any(feature = "std", feature = "libm"))]
use {
    crate::metrology::Dimension,
    core::ops::Div,
    num_traits::{Float, zero},
};

use crate::dimension::algebra::{DimMul, DimPow};
use crate::dimension::base::Dimensionless;
use crate::quantity::{Quantity, StorageMethods};

/// A vector type of glam or nalgebra.
///
/// This trait is sealed.
pub trait Vector: Clone {
    /// The type of a component.
    type Scalar: Clone;

    #[doc(hidden)]
    fn __length(&self) -> usize;

    #[doc(hidden)]
    fn __dot(&self, other: &Self) -> Self::Scalar;

    #[doc(hidden)]
    #[inline]
    fn __norm_squared(&self) -> Self::Scalar {
        self.__dot(self)
    }

    #[doc(hidden)]
    fn __component(&self, index: usize) -> Self::Scalar;
}

/// A [`Vector`] with `N` components.
#[diagnostic::on_unimplemented(message = "`{Self}` is not a vector of {N} components")]
pub trait Components<const N: usize>: Vector {
    #[doc(hidden)]
    fn __from_array(components: [Self::Scalar; N]) -> Self;
}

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
        Quantity::from_si(self.0.__dot(&other.0))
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

    /// The square of the length. That of a complex vector is Σ|z|², with an imaginary part of zero.
    ///
    /// # Panics
    ///
    /// If the components are complex, and their parts are not primitive floats or signed integers.
    #[doc(alias = "length_squared")]
    #[inline]
    pub fn norm_squared<Out>(self) -> Quantity<Out, V::Scalar>
    where
        D: DimPow<2, Output = Out>,
        V: Vector,
    {
        Quantity::from_si(self.0.__norm_squared())
    }
}

pub enum OfVectors {}

/// Implements `Mean` for one vector of `$scalar`. With a blanket impl for all vectors, rustc could not infer the
/// parameter of `Mean<Sort>` where the storage is only known to be a float.
macro_rules! vector_mean {
    ([$($generics:tt)*] $vector:ty, $scalar:ty $(, where $($bounds:tt)*)?) => {
        #[diagnostic::do_not_recommend]
        impl<$($generics)*> $crate::quantity::average::Mean<$crate::interop::vector::OfVectors> for $vector $(where $($bounds)*)? {
            fn mean(values: impl Iterator<Item = Self>) -> Option<Self> {
                $crate::quantity::average::pairwise::mean::<Self, $scalar>(values)
            }
        }
    };
}

pub(super) use vector_mean;

impl<D, V: Vector> StorageMethods<D, V> {
    /// The point `fraction` of the way to `end`: exactly `self` at 0, and exactly `end` at 1.
    #[inline]
    pub fn lerp(&self, end: Quantity<D, V>, fraction: impl Into<Quantity<Dimensionless, V::Scalar>>) -> Quantity<D, V>
    where
        V: Add<Output = V> + Sub<Output = V> + Mul<V::Scalar, Output = V>,
        V::Scalar: One + PartialEq,
    {
        let (start, fraction) = (&self.0.0, fraction.into().0);
        if !fraction.is_one() {
            return Quantity::from_si(start.clone() + (end.0 - start.clone()) * fraction);
        }

        // Returning `end` would lose a derivative, since a dual number equals 1 whatever its derivatives are. So this
        // subtracts `(start - end) * (fraction - 1)`, whose value is zero but which carries the derivative.
        let beyond = |vector: &V| vector.clone() * fraction.clone() - vector.clone();
        let arrived = end.0.clone() - (beyond(start) - beyond(&end.0));
        // An infinite component leaves NaN, which is the one value that differs from itself.
        if components(&arrived).eq(components(&arrived)) { Quantity::from_si(arrived) } else { end }
    }
}

impl<D, V: Vector<Scalar: PartialOrd>> Quantity<D, V> {
    /// The [`min`](Self::min) of each pair of components.
    #[doc(alias = "inf")]
    #[inline]
    pub fn component_min<const N: usize>(self, other: Self) -> Self
    where
        V: Components<N>,
    {
        Self::from_fn(|index| self.component(index).min(other.component(index)))
    }

    /// The [`max`](Self::max) of each pair of components.
    #[doc(alias = "sup")]
    #[inline]
    pub fn component_max<const N: usize>(self, other: Self) -> Self
    where
        V: Components<N>,
    {
        Self::from_fn(|index| self.component(index).max(other.component(index)))
    }

    /// The nearest point of the box from `min` to `max`.
    ///
    /// # Panics
    ///
    /// If in some component `min > max`, or either is NaN.
    #[inline]
    pub fn component_clamp<const N: usize>(self, min: Self, max: Self) -> Self
    where
        V: Components<N>,
    {
        Self::from_fn(|index| self.component(index).clamp(min.component(index), max.component(index)))
    }

    #[inline]
    fn component(&self, index: usize) -> Quantity<D, V::Scalar> {
        Quantity::from_si(self.0.__component(index))
    }

    #[inline]
    fn from_fn<const N: usize>(component: impl Fn(usize) -> Quantity<D, V::Scalar>) -> Self
    where
        V: Components<N>,
    {
        Self::from_components(core::array::from_fn(component))
    }
}

#[cfg(any(feature = "std", feature = "libm"))]
impl<D: Dimension, V: Vector<Scalar: Float>> Quantity<D, V> {
    /// The length, even where its square is too large or too small for the float.
    #[doc(alias = "length", alias = "magnitude")]
    #[inline]
    pub fn norm(self) -> Quantity<D, V::Scalar> {
        Quantity::from_si(quick_norm(&self.0).unwrap_or_else(|| components(&self.0).fold(zero(), Float::hypot)))
    }

    /// The unit vector. That of a zero vector is NaN.
    #[doc(alias = "normalize")]
    #[inline]
    pub fn direction(self) -> Quantity<Dimensionless, V>
    where
        V: Div<V::Scalar, Output = V>,
    {
        if let Some(norm) = quick_norm(&self.0) {
            return Quantity::from_si(self.0 / norm);
        }

        let largest = components(&self.0).map(Float::abs).fold(zero(), Float::max);
        let moderate = self.0 / largest;
        let norm = moderate.__norm_squared().sqrt();
        Quantity::from_si(moderate / norm)
    }
}

/// The length, unless squaring the components overflows or loses their digits.
#[cfg(any(feature = "std", feature = "libm"))]
#[inline]
fn quick_norm<V: Vector<Scalar: Float>>(vector: &V) -> Option<V::Scalar> {
    let square = vector.__norm_squared();
    square.is_normal().then(|| square.sqrt())
}

fn components<V: Vector>(vector: &V) -> impl Iterator<Item = V::Scalar> {
    (0..vector.__length()).map(|index| vector.__component(index))
}
