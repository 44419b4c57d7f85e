//! Adapters for `#[serde(with = "…")]`, which store a field as a bare number.

use core::marker::PhantomData;

use serde::de::{Deserialize, Deserializer, Error as _};
use serde::ser::{Error as _, Serialize, Serializer};

use crate::quantity::{ConversionError, Number, Quantity, Value};
use crate::text::print::digits::{Digits, Estimate};
use crate::text::print::layout::NumberFormat;
use crate::units::exact::Rounding;
use crate::units::{AnyUnit, Conversion, Unit, UnitOf};

/// A quantity, or an `Option` of one, whose number is stored as `U` says.
pub trait Field<U>: Sized {
    /// The number, or an `Option` of it.
    type Bare;

    /// What to store.
    fn to_bare(&self, unit: &U) -> Result<Self::Bare, ConversionError>;

    /// What was stored.
    fn from_bare(bare: Self::Bare, unit: &U) -> Result<Self, ConversionError>;

    /// The body of an adapter's `serialize`.
    fn store<S: Serializer>(&self, unit: &U, serializer: S) -> Result<S::Ok, S::Error>
    where
        Self::Bare: Serialize,
    {
        self.to_bare(unit).map_err(S::Error::custom)?.serialize(serializer)
    }

    /// The body of an adapter's `deserialize`.
    fn load<'de, De: Deserializer<'de>>(unit: &U, deserializer: De) -> Result<Self, De::Error>
    where
        Self::Bare: Deserialize<'de>,
    {
        Self::from_bare(Self::Bare::deserialize(deserializer)?, unit).map_err(De::Error::custom)
    }
}

impl<U, Q: Field<U>> Field<U> for Option<Q> {
    type Bare = Option<Q::Bare>;

    fn to_bare(&self, unit: &U) -> Result<Self::Bare, ConversionError> {
        self.as_ref().map(|quantity| quantity.to_bare(unit)).transpose()
    }

    fn from_bare(bare: Self::Bare, unit: &U) -> Result<Self, ConversionError> {
        bare.map(|bare| Q::from_bare(bare, unit)).transpose()
    }
}

pub struct Si;

impl<D, V: Clone> Field<Si> for Quantity<D, V> {
    type Bare = V;

    fn to_bare(&self, _: &Si) -> Result<V, ConversionError> {
        Ok(self.0.clone())
    }

    fn from_bare(bare: V, _: &Si) -> Result<Self, ConversionError> {
        Ok(Self::from_si(bare))
    }
}

/// The unit that [`serde_unit!`](crate::serde_unit) names.
pub struct DeclaredUnit<Q>(AnyUnit, PhantomData<Q>);

impl<D, W> DeclaredUnit<Quantity<D, W>> {
    /// Takes any unit that serves the quantity.
    pub const fn new<U, Zero>(unit: Unit<U, Zero>) -> Self
    where
        Unit<U, Zero>: UnitOf<D>,
    {
        Self(unit.any(), PhantomData)
    }
}

impl<D, V: Number, W> Field<DeclaredUnit<Quantity<D, W>>> for Quantity<D, V> {
    type Bare = V;

    fn to_bare(&self, unit: &DeclaredUnit<Quantity<D, W>>) -> Result<V, ConversionError> {
        convert(self.0, &unit.0.conversion_from_si(), true)
    }

    fn from_bare(bare: V, unit: &DeclaredUnit<Quantity<D, W>>) -> Result<Self, ConversionError> {
        convert(bare, &unit.0.conversion_to_si(), false).map(Self::from_si)
    }
}

/// Converts with one rounding. A stored float is the shortest within the noise, so that a file's
/// `98.6` is written back as `98.6`.
fn convert<V: Number>(number: V, conversion: &Conversion, is_stored: bool) -> Result<V, ConversionError> {
    let value = match number.__value() {
        Value::Finite(exact) if is_stored && V::__FLOAT.is_some() => {
            let digits = Estimate::new(&exact, V::__FLOAT, conversion).digits(NumberFormat::default());
            Value::Finite(digits.map(Digits::to_fraction).ok_or(ConversionError::OutOfRange)?)
        }
        Value::Finite(exact) => Value::Finite(conversion.apply_exactly(&exact)),
        other => other,
    };
    V::__from_value(&value, Rounding::Exact)
}

/// Stores a field as its bare SI number, which is also what uom writes. It takes any storage type.
pub mod si_number {
    use super::*;

    /// For `#[serde(with = "units::serde::si_number")]`.
    pub fn serialize<F: Field<Si, Bare: Serialize>, S: Serializer>(
        field: &F,
        serializer: S,
    ) -> Result<S::Ok, S::Error> {
        field.store(&Si, serializer)
    }

    /// For `#[serde(with = "units::serde::si_number")]`.
    pub fn deserialize<'de, F: Field<Si, Bare: Deserialize<'de>>, De: Deserializer<'de>>(
        deserializer: De,
    ) -> Result<F, De::Error> {
        F::load(&Si, deserializer)
    }
}

/// Declares a module for `#[serde(with = "…")]` that stores a field as a bare number of one unit.
///
/// ```
/// use units::prelude::*;
///
/// units::serde_unit!(in_feet: Length = units::unit::FOOT);
///
/// #[derive(serde::Serialize, serde::Deserialize)]
/// struct Runway {
///     #[serde(with = "in_feet")]
///     length_ft: Length,
/// }
///
/// # fn main() -> Result<(), serde_json::Error> {
/// assert_eq!(serde_json::to_string(&Runway { length_ft: 1.miles() })?, r#"{"length_ft":5280.0}"#);
/// # Ok(()) }
/// ```
#[macro_export]
macro_rules! serde_unit {
    ($(#[$attribute:meta])* $visibility:vis $name:ident: $quantity:ty = $unit:expr $(;)?) => {
        $(#[$attribute])*
        #[allow(dead_code, missing_docs)]
        $visibility mod $name {
            #[allow(unused_imports)]
            use super::*;

            type Declared = $crate::serde::DeclaredUnit<$quantity>;
            const DECLARED: Declared = Declared::new($unit);

            pub fn serialize<F, S>(field: &F, serializer: S) -> ::core::result::Result<S::Ok, S::Error>
            where
                F: $crate::serde::Field<Declared>,
                F::Bare: $crate::__private::serde::Serialize,
                S: $crate::__private::serde::Serializer,
            {
                F::store(field, &DECLARED, serializer)
            }

            pub fn deserialize<'de, F, D>(deserializer: D) -> ::core::result::Result<F, D::Error>
            where
                F: $crate::serde::Field<Declared>,
                F::Bare: $crate::__private::serde::Deserialize<'de>,
                D: $crate::__private::serde::Deserializer<'de>,
            {
                F::load(&DECLARED, deserializer)
            }
        }
    };
}
