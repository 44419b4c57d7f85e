//! The containers that need no allocator. Each keeps the shape that serde gives it.

use serde::ser::SerializeTuple;
use serde::{Deserialize, Deserializer, Serialize, Serializer};

use super::form::{Adapted, Load, Store, adapted};

impl<T: Store<Form> + ?Sized, Form> Store<Form> for &T {
    fn store<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        T::store(self, serializer)
    }
}

impl<T: Store<Form>, Form> Store<Form> for [T] {
    fn store<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        serializer.collect_seq(self.iter().map(adapted::<_, Form>))
    }
}

impl<T: Store<Form>, Form> Store<Form> for Option<T> {
    fn store<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        self.as_ref().map(adapted::<_, Form>).serialize(serializer)
    }
}

impl<'de, T: Load<'de, Form>, Form> Load<'de, Form> for Option<T> {
    fn load<De: Deserializer<'de>>(deserializer: De) -> Result<Self, De::Error> {
        Ok(Option::<Adapted<T, Form>>::deserialize(deserializer)?.map(|item| item.0))
    }
}

impl<T: Store<Form>, Form, const N: usize> Store<Form> for [T; N] {
    fn store<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        let mut items = serializer.serialize_tuple(N)?;
        self.iter().try_for_each(|item| items.serialize_element(&adapted::<_, Form>(item)))?;
        items.end()
    }
}

impl<'de, T, Form, const N: usize> Load<'de, Form> for [T; N]
where
    [Adapted<T, Form>; N]: Deserialize<'de>,
{
    fn load<De: Deserializer<'de>>(deserializer: De) -> Result<Self, De::Error> {
        Ok(<[Adapted<T, Form>; N]>::deserialize(deserializer)?.map(|item| item.0))
    }
}

macro_rules! tuple {
    ($($item:ident $index:tt),*) => {
        impl<$($item: Store<Form>,)* Form> Store<Form> for ($($item,)*) {
            fn store<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
                ($(adapted::<_, Form>(&self.$index),)*).serialize(serializer)
            }
        }

        impl<'de, $($item: Load<'de, Form>,)* Form> Load<'de, Form> for ($($item,)*) {
            fn load<De: Deserializer<'de>>(deserializer: De) -> Result<Self, De::Error> {
                let items = <($(Adapted<$item, Form>,)*)>::deserialize(deserializer)?;
                Ok(($(items.$index.0,)*))
            }
        }
    };
}

tuple!(A 0, B 1);
tuple!(A 0, B 1, C 2);
