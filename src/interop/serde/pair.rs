//! Reading `{"value": 36, "unit": "km/h"}`.

use core::fmt::{self, Write};
use core::marker::PhantomData;

use arrayvec::ArrayString;
use serde::de::{self, DeserializeSeed, Deserializer, IgnoredAny, MapAccess, SeqAccess, Unexpected, Visitor};

use super::keys::{AsStr, Key, UNIT, VALUE, visit_wrapped};
use super::source::is_json_core;
use super::text::{text_or_number, visit_numbers};

/// Holds the text of the value or of the unit, where there is no allocator.
pub(super) type Line = ArrayString<255>;

/// The number and the unit as texts of the type `T`. They are read apart, so that neither can run into the other.
pub(super) struct Pair<T> {
    value: Option<T>,
    unit: Option<T>,
    /// Whether the number is bound for a type that may hold digits which no float does.
    is_exact: bool,
}

impl<T: Default + Write> Pair<T> {
    pub(super) fn new(is_exact: bool) -> Self {
        Self { value: None, unit: None, is_exact }
    }

    pub(super) fn is_begun(&self) -> bool {
        self.value.is_some() || self.unit.is_some()
    }

    pub(super) fn take_value<'de, A: MapAccess<'de>>(&mut self, map: &mut A) -> Result<(), A::Error> {
        fill(&mut self.value, map.next_value_seed(NumberText::new(self.is_exact, Layout::Described))?, VALUE)
    }

    pub(super) fn take_unit<'de, A: MapAccess<'de>>(&mut self, map: &mut A) -> Result<(), A::Error> {
        fill(&mut self.unit, map.next_value_seed(UnitText(PhantomData))?, UNIT)
    }

    /// Takes both from a format that stores no names.
    pub(super) fn take_in_order<'de, A: SeqAccess<'de>>(&mut self, fields: &mut A) -> Result<(), A::Error> {
        self.value = fields.next_element_seed(NumberText::new(self.is_exact, Layout::Fixed))?;
        self.unit = fields.next_element_seed(UnitText(PhantomData))?;
        Ok(())
    }

    pub(super) fn finish<E: de::Error>(self) -> Result<(T, T), E> {
        Ok((self.value.ok_or_else(|| E::missing_field(VALUE))?, self.unit.ok_or_else(|| E::missing_field(UNIT))?))
    }
}

/// Reads a value and a unit, or visits the text that a format has wrapped. Any other entry is an error, since it may matter.
pub(super) fn visit_pair_or_text<'de, A: MapAccess<'de>, V: Visitor<'de> + Copy>(
    visitor: V,
    mut map: A,
    is_exact: bool,
    read: impl FnOnce(Pair<Line>) -> Result<V::Value, A::Error>,
) -> Result<V::Value, A::Error> {
    let mut whole = None;
    let mut pair = Pair::new(is_exact);
    let expected: &dyn de::Expected = &visitor;
    let refusal = |found| de::Error::invalid_type(found, expected);

    while let Some(key) = map.next_key()? {
        match key {
            Key::Namespace => _ = map.next_value::<IgnoredAny>()?,
            Key::Other(name) => {
                return Err(de::Error::custom(format_args!("unknown field `{name}`, expected {expected}")));
            }
            _ if whole.is_some() => return Err(refusal(Unexpected::Map)),
            Key::Text if pair.is_begun() => return Err(refusal(Unexpected::Map)),
            Key::Text => whole = Some(map.next_value_seed(AsStr(visitor))?),
            Key::Value => pair.take_value(&mut map)?,
            Key::Unit => pair.take_unit(&mut map)?,
        }
    }

    match whole {
        Some(whole) => Ok(whole),
        None if pair.is_begun() => read(pair),
        None => Err(refusal(Unexpected::Other("empty element or map"))),
    }
}

/// Keeps the value of a field, and refuses a second one.
pub(super) fn fill<T, E: de::Error>(slot: &mut Option<T>, value: T, field: &'static str) -> Result<(), E> {
    slot.replace(value).map_or(Ok(()), |_| Err(E::duplicate_field(field)))
}

fn copied<T: Default + Write, E: de::Error>(text: &str, field: &str) -> Result<T, E> {
    let mut copy = T::default();
    copy.write_str(text)
        .map_err(|_| E::custom(format_args!("`{field}` is over {} bytes long", Line::new().capacity())))?;
    Ok(copy)
}

/// How to ask the format for the field `value`.
#[derive(Clone, Copy, PartialEq)]
enum Layout {
    /// The format says whether a number or a text comes.
    Described,
    /// The format may not say, as postcard does not. Then a float was written as an `f64`, and any other type as a text.
    Fixed,
}

/// Reads a number, bare or in a string, as its text.
struct NumberText<T> {
    is_exact: bool,
    layout: Layout,
    text: PhantomData<T>,
}

impl<T> Clone for NumberText<T> {
    fn clone(&self) -> Self {
        *self
    }
}

impl<T> Copy for NumberText<T> {}

impl<T> NumberText<T> {
    fn new(is_exact: bool, layout: Layout) -> Self {
        Self { is_exact, layout, text: PhantomData }
    }

    fn is_finer_than(&self, _: f64) -> bool {
        self.is_exact
    }
}

impl<'de, T: Default + Write> DeserializeSeed<'de> for NumberText<T> {
    type Value = T;

    fn deserialize<De: Deserializer<'de>>(self, deserializer: De) -> Result<T, De::Error> {
        if is_json_core::<De>() {
            // It must be told whether a number or a string comes, and all but the rarest values are numbers.
            deserializer.deserialize_f64(self)
        } else if self.layout == Layout::Described || deserializer.is_human_readable() {
            text_or_number(deserializer, self)
        } else if self.is_exact {
            deserializer.deserialize_str(self)
        } else {
            deserializer.deserialize_f64(self)
        }
    }
}

impl<'de, T: Default + Write> Visitor<'de> for NumberText<T> {
    type Value = T;

    fn expecting(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str("a number")
    }

    fn visit_str<E: de::Error>(self, text: &str) -> Result<T, E> {
        copied(text, VALUE)
    }

    visit_numbers!();

    fn visit_map<A: MapAccess<'de>>(self, map: A) -> Result<T, A::Error> {
        visit_wrapped(self, map)
    }
}

struct UnitText<T>(PhantomData<T>);

impl<'de, T: Default + Write> DeserializeSeed<'de> for UnitText<T> {
    type Value = T;

    fn deserialize<De: Deserializer<'de>>(self, deserializer: De) -> Result<T, De::Error> {
        deserializer.deserialize_str(self)
    }
}

impl<T: Default + Write> Visitor<'_> for UnitText<T> {
    type Value = T;

    fn expecting(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str("a unit as a string")
    }

    fn visit_str<E: de::Error>(self, text: &str) -> Result<T, E> {
        copied(text, UNIT)
    }
}
