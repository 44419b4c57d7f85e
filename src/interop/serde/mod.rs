//! Storing quantities with their units.
#![doc = include_str!("../../../docs/serde.md")]

#[cfg(feature = "runtime")]
mod dynamic;
mod field;

use core::fmt;
use core::marker::PhantomData;

use serde::de::{self, Deserialize, Deserializer, Visitor};
use serde::ser::{Serialize, Serializer};

#[cfg(feature = "runtime")]
pub use self::dynamic::QuantitySeed;
pub use self::field::si_number;
#[doc(hidden)]
pub use self::field::{DeclaredUnit, Field};
use crate::quantity::{Number, Quantity, Scaled};
use crate::text::Printable;
use crate::units::Measure;

/// Text with its unit in a human-readable format, and the SI number in any other.
impl<D: Measure, V: Number + Printable + Serialize> Serialize for Quantity<D, V> {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        if serializer.is_human_readable() { serializer.collect_str(self) } else { self.0.serialize(serializer) }
    }
}

impl<'de, D: Measure, V: Number + Deserialize<'de>> Deserialize<'de> for Quantity<D, V> {
    fn deserialize<De: Deserializer<'de>>(deserializer: De) -> Result<Self, De::Error> {
        if !deserializer.is_human_readable() {
            return V::deserialize(deserializer).map(Self::from_si);
        }
        // With `deserialize_str`, JSON would refuse a bare number before we could say what it lacks.
        deserializer.deserialize_any(Text(PhantomData))
    }
}

struct Text<Q>(PhantomData<Q>);

/// A bare number goes through the parser too: it is a pure number, or it gets the same error as text.
macro_rules! visit_numbers {
    () => {
        $crate::interop::serde::visit_numbers! {
            visit_f64 f64, "{:?}";
            visit_i64 i64, "{}";
            visit_u64 u64, "{}";
            visit_i128 i128, "{}";
            visit_u128 u128, "{}";
        }
    };
    ($($visit:ident $number:ty, $format:literal;)*) => {$(
        fn $visit<E: de::Error>(self, number: $number) -> Result<Self::Value, E> {
            use fmt::Write;
            let mut text = $crate::text::buffer::Buffer::<48>::EMPTY;
            write!(text, $format, number).map_err(E::custom)?;
            self.visit_str(text.as_str())
        }
    )*};
}

use visit_numbers;

impl<D: Measure, V: Number> Visitor<'_> for Text<Quantity<D, V>> {
    type Value = Quantity<D, V>;

    fn expecting(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "a string such as \"{}\"", Quantity::<D, f32>::from_si(1.5))
    }

    fn visit_str<E: de::Error>(self, text: &str) -> Result<Self::Value, E> {
        text.parse().map_err(E::custom)
    }

    visit_numbers!();
}

/// The count alone. Its scale is in the type, as a binary quantity's unit is.
impl<I: Serialize + Copy, const POWER: i8> Serialize for Scaled<I, POWER> {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        self.count().serialize(serializer)
    }
}

impl<'de, I: Deserialize<'de> + Copy, const POWER: i8> Deserialize<'de> for Scaled<I, POWER> {
    fn deserialize<De: Deserializer<'de>>(deserializer: De) -> Result<Self, De::Error> {
        I::deserialize(deserializer).map(Self::new)
    }
}
