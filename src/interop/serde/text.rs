//! Finding the text of a quantity in whatever a human-readable format hands over.

use core::fmt::{self, Write};

use arrayvec::ArrayString;
use serde::de::{self, Deserialize, DeserializeSeed, Deserializer, IgnoredAny, MapAccess, Unexpected, Visitor};

use super::pair::{UNIT, VALUE};
use super::source::{is_csv_field, is_json_core};
use crate::backports::floor_char_boundary;
use crate::text::buffer::Buffer;

/// Asks for text, in a way that lets a bare number through as well, where the format has one.
pub(super) fn text_or_number<'de, De: Deserializer<'de>, V: Visitor<'de>>(
    deserializer: De,
    visitor: V,
) -> Result<V::Value, De::Error> {
    if is_csv_field::<De>() {
        deserializer.deserialize_str(visitor)
    } else if is_json_core::<De>() {
        // It is the one request at which that crate looks at what comes. It hands over a text or a map, but no number.
        deserializer.deserialize_ignored_any(visitor)
    } else {
        deserializer.deserialize_any(visitor)
    }
}

/// A bare number goes through the parser too: it is a pure number, or it gets the same error as text.
///
/// The visitor needs a method `is_finer_than(&self, f64) -> bool`.
macro_rules! visit_numbers {
    () => {
        fn visit_f64<E: de::Error>(self, number: f64) -> Result<Self::Value, E> {
            if $crate::interop::serde::text::looks_rounded(number) && self.is_finer_than(number) {
                return match $crate::interop::serde::exact::misread_decimal(number) {
                    Some(decimal) => $crate::interop::serde::text::visit_printed(self, &decimal),
                    None => Err($crate::interop::serde::text::lost_digits(number)),
                };
            }
            $crate::interop::serde::text::visit_printed(self, &number)
        }

        $crate::interop::serde::text::visit_numbers!(visit_i64 i64, visit_u64 u64, visit_i128 i128, visit_u128 u128);
    };
    ($($visit:ident $integer:ty),*) => {$(
        fn $visit<E: de::Error>(self, number: $integer) -> Result<Self::Value, E> {
            $crate::interop::serde::text::visit_printed(self, &number)
        }
    )*};
}

pub(super) use visit_numbers;

pub(super) fn visit_printed<'de, V: Visitor<'de>, E: de::Error>(
    visitor: V,
    number: &dyn fmt::Debug,
) -> Result<V::Value, E> {
    let mut text = Buffer::<48>::EMPTY;
    write!(text, "{number:?}").map_err(E::custom)?;
    visitor.visit_str(text.as_str())
}

/// Whether `number` has more digits than are sure to survive the trip from text to `f64`.
pub(super) fn looks_rounded(number: f64) -> bool {
    let mut text = Buffer::<32>::EMPTY;
    let digits = |text: &str| text.bytes().take_while(|&byte| byte != b'e').filter(u8::is_ascii_digit).count();
    write!(text, "{number:e}").is_ok() && digits(text.as_str()) > f64::DIGITS as usize
}

pub(super) fn lost_digits<E: de::Error>(number: f64) -> E {
    E::custom(format_args!(
        "the format read `{number:?}` as a float, which has fewer digits than this field; store it as a string"
    ))
}

/// A key of a map that stands for a quantity.
pub(super) enum Key {
    /// The text of an element in quick-xml, or of a number under serde_json's `arbitrary_precision`.
    Text,
    /// An XML namespace declaration, which says nothing about the value.
    Namespace,
    Value,
    Unit,
    /// The start of its name.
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

pub(super) struct AsStr<V>(pub(super) V);

impl<'de, V: Visitor<'de>> DeserializeSeed<'de> for AsStr<V> {
    type Value = V::Value;

    fn deserialize<De: Deserializer<'de>>(self, deserializer: De) -> Result<V::Value, De::Error> {
        deserializer.deserialize_str(self.0)
    }
}
