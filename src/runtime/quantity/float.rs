//! Floats as the numbers of run-time quantities.

use core::fmt::{self, Write};

use super::value::{Operation, Value};
use crate::metrology::exact::Rounding;
use crate::metrology::{Unreduced, Scale};
use crate::text::Printable;
use crate::text::buffer::Buffer;
use crate::text::parse::number::{self, Amount, Magnitude};
use crate::text::parse::scanner::Scanner;
use crate::text::parse::value::round_to_si;
use crate::text::print::format::NumberFormat;

macro_rules! floats {
    ($($float:ident)*) => {$(
        /// A float stands for the shortest decimal that reads back as it, so `0.1` is one tenth.
        impl Value for $float {
            const __EPSILON: f64 = Self::EPSILON as f64;

            fn to_scale(&self) -> Option<Scale> {
                let size = printed(&self.is_finite().then(|| self.abs())?)?;
                Some(if *self < 0.0 { size.negated() } else { size })
            }

            fn from_scale(number: Scale) -> Option<Self> {
                Self::__from_unreduced(number.into())
            }

            #[inline]
            #[allow(private_interfaces)]
            fn __from_unreduced(number: Unreduced) -> Option<Self> {
                let amount = Amount { negative: false, magnitude: Magnitude::Finite(number) };
                round_to_si(&amount, &Unreduced::ONE, None, Rounding::Nearest).ok()
            }

            #[inline]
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

/// The decimal that `core` prints for a float without a sign.
fn printed(size: &dyn fmt::LowerExp) -> Option<Scale> {
    let mut text = Buffer::<32>::EMPTY;
    write!(text, "{size:e}").ok()?;
    number::read_plain(&mut Scanner { text: text.as_str(), at: 0 })?.to_scale()
}
