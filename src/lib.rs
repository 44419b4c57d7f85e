//! Dimensional analysis at compile time. Errors name the quantities, factors are exact, and the
//! checks cost nothing at run time.
//!
//! ```
//! use units::prelude::*;
//! use units::unit::{FOOT, MILE_PER_HOUR};
//!
//! let speed: Velocity = 5.kilometres() / 20.minutes();
//! assert_eq!(format!("{speed:.2}"), "4.17 m/s");
//! assert_eq!(format!("{:.1}", speed.display(MILE_PER_HOUR)), "9.3 mph");
//!
//! let height: Length = "5 ft 6 in".parse()?;
//! assert_eq!(height.display(FOOT).to_string(), "5.5 ft");
//! # Ok::<(), units::text::ParseError>(())
//! ```
//!
//! ```compile_fail,E0277
//! # use units::prelude::*;
//! let _ = 5.metres() + 2.seconds(); // cannot add `Quantity<Time>` to `Quantity<Length>`
//! ```
//!
//! # Where to look
//!
//! | For | See |
//! |---|---|
//! | a first tour | the [guide](manual::guide) |
//! | the units and literals of a quantity | its own page, such as [`Length`], [`Pressure`] or [`Torque`]; [all are below](#types) |
//! | methods and operators | [`Quantity`] |
//! | what is special about some quantities | [angles](manual::angles), [temperatures](manual::temperatures), [points] and [kinds](manual::kinds) |
//! | decibels | [`level`] |
//! | composing units | [`Unit`] |
//! | physical constants | [`constants`] |
//! | printing and parsing | [`text`] |
//! | integers, vectors and complex numbers | [`storage`] |
//! | states and matrices of mixed dimension | the module `state` |
//! | your own units and quantities | [`define!`] |
//!
//! # Features
//!
//! Only `std` is on by default, and features only add.
//!
//! | Feature | Adds |
//! |---|---|
//! | `std`, `libm` | roots, logarithms and trigonometry, from either source |
//! | `f32` | the module `f32`, whose quantities, literals and constants are `f32` |
//! | `serde` | storing quantities with their units, and the module `serde` |
//! | `schemars` | JSON schemas of what `serde` reads and writes; needs `alloc` |
//! | `runtime` | the module `runtime`, for units that are known only at run time; needs `alloc` |
//! | `toml`, `xml` | definition files for `runtime` |
//! | `glam`, `nalgebra`, `num-complex`, `num-rational`, `rust_decimal` | other number types, and with `nalgebra` the module `state` |
//! | `ndarray`, `num-dual` | the modules `array` and `dual`, for arrays and derivatives |
//! | `glam-029` to `glam-033` | older releases of glam |
//! | `bytemuck`, `defmt`, `rand` | slice casts, logging and sampling |
#![no_std]
#![cfg_attr(docsrs, feature(doc_cfg))]

#[cfg(any(feature = "runtime", feature = "schemars"))]
extern crate alloc;

/// `?` for an `Option` in a `const fn`.
macro_rules! tri {
    ($option:expr) => {
        match $option {
            Some(value) => value,
            None => return None,
        }
    };
}

// The layers, each of which uses only those above it. rustdoc lists methods in this order too.
mod dimension;

mod metrology;

pub mod storage;

mod quantity;

mod backports;
mod catalogue;
mod define;

#[cfg(feature = "f32")]
pub mod f32;

pub mod text;

pub mod points;

pub mod level;

#[cfg(feature = "runtime")]
pub mod runtime;

mod interop;

#[cfg(feature = "nalgebra")]
pub mod state;

#[cfg(doc)]
pub mod manual;

pub use {approx, num_traits};

pub use crate::catalogue::later_quantities::*;
pub use crate::catalogue::quantities::*;
#[cfg(feature = "ndarray")]
pub use crate::interop::ndarray as array;
#[cfg(feature = "num-dual")]
pub use crate::interop::num_dual as dual;
#[cfg(feature = "serde")]
pub use crate::interop::serde;
pub use crate::metrology::exact::Rounding;
pub use crate::metrology::{AnyUnit, Conversion, Prefix, Scale, Unit, UnitOf};
pub use crate::quantity::{Product, Quantity, Quotient, linspace};
pub use crate::storage::convertible::Storage;
pub use crate::storage::number::ConversionError;

/// The names of the quantities, and the literal methods such as `5.0.metres()`.
///
/// It never gains a name or a method, so it cannot come to collide with yours. Later quantities are at the
/// crate's root, and later methods are in [`literals`].
pub mod prelude {
    pub use crate::Quantity;
    #[doc(hidden)]
    pub use crate::catalogue::prelude::*;
    #[doc(no_inline)]
    pub use crate::catalogue::quantities::*;
}

/// Every unit, as a constant. The page of each quantity lists its own.
pub mod unit {
    pub use crate::catalogue::unit::*;
}

/// Physical constants: those that define the SI, and the 2022 CODATA recommended values.
pub mod constants {
    pub use crate::catalogue::constants::*;
}

/// The traits behind `5.0.metres()`. The [`prelude`] brings into scope all but those of later releases.
///
/// ```
/// use units::literals::release2::*;
/// use units::prelude::*;
///
/// assert_eq!(1.leagues(), 3.miles());
/// ```
pub mod literals {
    pub use crate::catalogue::literals::*;
    pub use crate::quantity::literal::Literal;
}

/// The markers that stand for `D` in [`Quantity<D>`], and the bounds that generic code needs.
pub mod dim {
    pub use crate::catalogue::dim::*;
    pub use crate::dimension::algebra::{DimCbrt, DimDiv, DimMul, DimPow, DimSqrt};
    pub use crate::dimension::base::Is;
    pub use crate::dimension::root::Root;
    pub use crate::dimension::{Axis, Description, Exponent, Exponents};
    pub use crate::metrology::{Dimension, FromAbsoluteZero, Kind, Measure};

    /// What compile errors show for a dimension without a name. These types are for reading only.
    ///
    /// They are public because rustc shortens the path of a public type alone.
    pub mod unnamed {
        pub use crate::catalogue::readings::{PerReading, TimesReading};
        pub use crate::dimension::radians::{PerRadian, TimesRadian};
        pub use crate::dimension::unnamed::{A, Dim, I, J, L, M, N, T, Theta};
        pub use crate::dimension::user_base::With;
    }

    /// The bounds that compile errors name. These too are for reading only.
    pub mod checks {
        pub use crate::metrology::sum::{CanAdd, CanMove, CanSubtract, Quantities};
        pub use crate::quantity::literal::MultipliesByF32;
    }
}

/// What generated code refers to. It is no part of the public interface.
#[doc(hidden)]
pub mod __private {
    #[cfg(feature = "serde")]
    pub use serde;
    pub use typenum;
    pub use units_macros::define;

    pub use crate::__if_runtime as if_runtime;
    pub use crate::__marker_traits as marker_traits;
    pub use crate::catalogue::user_base::UserBase;
    pub use crate::dimension::algebra::{Degrees, DimDiv, DimMul, DimPow, DimSqrt, Nothing, Plain};
    pub use crate::dimension::base::{AbsoluteTemperature, Dimensionless};
    pub use crate::dimension::base_key::{Keyed, key_digit};
    pub use crate::dimension::degree::DegreeOf;
    pub use crate::dimension::marker::no_value;
    pub use crate::dimension::user_base::With;
    pub use crate::dimension::{Class, Description, Points};
    #[cfg(feature = "schemars")]
    pub use crate::interop::schemars::{Describe, SchemaIn};
    pub use crate::metrology::declare::{self, RelationFactor};
    pub use crate::metrology::sum::{CanAdd, CanMove, CanSubtract, DifferenceOf, Quantities};
    pub use crate::metrology::{
        AnyUnit, Definition, Dimension, Form, FromAbsoluteZero, Kind, Measure, Origin, Point, Prefix, Prefixes, Region,
        Role, Serves, Spelling, SpellingContext, Terms, Unit, UnitOf, UserUnits,
    };
    pub use crate::quantity::literal::{Literal, literal};
    pub use crate::quantity::{HasMarker, Quantity};
    #[cfg(feature = "runtime")]
    pub use crate::runtime::declaration::{Declaration, Declared};
}
