//! The schema of a field that has an adapter.

use alloc::borrow::Cow;
use alloc::boxed::Box;
use alloc::collections::{BTreeMap, VecDeque};
use alloc::format;
use alloc::vec::Vec;
use core::any::type_name;
use core::marker::PhantomData;

use schemars::{JsonSchema, Schema, SchemaGenerator};

use super::IN_STEPS;
use super::shapes::{OutputShape, Shapes};
use crate::interop::serde::adapter::{DeclaredUnit, NumberIn, PairAsHeld, PairIn, Si, TextIn};
use crate::metrology::{AnyUnit, Measure};
use crate::points::{Gauge, GaugePressure};
use crate::quantity::Quantity;
use crate::storage::Number;

/// A quantity, or a container of them, that has a schema in `Form`.
#[diagnostic::on_unimplemented(
    message = "this adapter has no schema for `{Self}`",
    note = "it takes its quantity, alone or in options, arrays, tuples, sequences and the values of maps"
)]
pub trait Describe<Form> {
    /// The schema, with any container described by schemars itself.
    fn describe(generator: &mut SchemaGenerator) -> Schema;
}

/// Stands for `Field` in `Form`. It is never an `Option`, since serde demands every field that has an adapter.
pub struct SchemaIn<Field, Form>(PhantomData<(Field, Form)>);

impl<Field: Describe<Form>, Form> JsonSchema for SchemaIn<Field, Form> {
    fn inline_schema() -> bool {
        true
    }

    fn schema_name() -> Cow<'static, str> {
        "Adapted".into()
    }

    fn schema_id() -> Cow<'static, str> {
        type_name::<Self>().into()
    }

    fn json_schema(generator: &mut SchemaGenerator) -> Schema {
        Field::describe(generator)
    }
}

fn number_of<V: JsonSchema>(unit: &AnyUnit, generator: &mut SchemaGenerator) -> Schema {
    let mut schema = generator.subschema_for::<V>();
    if unit.terms.first().is_some() {
        let steps = schema.get("description").and_then(|text| text.as_str()).filter(|text| text.starts_with(IN_STEPS));
        let description = format!("{} {unit}", steps.unwrap_or("In"));
        schema.insert("description".into(), description.into());
    }
    schema
}

macro_rules! describe {
    (|$generator:ident| $([$($generics:tt)*] $form:ty: $field:ty => $schema:expr;)*) => {$(
        impl<$($generics)*> Describe<$form> for $field {
            fn describe($generator: &mut SchemaGenerator) -> Schema {
                $schema
            }
        }
    )*};
}

describe! { |generator|
    [D: Measure, V: JsonSchema] Si: Quantity<D, V> => number_of::<V>(&AnyUnit::si::<D>(), generator);
    [D, V: Number + JsonSchema, W, U: DeclaredUnit] NumberIn<Quantity<D, W>, U>: Quantity<D, V>
        => number_of::<V>(&U::UNIT[0], generator);
    [D: Measure, V: Number, W, U: DeclaredUnit] TextIn<Quantity<D, W>, U>: Quantity<D, V>
        => Shapes::typed::<D>(&U::UNIT[0]).schema(OutputShape::AsText, generator);
    [D: Measure, V: Number, W, U: DeclaredUnit] PairIn<Quantity<D, W>, U>: Quantity<D, V>
        => Shapes::typed::<D>(&U::UNIT[0]).schema(OutputShape::AsPair, generator);
    [D: Measure, V: Number] PairAsHeld: Quantity<D, V>
        => Shapes::typed::<D>(&AnyUnit::si::<D>()).schema(OutputShape::AsPair, generator);
}

#[cfg(feature = "runtime")]
describe! { |generator|
    [V: crate::runtime::Value] PairAsHeld: crate::runtime::Quantity<V> => Shapes::run_time().schema(OutputShape::AsPair, generator);
}

/// Gives `$field` in `$form` the schema of `$model`.
macro_rules! like {
    ($([$($generics:tt)*] $form:ty: $field:ty => $model:ty;)*) => {$(
        impl<$($generics)*> Describe<$form> for $field where $model: JsonSchema {
            fn describe(generator: &mut SchemaGenerator) -> Schema {
                <$model>::json_schema(generator)
            }
        }
    )*};
}

like! {
    [V] Si: GaugePressure<V> => SchemaIn<Quantity<Gauge, V>, Si>;
    [V] PairAsHeld: GaugePressure<V> => SchemaIn<Quantity<Gauge, V>, PairAsHeld>;
    [V, W, U] NumberIn<GaugePressure<W>, U>: GaugePressure<V> => SchemaIn<Quantity<Gauge, V>, NumberIn<Quantity<Gauge, W>, U>>;
    [V, W, U] TextIn<GaugePressure<W>, U>: GaugePressure<V> => SchemaIn<Quantity<Gauge, V>, TextIn<Quantity<Gauge, W>, U>>;
    [V, W, U] PairIn<GaugePressure<W>, U>: GaugePressure<V> => SchemaIn<Quantity<Gauge, V>, PairIn<Quantity<Gauge, W>, U>>;

    [T, Form] Form: Option<T> => Option<SchemaIn<T, Form>>;
    [T, Form, const N: usize] Form: [T; N] => [SchemaIn<T, Form>; N];
    [A, B, Form] Form: (A, B) => (SchemaIn<A, Form>, SchemaIn<B, Form>);
    [A, B, C, Form] Form: (A, B, C) => (SchemaIn<A, Form>, SchemaIn<B, Form>, SchemaIn<C, Form>);
    [T, Form] Form: Vec<T> => Vec<SchemaIn<T, Form>>;
    [T, Form] Form: VecDeque<T> => Vec<SchemaIn<T, Form>>;
    [T, Form] Form: Box<[T]> => Vec<SchemaIn<T, Form>>;
    [K, T, Form] Form: BTreeMap<K, T> => BTreeMap<K, SchemaIn<T, Form>>;
}

#[cfg(feature = "std")]
extern crate std;

#[cfg(feature = "std")]
like!([K, T, H, Form] Form: std::collections::HashMap<K, T, H> => BTreeMap<K, SchemaIn<T, Form>>;);
