//! Gains, levels and attenuations: text in a human-readable format, and the stored decibels in any other.

use core::fmt::{self, Write};

use arrayvec::ArrayString;
use serde::de::{self, Deserialize, Deserializer, IntoDeserializer, MapAccess, Visitor};
use serde::ser::{Serialize, Serializer};

use super::pair::{Line, Pair, visit_pair_or_text};
use super::source::{Format, buffered_format, may_be_trying_variants};
use super::text::{text_or_number, visit_printed};
use crate::dim::Dimensionless;
use crate::level::{Attenuation, Gain, HasLevel, Level};
use crate::quantity::Quantity;
use crate::storage::Number;
use crate::text::{ParseError, Parser, Printable};

/// Reads the stored number of a logarithmic type.
#[derive(Clone, Copy)]
struct Decibels<V> {
    symbol: &'static str,
    parse: fn(&str) -> Result<V, ParseError>,
    /// Whether serde's buffer holds what a binary format stored for this very type.
    numbers_are_stored: bool,
}

fn read<'de, De: Deserializer<'de>, V: Number + Deserialize<'de>>(
    deserializer: De,
    symbol: &'static str,
    parse: fn(&str) -> Result<V, ParseError>,
) -> Result<V, De::Error> {
    if !deserializer.is_human_readable() {
        return V::deserialize(deserializer);
    }

    // If a level took any number, an untagged enum would read a stored gain as a level.
    let numbers_are_stored = buffered_format::<De>() == Some(Format::Binary) && !may_be_trying_variants::<De>();
    text_or_number(deserializer, Decibels { symbol, parse, numbers_are_stored })
}

impl<V> Decibels<V> {
    /// Reads the two as one text, once it is sure that they cannot run together.
    fn read_pair<E: de::Error>(&self, pair: Pair<Line>) -> Result<V, E> {
        let (number, unit) = pair.finish()?;
        _ = Parser::new().parse_apart::<Dimensionless, f64>(&number, "").map_err(E::custom)?;
        if !unit.trim_start().starts_with(char::is_alphabetic) {
            return Err(E::custom(format_args!("`{unit}` is not a unit such as `{}`", self.symbol)));
        }

        let mut text = ArrayString::<512>::new();
        write!(text, "{number} {unit}").map_err(E::custom)?;
        (self.parse)(&text).map_err(E::custom)
    }
}

macro_rules! visit {
    ($($visit:ident $number:ty),*) => {$(
        fn $visit<E: de::Error>(self, number: $number) -> Result<V, E> {
            if self.numbers_are_stored { V::deserialize(number.into_deserializer()) } else { visit_printed(self, &number) }
        }
    )*};
}

impl<'de, V: Number + Deserialize<'de>> Visitor<'de> for Decibels<V> {
    type Value = V;

    fn expecting(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "a string such as \"1.5 {}\"", self.symbol)
    }

    fn visit_str<E: de::Error>(self, text: &str) -> Result<V, E> {
        (self.parse)(text).map_err(E::custom)
    }

    visit!(visit_f64 f64, visit_i64 i64, visit_u64 u64, visit_i128 i128, visit_u128 u128);

    fn visit_map<A: MapAccess<'de>>(self, map: A) -> Result<V, A::Error> {
        visit_pair_or_text(self, map, V::__FLOAT.is_none(), |pair| self.read_pair(pair))
    }
}

macro_rules! stored {
    ($([$($generics:tt)*] $type:ty;)*) => {$(
        impl<$($generics)* V: Number + Printable + Serialize> Serialize for $type {
            fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
                if serializer.is_human_readable() { serializer.collect_str(self) } else { self.0.serialize(serializer) }
            }
        }

        impl<'de, $($generics)* V: Number + Deserialize<'de>> Deserialize<'de> for $type {
            fn deserialize<De: Deserializer<'de>>(deserializer: De) -> Result<Self, De::Error> {
                read::<De, V>(deserializer, Self::SYMBOL, |text| text.parse().map(|parsed: Self| parsed.0)).map(Self)
            }
        }
    )*};
}

stored! {
    [] Gain<V>;
    [D: HasLevel,] Level<Quantity<D, V>>;
    [] Attenuation<V>;
}
