//! The storage types whose exact value the crate can see.
//!
//! Parsing, printing and casting must each round once, whatever the type. So every such type converts to and from an
//! exact value, and that work is written once, on exact values.

use core::fmt;

use crate::metrology::Scale;
use crate::metrology::exact::{FloatFormat, Fraction, Leading, Rounding, SmallRatio};

/// Why a value could not be converted.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum ConversionError {
    /// The result falls between two values of the type, and the rounding was `Exact`.
    Inexact,
    /// The result is too large or too small for the type.
    OutOfRange,
    /// The result is negative, and the type has no sign.
    Negative,
    /// The value is NaN, and the type has no such value.
    NotANumber,
}

impl fmt::Display for ConversionError {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(match self {
            Self::Inexact => "the result is finer than its type can hold; name a rounding",
            Self::OutOfRange => "the result is out of range for its type",
            Self::Negative => "the result is negative, and its type has no sign",
            Self::NotANumber => "the value is not a number",
        })
    }
}

impl core::error::Error for ConversionError {}

/// The exact value of a [`Number`].
#[allow(clippy::large_enum_variant, reason = "there is no allocator, and it lives on the stack briefly")]
pub enum Value {
    Finite(Fraction),
    Infinite { negative: bool },
    Nan,
}

/// What a float may be besides a number.
#[derive(Clone, Copy)]
pub enum NotFinite {
    Infinite { negative: bool },
    Nan,
}

/// A float, a primitive integer or a `Scaled` integer: what text can be read into.
///
/// This trait is sealed.
#[diagnostic::on_unimplemented(message = "`{Self}` is not a float, a primitive integer or a `Scaled` integer")]
pub trait Number: Copy + 'static {
    /// `None` for an integer.
    #[doc(hidden)]
    const __FLOAT: Option<FloatFormat>;

    /// The exact value. Its fields are not in lowest terms, so `Scale`'s own arithmetic does not hold for it.
    #[doc(hidden)]
    fn __unreduced(self) -> Result<Scale, NotFinite>;

    /// The exact value, in the form to calculate with.
    #[doc(hidden)]
    fn __value(self) -> Value {
        match self.__unreduced() {
            Ok(exact) => Value::Finite(exact.to_fraction()),
            Err(NotFinite::Infinite { negative }) => Value::Infinite { negative },
            Err(NotFinite::Nan) => Value::Nan,
        }
    }

    /// Rounds once, and overwrites `exact`. A float takes the nearest value, whatever `rounding` says.
    #[doc(hidden)]
    fn __from_fraction(exact: &mut Fraction, rounding: Rounding) -> Result<Self, ConversionError>;

    /// As `__from_fraction`. A float also takes infinity and NaN.
    #[doc(hidden)]
    fn __from_value(value: &Value, rounding: Rounding) -> Result<Self, ConversionError> {
        let (bits, error) = match *value {
            Value::Finite(mut exact) => return Self::__from_fraction(&mut exact, rounding),
            Value::Infinite { negative } => {
                (Self::__FLOAT.map(|format| format.infinite(negative)), ConversionError::OutOfRange)
            }
            Value::Nan => (Self::__FLOAT.map(FloatFormat::nan), ConversionError::NotANumber),
        };
        bits.and_then(Self::__from_bits).ok_or(error)
    }

    /// As `__from_fraction`, quickly. `None` for an error, and where machine integers do not suffice.
    #[doc(hidden)]
    fn __from_small(exact: SmallRatio, rounding: Rounding) -> Option<Self>;

    /// The float with these bits, or `None` for an integer.
    #[doc(hidden)]
    fn __from_bits(bits: u64) -> Option<Self>;
}

macro_rules! floats {
    ($($float:ident $format:ident)*) => {$(
        impl Number for $float {
            const __FLOAT: Option<FloatFormat> = Some(FloatFormat::$format);

            #[inline]
            fn __unreduced(self) -> Result<Scale, NotFinite> {
                let negative = self.is_sign_negative();
                match FloatFormat::$format.decode(self.to_bits().into()) {
                    Some(exact) => Ok(Scale { numerator: exact.bits, twos: exact.twos as i16, negative, ..Scale::ONE }),
                    None if self.is_nan() => Err(NotFinite::Nan),
                    None => Err(NotFinite::Infinite { negative }),
                }
            }

            #[inline]
            fn __from_fraction(exact: &mut Fraction, _: Rounding) -> Result<Self, ConversionError> {
                let leading = exact.leading_in_place(Leading::ENOUGH_BITS);
                let bits = leading.and_then(|leading| leading.round_in_range(FloatFormat::$format));
                bits.and_then(Self::__from_bits).ok_or(ConversionError::OutOfRange)
            }

            #[inline]
            fn __from_small(exact: SmallRatio, _: Rounding) -> Option<Self> {
                Self::__from_bits(exact.leading()?.round_in_range(FloatFormat::$format)?)
            }

            #[inline]
            fn __from_bits(bits: u64) -> Option<Self> {
                Some(Self::from_bits(bits as _))
            }
        }
    )*};
}

floats!(f32 F32 f64 F64);
