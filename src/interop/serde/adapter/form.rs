//! What every adapter is made of: `Serialize` and `Deserialize` with one more parameter, the form.

use core::marker::PhantomData;

use serde::{Deserialize, Deserializer, Serialize, Serializer};

/// A quantity, or a container of them, that can be written in `Form`.
#[diagnostic::on_unimplemented(
    message = "this adapter cannot write `{Self}`",
    note = "it takes its quantity, alone or in options, arrays, tuples, sequences and the values of maps"
)]
pub trait Store<Form> {
    /// The body of an adapter's `serialize`.
    fn store<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error>;
}

/// A quantity, or a container of them, that can be read from `Form`.
#[diagnostic::on_unimplemented(
    message = "this adapter cannot read `{Self}`",
    note = "it takes its quantity, alone or in options, arrays, tuples, sequences and the values of maps"
)]
pub trait Load<'de, Form>: Sized {
    /// The body of an adapter's `deserialize`.
    fn load<De: Deserializer<'de>>(deserializer: De) -> Result<Self, De::Error>;
}

/// Puts an item in `Form`, so that serde's own impl can handle the container around it.
pub struct Adapted<T, Form>(pub(super) T, PhantomData<Form>);

pub(super) fn adapted<T, Form>(item: T) -> Adapted<T, Form> {
    Adapted(item, PhantomData)
}

impl<T: Store<Form>, Form> Serialize for Adapted<&T, Form> {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        self.0.store(serializer)
    }
}

impl<'de, T: Load<'de, Form>, Form> Deserialize<'de> for Adapted<T, Form> {
    fn deserialize<De: Deserializer<'de>>(deserializer: De) -> Result<Self, De::Error> {
        T::load(deserializer).map(adapted)
    }
}
