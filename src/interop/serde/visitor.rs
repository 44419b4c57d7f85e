//! The visitor that reads a typed quantity from a human-readable format.

use core::fmt;
use core::marker::PhantomData;

use serde::de::{self, MapAccess, Visitor};

use super::exact::shares_float;
use super::keys::{UNIT, VALUE};
use super::pair::{Line, Pair, visit_pair_or_text};
use super::text::visit_numbers;
use crate::metrology::Measure;
use crate::quantity::Quantity;
use crate::storage::Number;
use crate::text::Parser;

/// Reads a quantity from its text, or from its value and its unit.
pub(super) struct QuantityVisitor<D, V>(&'static Parser<'static>, PhantomData<Quantity<D, V>>);

impl<D, V> Clone for QuantityVisitor<D, V> {
    fn clone(&self) -> Self {
        *self
    }
}

impl<D, V> Copy for QuantityVisitor<D, V> {}

impl<D, V: Number> QuantityVisitor<D, V> {
    pub(super) fn new(parser: &'static Parser<'static>) -> Self {
        Self(parser, PhantomData)
    }

    /// With the default parser, which knows the catalogue.
    pub(super) fn standard() -> Self {
        Self::new(const { &Parser::new() })
    }

    pub(super) fn is_finer_than(&self, number: f64) -> bool {
        V::__FLOAT.is_none() && shares_float::<V>(number)
    }
}

impl<D: Measure, V: Number> QuantityVisitor<D, V> {
    pub(super) fn read_pair<E: de::Error>(self, pair: Pair<Line>) -> Result<Quantity<D, V>, E> {
        let (number, unit) = pair.finish()?;
        self.0.parse_apart(&number, &unit).map_err(E::custom)
    }
}

impl<'de, D: Measure, V: Number> Visitor<'de> for QuantityVisitor<D, V> {
    type Value = Quantity<D, V>;

    fn expecting(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "a string such as \"{}\", or a `{VALUE}` and a `{UNIT}`", Quantity::<D, f32>::from_si(1.5))
    }

    fn visit_str<E: de::Error>(self, text: &str) -> Result<Self::Value, E> {
        self.0.parse(text).map_err(E::custom)
    }

    visit_numbers!();

    fn visit_map<A: MapAccess<'de>>(self, map: A) -> Result<Self::Value, A::Error> {
        visit_pair_or_text(self, map, V::__FLOAT.is_none(), |pair| self.read_pair(pair))
    }
}
