//! JSON schemas of what serde reads and writes.
//!
//! A field reads several shapes, such as `"5 m"` and `{"value": 5, "unit": "m"}`, and writes one of them. This file describes
//! each type as a `Shapes`, and `shapes` turns that into the schema of all of them or of the written one. So a `Length` becomes
//! "any of a string that is no bare number, or an object with a value and a unit". `adapters` does the same for fields that
//! have a `#[serde(with = "…")]`.

mod adapters;
mod shapes;

use alloc::borrow::Cow;
use alloc::format;
use alloc::string::ToString;
use core::any::type_name;

pub use adapters::{Describe, SchemaIn};
use schemars::{JsonSchema, Schema, SchemaGenerator};
use shapes::{OutputShape, Shapes};

use crate::level::{Attenuation, Gain, HasLevel, Level};
use crate::metrology::{AnyUnit, Measure};
use crate::points::{Gauge, GaugePressure};
use crate::quantity::Quantity;
use crate::storage::{Number, Scaled};

/// Opens the description of a scaled integer, to which an adapter adds the unit.
const IN_STEPS: &str = "In steps of";

/// The text is the same for every storage type, so they share one definition.
impl<D: Measure, V: Number> JsonSchema for Quantity<D, V> {
    fn schema_name() -> Cow<'static, str> {
        D::DESCRIPTION.name().unwrap_or("Quantity").into()
    }

    fn schema_id() -> Cow<'static, str> {
        type_name::<Quantity<D>>().into()
    }

    fn json_schema(generator: &mut SchemaGenerator) -> Schema {
        Shapes::typed::<D>(&AnyUnit::si::<D>()).schema(OutputShape::AsText, generator)
    }
}

impl<V: Number> JsonSchema for GaugePressure<V> {
    fn schema_name() -> Cow<'static, str> {
        "GaugePressure".into()
    }

    fn schema_id() -> Cow<'static, str> {
        type_name::<GaugePressure>().into()
    }

    fn json_schema(generator: &mut SchemaGenerator) -> Schema {
        Quantity::<Gauge, V>::json_schema(generator)
    }
}

macro_rules! decibels {
    ($([$($generics:tt)*] $type:ty, $in_f64:ty, $name:expr;)*) => {$(
        impl<$($generics)* V: Number> JsonSchema for $type {
            fn schema_name() -> Cow<'static, str> {
                $name.into()
            }

            fn schema_id() -> Cow<'static, str> {
                type_name::<$in_f64>().into()
            }

            fn json_schema(generator: &mut SchemaGenerator) -> Schema {
                let (name, unit) = (Self::schema_name().to_string(), Self::SYMBOL.to_string());
                Shapes { name, unit, takes_bare_number: false, has_kind: false }.schema(OutputShape::AsText, generator)
            }
        }
    )*};
}

decibels! {
    [] Gain<V>, Gain, "Gain";
    [D: HasLevel,] Level<Quantity<D, V>>, Level<Quantity<D>>, format!("{}Level", Quantity::<D>::schema_name());
    [] Attenuation<V>, Attenuation, "Attenuation";
}

impl<I: JsonSchema, const POWER: i8> JsonSchema for Scaled<I, POWER> {
    fn inline_schema() -> bool {
        true
    }

    fn schema_name() -> Cow<'static, str> {
        format!("{}_e{POWER}", I::schema_name()).into()
    }

    fn json_schema(generator: &mut SchemaGenerator) -> Schema {
        let mut schema = I::json_schema(generator);
        schema.insert("description".into(), format!("{IN_STEPS} 1e{POWER}").into());
        schema
    }
}

#[cfg(feature = "runtime")]
impl<V: crate::runtime::Value> JsonSchema for crate::runtime::Quantity<V> {
    fn schema_name() -> Cow<'static, str> {
        "AnyQuantity".into()
    }

    fn schema_id() -> Cow<'static, str> {
        "units::runtime::Quantity".into()
    }

    fn json_schema(generator: &mut SchemaGenerator) -> Schema {
        Shapes::run_time().schema(OutputShape::AsText, generator)
    }
}

#[cfg(feature = "runtime")]
impl JsonSchema for crate::runtime::Unit {
    fn schema_name() -> Cow<'static, str> {
        "Unit".into()
    }

    fn schema_id() -> Cow<'static, str> {
        "units::runtime::Unit".into()
    }

    fn json_schema(_: &mut SchemaGenerator) -> Schema {
        schemars::json_schema!({ "description": "A unit, such as \"km/h\"", "type": "string" })
    }
}
