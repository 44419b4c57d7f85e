//! Typed quantities, without an adapter.

use serde::de::{Deserialize, Deserializer};
use serde::ser::{Serialize, Serializer};

use super::buffered::Buffered;
use super::source::{Format, buffered_format};
use super::text::text_or_number;
use super::visitor::QuantityVisitor;
use crate::metrology::Measure;
use crate::quantity::Quantity;
use crate::storage::{Number, Scaled};
use crate::text::Printable;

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

        let text = QuantityVisitor::standard();
        match buffered_format::<De>() {
            None | Some(Format::Text) => text_or_number(deserializer, text),
            Some(format) => deserializer.deserialize_any(Buffered::new::<De>(text, format)),
        }
    }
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
