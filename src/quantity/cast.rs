//! From one number type to another, rounded as named.

use super::Quantity;
use crate::metrology::exact::{Leading, Rounding};
use crate::storage::{ConversionError, Number, Value};

impl<D, V: Number> Quantity<D, V> {
    /// The same quantity in any other number type, rounded as named. A result out of range is an error.
    ///
    /// A float that is the nearest one to a value of the integer type counts as that value, so 3.3 V is exactly 3300 mV.
    ///
    /// ```
    /// use units::Rounding;
    /// use units::prelude::*;
    /// use units::storage::Milli;
    ///
    /// assert_eq!(1.2345.volts().try_cast(Rounding::Down), Ok(Voltage::from_si(Milli::new(1234_i32))));
    /// assert!(1e60.metres().try_cast::<f32>(Rounding::Nearest).is_err());
    /// ```
    pub fn try_cast<W: Number>(self, rounding: Rounding) -> Result<Quantity<D, W>, ConversionError> {
        let value = self.0.__value();
        // The float 3.3 is a little under 3.3, and would round down to 3299 mV. So if the nearest integer converts back
        // to the same float, it is the answer for every rounding.
        if let (Some(_), None, Value::Finite(exact)) = (V::__FLOAT, W::__FLOAT, &value)
            && let Ok(whole) = W::__from_value(&value, Rounding::Nearest)
            && let Ok(Value::Finite(back)) = V::__from_value(&whole.__value(), Rounding::Nearest).map(V::__value)
            && back.compare_magnitude(exact).is_eq()
        {
            return Ok(Quantity::from_si(whole));
        }
        let nearest = W::__from_value(&value, rounding)?;
        let (Value::Finite(exact), Value::Finite(found), Some(format)) = (&value, nearest.__value(), W::__FLOAT) else {
            return Ok(Quantity::from_si(nearest));
        };
        // A float is the nearest so far. Any other rounding may want its neighbour.
        let side = found.compare_magnitude(exact);
        if side.is_eq() || rounding == Rounding::Nearest {
            return Ok(Quantity::from_si(nearest));
        }
        let goes_up = rounding.raises_magnitude(exact.negative, false).ok_or(ConversionError::Inexact)?;
        let bits = found
            .leading(Leading::ENOUGH_BITS)
            .map(|leading| leading.round(format))
            .ok_or(ConversionError::OutOfRange)?;
        let bits = bits + u64::from(goes_up && side.is_lt()) - u64::from(!goes_up && side.is_gt());
        format.decode(bits).and(W::__from_bits(bits)).map(Quantity::from_si).ok_or(ConversionError::OutOfRange)
    }
}
