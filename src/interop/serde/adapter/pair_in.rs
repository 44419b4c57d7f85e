//! A quantity as `{"value": 36, "unit": "km/h"}`.

use core::fmt::{self, Write};
use core::marker::PhantomData;

use serde::de::{self, MapAccess, SeqAccess, Visitor};
use serde::ser::{Error as _, SerializeStruct};
use serde::{Deserializer, Serialize, Serializer};

use super::declared::DeclaredUnit;
use super::form::{Load, Store};
use super::text_in::{parser, with_ever_more_digits};
use crate::interop::serde::exact::{exact_value, is_same};
use crate::interop::serde::keys::{UNIT, VALUE};
use crate::interop::serde::pair::{Line, Pair};
use crate::interop::serde::text::{text_or_number, visit_numbers};
use crate::interop::serde::visitor::QuantityVisitor;
use crate::metrology::exact::Rounding;
use crate::metrology::{AnyUnit, Measure};
use crate::quantity::Quantity;
use crate::storage::{Number, Value};
use crate::text::print::converted::Converted;
use crate::text::print::digits::Digits;
use crate::text::print::format::NumberFormat;
use crate::text::print::symbols;
use crate::text::{Parser, Style};

const FIELDS: &[&str] = &[VALUE, UNIT];

/// The form of [`value_and_unit`]: a value and the unit that the quantity holds it in.
pub struct PairAsHeld;

/// The form of the quantity `Q` as a value and the unit `U`.
pub struct PairIn<Q, U>(PhantomData<(Q, U)>);

/// Stores each quantity of a field as `{"value": 10.0, "unit": "m/s"}`: a typed one in its SI unit, and a run-time
/// one in its own. [`serde_unit!`](crate::serde_unit) makes such an adapter for any other unit.
pub mod value_and_unit {
    use super::*;

    /// For `#[schemars(with = "units::serde::value_and_unit::SchemaOf<Field>")]`.
    #[cfg(feature = "schemars")]
    pub type SchemaOf<Field> = crate::interop::schemars::SchemaIn<Field, PairAsHeld>;

    /// For `#[serde(with = "units::serde::value_and_unit")]`.
    pub fn serialize<F: Store<PairAsHeld>, S: Serializer>(field: &F, serializer: S) -> Result<S::Ok, S::Error> {
        field.store(serializer)
    }

    /// For `#[serde(with = "units::serde::value_and_unit")]`.
    pub fn deserialize<'de, F: Load<'de, PairAsHeld>, De: Deserializer<'de>>(deserializer: De) -> Result<F, De::Error> {
        F::load(deserializer)
    }
}

impl<D: Measure, V: Number> Store<PairAsHeld> for Quantity<D, V> {
    fn store<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        store(*self, &AnyUnit::si::<D>(), &Parser::new(), serializer)
    }
}

impl<'de, D: Measure, V: Number> Load<'de, PairAsHeld> for Quantity<D, V> {
    fn load<De: Deserializer<'de>>(deserializer: De) -> Result<Self, De::Error> {
        load(QuantityVisitor::standard(), deserializer)
    }
}

impl<D: Measure, V: Number, W, U: DeclaredUnit> Store<PairIn<Quantity<D, W>, U>> for Quantity<D, V> {
    fn store<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        let [unit] = U::UNIT;
        store(*self, unit, parser::<U>(), serializer)
    }
}

impl<'de, D: Measure, V: Number, W, U: DeclaredUnit> Load<'de, PairIn<Quantity<D, W>, U>> for Quantity<D, V> {
    fn load<De: Deserializer<'de>>(deserializer: De) -> Result<Self, De::Error> {
        load(QuantityVisitor::new(parser::<U>()), deserializer)
    }
}

fn store<D: Measure, V: Number, S: Serializer>(
    quantity: Quantity<D, V>,
    unit: &AnyUnit,
    parser: &Parser<'_>,
    serializer: S,
) -> Result<S::Ok, S::Error> {
    let si = quantity.0;
    let symbols = line(|out| match unit.terms.first() {
        Some(_) => symbols::write(out, unit.terms.iter(), Style::new(), false),
        None => out.write_char('1'),
    });
    let symbols = symbols.ok_or_else(|| S::Error::custom("the adapter's unit is too long to write"))?;

    let reads_back = |text: &str| parser.parse_apart::<D, V>(text, &symbols).is_ok_and(|read| is_same(read.0, si));
    let digits;
    let value = if V::__FLOAT.is_some() {
        float_in(si, unit, reads_back).map(ValueField::Float)
    } else {
        digits = shown(si, unit)
            .into_iter()
            .chain(with_ever_more_digits(si, unit))
            .filter_map(written)
            .find(|text| reads_back(text));
        digits.as_deref().map(ValueField::Exact)
    };
    let value = value.ok_or_else(|| S::Error::custom(format_args!("no number of `{symbols}` can state this value")))?;

    let mut fields = serializer.serialize_struct("Quantity", FIELDS.len())?;
    fields.serialize_field(VALUE, &value)?;
    fields.serialize_field(UNIT, symbols.as_str())?;
    fields.end()
}

/// The `f64` of `unit` that reads back as `si`, or else the nearest. The short one comes first, so 98.6 stays 98.6.
fn float_in<V: Number>(si: V, unit: &AnyUnit, reads_back: impl Fn(&str) -> bool) -> Option<f64> {
    let Some(exact) = exact_value(si).filter(|si| !si.is_zero() || unit.origin.is_some()) else {
        return f64::__from_value(&si.__value(), Rounding::Nearest).ok();
    };
    let nearest = |exact| f64::__from_value(&Value::Finite(exact), Rounding::Nearest).ok();
    let near = nearest(unit.conversion_from_si().apply_exactly(&exact))?;
    let short = shown(si, unit).and_then(|digits| nearest(digits.to_fraction()));

    let mut candidates = short.into_iter().chain([near, near.next_down(), near.next_up()]);
    let faithful = candidates.find(|float| line(|out| write!(out, "{float:e}")).is_some_and(|text| reads_back(&text)));
    Some(faithful.unwrap_or(near))
}

/// The number that printing in `unit` shows.
fn shown<V: Number>(si: V, unit: &AnyUnit) -> Option<Digits> {
    Some(Converted::new(&si.__unreduced().ok()?, unit).shown::<V>(NumberFormat::default()))
}

fn written(digits: Digits) -> Option<Line> {
    line(|out| digits.write(NumberFormat::default(), true, out))
}

fn line(write: impl FnOnce(&mut dyn Write) -> fmt::Result) -> Option<Line> {
    let mut line = Line::new();
    write(&mut line).ok().map(|()| line)
}

/// The field `value`.
pub(in crate::interop::serde) enum ValueField<'a> {
    Float(f64),
    /// The digits of any other type.
    Exact(&'a str),
}

/// A bare number wherever a reader that takes numbers for floats loses nothing, and otherwise a string.
impl Serialize for ValueField<'_> {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        let is_short = |text: &str| {
            let digits = text.trim_start_matches(['-', '0', '.']).bytes().filter(u8::is_ascii_digit).count();
            serializer.is_human_readable() && digits <= f64::DIGITS as usize
        };

        match *self {
            Self::Float(float) if float.is_finite() || !serializer.is_human_readable() => {
                serializer.serialize_f64(float)
            }
            Self::Float(special) => serializer.collect_str(&special),
            Self::Exact(text) => match (text.parse(), text.parse::<f64>()) {
                (Ok(whole), _) if is_short(text) => serializer.serialize_i64(whole),
                (_, Ok(float)) if is_short(text) && float.is_normal() => serializer.serialize_f64(float),
                _ => serializer.serialize_str(text),
            },
        }
    }
}

fn load<'de, D: Measure, V: Number, De: Deserializer<'de>>(
    text: QuantityVisitor<D, V>,
    deserializer: De,
) -> Result<Quantity<D, V>, De::Error> {
    if deserializer.is_human_readable() {
        text_or_number(deserializer, OrInOrder(text))
    } else {
        deserializer.deserialize_struct("Quantity", FIELDS, OrInOrder(text))
    }
}

/// Reads all that a field without an adapter does, and also the two fields without their names.
struct OrInOrder<D, V>(QuantityVisitor<D, V>);

impl<D, V: Number> OrInOrder<D, V> {
    fn is_finer_than(&self, number: f64) -> bool {
        self.0.is_finer_than(number)
    }
}

impl<'de, D: Measure, V: Number> Visitor<'de> for OrInOrder<D, V> {
    type Value = Quantity<D, V>;

    fn expecting(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.0.expecting(f)
    }

    fn visit_str<E: de::Error>(self, text: &str) -> Result<Self::Value, E> {
        self.0.visit_str(text)
    }

    visit_numbers!();

    fn visit_map<A: MapAccess<'de>>(self, map: A) -> Result<Self::Value, A::Error> {
        self.0.visit_map(map)
    }

    fn visit_seq<A: SeqAccess<'de>>(self, mut fields: A) -> Result<Self::Value, A::Error> {
        let mut pair = Pair::new(V::__FLOAT.is_none());
        pair.take_in_order(&mut fields)?;
        self.0.read_pair(pair)
    }
}
