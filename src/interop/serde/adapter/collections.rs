//! The containers that allocate. The keys of a map keep their own form.

extern crate alloc;
#[cfg(feature = "std")]
extern crate std;

use alloc::boxed::Box;
use alloc::collections::{BTreeMap, VecDeque};
use alloc::vec::Vec;
#[cfg(feature = "std")]
use std::{
    collections::HashMap,
    hash::{BuildHasher, Hash},
};

use serde::{Deserialize, Deserializer, Serialize, Serializer};

use super::form::{Adapted, Load, Store, adapted};

macro_rules! sequences {
    ($($sequence:ty),*) => {$(
        impl<T: Store<Form>, Form> Store<Form> for $sequence {
            fn store<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
                serializer.collect_seq(self.iter().map(adapted::<_, Form>))
            }
        }

        impl<'de, T: Load<'de, Form>, Form> Load<'de, Form> for $sequence {
            fn load<De: Deserializer<'de>>(deserializer: De) -> Result<Self, De::Error> {
                Ok(Vec::<Adapted<T, Form>>::deserialize(deserializer)?.into_iter().map(|item| item.0).collect())
            }
        }
    )*};
}

sequences!(Vec<T>, VecDeque<T>, Box<[T]>);

impl<K: Serialize, T: Store<Form>, Form> Store<Form> for BTreeMap<K, T> {
    fn store<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        serializer.collect_map(self.iter().map(|(key, item)| (key, adapted::<_, Form>(item))))
    }
}

impl<'de, K: Deserialize<'de> + Ord, T: Load<'de, Form>, Form> Load<'de, Form> for BTreeMap<K, T> {
    fn load<De: Deserializer<'de>>(deserializer: De) -> Result<Self, De::Error> {
        let entries = BTreeMap::<K, Adapted<T, Form>>::deserialize(deserializer)?;
        Ok(entries.into_iter().map(|(key, item)| (key, item.0)).collect())
    }
}

#[cfg(feature = "std")]
impl<K: Serialize, T: Store<Form>, H, Form> Store<Form> for HashMap<K, T, H> {
    fn store<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        serializer.collect_map(self.iter().map(|(key, item)| (key, adapted::<_, Form>(item))))
    }
}

#[cfg(feature = "std")]
impl<'de, K, T, H, Form> Load<'de, Form> for HashMap<K, T, H>
where
    K: Deserialize<'de> + Eq + Hash,
    T: Load<'de, Form>,
    H: BuildHasher + Default,
{
    fn load<De: Deserializer<'de>>(deserializer: De) -> Result<Self, De::Error> {
        let entries = HashMap::<K, Adapted<T, Form>, H>::deserialize(deserializer)?;
        Ok(entries.into_iter().map(|(key, item)| (key, item.0)).collect())
    }
}
