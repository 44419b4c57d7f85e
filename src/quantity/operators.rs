//! `+ − × ÷ %` on quantities.
//!
//! `+` and `-` are written out below, and show the pattern: a bound on the markers, and the same operator on the numbers.
//! The macros stamp that out for the other operators, and for operands that are references. In a call of one, `[…]` holds the
//! generic parameters of the impl.
//!
//! Each operator builds its result directly, since an unoptimised build would call any helper function.

use core::iter::Sum;
use core::marker::PhantomData;
use core::ops::{Add, AddAssign, Div, DivAssign, Mul, MulAssign, Neg, Rem, RemAssign, Sub, SubAssign};

use num_traits::Num;

use super::Quantity;
use crate::dimension::algebra::{DimDiv, DimMul, DimPow};
use crate::dimension::base::Dimensionless;
use crate::metrology::Dimension;
use crate::metrology::sum::{CanAdd, CanMove, CanSubtract, Quantities};
use crate::storage::{Primitive, Scaled};

/// Returns the result in the memory of `$owned`, if the operands are arrays and `$target` can hold it.
macro_rules! spare_a_copy {
    ($operator:ident, $side:ident: $target:expr => $owned:expr, $other:expr) => {
        #[cfg(feature = "ndarray")]
        {
            use $crate::quantity::borrowed_array::{Operator, Side, holds_result, overwrite};
            if const { core::mem::needs_drop::<Self::Output>() } && holds_result::<Self::Output, _, _>($target, $other)
            {
                return overwrite($owned, Side::$side, Operator::$operator, $other);
            }
        }
    };
}

/// Adds the forms of an operator on references, which clone the operand and call its form on values.
///
/// A leading `@Add`, `@Sub`, `@Mul` or `@Div` first tries `borrowed_array`, which spares ndarray's arrays that clone.
macro_rules! on_references {
    ($(@$arrays:ident)? [$($generics:tt)*] $op:ident $method:ident: $left:ty, $right:ty => $output:ty $(where $($bounds:tt)*)?) => {
        #[diagnostic::do_not_recommend]
        impl<$($generics)*> $op<&$right> for $left where $right: Clone, $($($bounds)*)? {
            type Output = $output;

            #[inline(always)]
            fn $method(self, rhs: &$right) -> $output {
                $(spare_a_copy!($arrays, Left: &self => self, rhs);)?
                <$left as $op<$right>>::$method(self, rhs.clone())
            }
        }

        #[diagnostic::do_not_recommend]
        impl<$($generics)*> $op<$right> for &$left where $left: Clone, $($($bounds)*)? {
            type Output = $output;

            #[inline(always)]
            fn $method(self, rhs: $right) -> $output {
                $(spare_a_copy!($arrays, Right: &rhs => rhs, self);)?
                <$left as $op<$right>>::$method(self.clone(), rhs)
            }
        }

        #[diagnostic::do_not_recommend]
        impl<$($generics)*> $op<&$right> for &$left where $left: Clone, $right: Clone, $($($bounds)*)? {
            type Output = $output;

            #[inline(always)]
            fn $method(self, rhs: &$right) -> $output {
                $(
                    spare_a_copy!($arrays, Left: self => self.clone(), rhs);
                    spare_a_copy!($arrays, Right: rhs => rhs.clone(), self);
                )?
                <$left as $op<$right>>::$method(self.clone(), rhs.clone())
            }
        }
    };
}

/// An operator on values and references, whose SI result is `$body`.
macro_rules! operator {
    ($(#[$attribute:meta])? $(@$arrays:ident)? [$($generics:tt)*] $op:ident $method:ident: |$a:ident: $left:ty, $b:ident: $right:ty| -> $output:ty { $body:expr }
        $(where $($bounds:tt)*)?) => {
        $(#[$attribute])?
        impl<$($generics)*> $op<$right> for $left $(where $($bounds)*)? {
            type Output = $output;

            #[inline(always)]
            fn $method($a, $b: $right) -> $output {
                Quantity($body, PhantomData)
            }
        }

        $crate::quantity::operators::on_references!(
            $(@$arrays)? [$($generics)*] $op $method: $left, $right => $output $(where $($bounds)*)?
        );
    };
}

/// An assigning operator, whose right side may be a reference.
macro_rules! assignment {
    ([$($generics:tt)*] $op:ident $method:ident: $left:ty, |$b:ident: $right:ty| $value:expr $(, where $($bounds:tt)*)?) => {
        #[diagnostic::do_not_recommend]
        impl<$($generics)*> $op<$right> for $left $(where $($bounds)*)? {
            #[inline(always)]
            fn $method(&mut self, $b: $right) {
                self.0.$method($value);
            }
        }

        #[diagnostic::do_not_recommend]
        impl<$($generics)*> $op<&$right> for $left where $right: Clone, $($($bounds)*)? {
            #[inline(always)]
            fn $method(&mut self, rhs: &$right) {
                <Self as $op<$right>>::$method(self, rhs.clone());
            }
        }
    };
}

/// Lets quantities of a compound storage type, such as a vector, scale by the number inside it.
macro_rules! scalar_operators {
    ([$($generics:tt)*] $storage:ty, $scalar:ty $(, where $($bounds:tt)*)?) => {
        $crate::quantity::operators::scalar_operators!(@one [$($generics)*] $storage, $scalar, Mul mul MulAssign mul_assign [$($($bounds)*)?]);
        $crate::quantity::operators::scalar_operators!(@one [$($generics)*] $storage, $scalar, Div div DivAssign div_assign [$($($bounds)*)?]);
    };
    (@one [$($generics:tt)*] $storage:ty, $scalar:ty, $op:ident $method:ident $assign:ident $assign_method:ident [$($bounds:tt)*]) => {
        #[diagnostic::do_not_recommend]
        impl<D: $crate::metrology::Dimension, $($generics)*> core::ops::$op<$scalar> for $crate::quantity::Quantity<D, $storage> where $($bounds)* {
            type Output = Self;

            #[inline(always)]
            fn $method(self, rhs: $scalar) -> Self {
                Self::from_si(core::ops::$op::$method(self.0, rhs))
            }
        }

        #[diagnostic::do_not_recommend]
        impl<D: $crate::metrology::Dimension, $($generics)*> core::ops::$assign<$scalar> for $crate::quantity::Quantity<D, $storage> where $($bounds)* {
            #[inline(always)]
            fn $assign_method(&mut self, rhs: $scalar) {
                self.0 = core::ops::$op::$method(self.0.clone(), rhs);
            }
        }
    };
}

scalar_operators!([I: Primitive, const POWER: i8] Scaled<I, POWER>, I);

pub(crate) use {assignment, on_references, operator, scalar_operators};

// These two are written out because the commonest errors quote them.
#[rustfmt::skip]
impl<A, B, V: Add<Output = V>> Add<Quantity<B, V>> for Quantity<A, V> where Quantities: CanAdd<A, B> {
    type Output = Quantity<<Quantities as CanAdd<A, B>>::Output, V>;

    #[inline(always)]
    fn add(self, rhs: Quantity<B, V>) -> Self::Output {
        Quantity(self.0 + rhs.0, PhantomData)
    }
}

#[rustfmt::skip]
impl<A, B, V: Sub<Output = V>> Sub<Quantity<B, V>> for Quantity<A, V> where Quantities: CanSubtract<A, B> {
    type Output = Quantity<<Quantities as CanSubtract<A, B>>::Output, V>;

    #[inline(always)]
    fn sub(self, rhs: Quantity<B, V>) -> Self::Output {
        Quantity(self.0 - rhs.0, PhantomData)
    }
}

on_references!(@Add [A, B, V: Add<Output = V>] Add add: Quantity<A, V>, Quantity<B, V>
    => Quantity<<Quantities as CanAdd<A, B>>::Output, V> where Quantities: CanAdd<A, B>);
on_references!(@Sub [A, B, V: Sub<Output = V>] Sub sub: Quantity<A, V>, Quantity<B, V>
    => Quantity<<Quantities as CanSubtract<A, B>>::Output, V> where Quantities: CanSubtract<A, B>);
operator!([D: Dimension, V: Rem<Output = V>] Rem rem: |self: Quantity<D, V>, b: Quantity<D, V>| -> Quantity<D, V> { self.0 % b.0 });

assignment!([A, B, V: AddAssign] AddAssign add_assign: Quantity<A, V>, |b: Quantity<B, V>| b.0, where Quantities: CanMove<A, B>);
assignment!([A, B, V: SubAssign] SubAssign sub_assign: Quantity<A, V>, |b: Quantity<B, V>| b.0, where Quantities: CanMove<A, B>);
assignment!([D: Dimension, V: RemAssign] RemAssign rem_assign: Quantity<D, V>, |b: Quantity<D, V>| b.0);

operator!(@Mul [A: DimMul<B>, B, V: Mul<W>, W] Mul mul:
    |self: Quantity<A, V>, b: Quantity<B, W>| -> Quantity<A::Output, V::Output> { self.0 * b.0 });
operator!(@Div [A: DimDiv<B>, B, V: Div<W>, W] Div div:
    |self: Quantity<A, V>, b: Quantity<B, W>| -> Quantity<A::Output, V::Output> { self.0 / b.0 });

// `Num` proves that `V` is not itself a quantity, which keeps these apart from the two above.
operator!([D: Dimension, V: Num] Mul mul: |self: Quantity<D, V>, b: V| -> Quantity<D, V> { self.0 * b });
operator!([D: Dimension, V: Num] Div div: |self: Quantity<D, V>, b: V| -> Quantity<D, V> { self.0 / b });

assignment!([D: Dimension, V: Num + MulAssign] MulAssign mul_assign: Quantity<D, V>, |b: V| b);
assignment!([D: Dimension, V: Num + DivAssign] DivAssign div_assign: Quantity<D, V>, |b: V| b);
assignment!([D: Dimension, V: MulAssign<W>, W] MulAssign mul_assign: Quantity<D, V>, |b: Quantity<Dimensionless, W>| b.0);
assignment!([D: Dimension, V: DivAssign<W>, W] DivAssign div_assign: Quantity<D, V>, |b: Quantity<Dimensionless, W>| b.0);

// The bound is `V: Mul<f64>` and never `f64: Mul<V>`: with `V` unknown, the latter sends the trait
// solver through `Quantity<_, Quantity<_, …>>` without end.
macro_rules! number_on_the_left {
    ($($number:ty)*) => {$(
        impl<D: Dimension, V: Mul<$number, Output = V>> Mul<Quantity<D, V>> for $number {
            type Output = Quantity<D, V>;

            #[inline(always)]
            fn mul(self, rhs: Quantity<D, V>) -> Quantity<D, V> {
                Quantity(rhs.0 * self, PhantomData)
            }
        }

        impl<D: DimPow<-1>> Div<Quantity<D, $number>> for $number {
            type Output = Quantity<D::Output, $number>;

            #[inline(always)]
            fn div(self, rhs: Quantity<D, $number>) -> Self::Output {
                Quantity(self / rhs.0, PhantomData)
            }
        }
    )*};
}

number_on_the_left!(f32 f64 i8 i16 i32 i64 i128 isize u8 u16 u32 u64 u128 usize);

macro_rules! float_on_the_left_by_reference {
    ($($float:ty)*) => {$(
        on_references!([D: Dimension, V: Mul<$float, Output = V>] Mul mul: $float, Quantity<D, V> => Quantity<D, V>);
        on_references!([D: DimPow<-1>] Div div: $float, Quantity<D, $float> => Quantity<D::Output, $float>);
    )*};
}

float_on_the_left_by_reference!(f32 f64);

impl<D: Dimension, V: Neg<Output = V>> Neg for Quantity<D, V> {
    type Output = Self;

    #[inline(always)]
    fn neg(self) -> Self {
        Self(-self.0, PhantomData)
    }
}

impl<D: Dimension, V: Neg<Output = V> + Clone> Neg for &Quantity<D, V> {
    type Output = Quantity<D, V>;

    #[inline(always)]
    fn neg(self) -> Quantity<D, V> {
        -self.clone()
    }
}

impl<D: Dimension, V: Sum> Sum for Quantity<D, V> {
    #[inline]
    fn sum<I: Iterator<Item = Self>>(quantities: I) -> Self {
        Self::from_si(quantities.map(Self::si_value).sum())
    }
}

impl<'a, D: Dimension, V: Sum + Clone> Sum<&'a Self> for Quantity<D, V> {
    #[inline]
    fn sum<I: Iterator<Item = &'a Self>>(quantities: I) -> Self {
        quantities.cloned().sum()
    }
}
