//! A gauge pressure is stored as the quantity inside it is, with or without an adapter.

use serde::{Deserialize, Deserializer, Serialize, Serializer};

use super::adapter::{Load, NumberIn, PairAsHeld, PairIn, Si, Store, TextIn, Typed};
use crate::metrology::{AnyUnit, Unit};
use crate::points::{Gauge, GaugePressure};
use crate::quantity::Quantity;
use crate::storage::Number;
use crate::text::Printable;

impl<V: Number + Printable + Serialize> Serialize for GaugePressure<V> {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        self.0.serialize(serializer)
    }
}

impl<'de, V: Number + Deserialize<'de>> Deserialize<'de> for GaugePressure<V> {
    fn deserialize<De: Deserializer<'de>>(deserializer: De) -> Result<Self, De::Error> {
        Quantity::deserialize(deserializer).map(Self)
    }
}

impl<W> Typed<GaugePressure<W>> {
    /// Takes any gauge unit.
    pub const fn unit(unit: Unit<Gauge>) -> AnyUnit {
        unit.any()
    }
}

macro_rules! forms {
    ($([$($generics:tt)*] $form:ty => $inner:ty;)*) => {$(
        impl<V, $($generics)*> Store<$form> for GaugePressure<V>
        where
            Quantity<Gauge, V>: Store<$inner>,
        {
            fn store<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
                self.0.store(serializer)
            }
        }

        impl<'de, V, $($generics)*> Load<'de, $form> for GaugePressure<V>
        where
            Quantity<Gauge, V>: Load<'de, $inner>,
        {
            fn load<De: Deserializer<'de>>(deserializer: De) -> Result<Self, De::Error> {
                Quantity::load(deserializer).map(Self)
            }
        }
    )*};
}

forms! {
    [] Si => Si;
    [] PairAsHeld => PairAsHeld;
    [W, U] PairIn<GaugePressure<W>, U> => PairIn<Quantity<Gauge, W>, U>;
    [W, U] NumberIn<GaugePressure<W>, U> => NumberIn<Quantity<Gauge, W>, U>;
    [W, U] TextIn<GaugePressure<W>, U> => TextIn<Quantity<Gauge, W>, U>;
}
