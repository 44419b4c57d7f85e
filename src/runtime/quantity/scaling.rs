//! Negating a run-time quantity, and scaling it by a number.
//!
//! A point on a scale does neither, unless it counts from absolute zero, as a reading in kelvin does. A float says so
//! with NaN, as it does for any result that has no meaning. The exact types have no NaN and may overflow, so their
//! operators return a `Result`.

use core::ops::{Div, DivAssign, Mul, MulAssign, Neg};

use num_traits::float::FloatCore;

use super::{Quantity, Value};
use crate::storage::ConstFloat;

impl<V: Value + ConstFloat + FloatCore> Quantity<V> {
    /// The absolute value. That of a point on a scale, such as 20 °C, is NaN.
    #[must_use]
    pub fn abs(&self) -> Self {
        self.clone().mapped(FloatCore::abs)
    }

    fn mapped(mut self, map: impl FnOnce(V) -> V) -> Self {
        self.map(map);
        self
    }

    fn map(&mut self, map: impl FnOnce(V) -> V) {
        self.value = if self.has_arbitrary_zero() { V::nan() } else { map(self.value) };
    }
}

/// A point on a scale, such as 20 °C, gives NaN.
impl<V: Value + ConstFloat + FloatCore> Neg for Quantity<V> {
    type Output = Self;

    fn neg(self) -> Self {
        self.mapped(Neg::neg)
    }
}

impl<V: Value + ConstFloat + FloatCore> Neg for &Quantity<V> {
    type Output = Quantity<V>;

    fn neg(self) -> Quantity<V> {
        -self.clone()
    }
}

macro_rules! by_float {
    ($($operator:ident $method:ident $assigning:ident $assign:ident;)*) => {$(
        /// A point on a scale, such as 20 °C, gives NaN.
        impl<V: Value + ConstFloat + FloatCore> $operator<V> for Quantity<V> {
            type Output = Self;

            fn $method(self, number: V) -> Self {
                self.mapped(|value| value.$method(number))
            }
        }

        impl<V: Value + ConstFloat + FloatCore> $operator<V> for &Quantity<V> {
            type Output = Quantity<V>;

            fn $method(self, number: V) -> Quantity<V> {
                self.clone().$method(number)
            }
        }

        impl<V: Value + ConstFloat + FloatCore> $assigning<V> for Quantity<V> {
            fn $assign(&mut self, number: V) {
                self.map(|value| value.$method(number));
            }
        }
    )*};
}

by_float! {
    Mul mul MulAssign mul_assign;
    Div div DivAssign div_assign;
}

macro_rules! float_first {
    ($($float:ty: $quantity:ty;)*) => {$(
        impl Mul<$quantity> for $float {
            type Output = Quantity<$float>;

            fn mul(self, quantity: $quantity) -> Self::Output {
                quantity * self
            }
        }
    )*};
}

float_first! {
    f32: Quantity<f32>;
    f32: &Quantity<f32>;
    f64: Quantity<f64>;
    f64: &Quantity<f64>;
}

#[cfg(any(feature = "num-rational", feature = "rust_decimal"))]
mod exact {
    use alloc::format;

    use super::*;
    use crate::metrology::Scale;
    use crate::runtime::Error;
    use crate::runtime::error::error;
    use crate::runtime::quantity::out_of_range;
    use crate::runtime::quantity::value::Operation;

    impl<V: Value> Quantity<V> {
        fn scaled(&self, operation: Operation, number: Option<V>) -> Result<Self, Error> {
            let value = match self.has_arbitrary_zero() {
                true => Err(error!(Reading, "it is a point on a scale; subtract another to get a difference")),
                false => number.and_then(|number| self.value.__combine(operation, &number)).ok_or_else(out_of_range),
            };
            let value = value.map_err(|error| error.reworded(|why| format!("cannot scale `{self:?}`: {why}")))?;
            Ok(Self { value, ..self.clone() })
        }

        fn times_sign(&self, is_negative: bool) -> Result<Self, Error> {
            self.scaled(Operation::Multiply, V::from_scale(Scale::decimal(if is_negative { -1 } else { 1 }, 0)))
        }
    }

    macro_rules! operators {
        ($generics:tt $number:ty) => {
            operators!(@abs $generics $number);
            operators!(@on $generics $number, Quantity<$number>);
            operators!(@on $generics $number, &Quantity<$number>);
        };
        (@abs [$($generics:tt)*] $number:ty) => {
            impl<$($generics)*> Quantity<$number> where $number: Value {
                /// The absolute value. A point on a scale has none.
                pub fn abs(&self) -> Result<Self, Error> {
                    self.times_sign(self.value < num_traits::Zero::zero())
                }
            }
        };
        (@on [$($generics:tt)*] $number:ty, $quantity:ty) => {
            impl<$($generics)*> Neg for $quantity where $number: Value {
                type Output = Result<Quantity<$number>, Error>;

                fn neg(self) -> Self::Output {
                    self.times_sign(true)
                }
            }

            impl<$($generics)*> Mul<$number> for $quantity where $number: Value {
                type Output = Result<Quantity<$number>, Error>;

                fn mul(self, number: $number) -> Self::Output {
                    self.scaled(Operation::Multiply, Some(number))
                }
            }

            impl<$($generics)*> Div<$number> for $quantity where $number: Value {
                type Output = Result<Quantity<$number>, Error>;

                fn div(self, number: $number) -> Self::Output {
                    self.scaled(Operation::Divide, Some(number))
                }
            }
        };
    }

    #[cfg(feature = "num-rational")]
    operators!([T: Clone + num_integer::Integer] num_rational::Ratio<T>);
    #[cfg(feature = "rust_decimal")]
    operators!([] rust_decimal::Decimal);
}
