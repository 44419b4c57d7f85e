//! Run-time quantities and units.

use alloc::string::String;
use core::fmt;
use core::marker::PhantomData;

use serde::de::{self, Deserialize, DeserializeSeed, Deserializer, MapAccess, SeqAccess, Visitor};
use serde::ser::{Serialize, SerializeStruct, Serializer};

use crate::runtime::{Quantity, Registry, Unit, Value};

const FIELDS: &[&str] = &["quantity", "kind"];

struct AsText<'a, T>(&'a T);

impl<T: fmt::Display> Serialize for AsText<'_, T> {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        serializer.collect_str(self.0)
    }
}

/// Its text, or its text and its kind. A binary format always has both fields.
impl<V: Value> Serialize for Quantity<V> {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        if serializer.is_human_readable() && self.label().is_none() {
            return serializer.collect_str(self);
        }
        let mut fields = serializer.serialize_struct("Quantity", FIELDS.len())?;
        fields.serialize_field(FIELDS[0], &AsText(self))?;
        fields.serialize_field(FIELDS[1], &self.label())?;
        fields.end()
    }
}

/// Reads with the standard registry; [`QuantitySeed`] reads with any other.
impl<'de, V: Value> Deserialize<'de> for Quantity<V> {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        QuantitySeed::new(&Registry::standard()).deserialize(deserializer)
    }
}

/// Reads a run-time quantity with the units and kinds of a registry.
#[derive(Debug)]
pub struct QuantitySeed<'a, V = f64>(&'a Registry, PhantomData<V>);

impl<'a, V: Value> QuantitySeed<'a, V> {
    /// A seed for `registry`.
    pub fn new(registry: &'a Registry) -> Self {
        Self(registry, PhantomData)
    }

    fn read<E: de::Error>(&self, text: &str, label: Option<String>) -> Result<Quantity<V>, E> {
        let quantity = self.0.parse_stored(text).map_err(E::custom)?;
        match label {
            Some(label) => quantity.with_label(&label, self.0).map_err(E::custom),
            None => Ok(quantity),
        }
    }
}

impl<'de, V: Value> DeserializeSeed<'de> for QuantitySeed<'_, V> {
    type Value = Quantity<V>;

    fn deserialize<D: Deserializer<'de>>(self, deserializer: D) -> Result<Quantity<V>, D::Error> {
        if deserializer.is_human_readable() {
            deserializer.deserialize_any(self)
        } else {
            deserializer.deserialize_struct("Quantity", FIELDS, self)
        }
    }
}

impl<'de, V: Value> Visitor<'de> for QuantitySeed<'_, V> {
    type Value = Quantity<V>;

    fn expecting(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str("a quantity such as \"1.5 m\"")
    }

    fn visit_str<E: de::Error>(self, text: &str) -> Result<Self::Value, E> {
        self.read(text, None)
    }

    super::visit_numbers!();

    fn visit_seq<A: SeqAccess<'de>>(self, mut fields: A) -> Result<Self::Value, A::Error> {
        let text: String = fields.next_element()?.ok_or_else(|| de::Error::missing_field(FIELDS[0]))?;
        self.read(&text, fields.next_element()?.flatten())
    }

    fn visit_map<A: MapAccess<'de>>(self, mut fields: A) -> Result<Self::Value, A::Error> {
        let (mut text, mut label): (Option<String>, _) = (None, None);
        while let Some(key) = fields.next_key::<String>()? {
            match FIELDS.iter().position(|field| *field == key) {
                Some(0) => text = Some(fields.next_value()?),
                Some(_) => label = fields.next_value()?,
                None => return Err(de::Error::unknown_field(&key, FIELDS)),
            }
        }
        self.read(&text.ok_or_else(|| de::Error::missing_field(FIELDS[0]))?, label)
    }
}

/// Its text.
impl Serialize for Unit {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        serializer.collect_str(self)
    }
}

/// Reads with the standard registry.
impl<'de> Deserialize<'de> for Unit {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        Registry::standard().parse_unit(&String::deserialize(deserializer)?).map_err(de::Error::custom)
    }
}
