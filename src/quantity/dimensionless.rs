//! What a pure number can do besides: mix with plain numbers, and take transcendental functions.

use core::cmp::Ordering;
use core::iter::Product;
use core::marker::PhantomData;
use core::ops::{Add, AddAssign, Sub, SubAssign};

#[cfg(any(feature = "std", feature = "libm"))]
use num_traits::Float;
use num_traits::Num;

use super::Quantity;
use super::operators::{assignment, operator};
use crate::dimension::base::Dimensionless;
#[cfg(any(feature = "std", feature = "libm"))]
use crate::dimension::base::Is;

type Ratio<V> = Quantity<Dimensionless, V>;

operator!(#[diagnostic::do_not_recommend] [V: Num] Add add: |self: Ratio<V>, b: V| -> Ratio<V> { self.0 + b });
operator!(#[diagnostic::do_not_recommend] [V: Num] Sub sub: |self: Ratio<V>, b: V| -> Ratio<V> { self.0 - b });
assignment!([V: Num + AddAssign] AddAssign add_assign: Ratio<V>, |b: V| b);
assignment!([V: Num + SubAssign] SubAssign sub_assign: Ratio<V>, |b: V| b);

impl<V: Num> From<V> for Ratio<V> {
    #[inline(always)]
    fn from(number: V) -> Self {
        Self::from_si(number)
    }
}

impl<V: Num> PartialEq<V> for Ratio<V> {
    #[inline(always)]
    fn eq(&self, number: &V) -> bool {
        self.0 == *number
    }
}

impl<V: Num + PartialOrd> PartialOrd<V> for Ratio<V> {
    #[inline(always)]
    fn partial_cmp(&self, number: &V) -> Option<Ordering> {
        self.0.partial_cmp(number)
    }
}

impl<V: Product> Product for Ratio<V> {
    #[inline]
    fn product<I: Iterator<Item = Self>>(ratios: I) -> Self {
        Self::from_si(ratios.map(Self::si_value).product())
    }
}

// `f64: PartialEq<Ratio>` is left out on purpose: it would break type inference in code that has
// nothing to do with quantities.
macro_rules! float_on_the_left {
    ($($float:ty)*) => {$(
        operator!(#[diagnostic::do_not_recommend] [] Add add: |self: $float, b: Ratio<$float>| -> Ratio<$float> { self + b.0 });
        operator!(#[diagnostic::do_not_recommend] [] Sub sub: |self: $float, b: Ratio<$float>| -> Ratio<$float> { self - b.0 });

        #[diagnostic::do_not_recommend]
        impl From<Ratio<$float>> for $float {
            #[inline(always)]
            fn from(ratio: Ratio<$float>) -> Self {
                ratio.0
            }
        }
    )*};
}

float_on_the_left!(f32 f64);

#[cfg(any(feature = "std", feature = "libm"))]
macro_rules! functions {
    ($($method:ident)*) => {$(
        #[doc = concat!("[`f64::", stringify!($method), "`] of a pure number.")]
        #[inline(always)]
        pub fn $method(self) -> Self where D: Is<Dimensionless> {
            Self::from_si(self.0.$method())
        }
    )*};
}

#[cfg(any(feature = "std", feature = "libm"))]
impl<D, V: Float> Quantity<D, V> {
    functions!(exp exp2 exp_m1 ln ln_1p log2 log10 sinh cosh tanh asinh acosh atanh);

    /// The logarithm to any base.
    #[inline(always)]
    pub fn log(self, base: V) -> Self
    where
        D: Is<Dimensionless>,
    {
        Self::from_si(self.0.log(base))
    }

    /// `self` to a power that is a plain number or another `Dimensionless`.
    #[inline(always)]
    pub fn powf(self, exponent: impl Into<Ratio<V>>) -> Self
    where
        D: Is<Dimensionless>,
    {
        Self::from_si(self.0.powf(exponent.into().0))
    }
}
