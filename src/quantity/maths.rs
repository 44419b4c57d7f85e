//! The methods of a number that make sense for any quantity.
//!
//! Bounds on the dimension sit on each method, and its result is a type parameter. Otherwise rustc
//! checks them while it looks for the method, ignores the trait's message and prints typenum.

use core::num::FpCategory;
use core::ops::Mul;

#[cfg(any(feature = "std", feature = "libm"))]
use num_traits::Float;
use num_traits::float::FloatCore;
use num_traits::{Inv, MulAdd};

use super::Quantity;
#[cfg(any(feature = "std", feature = "libm"))]
use crate::dimension::algebra::{DimCbrt, DimSqrt};
use crate::dimension::algebra::{DimMul, DimPow};
use crate::metrology::Dimension;
use crate::metrology::sum::{CanAdd, Quantities};
use crate::storage::{Abs, RemEuclid, Signum};

impl<D, V> Quantity<D, V> {
    /// The magnitude.
    #[inline(always)]
    pub fn abs(self) -> Self
    where
        D: Dimension,
        V: Abs,
    {
        Self::from_si(Abs::abs(self.0))
    }

    /// The sign as a plain number, as the storage type gives it. That of a `Scaled<I, _>` is an `I`.
    #[inline(always)]
    pub fn signum(self) -> V::Sign
    where
        D: Dimension,
        V: Signum,
    {
        self.0.sign()
    }

    /// The remainder that is never negative.
    #[inline]
    pub fn rem_euclid(self, divisor: Self) -> Self
    where
        D: Dimension,
        V: RemEuclid,
    {
        Self::from_si(self.0.remainder(divisor.0))
    }

    /// `self * a + b`, rounded once.
    #[inline(always)]
    pub fn mul_add<A>(self, a: Quantity<A, V>, b: Quantity<D::Output, V>) -> Quantity<D::Output, V>
    where
        D: DimMul<A>,
        Quantities: CanAdd<D::Output, D::Output>,
        V: MulAdd<Output = V>,
    {
        Quantity::from_si(self.0.mul_add(a.0, b.0))
    }

    /// `self * self`.
    #[inline(always)]
    pub fn squared<Out>(self) -> Quantity<Out, V::Output>
    where
        D: DimPow<2, Output = Out>,
        V: Mul + Clone,
    {
        Quantity::from_si(self.0.clone() * self.0)
    }

    /// `self * self * self`.
    #[inline(always)]
    pub fn cubed<Out, Cube>(self) -> Quantity<Out, Cube>
    where
        D: DimPow<3, Output = Out>,
        V: Mul<Output: Mul<V, Output = Cube>> + Clone,
    {
        Quantity::from_si(self.0.clone() * self.0.clone() * self.0)
    }

    /// `1 / self`.
    #[inline(always)]
    pub fn recip<Out>(self) -> Quantity<Out, V::Output>
    where
        D: DimPow<-1, Output = Out>,
        V: Inv,
    {
        Quantity::from_si(self.0.inv())
    }
}

// The bound is on the impl so that, for an integer, rustc looks on and finds `StorageMethods::powi`.
impl<D, V: num_traits::Pow<i32, Output = V>> Quantity<D, V> {
    /// `self` to the power `P`: `length.powi::<4>()`. [Integers have it too](crate::storage::StorageMethods).
    #[inline(always)]
    pub fn powi<const P: i8>(self) -> Quantity<D::Output, V>
    where
        D: DimPow<P>,
    {
        Quantity::from_si(self.0.pow(P as i32))
    }
}

#[cfg(any(feature = "std", feature = "libm"))]
impl<D, V: Float> Quantity<D, V> {
    /// The square root. Where an exponent is odd, its dimension is a [`Root`](crate::dim::Root).
    #[inline(always)]
    pub fn sqrt<Out>(self) -> Quantity<Out, V>
    where
        D: DimSqrt<Output = Out>,
    {
        Quantity::from_si(self.0.sqrt())
    }

    /// The cube root, which needs every exponent to be a multiple of three.
    #[inline(always)]
    pub fn cbrt<Out>(self) -> Quantity<Out, V>
    where
        D: DimCbrt<Output = Out>,
    {
        Quantity::from_si(self.0.cbrt())
    }

    /// `√(self² + other²)`, without overflow on the way.
    #[inline(always)]
    pub fn hypot(self, other: Self) -> Self
    where
        D: Dimension,
    {
        Self::from_si(self.0.hypot(other.0))
    }

    /// The magnitude of `self` with the sign of `sign`.
    #[inline(always)]
    pub fn copysign<S: Dimension>(self, sign: Quantity<S, V>) -> Self
    where
        D: Dimension,
    {
        Self::from_si(self.0.copysign(sign.0))
    }
}

macro_rules! predicates {
    ($($method:ident -> $output:ty;)*) => {$(
        #[doc = concat!("[`f64::", stringify!($method), "`] of the SI value.")]
        #[inline(always)]
        pub fn $method(self) -> $output {
            self.0.$method()
        }
    )*};
}

impl<D, V: FloatCore> Quantity<D, V> {
    predicates! {
        is_nan -> bool;
        is_infinite -> bool;
        is_finite -> bool;
        is_normal -> bool;
        is_subnormal -> bool;
        is_sign_positive -> bool;
        is_sign_negative -> bool;
        classify -> FpCategory;
    }
}
