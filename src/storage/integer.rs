//! The integers whose sign, count and scale the crate can see.
//!
//! No primitive holds both `i128::MIN` and `u128::MAX`. So code that serves every integer works on a sign and a `u128`.

use num_traits::{FromPrimitive, PrimInt};

use super::{ConversionError, Number};
use crate::metrology::exact::{FloatFormat, Fraction, Rounding, Split};

/// A primitive integer, or a [`Scaled`](super::Scaled) one.
///
/// This trait is sealed.
#[diagnostic::on_unimplemented(
    message = "`{Self}` is not an integer",
    note = "a float quantity converts with `new` and `get`, and becomes an integer one with `try_cast`"
)]
pub trait Integer: Number {
    /// The primitive that holds it.
    type Raw: Primitive;

    /// One count is ten to this power.
    #[doc(hidden)]
    const __POWER: i8;

    #[doc(hidden)]
    fn __raw(self) -> Self::Raw;

    #[doc(hidden)]
    fn __from_raw(raw: Self::Raw) -> Self;

    /// The sign and the magnitude of the count.
    #[doc(hidden)]
    fn __split(self) -> (bool, u128);

    /// The reverse of `__split`, if the count is in range.
    #[doc(hidden)]
    fn __join(negative: bool, magnitude: u128) -> Result<Self, ConversionError>;
}

/// A primitive integer.
pub trait Primitive: Integer<Raw = Self> + PrimInt + FromPrimitive {}

macro_rules! primitives {
    ($($integer:ident)*) => {$(
        impl Integer for $integer {
            type Raw = Self;
            const __POWER: i8 = 0;

            #[inline(always)]
            fn __raw(self) -> Self {
                self
            }

            #[inline(always)]
            fn __from_raw(raw: Self) -> Self {
                raw
            }

            #[inline(always)]
            fn __split(self) -> (bool, u128) {
                (self.cmp(&0).is_lt(), self.abs_diff(0) as u128)
            }

            #[inline(always)]
            fn __join(negative: bool, magnitude: u128) -> Result<Self, ConversionError> {
                join(negative, magnitude, Self::MIN.abs_diff(0) as u128, Self::MAX as u128).map(|bits| bits as Self)
            }
        }

        impl Primitive for $integer {}

        number_for_integer!([] $integer);
    )*};
}

/// The two's complement of a signed magnitude, if it is from `-lowest` to `highest`.
#[inline(always)]
fn join(negative: bool, magnitude: u128, lowest: u128, highest: u128) -> Result<u128, ConversionError> {
    match negative {
        true if magnitude <= lowest => Ok(magnitude.wrapping_neg()),
        true if lowest == 0 => Err(ConversionError::Negative),
        false if magnitude <= highest => Ok(magnitude),
        _ => Err(ConversionError::OutOfRange),
    }
}

/// Implements `Number` through `Integer`, for a primitive or for `Scaled`.
macro_rules! number_for_integer {
    ([$($generics:tt)*] $integer:ty) => {
        impl<$($generics)*> Number for $integer {
            const __FLOAT: Option<FloatFormat> = None;

            #[inline]
            fn __unreduced(self) -> Result<$crate::metrology::Scale, $crate::storage::NotFinite> {
                let (negative, numerator) = self.__split();
                let power = Self::__POWER.into();
                Ok($crate::metrology::Scale { numerator, twos: power, fives: power, negative, ..$crate::metrology::Scale::ONE })
            }

            #[inline]
            fn __from_fraction(exact: &mut Fraction, rounding: Rounding) -> Result<Self, ConversionError> {
                let power = Self::__POWER.into();
                let split = exact.split_in_place(power, power).ok_or(ConversionError::OutOfRange)?;
                Self::__join(exact.negative, $crate::storage::integer::round(exact.negative, &split, rounding)?)
            }

            #[inline]
            fn __from_small(exact: $crate::metrology::exact::SmallRatio, rounding: Rounding) -> Option<Self> {
                let negative = exact.numerator < 0;
                let split = exact.split(Self::__POWER.into())?;
                Self::__join(negative, $crate::storage::integer::round(negative, &split, rounding).ok()?).ok()
            }

            #[inline]
            fn __from_bits(_: u64) -> Option<Self> {
                None
            }
        }
    };
}

pub(super) use number_for_integer;

primitives!(i8 i16 i32 i64 i128 isize u8 u16 u32 u64 u128 usize);

/// The magnitude that `rounding` takes. An approximation never counts as a whole number.
pub(super) fn round(negative: bool, split: &Split, rounding: Rounding) -> Result<u128, ConversionError> {
    if split.is_exact && !split.has_fraction {
        return Ok(split.whole);
    }
    let goes_up = rounding.raises_magnitude(negative, split.at_least_half).ok_or(ConversionError::Inexact)?;
    split.whole.checked_add((goes_up && split.has_fraction).into()).ok_or(ConversionError::OutOfRange)
}
