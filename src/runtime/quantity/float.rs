//! Floats as the numbers of run-time quantities.

use core::fmt::{self, Write};

use super::shortest;
use super::value::{Operation, Value};
use crate::metrology::exact::{FloatFormat, Rounding, Short};
use crate::metrology::{Scale, Unreduced};
use crate::runtime::Unit;
use crate::storage::Number;
use crate::text::Printable;
use crate::text::buffer::Buffer;
use crate::text::parse::number::{self, Amount, Magnitude};
use crate::text::parse::scanner::Scanner;
use crate::text::parse::value::round_to_si;
use crate::text::print::format::NumberFormat;

macro_rules! floats {
    ($($float:ident $format:ident)*) => {$(
        /// A float stands for the shortest decimal that reads back as it, so `0.1` is one tenth.
        impl Value for $float {
            const __EPSILON: f64 = Self::EPSILON as f64;

            fn to_scale(&self) -> Option<Scale> {
                match shortest::decimal(self.to_bits().into(), FloatFormat::$format) {
                    Some(Short { top, twos, fives, .. }) => Scale::from_parts(top < 0, top.unsigned_abs().into(), twos, fives),
                    None if self.is_finite() => printed(&self.abs()).map(|size| if *self < 0.0 { size.negated() } else { size }),
                    None => None,
                }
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

            fn __convert_directly(&self, from: &Unit, to: &Unit) -> Option<Self> {
                let number = shortest::decimal(self.to_bits().into(), FloatFormat::$format)?;
                from.estimate_in(number, to, FloatFormat::$format).and_then(Self::__from_bits)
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

floats!(f32 F32 f64 F64);

/// The decimal that `core` prints for a float without a sign.
#[cold]
fn printed(size: &dyn fmt::LowerExp) -> Option<Scale> {
    let mut text = Buffer::<32>::EMPTY;
    write!(text, "{size:e}").ok()?;
    number::read_plain(&mut Scanner { text: text.as_str(), at: 0 })?.to_scale()
}
