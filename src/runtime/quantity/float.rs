//! Floats as the numbers of run-time quantities.
//!
//! The `f64` for 0.1 is slightly more than a tenth. Converting that exact binary value would show its error in the
//! result, so a float is taken as the decimal that it prints as.

use core::fmt::{self, Write};

use arrayvec::ArrayString;

use super::value::{Operation, Value};
use crate::metrology::Scale;
use crate::text::Printable;
use crate::text::for_runtime::{NumberFormat, nearest_float, read_finite_number};

/// The most bytes that `{:e}` writes for a float.
const LONGEST_FLOAT: usize = "-2.2250738585072014e-308".len();

macro_rules! floats {
    ($($float:ident)*) => {$(
        /// A float stands for the shortest decimal that reads back as it, so `0.1` is one tenth.
        impl Value for $float {
            const __EPSILON: f64 = Self::EPSILON as f64;

            fn to_scale(&self) -> Option<Scale> {
                // With no precision, `core` prints just that decimal.
                let mut text = ArrayString::<LONGEST_FLOAT>::new();
                write!(text, "{self:e}").ok()?;
                read_finite_number(&text)
            }

            fn from_scale(number: Scale) -> Option<Self> {
                nearest_float(number)
            }

            fn __combine(&self, operation: Operation, other: &Self) -> Option<Self> {
                Some(match operation {
                    Operation::Add => self + other,
                    Operation::Subtract => self - other,
                    Operation::Multiply => self * other,
                    Operation::Divide => self / other,
                })
            }

            fn __to_special(&self) -> Option<f64> {
                (!self.is_finite()).then_some((*self).into())
            }

            fn __from_special(special: f64) -> Option<Self> {
                Some(special as Self)
            }

            fn __write(&self, format: NumberFormat, out: &mut dyn Write) -> fmt::Result {
                Printable::__write(self, format, out)
            }
        }
    )*};
}

floats!(f32 f64);
