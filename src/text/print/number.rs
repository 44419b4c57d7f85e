//! Writing the number of a quantity, whatever its storage type.
//!
//! | Storage | In the SI unit | In another unit |
//! |---|---|---|
//! | `f32`, `f64` | `core::fmt` | `converted`; with a precision, which hides the noise, mostly `core::fmt` |
//! | integers, `Scaled` | `Digits` | `converted` |
//! | any other | its `Display` | its `Storage::convert`, then its `Display` |

use core::any::Any;
use core::fmt::{self, Display, LowerExp, Write};

use num_traits::float::FloatCore;

use super::converted::Converted;
use super::digits::{Digits, MAX_DIGITS};
use super::format::NumberFormat;
use super::format::{LARGEST_WITH_PRECISION, PLAIN_POWERS};
use super::padding::padded;
use super::significant::read_decimal;
use crate::backports::display_with;
use crate::metrology::{AnyUnit, Scale};
use crate::storage::{Integer, NotFinite, Number, Primitive, Scaled, Storage};

/// A storage type whose quantities print.
///
/// Every [`Number`] is one, and so is any [`Storage`] type that is `Display` and `Clone`.
#[diagnostic::on_unimplemented(
    message = "a quantity of `{Self}` does not print with `{{}}`",
    note = "a storage type of your own needs `units::Storage`, `Display` and `Clone`"
)]
pub trait Printable {
    /// Writes the stored number as it is.
    #[doc(hidden)]
    fn __write(&self, format: NumberFormat, out: &mut dyn Write) -> fmt::Result;

    /// As `__write`, with the format's significant digits. It is apart so that `{}` need not link it.
    #[doc(hidden)]
    fn __write_significant(&self, format: NumberFormat, out: &mut dyn Write) -> fmt::Result {
        self.__write(format, out)
    }

    /// Writes the number of `unit` that the stored one amounts to.
    #[doc(hidden)]
    fn __write_converted(&self, unit: &AnyUnit, format: NumberFormat, out: &mut dyn Write) -> fmt::Result;
}

// Floats are `Storage` and `Display` too, and Rust allows them no impl beside this one. So it asks whether `V` is a
// float with a downcast, which the optimiser settles.
impl<V: Storage + Display + Clone + 'static> Printable for V {
    fn __write(&self, format: NumberFormat, out: &mut dyn Write) -> fmt::Result {
        #[cfg(feature = "_vectors")]
        if let Some(result) = super::entries::write(self, out, as_printable, |entry, out| entry.__write(format, out)) {
            return result;
        }

        let any: &dyn Any = self;
        match (any.downcast_ref::<f64>(), any.downcast_ref::<f32>()) {
            (Some(value), _) => write_float(*value, format, out),
            (_, Some(value)) => write_float(*value, format, out),
            _ => write_display(self, format, out),
        }
    }

    fn __write_significant(&self, format: NumberFormat, out: &mut dyn Write) -> fmt::Result {
        #[cfg(feature = "_vectors")]
        if let Some(result) =
            super::entries::write(self, out, as_printable, |entry, out| entry.__write_significant(format, out))
        {
            return result;
        }

        // Without a precision a float prints its shortest digits, and with an exponent where it would be long.
        let shortest = display_with(|f| self.__write(NumberFormat::default(), f));
        match read_decimal(&shortest) {
            Some(digits) => digits.rounded(format).write(format, false, out),
            None => self.__write(format, out),
        }
    }

    fn __write_converted(&self, unit: &AnyUnit, format: NumberFormat, out: &mut dyn Write) -> fmt::Result {
        #[cfg(feature = "_vectors")]
        if let Some(result) =
            super::entries::write(self, out, as_printable, |entry, out| entry.__write_converted(unit, format, out))
        {
            return result;
        }

        let any: &dyn Any = self;
        match (any.downcast_ref::<f64>(), any.downcast_ref::<f32>()) {
            (Some(value), _) => write_converted_float(*value, unit, format, out),
            (_, Some(value)) => write_converted_float(*value, unit, format, out),
            _ if format.significant.is_some() => {
                self.clone().convert(&unit.conversion_from_si()).__write_significant(format, out)
            }
            _ => write_display(&self.clone().convert(&unit.conversion_from_si()), format, out),
        }
    }
}

/// An entry of a vector or a matrix, if it is of a type that prints. Once this is inlined, only that type is linked.
#[cfg(feature = "_vectors")]
#[inline(always)]
fn as_printable(entry: &dyn Any) -> Option<&(dyn Printable + 'static)> {
    macro_rules! try_types {
        ($($type:ty),*) => {$(
            if let Some(entry) = entry.downcast_ref::<$type>() {
                return Some(entry);
            }
        )*};
    }
    try_types!(f64, f32);
    #[cfg(feature = "num-complex")]
    try_types!(num_complex::Complex<f64>, num_complex::Complex<f32>);
    None
}

/// `write!` with the precision and the sign of `$format`. `$kind` is `""` or `"e"`.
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

pub(crate) fn write_display(value: &dyn Display, format: NumberFormat, out: &mut dyn Write) -> fmt::Result {
    forward!(out, value, format, "")
}

/// As `core::fmt` does, but with an exponent where `NumberFormat::for_size` would give one.
fn write_float<F>(value: F, format: NumberFormat, out: &mut dyn Write) -> fmt::Result
where
    F: FloatCore + Display + LowerExp + From<f32>,
{
    const _: () = assert!(PLAIN_POWERS.start == -6 && PLAIN_POWERS.end == 16 && LARGEST_WITH_PRECISION == 21);
    // An `f64` constant would link its routines into firmware that has only `f32`. So each limit is built from `f32`
    // powers of ten that are exact.
    let power = |a: f32, b: f32| <F as From<f32>>::from(a) * <F as From<f32>>::from(b);
    let size = value.abs();
    let is_plain = match format.precision {
        Some(_) => size < power(1e10, 1e10) * power(10.0, 1.0),
        None => size.is_zero() || (size >= power(1e6, 1.0).recip() && size < power(1e8, 1e8)),
    };
    if is_plain && !format.scientific { write_display(&value, format, out) } else { forward!(out, value, format, "e") }
}

fn write_converted_float<F>(si: F, unit: &AnyUnit, format: NumberFormat, out: &mut dyn Write) -> fmt::Result
where
    F: Number + Storage + FloatCore + Display + LowerExp + From<f32>,
{
    let converted = si.convert(&unit.conversion_from_si());
    // Converting in floats adds noise to the last digits, which a precision hides. That fails where the result leaves
    // the float's normal range, and on a shifted scale, where the noise of a zero could print as `-0.0`.
    if format.precision.is_some() && unit.origin.is_none() && (converted.is_normal() || si.is_zero()) {
        return write_float(converted, format, out);
    }
    write_exactly(si, unit, format, out)
}

/// Converts and rounds with integer arithmetic.
pub(crate) fn write_exactly<N: Number>(
    si: N,
    unit: &AnyUnit,
    format: NumberFormat,
    out: &mut dyn Write,
) -> fmt::Result {
    match &si.__unreduced() {
        Ok(si) => write_shown::<N>(&Converted::new(si, unit).shown::<N>(format), format, out),
        Err(value) => write_not_finite(*value, &unit.factor.scale, format, out),
    }
}

/// Writes infinity or NaN. A unit with a negative `step` turns infinity round.
pub(crate) fn write_not_finite(si: NotFinite, step: &Scale, format: NumberFormat, out: &mut dyn Write) -> fmt::Result {
    out.write_str(match si {
        NotFinite::Infinite { negative } if negative != step.negative => "-inf",
        NotFinite::Infinite { .. } if format.plus => "+inf",
        NotFinite::Infinite { .. } => "inf",
        NotFinite::Nan => "NaN",
    })
}

/// Writes the digits of what was stored as an `N`. Those of an integer take no exponent within the range of `u128`.
pub(crate) fn write_shown<N: Number>(digits: &Digits, format: NumberFormat, out: &mut dyn Write) -> fmt::Result {
    digits.write(format, N::__FLOAT.is_none() && digits.first_position().abs() <= MAX_DIGITS, out)
}

macro_rules! integers {
    ($([$($generics:tt)*] $integer:ty),*) => {$(
        impl<$($generics)*> Printable for $integer {
            fn __write(&self, format: NumberFormat, out: &mut dyn Write) -> fmt::Result {
                let (negative, mantissa) = self.__split();
                Digits { negative, mantissa, exponent: Self::__POWER.into() }.rounded(format).write(format, true, out)
            }

            fn __write_converted(&self, unit: &AnyUnit, format: NumberFormat, out: &mut dyn Write) -> fmt::Result {
                write_exactly(*self, unit, format, out)
            }
        }
    )*};
}

integers!([] i8, [] i16, [] i32, [] i64, [] i128, [] isize, [] u8, [] u16, [] u32, [] u64, [] u128, [] usize);
integers!([I: Primitive, const POWER: i8] Scaled<I, POWER>);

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
