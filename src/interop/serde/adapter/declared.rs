//! The macro `serde_unit!`, which makes an adapter for one unit. In this folder, the *declared* unit is the one that
//! the macro names.

use core::marker::PhantomData;

use crate::metrology::exact::Rounding;
use crate::metrology::{AnyUnit, Unit, UnitOf};
use crate::quantity::Quantity;

/// What one [`serde_unit!`](crate::serde_unit) names.
pub trait DeclaredUnit {
    /// A list of one, since the parser borrows a list.
    const UNIT: &'static [AnyUnit; 1];
    /// How an integer quantity rounds, where it is no whole number of the unit.
    const ROUNDING: Rounding = Rounding::Exact;
}

/// Checks a unit against the quantity `Q`.
pub struct Typed<Q>(PhantomData<Q>);

impl<D, W> Typed<Quantity<D, W>> {
    /// Takes any unit that serves the quantity.
    pub const fn unit<U, Zero>(unit: Unit<U, Zero>) -> AnyUnit
    where
        Unit<U, Zero>: UnitOf<D>,
    {
        unit.any()
    }
}

/// Declares a module for `#[serde(with = "…")]` that stores the quantities of a field in one unit.
///
/// It stores a bare number, with `text` a string that has the unit, and with `value_and_unit` a map of those two.
/// For integers, `rounding = …` comes last. The [module `serde`](crate::serde) has the details.
///
/// ```
/// use units::Rounding;
/// use units::prelude::*;
/// use units::unit::{FOOT, KILOMETRE};
///
/// units::serde_unit!(in_feet: Length = FOOT);
/// units::serde_unit!(in_whole_feet: Length = FOOT, rounding = Rounding::Nearest);
/// units::serde_unit!(as_kilometres: Length = KILOMETRE, text);
///
/// #[derive(serde::Serialize, serde::Deserialize)]
/// struct Runway {
///     #[serde(with = "in_feet")]
///     length_ft: Length,
///     #[serde(with = "in_whole_feet")]
///     width_ft: Length<i32>,
///     #[serde(with = "as_kilometres")]
///     exits: Vec<Length>,
/// }
///
/// # fn main() -> Result<(), serde_json::Error> {
/// let runway = Runway { length_ft: 1.miles(), width_ft: Length::from_si(45), exits: vec![800.metres()] };
/// assert_eq!(serde_json::to_string(&runway)?, r#"{"length_ft":5280.0,"width_ft":148,"exits":["0.8 km"]}"#);
/// # Ok(()) }
/// ```
#[macro_export]
macro_rules! serde_unit {
    ($(#[$attribute:meta])* $visibility:vis $name:ident: $quantity:ty = $unit:expr, value_and_unit
        $(, rounding = $rounding:expr)? $(;)?
    ) => {
        $crate::__serde_unit!(PairIn, $(#[$attribute])* $visibility $name: $quantity = $unit $(, $rounding)?);
    };
    ($(#[$attribute:meta])* $visibility:vis $name:ident: $quantity:ty = $unit:expr, text
        $(, rounding = $rounding:expr)? $(;)?
    ) => {
        $crate::__serde_unit!(TextIn, $(#[$attribute])* $visibility $name: $quantity = $unit $(, $rounding)?);
    };
    ($(#[$attribute:meta])* $visibility:vis $name:ident: $quantity:ty = $unit:expr
        $(, rounding = $rounding:expr)? $(;)?
    ) => {
        $crate::__serde_unit!(NumberIn, $(#[$attribute])* $visibility $name: $quantity = $unit $(, $rounding)?);
    };
}

#[doc(hidden)]
#[macro_export]
macro_rules! __serde_unit {
    ($form:ident, $(#[$attribute:meta])* $visibility:vis $name:ident: $quantity:ty = $unit:expr $(, $rounding:expr)?) => {
        $(#[$attribute])*
        #[allow(dead_code, missing_docs)]
        $visibility mod $name {
            #[allow(unused_imports)]
            use super::*;

            type __Form = $crate::serde::$form<$quantity, __Declared>;

            $crate::__schema_of!($form, $quantity);

            #[doc(hidden)]
            pub enum __Declared {}

            impl $crate::serde::DeclaredUnit for __Declared {
                const UNIT: &'static [$crate::AnyUnit; 1] = &[$crate::serde::Typed::<$quantity>::unit($unit)];
                $(const ROUNDING: $crate::Rounding = $rounding;)?
            }

            pub fn serialize<F, S>(field: &F, serializer: S) -> ::core::result::Result<S::Ok, S::Error>
            where
                F: $crate::serde::Store<__Form>,
                S: $crate::__private::serde::Serializer,
            {
                F::store(field, serializer)
            }

            pub fn deserialize<'de, F, D>(deserializer: D) -> ::core::result::Result<F, D::Error>
            where
                F: $crate::serde::Load<'de, __Form>,
                D: $crate::__private::serde::Deserializer<'de>,
            {
                F::load(deserializer)
            }
        }
    };
}

// A `cfg` inside the macro above would ask about the features of the user's crate.
#[cfg(feature = "schemars")]
#[doc(hidden)]
#[macro_export]
macro_rules! __schema_of {
    ($form:ident, $quantity:ty) => {
        #[allow(private_interfaces)]
        pub type SchemaOf<__Field> = $crate::__private::SchemaIn<__Field, $crate::serde::$form<$quantity, __Declared>>;
    };
}

#[cfg(not(feature = "schemars"))]
#[doc(hidden)]
#[macro_export]
macro_rules! __schema_of {
    ($form:ident, $quantity:ty) => {};
}
