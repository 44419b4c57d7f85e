//! A quantity as a bare number of a declared unit.

use core::marker::PhantomData;

use serde::de::Error as _;
use serde::ser::Error as _;
use serde::{Deserialize, Deserializer, Serialize, Serializer};

use super::declared::DeclaredUnit;
use super::form::{Load, Store};
use crate::interop::serde::exact::exact_value;
use crate::metrology::exact::{FloatFormat, Fraction, Leading, Rounding};
use crate::metrology::{AnyUnit, Conversion};
use crate::quantity::Quantity;
use crate::storage::{ConversionError, Number, Value};
use crate::text::print::converted::Converted;
use crate::text::print::format::NumberFormat;

/// The form of the quantity `Q` as a number of the unit `U`.
pub struct NumberIn<Q, U>(PhantomData<(Q, U)>);

impl<D, V: Number + Serialize, W, U: DeclaredUnit> Store<NumberIn<Quantity<D, W>, U>> for Quantity<D, V> {
    fn store<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        let [unit] = U::UNIT;
        let number = match (V::__FLOAT, exact_value(self.0)) {
            (Some(format), Some(si)) => most_faithful(self.0, &si, format, unit).ok_or(ConversionError::OutOfRange),
            _ => convert(self.0, &unit.conversion_from_si(), U::ROUNDING),
        };

        number.map_err(S::Error::custom)?.serialize(serializer)
    }
}

impl<'de, D, V, W, U> Load<'de, NumberIn<Quantity<D, W>, U>> for Quantity<D, V>
where
    V: Number + Deserialize<'de>,
    U: DeclaredUnit,
{
    fn load<De: Deserializer<'de>>(deserializer: De) -> Result<Self, De::Error> {
        let [unit] = U::UNIT;
        let number = V::deserialize(deserializer)?;

        convert(number, &unit.conversion_to_si(), U::ROUNDING).map(Self::from_si).map_err(De::Error::custom)
    }
}

/// Converts with one rounding.
fn convert<V: Number>(number: V, conversion: &Conversion, rounding: Rounding) -> Result<V, ConversionError> {
    let value = match number.__value() {
        Value::Finite(exact) => Value::Finite(conversion.apply_exactly(&exact)),
        other => other,
    };
    V::__from_value(&value, rounding)
}

/// The float of `unit` that reads back nearest to `si`. The short one wins a tie, so a file's `98.6` stays `98.6`.
///
/// Reading is monotonic, so if any float reads back as `si`, one beside the exact number does.
fn most_faithful<V: Number>(stored: V, si: &Fraction, format: FloatFormat, unit: &AnyUnit) -> Option<V> {
    let shown = Converted::new(&stored.__unreduced().ok()?, unit).shown::<V>(NumberFormat::default());
    let nearest = |exact| V::__from_value(&Value::Finite(exact), Rounding::Nearest).ok();
    let short = nearest(shown.to_fraction());
    let miss =
        |number: V| Some(exact_value(convert(number, &unit.conversion_to_si(), Rounding::Nearest).ok()?)?.minus(si));
    if short.and_then(miss).is_some_and(|miss| miss.is_zero()) {
        return short;
    }

    let exact = nearest(unit.conversion_from_si().apply_exactly(si));
    let [below, above] = exact.map_or([None; 2], |exact| neighbours(exact, format));
    let candidates = [short, exact, below, above].into_iter().flatten();
    let judged = candidates.filter_map(|number| Some((number, miss(number)?)));
    judged.min_by(|(_, a), (_, b)| a.compare_magnitude(b)).map(|(number, _)| number)
}

/// The floats on either side of a finite one.
fn neighbours<V: Number>(float: V, format: FloatFormat) -> [Option<V>; 2] {
    let bits =
        exact_value(float).and_then(|exact| exact.leading(Leading::ENOUGH_BITS)).map(|leading| leading.round(format));
    [-1, 1].map(|step| V::__from_bits(bits?.checked_add_signed(step)?))
}
