//! A quantity as its bare SI number.

use serde::{Deserialize, Deserializer, Serialize, Serializer};

use super::form::{Load, Store};
use crate::quantity::Quantity;

/// The form of [`si_number`].
pub struct Si;

impl<D, V: Serialize> Store<Si> for Quantity<D, V> {
    fn store<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        self.0.serialize(serializer)
    }
}

impl<'de, D, V: Deserialize<'de>> Load<'de, Si> for Quantity<D, V> {
    fn load<De: Deserializer<'de>>(deserializer: De) -> Result<Self, De::Error> {
        V::deserialize(deserializer).map(Self::from_si)
    }
}

/// Stores each quantity of a field as its bare SI number, which is also what uom writes. It takes any storage type.
pub mod si_number {
    use super::*;

    /// For `#[schemars(with = "units::serde::si_number::SchemaOf<Field>")]`.
    #[cfg(feature = "schemars")]
    pub type SchemaOf<Field> = crate::interop::schemars::SchemaIn<Field, Si>;

    /// For `#[serde(with = "units::serde::si_number")]`.
    pub fn serialize<F: Store<Si>, S: Serializer>(field: &F, serializer: S) -> Result<S::Ok, S::Error> {
        field.store(serializer)
    }

    /// For `#[serde(with = "units::serde::si_number")]`.
    pub fn deserialize<'de, F: Load<'de, Si>, De: Deserializer<'de>>(deserializer: De) -> Result<F, De::Error> {
        F::load(deserializer)
    }
}
