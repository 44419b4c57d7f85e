//! Reading from serde's buffer or a tree of values, which may hold what a binary format stored though it claims to hold text.

use core::fmt;

use serde::de::{self, Deserialize, IntoDeserializer, MapAccess, Unexpected, Visitor};

use super::exact::is_same;
use super::source::{Format, may_be_trying_variants};
use super::visitor::QuantityVisitor;
use crate::metrology::Measure;
use crate::quantity::Quantity;
use crate::storage::Number;

const ADVICE: &str = "if a binary format stored it, serde hides that under `flatten`, in tagged and untagged \
                      enums and in trees of values, and the field needs `#[serde(with = \"units::serde::si_number\")]`";

/// Reads a text as any field does. A number is the stored SI value only if a binary format is known to be its source.
pub(super) struct Buffered<D, V> {
    text: QuantityVisitor<D, V>,
    numbers_are_stored: bool,
}

impl<'de, D: Measure, V: Number + Deserialize<'de>> Buffered<D, V> {
    pub(super) fn new<De>(text: QuantityVisitor<D, V>, format: Format) -> Self {
        // If a length took any number, an untagged enum would read a stored mass as a length.
        let has_unit = D::SI_TERMS.first().is_some();
        let may_be_another_quantity = has_unit && may_be_trying_variants::<De>();

        Self { text, numbers_are_stored: format == Format::Binary && !may_be_another_quantity }
    }

    fn read<E: de::Error>(
        self,
        number: impl IntoDeserializer<'de, E> + fmt::Debug + Copy,
        as_text: impl FnOnce(QuantityVisitor<D, V>) -> Result<Quantity<D, V>, E>,
    ) -> Result<Quantity<D, V>, E> {
        let stored = V::deserialize(number.into_deserializer());
        if self.numbers_are_stored {
            return stored.map(Quantity::from_si);
        }

        match (as_text(self.text), stored) {
            (Ok(bare), Ok(count)) if V::__FLOAT.is_none() && !is_same(bare.0, count) => Err(E::custom(format_args!(
                "`{number:?}` could be the value or its stored count; write the value as a string, or {ADVICE}"
            ))),
            (Err(error), Ok(_)) => Err(E::custom(format_args!("{error}; {ADVICE}"))),
            (bare, _) => bare,
        }
    }
}

macro_rules! visit {
    ($($visit:ident $number:ty),*) => {$(
        fn $visit<E: de::Error>(self, number: $number) -> Result<Self::Value, E> {
            self.read(number, |text| text.$visit(number))
        }
    )*};
}

impl<'de, D: Measure, V: Number + Deserialize<'de>> Visitor<'de> for Buffered<D, V> {
    type Value = Quantity<D, V>;

    fn expecting(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.text.expecting(f)
    }

    fn visit_str<E: de::Error>(self, text: &str) -> Result<Self::Value, E> {
        self.text.visit_str(text)
    }

    visit!(visit_f64 f64, visit_i64 i64, visit_u64 u64, visit_i128 i128, visit_u128 u128);

    /// MessagePack holds a 128-bit integer as its bytes, which do not say whether it has a sign.
    fn visit_bytes<E: de::Error>(self, bytes: &[u8]) -> Result<Self::Value, E> {
        let Some(wide) = bytes.try_into().ok().filter(|_| self.numbers_are_stored) else {
            return Err(E::invalid_type(Unexpected::Bytes(bytes), &self));
        };

        let signed: Result<V, E> = V::deserialize(i128::from_be_bytes(wide).into_deserializer());
        signed.or_else(|_| V::deserialize(u128::from_be_bytes(wide).into_deserializer())).map(Quantity::from_si)
    }

    fn visit_map<A: MapAccess<'de>>(self, map: A) -> Result<Self::Value, A::Error> {
        self.text.visit_map(map)
    }
}
