//! The keys of a map that stands for one quantity.
//!
//! A map arrives for two reasons. The data may be `{"value": 36, "unit": "km/h"}`. Or the format wraps a plain text in
//! a map of its making, as quick-xml does with the content of an element.

use core::fmt;

use arrayvec::ArrayString;
use serde::de::{self, Deserialize, DeserializeSeed, Deserializer, IgnoredAny, MapAccess, Unexpected, Visitor};

use crate::backports::floor_char_boundary;

pub(super) const VALUE: &str = "value";
pub(super) const UNIT: &str = "unit";

/// A key of a map that stands for a quantity.
pub(super) enum Key {
    /// The text of an element in quick-xml, or of a number under serde_json's `arbitrary_precision`.
    Text,
    /// An XML namespace declaration, which says nothing about the value.
    Namespace,
    Value,
    Unit,
    /// Any other key, with the first bytes of its name for the error.
    Other(ArrayString<32>),
}

impl Key {
    pub(super) fn named(name: &str) -> Self {
        match name {
            "$text" | "$serde_json::private::Number" => Self::Text,
            VALUE => Self::Value,
            UNIT => Self::Unit,
            _ if name == "@xmlns" || name.starts_with("@xmlns:") => Self::Namespace,
            _ => Self::Other(ArrayString::from(&name[..floor_char_boundary(name, 32)]).unwrap_or_default()),
        }
    }
}

impl<'de> Deserialize<'de> for Key {
    fn deserialize<De: Deserializer<'de>>(deserializer: De) -> Result<Self, De::Error> {
        deserializer.deserialize_str(KeyName)
    }
}

struct KeyName;

impl Visitor<'_> for KeyName {
    type Value = Key;

    fn expecting(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str("a quantity as a string")
    }

    fn visit_str<E: de::Error>(self, name: &str) -> Result<Key, E> {
        Ok(Key::named(name))
    }
}

/// Reads a key whole. `String` itself makes a request at which serde-json-core panics.
#[cfg(feature = "runtime")]
pub(super) struct WholeKey;

#[cfg(feature = "runtime")]
impl Visitor<'_> for WholeKey {
    type Value = alloc::string::String;

    fn expecting(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str("a string")
    }

    fn visit_str<E: de::Error>(self, name: &str) -> Result<Self::Value, E> {
        Ok(name.into())
    }

    fn visit_bytes<E: de::Error>(self, name: &[u8]) -> Result<Self::Value, E> {
        str::from_utf8(name).map(Into::into).map_err(|_| E::invalid_value(Unexpected::Bytes(name), &self))
    }
}

/// Visits the text that `map` wraps. Any other entry, such as an attribute `unit="ft"`, is an error.
pub(super) fn visit_wrapped<'de, A: MapAccess<'de>, V: Visitor<'de> + Copy>(
    visitor: V,
    mut map: A,
) -> Result<V::Value, A::Error> {
    let mut value = None;
    while let Some(key) = map.next_key()? {
        match key {
            Key::Text if value.is_none() => value = Some(map.next_value_seed(AsStr(visitor))?),
            Key::Namespace => _ = map.next_value::<IgnoredAny>()?,
            _ => return Err(de::Error::invalid_type(Unexpected::Map, &visitor)),
        }
    }

    value.ok_or_else(|| de::Error::invalid_type(Unexpected::Other("empty element or map"), &visitor))
}

/// Asks the format for a string, and hands that to the visitor inside.
pub(super) struct AsStr<V>(pub(super) V);

impl<'de, V: Visitor<'de>> DeserializeSeed<'de> for AsStr<V> {
    type Value = V::Value;

    fn deserialize<De: Deserializer<'de>>(self, deserializer: De) -> Result<V::Value, De::Error> {
        deserializer.deserialize_str(self.0)
    }
}
