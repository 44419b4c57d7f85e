//! Writing the number of a quantity, whatever its storage type.

use core::any::Any;
use core::fmt::{self, Display, LowerExp, Write};

use num_traits::float::FloatCore;

use super::digits::{Estimate, LARGEST_WITH_PRECISION, PLAIN_POWERS};
use super::layout::NumberFormat;
use crate::quantity::{Number, Storage, Value};
use crate::units::Conversion;

/// A storage type whose quantities print.
///
/// Every [`Number`] is one, and so is any [`Storage`] type that is `Display` and `Clone`.
#[diagnostic::on_unimplemented(
    message = "a quantity of `{Self}` does not print with `{{}}`",
    note = "a storage type of your own needs `units::Storage`, `Display` and `Clone`"
)]
pub trait Printable {
    #[doc(hidden)]
    fn __write(&self, format: NumberFormat, out: &mut dyn Write) -> fmt::Result;

    #[doc(hidden)]
    fn __write_converted(&self, from_si: &Conversion, format: NumberFormat, out: &mut dyn Write) -> fmt::Result;
}

// The downcasts stand in for specialisation, and are settled at compile time.
impl<V: Storage + Display + Clone + 'static> Printable for V {
    #[inline]
    fn __write(&self, format: NumberFormat, out: &mut dyn Write) -> fmt::Result {
        let any: &dyn Any = self;
        match (any.downcast_ref::<f64>(), any.downcast_ref::<f32>()) {
            (Some(value), _) => write_float(*value, format, out),
            (_, Some(value)) => write_float(*value, format, out),
            _ => write_display(self, format, out),
        }
    }

    #[inline]
    fn __write_converted(&self, from_si: &Conversion, format: NumberFormat, out: &mut dyn Write) -> fmt::Result {
        let any: &dyn Any = self;
        match (any.downcast_ref::<f64>(), any.downcast_ref::<f32>()) {
            (Some(value), _) => write_converted_float(*value, from_si, format, out),
            (_, Some(value)) => write_converted_float(*value, from_si, format, out),
            _ => write_display(&self.clone().convert(from_si), format, out),
        }
    }
}

macro_rules! forward {
    ($out:ident, $value:expr, $format:ident, $kind:literal) => {
        match ($format.precision, $format.plus) {
            (None, false) => write!($out, concat!("{:", $kind, "}"), $value),
            (None, true) => write!($out, concat!("{:+", $kind, "}"), $value),
            (Some(precision), false) => write!($out, concat!("{:.*", $kind, "}"), precision, $value),
            (Some(precision), true) => write!($out, concat!("{:+.*", $kind, "}"), precision, $value),
        }
    };
}

#[inline]
pub(crate) fn write_display(value: &dyn Display, format: NumberFormat, out: &mut dyn Write) -> fmt::Result {
    forward!(out, value, format, "")
}

#[inline]
fn write_float<F: FloatCore + Display + LowerExp + From<f32>>(value: F, format: NumberFormat, out: &mut dyn Write) -> fmt::Result {
    const _: () = assert!(PLAIN_POWERS.start == -6 && PLAIN_POWERS.end == 16 && LARGEST_WITH_PRECISION == 21);
    // Products of powers that both floats hold, or nearly, so that an f32 never meets an f64.
    let power = |a: f32, b: f32| <F as From<f32>>::from(a) * <F as From<f32>>::from(b);
    let size = value.abs();
    let is_plain = match format.precision {
        Some(_) => size < power(1e10, 1e10) * power(10.0, 1.0),
        None => size.is_zero() || (size >= power(1e6, 1.0).recip() && size < power(1e8, 1e8)),
    };
    if is_plain && !format.scientific { write_display(&value, format, out) } else { forward!(out, value, format, "e") }
}

#[inline]
fn write_converted_float<F>(si: F, from_si: &Conversion, format: NumberFormat, out: &mut dyn Write) -> fmt::Result
where
    F: Number + Storage + FloatCore + Display + LowerExp + From<f32>,
{
    let converted = si.convert(from_si);
    // A precision hides the noise, except in what a shifted scale leaves of zero.
    if format.precision.is_some() && from_si.shift.is_none() && (converted.is_normal() || si.is_zero()) {
        return write_float(converted, format, out);
    }
    write_exactly(si, from_si, format, out)
}

/// Converts and rounds with integer arithmetic.
pub(crate) fn write_exactly<N: Number>(si: N, from_si: &Conversion, format: NumberFormat, out: &mut dyn Write) -> fmt::Result {
    match si.__value() {
        Value::Finite(si) => {
            // A whole number too long for `Digits` is as far out of range as a float can be.
            let digits = Estimate::new(&si, N::__FLOAT, from_si).digits(format);
            match digits {
                Some(digits) => digits.write(format, N::__FLOAT.is_none() && digits.top_power().abs() < 39, out),
                None => out.write_str("NaN"),
            }
        }
        Value::Infinite { negative } => {
            out.write_str(if negative != from_si.factor().negative { "-inf" } else if format.plus { "+inf" } else { "inf" })
        }
        Value::Nan => out.write_str("NaN"),
    }
}
