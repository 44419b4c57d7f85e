//! Into and out of units, and from one scale to another.

use num_traits::{FromPrimitive, ToPrimitive};

use crate::metrology::exact::Rounding;
use crate::metrology::{Conversion, UnitOf};
use crate::quantity::Quantity;
use crate::storage::{ConversionError, Integer, Number, Value};

/// Converts a count of one integer type to another. For a constant unit this folds to a
/// multiplication and a division, and wide arithmetic is linked only if the input can need it.
#[inline(always)]
fn convert<A: Integer, B: Integer>(
    count: A,
    conversion: impl Fn() -> Conversion,
    rounding: Rounding,
) -> Result<B, ConversionError> {
    let (Some((multiplier, addend, divisor)), Some(small)) =
        (conversion().in_integers(A::__POWER, B::__POWER), count.__raw().to_i64())
    else {
        // The conversion is made anew here. If this call borrowed the one above, that could not be folded into constants.
        return convert_widely(count, &conversion(), rounding);
    };
    let (dividend, divisor) = (i128::from(small) * i128::from(multiplier) + i128::from(addend), i128::from(divisor));
    let (mut whole, rest) = (dividend / divisor, dividend % divisor);
    if rest != 0 && rounding.raises_magnitude(rest < 0, rest.abs() * 2 >= divisor).ok_or(ConversionError::Inexact)? {
        whole += rest.signum();
    }
    let is_unsigned = B::Raw::from_i8(-1).is_none();
    let error = if whole < 0 && is_unsigned { ConversionError::Negative } else { ConversionError::OutOfRange };
    B::Raw::from_i128(whole).map(B::__from_raw).ok_or(error)
}

fn convert_widely<A: Number, B: Number>(
    count: A,
    conversion: &Conversion,
    rounding: Rounding,
) -> Result<B, ConversionError> {
    let Value::Finite(exact) = count.__value() else { return Err(ConversionError::NotANumber) };
    B::__from_value(&Value::Finite(conversion.apply_exactly(&exact)), rounding)
}

impl<D, V: Integer> Quantity<D, V> {
    /// `count` of `unit`, in integer storage. It succeeds whenever the rounded answer fits.
    ///
    /// ```
    /// use units::prelude::*;
    /// use units::unit::FOOT;
    /// use units::{ConversionError, Rounding};
    ///
    /// assert_eq!(Length::<i32>::try_new(1250, FOOT, Rounding::Exact), Ok(Length::from_si(381)));
    /// assert_eq!(Length::<i32>::try_new(10, FOOT, Rounding::Exact), Err(ConversionError::Inexact));
    /// assert_eq!(Length::<i32>::try_new(10, FOOT, Rounding::Up), Ok(Length::from_si(4)));
    /// ```
    #[inline(always)]
    pub fn try_new(count: V::Raw, unit: impl UnitOf<D>, rounding: Rounding) -> Result<Self, ConversionError> {
        convert(
            count,
            #[inline(always)]
            || unit.__as_any().conversion_to_si(),
            rounding,
        )
        .map(Self::from_si)
    }

    /// The whole number of `unit` in this quantity, as any integer type.
    #[inline(always)]
    pub fn try_get<I: Integer>(self, unit: impl UnitOf<D>, rounding: Rounding) -> Result<I, ConversionError> {
        convert(
            self.0,
            #[inline(always)]
            || unit.__as_any().conversion_from_si(),
            rounding,
        )
    }

    /// The same quantity in another integer type or at another scale.
    #[inline(always)]
    pub fn rescale<W: Integer>(self, rounding: Rounding) -> Result<Quantity<D, W>, ConversionError> {
        convert(
            self.0,
            #[inline(always)]
            || Conversion::IDENTITY,
            rounding,
        )
        .map(Quantity::from_si)
    }
}
