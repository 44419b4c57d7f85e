//! Run-time quantities and units.

use alloc::string::{String, ToString};
use core::fmt;
use core::marker::PhantomData;

use serde::de::{self, Deserialize, DeserializeSeed, Deserializer, IgnoredAny, MapAccess, SeqAccess, Visitor};
use serde::ser::{Serialize, SerializeStruct, Serializer};

use super::adapter::{Load, PairAsHeld, Store, ValueField};
use super::keys::{AsStr, Key, UNIT, VALUE, WholeKey};
use super::pair::{Pair, fill};
use super::text::{text_or_number, visit_numbers};
use crate::runtime::{Quantity, Registry, Unit, Value};

const QUANTITY: &str = "quantity";
const KIND: &str = "kind";
const FIELDS: &[&str] = &[QUANTITY, KIND];
const PAIR_FIELDS: &[&str] = &[VALUE, UNIT, KIND];
/// Opens the kind at the end of a text: `5 Bq (kind: Activity)`. No unit is written like this.
const KIND_OPENING: &str = " (kind: ";

struct AsText<'a, T>(&'a T);

impl<T: fmt::Display> Serialize for AsText<'_, T> {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        serializer.collect_str(self.0)
    }
}

/// One string, so that it serves as a csv field and as a key. A binary format has the text and the kind apart.
impl<V: Value> Serialize for Quantity<V> {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        if serializer.is_human_readable() {
            return match self.label() {
                Some(label) => serializer.collect_str(&format_args!("{self}{KIND_OPENING}{label})")),
                None => serializer.collect_str(self),
            };
        }

        let mut fields = serializer.serialize_struct("Quantity", FIELDS.len())?;
        fields.serialize_field(QUANTITY, &AsText(self))?;
        fields.serialize_field(KIND, &self.label())?;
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
pub struct QuantitySeed<'a, V = f64> {
    registry: &'a Registry,
    in_order: InOrder,
    number: PhantomData<V>,
}

/// What the fields are, in a format that stores no names.
#[derive(Clone, Copy, Debug, PartialEq)]
enum InOrder {
    Text,
    Pair,
}

/// Decimals and rationals, which are the types without a NaN, hold digits that no float does.
fn is_exact<V: Value>() -> bool {
    V::__from_special(f64::NAN).is_none()
}

impl<'a, V: Value> QuantitySeed<'a, V> {
    /// A seed for `registry`.
    pub fn new(registry: &'a Registry) -> Self {
        Self { registry, in_order: InOrder::Text, number: PhantomData }
    }

    fn read<E: de::Error>(&self, text: &str, label: Option<&str>) -> Result<Quantity<V>, E> {
        self.labelled(self.registry.parse_stored(text).map_err(E::custom)?, label)
    }

    fn read_pair<E: de::Error>(&self, pair: Pair<String>, label: Option<&str>) -> Result<Quantity<V>, E> {
        let (number, unit) = pair.finish()?;
        self.labelled(self.registry.parse_apart(&number, &unit).map_err(E::custom)?, label)
    }

    fn labelled<E: de::Error>(&self, quantity: Quantity<V>, label: Option<&str>) -> Result<Quantity<V>, E> {
        match label {
            Some(label) => quantity.with_label(label, self.registry).map_err(E::custom),
            None => Ok(quantity),
        }
    }

    fn is_finer_than(&self, _: f64) -> bool {
        is_exact::<V>()
    }
}

impl<'de, V: Value> DeserializeSeed<'de> for QuantitySeed<'_, V> {
    type Value = Quantity<V>;

    fn deserialize<D: Deserializer<'de>>(self, deserializer: D) -> Result<Quantity<V>, D::Error> {
        if deserializer.is_human_readable() {
            text_or_number(deserializer, self)
        } else {
            let fields = if self.in_order == InOrder::Pair { PAIR_FIELDS } else { FIELDS };
            deserializer.deserialize_struct("Quantity", fields, self)
        }
    }
}

impl<'de, V: Value> Visitor<'de> for QuantitySeed<'_, V> {
    type Value = Quantity<V>;

    fn expecting(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str("a quantity such as \"1.5 m\"")
    }

    fn visit_str<E: de::Error>(self, text: &str) -> Result<Self::Value, E> {
        match text.trim_end().strip_suffix(')').and_then(|text| text.rsplit_once(KIND_OPENING)) {
            Some((text, label)) => self.read(text, Some(label)),
            None => self.read(text, None),
        }
    }

    visit_numbers!();

    fn visit_seq<A: SeqAccess<'de>>(self, mut fields: A) -> Result<Self::Value, A::Error> {
        if self.in_order == InOrder::Pair {
            let mut pair = Pair::new(is_exact::<V>());
            pair.take_in_order(&mut fields)?;
            return self.read_pair(pair, fields.next_element::<Option<String>>()?.flatten().as_deref());
        }

        let text: String = fields.next_element()?.ok_or_else(|| de::Error::missing_field(QUANTITY))?;
        let label: Option<String> = fields.next_element()?.flatten();
        self.read(&text, label.as_deref())
    }

    fn visit_map<A: MapAccess<'de>>(self, mut fields: A) -> Result<Self::Value, A::Error> {
        let (mut text, mut label): (Option<String>, Option<Option<String>>) = (None, None);
        let mut pair = Pair::new(is_exact::<V>());
        while let Some(key) = fields.next_key_seed(AsStr(WholeKey))? {
            match (key.as_str(), Key::named(&key)) {
                (QUANTITY, _) | (_, Key::Text) => fill(&mut text, fields.next_value()?, QUANTITY)?,
                (KIND, _) => fill(&mut label, fields.next_value()?, KIND)?,
                (_, Key::Namespace) => _ = fields.next_value::<IgnoredAny>()?,
                (_, Key::Value) => pair.take_value(&mut fields)?,
                (_, Key::Unit) => pair.take_unit(&mut fields)?,
                (_, Key::Other(_)) => return Err(de::Error::unknown_field(&key, &[QUANTITY, VALUE, UNIT, KIND])),
            }
        }

        match (text, label.flatten()) {
            (Some(_), _) if pair.is_begun() => {
                Err(de::Error::custom("a quantity is either a text, or a `value` and a `unit`"))
            }
            (Some(text), Some(label)) => self.read(&text, Some(&label)),
            (Some(text), None) => self.visit_str(&text),
            (None, label) if pair.is_begun() => self.read_pair(pair, label.as_deref()),
            (None, _) => Err(de::Error::missing_field(QUANTITY)),
        }
    }
}

impl<V: Value> Store<PairAsHeld> for Quantity<V> {
    fn store<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        let digits = self.value().to_string();
        let value = match digits.parse() {
            Ok(float) if !is_exact::<V>() => ValueField::Float(float),
            _ => ValueField::Exact(&digits),
        };
        // A format without names needs every field.
        let has_kind = self.label().is_some() || !serializer.is_human_readable();

        let mut fields = serializer.serialize_struct("Quantity", 2 + usize::from(has_kind))?;
        fields.serialize_field(VALUE, &value)?;
        fields.serialize_field(UNIT, self.unit())?;
        if has_kind {
            fields.serialize_field(KIND, &self.label())?;
        }
        fields.end()
    }
}

impl<'de, V: Value> Load<'de, PairAsHeld> for Quantity<V> {
    fn load<De: Deserializer<'de>>(deserializer: De) -> Result<Self, De::Error> {
        let registry = Registry::standard();
        let seed = QuantitySeed { in_order: InOrder::Pair, ..QuantitySeed::new(&registry) };
        seed.deserialize(deserializer)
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
        Registry::standard().parse_stored_unit(&String::deserialize(deserializer)?).map_err(de::Error::custom)
    }
}
