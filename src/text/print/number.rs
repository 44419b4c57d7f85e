//! Writing the number of a quantity, whatever its storage type.

use core::any::Any;
use core::fmt::{self, Display, LowerExp, Write};

use num_traits::float::FloatCore;

use super::digits::{Digits, Estimate, LARGEST_WITH_PRECISION, PLAIN_POWERS};
use super::layout::{NumberFormat, padded};
use crate::quantity::{Integer, Number, Primitive, Scaled, Storage, Value};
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
fn write_float<F>(value: F, format: NumberFormat, out: &mut dyn Write) -> fmt::Result
where
    F: FloatCore + Display + LowerExp + From<f32>,
{
    const _: () = assert!(PLAIN_POWERS.start == -6 && PLAIN_POWERS.end == 16 && LARGEST_WITH_PRECISION == 21);
    if let Some(result) = write_fixed(value.integer_decode(), format, out) {
        return result;
    }
    // Products of powers that both floats hold, so that an f32 never meets an f64.
    let power = |a: f32, b: f32| <F as From<f32>>::from(a) * <F as From<f32>>::from(b);
    let size = value.abs();
    let is_plain = match format.precision {
        Some(_) => size < power(1e10, 1e10) * power(10.0, 1.0),
        None => size.is_zero() || (size >= power(1e6, 1.0).recip() && size < power(1e8, 1e8)),
    };
    if is_plain && !format.scientific { write_display(&value, format, out) } else { forward!(out, value, format, "e") }
}

/// The digits of `{:.2}` for a float of ordinary size. It is exact, and quick enough to pay for the unit.
fn write_fixed(
    (mantissa, twos, sign): (u64, i16, i8),
    format: NumberFormat,
    out: &mut dyn Write,
) -> Option<fmt::Result> {
    let places = format.precision.filter(|&places| places < 19 && !format.scientific)?;
    let shift = u32::try_from(-twos).ok().filter(|shift| (1..127).contains(shift))?;
    let scaled = u128::from(mantissa) * u128::from(10_u64.pow(places as u32));
    // Ties go to even, as they do in `core`.
    let mut digits = u64::try_from((scaled + (1 << (shift - 1)) - 1 + (scaled >> shift & 1)) >> shift).ok()?;
    let (mut text, mut start) = ([b'.'; 24], 24);
    for place in 0.. {
        if digits == 0 && place > places {
            break;
        }
        start -= if place == places && places > 0 { 2 } else { 1 };
        (text[start], digits) = (b'0' + (digits % 10) as u8, digits / 10);
    }
    if sign < 0 || format.plus {
        start -= 1;
        text[start] = if sign < 0 { b'-' } else { b'+' };
    }
    Some(out.write_str(core::str::from_utf8(&text[start..]).ok()?))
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
pub(crate) fn write_exactly<N: Number>(
    si: N,
    from_si: &Conversion,
    format: NumberFormat,
    out: &mut dyn Write,
) -> fmt::Result {
    match si.__value() {
        Value::Finite(si) => {
            let digits = Estimate::new(&si, N::__FLOAT, from_si).digits(format);
            match digits {
                Some(digits) => digits.write(format, N::__FLOAT.is_none() && digits.top_power().abs() < 39, out),
                // No float or integer in any unit is beyond the working range.
                None => Err(fmt::Error),
            }
        }
        Value::Infinite { negative } => out.write_str(if negative != from_si.factor().negative {
            "-inf"
        } else if format.plus {
            "+inf"
        } else {
            "inf"
        }),
        Value::Nan => out.write_str("NaN"),
    }
}

macro_rules! integers {
    ($([$($generics:tt)*] $integer:ty),*) => {$(
        impl<$($generics)*> Printable for $integer {
            #[inline]
            fn __write(&self, format: NumberFormat, out: &mut dyn Write) -> fmt::Result {
                let (negative, digits) = self.__split();
                write_integer(Digits { negative, digits, power: Self::__POWER.into() }, format, out)
            }

            #[inline]
            fn __write_converted(&self, from_si: &Conversion, format: NumberFormat, out: &mut dyn Write) -> fmt::Result {
                write_exactly(*self, from_si, format, out)
            }
        }
    )*};
}

integers!([] i8, [] i16, [] i32, [] i64, [] i128, [] isize, [] u8, [] u16, [] u32, [] u64, [] u128, [] usize);
integers!([I: Primitive, const POWER: i8] Scaled<I, POWER>);

fn write_integer(exact: Digits, format: NumberFormat, out: &mut dyn Write) -> fmt::Result {
    let place = format
        .precision
        .map_or(exact.power, |places| if format.scientific { exact.top_power() } else { 0 } - places as i32);
    exact.rounded_at(place).write(format, true, out)
}

/// Prints the number that it stands for: `1.5` for 1500 thousandths.
impl<I: Primitive, const POWER: i8> Display for Scaled<I, POWER> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let format = NumberFormat::of(f, false);
        padded(f, &|out| self.__write(format, out))
    }
}

impl<I: Primitive, const POWER: i8> fmt::Debug for Scaled<I, POWER> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        Display::fmt(self, f)
    }
}
