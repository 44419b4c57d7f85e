//! An integer with a decimal scale in its type.
//!
//! A quantity is stored in SI units, so a plain integer could hold only whole volts. With the scale in the type, it
//! counts millivolts at no cost: a product multiplies the counts, and the compiler adds the powers.

use core::iter::Sum;
use core::ops::{Add, AddAssign, Div, Mul, Neg, Rem, RemAssign, Sub, SubAssign};

use num_traits::{CheckedAdd, CheckedNeg, CheckedSub, ConstZero, SaturatingAdd, SaturatingSub, Zero};

use super::integer::number_for_integer;
use super::sign::{Abs, RemEuclid, Signum};
use super::{ConversionError, Integer, Number, Primitive};
use crate::dimension::degree::{Decimal, Degree, Family, Int};
use crate::metrology::exact::{FloatFormat, Fraction, Rounding};

/// The number `count × 10^POWER`, in one integer. `Voltage<Milli<i32>>` counts millivolts.
///
/// Sums need one scale, and [`rescale`](crate::Quantity::rescale) changes it. Products and quotients work
/// out their own. Overflow and division behave as they do for `I`.
///
/// ```
/// use units::prelude::*;
/// use units::storage::Micro;
///
/// let drop = Voltage::from_si(Micro::new(2_i32));
/// let current = Current::from_si(Micro::new(1_i32));
/// assert_eq!((drop / current).to_string(), "2 Ω");
/// ```
#[derive(Clone, Copy, Default, PartialEq, Eq, PartialOrd, Ord, Hash)]
#[repr(transparent)]
pub struct Scaled<I, const POWER: i8>(I);

/// Thousands.
pub type Kilo<I> = Scaled<I, 3>;
/// Tenths.
pub type Deci<I> = Scaled<I, -1>;
/// Hundredths.
pub type Centi<I> = Scaled<I, -2>;
/// Thousandths. The SI unit of mass is the kilogram, so a `Mass` of these counts grams.
pub type Milli<I> = Scaled<I, -3>;
/// Millionths.
pub type Micro<I> = Scaled<I, -6>;
/// Billionths.
pub type Nano<I> = Scaled<I, -9>;

impl<I: Copy, const POWER: i8> Scaled<I, POWER> {
    /// `count` steps of `10^POWER`.
    #[inline(always)]
    pub const fn new(count: I) -> Self {
        Self(count)
    }

    /// The number of steps.
    #[inline(always)]
    pub const fn count(self) -> I {
        self.0
    }
}

impl<I: Primitive, const POWER: i8> Integer for Scaled<I, POWER> {
    type Raw = I;
    const __POWER: i8 = POWER;

    #[inline(always)]
    fn __raw(self) -> I {
        self.0
    }

    #[inline(always)]
    fn __from_raw(raw: I) -> Self {
        Self(raw)
    }

    fn __split(self) -> (bool, u128) {
        self.0.__split()
    }

    fn __join(negative: bool, magnitude: u128) -> Result<Self, ConversionError> {
        I::__join(negative, magnitude).map(Self)
    }
}

number_for_integer!([I: Primitive, const POWER: i8] Scaled<I, POWER>);

impl<I> Family for Scaled<I, 0> {
    type To<const POWER: i8> = Scaled<I, POWER>;
}

/// Implements `*` and `/`. The result's power is the sum or the difference of two `const` parameters, which stable Rust
/// cannot write, so typenum works it out. The helper trait `$name` keeps typenum out of error messages.
/// Its `wrap` gives a count the scale of the result, and does not change it.
macro_rules! scale_arithmetic {
    ($($name:ident $message:literal $on_powers:ident => $op:ident $method:ident;)*) => {$(
        #[diagnostic::on_unimplemented(message = $message, label = "a scale must be from 10⁻³² to 10³²")]
        pub trait $name<const OTHER: i8> {
            type Output;
            fn wrap(self) -> Self::Output;
        }

        #[diagnostic::do_not_recommend]
        impl<I, Power: Degree, const A: i8, const B: i8> $name<B> for Scaled<I, A>
        where
            Int<A>: Decimal<Degree: $on_powers<<Int<B> as Decimal>::Degree, Output = Power>>,
            Int<B>: Decimal,
            Power::InDecimal<Scaled<I, 0>>: Integer<Raw = I>,
        {
            type Output = Power::InDecimal<Scaled<I, 0>>;

            #[inline(always)]
            fn wrap(self) -> Self::Output {
                Integer::__from_raw(self.0)
            }
        }

        impl<I: $op<Output = I>, const A: i8, const B: i8> $op<Scaled<I, B>> for Scaled<I, A>
        where
            Self: $name<B>,
        {
            type Output = <Self as $name<B>>::Output;

            #[inline(always)]
            fn $method(self, rhs: Scaled<I, B>) -> Self::Output {
                <Self as $name<B>>::wrap(Self(self.0.$method(rhs.0)))
            }
        }

        impl<I: $op<Output = I> + Integer<Raw = I>, const POWER: i8> $op<I> for Scaled<I, POWER> {
            type Output = Self;

            #[inline(always)]
            fn $method(self, rhs: I) -> Self {
                Self(self.0.$method(rhs))
            }
        }
    )*};
}

scale_arithmetic! {
    ProductScale "the product of `{Self}` and a scale of 10^{OTHER} has no scale" Add => Mul mul;
    QuotientScale "the quotient of `{Self}` and a scale of 10^{OTHER} has no scale" Sub => Div div;
}

/// Operators that need both sides at one scale, and keep it.
macro_rules! same_scale {
    ($($op:ident $method:ident $assign:ident $assign_method:ident;)*) => {$(
        impl<I: $op<Output = I>, const POWER: i8> $op for Scaled<I, POWER> {
            type Output = Self;

            #[inline(always)]
            fn $method(self, rhs: Self) -> Self {
                Self(self.0.$method(rhs.0))
            }
        }

        impl<I: $assign, const POWER: i8> $assign for Scaled<I, POWER> {
            #[inline(always)]
            fn $assign_method(&mut self, rhs: Self) {
                self.0.$assign_method(rhs.0);
            }
        }
    )*};
}

same_scale! {
    Add add AddAssign add_assign;
    Sub sub SubAssign sub_assign;
    Rem rem RemAssign rem_assign;
}

/// Passes a method of num-traits on to the count. `$wrap` puts the scale back on its result.
macro_rules! forward {
    ($($trait:ident $method:ident($($other:ident)?) -> $output:ty, |$result:ident| $wrap:expr;)*) => {$(
        impl<I: $trait, const POWER: i8> $trait for Scaled<I, POWER> {
            #[inline]
            fn $method(&self $(, $other: &Self)?) -> $output {
                let $result = self.0.$method($(&$other.0)?);
                $wrap
            }
        }
    )*};
}

forward! {
    CheckedAdd checked_add(other) -> Option<Self>, |sum| sum.map(Self);
    CheckedSub checked_sub(other) -> Option<Self>, |difference| difference.map(Self);
    CheckedNeg checked_neg() -> Option<Self>, |negated| negated.map(Self);
    SaturatingAdd saturating_add(other) -> Self, |sum| Self(sum);
    SaturatingSub saturating_sub(other) -> Self, |difference| Self(difference);
}

impl<I: Neg<Output = I>, const POWER: i8> Neg for Scaled<I, POWER> {
    type Output = Self;

    #[inline(always)]
    fn neg(self) -> Self {
        Self(-self.0)
    }
}

impl<I: Zero, const POWER: i8> Zero for Scaled<I, POWER> {
    fn zero() -> Self {
        Self(I::zero())
    }

    fn is_zero(&self) -> bool {
        self.0.is_zero()
    }
}

impl<I: ConstZero, const POWER: i8> ConstZero for Scaled<I, POWER> {
    const ZERO: Self = Self(I::ZERO);
}

impl<I: Sum, const POWER: i8> Sum for Scaled<I, POWER> {
    fn sum<Items: Iterator<Item = Self>>(items: Items) -> Self {
        Self(items.map(|item| item.0).sum())
    }
}

// `Signed` would need `Num`, and with it a 1 and a product of the same scale.
impl<I: num_traits::Signed, const POWER: i8> Abs for Scaled<I, POWER> {
    #[inline(always)]
    fn abs(self) -> Self {
        Self(num_traits::Signed::abs(&self.0))
    }
}

impl<I: num_traits::Signed, const POWER: i8> Signum for Scaled<I, POWER> {
    type Sign = I;

    #[inline(always)]
    fn sign(self) -> I {
        self.0.signum()
    }
}

impl<I: num_traits::Euclid, const POWER: i8> RemEuclid for Scaled<I, POWER> {
    #[inline(always)]
    fn remainder(self, divisor: Self) -> Self {
        Self(self.0.rem_euclid(&divisor.0))
    }
}

/// A plain integer has the scale 10⁰.
macro_rules! integer_on_the_left {
    ($($integer:ty)*) => {$(
        #[diagnostic::do_not_recommend]
        impl<const POWER: i8> Mul<Scaled<$integer, POWER>> for $integer {
            type Output = Scaled<$integer, POWER>;

            #[inline(always)]
            fn mul(self, rhs: Self::Output) -> Self::Output {
                Scaled(self * rhs.0)
            }
        }
    )*};
}

integer_on_the_left!(i8 i16 i32 i64 i128 isize u8 u16 u32 u64 u128 usize);
