//! The law that what is written reads back, and the law that a run-time quantity agrees with the typed one.

use std::fmt::Debug;

use serde::Serialize;
use serde::de::DeserializeOwned;

macro_rules! text {
    ($sort:ty, $storage:ty, $case:ident) => {
        let (a, _) = $case.quantities::<<$sort as Sort>::Marker, $storage>();
        assert_eq!(a.to_string().parse(), Ok(a));
    };
}

/// For what prints several numbers, which only a person reads back.
macro_rules! printed_numbers {
    ($sort:ty, $storage:ty, $case:ident, $part:ty) => {
        let (a, _) = $case.quantities::<<$sort as Sort>::Marker, $storage>();
        let text = a.to_string();
        let pieces = text.split(|character: char| "[](), +i".contains(character));
        let printed: Vec<_> = pieces.filter_map(|piece| piece.parse::<$part>().ok()).collect();

        let mut printed: Vec<_> = printed.iter().flat_map(|part| part.numbers($case.power)).collect();
        let mut held = a.si_value().numbers($case.power);
        printed.sort_by(f64::total_cmp);
        held.sort_by(f64::total_cmp);
        assert_eq!(printed, held, "{text}");
    };
}

macro_rules! stored {
    ($sort:ty, $storage:ty, $case:ident) => {
        crate::reading_back::assert_stored($case.quantities::<<$sort as Sort>::Marker, $storage>().0);
    };
}

pub fn assert_stored<T: Serialize + DeserializeOwned + PartialEq + Debug>(value: T) {
    assert_eq!(serde_json::from_str::<T>(&serde_json::to_string(&value).unwrap()).unwrap(), value);
    assert_eq!(postcard::from_bytes::<T>(&postcard::to_allocvec(&value).unwrap()).unwrap(), value);
    assert_eq!(rmp_serde::from_slice::<T>(&rmp_serde::to_vec(&value).unwrap()).unwrap(), value);
}

/// Through a run-time quantity: a difference, a sum, and its stored form.
macro_rules! at_run_time {
    ($sort:ty, $storage:ty, $case:ident) => {
        type Marker = <$sort as Sort>::Marker;
        let (a, b) = $case.quantities::<Marker, $storage>();
        let (typed_difference, typed) = (&a - &b, Clone::clone(&a));
        let [a, b] = [a, b].map(units::runtime::Quantity::from);

        let difference = a.checked_sub(&b).unwrap();
        assert_eq!(Quantity::try_from(&difference).as_ref(), Ok(&typed_difference));
        $case.assert_each(
            Quantity::<Marker, $storage>::try_from(&b.checked_add(&difference).unwrap()).unwrap(),
            |a, _| a,
        );

        let registry = sorts::registry();
        let json = serde_json::to_value(&a).unwrap();
        let read: units::runtime::Quantity<$storage> = QuantitySeed::new(&registry).deserialize(&json).unwrap();
        assert_eq!(Quantity::try_from(&read).as_ref(), Ok(&typed), "{json}");
    };
}
