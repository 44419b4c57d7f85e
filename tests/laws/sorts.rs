//! One quantity of each sort.

use units::dim::{self, Measure};
use units::runtime::Registry;
use units::unit::{CELSIUS, KILOJOULE, KILOMETRE, PERCENT};
use units::{Unit, UnitOf};

pub mod declared {
    use units::prelude::*;
    use units::unit::METRE;

    units::define! {
        points Tide = Length, prints_in METRE_ABOVE_DATUM {
            METRE_ABOVE_DATUM "mAD" = METRE;
            STAFF_MARK "mark" = 4 METRE, reads 0 at 12 METRE;
        }
        base Wool {
            FLEECE "fleece" = 1;
            BALE "bale" = 60 FLEECE;
        }
    }
}

/// A registry that knows every sort.
pub fn registry() -> Registry {
    let mut registry = Registry::standard();
    registry.include(declared::Tide::DESCRIPTION).unwrap();
    registry.include(declared::Wool::DESCRIPTION).unwrap();
    registry
}

/// A marker with one of its units. In SI units, `x` of that unit is `x * FACTOR + OFFSET`.
pub trait Sort {
    type Marker: Measure;
    const FACTOR: f64;
    const OFFSET: f64;

    fn unit() -> impl UnitOf<Self::Marker>;
}

macro_rules! sorts {
    ($($sort:ident: $marker:ty, $unit:expr, $factor:literal, $offset:literal;)*) => {$(
        pub enum $sort {}

        impl Sort for $sort {
            type Marker = $marker;
            const FACTOR: f64 = $factor;
            const OFFSET: f64 = $offset;

            fn unit() -> impl UnitOf<Self::Marker> {
                let unit: Unit<_> = $unit;
                unit
            }
        }
    )*};
}

sorts! {
    Plain: dim::Length, KILOMETRE, 1000.0, 0.0;
    Number: dim::Dimensionless, PERCENT, 0.01, 0.0;
    Kind: dim::Enthalpy, KILOJOULE, 1000.0, 0.0;
    Reading: dim::AbsoluteTemperature, CELSIUS, 1.0, 273.15;
    Point: <declared::Tide as units::__private::HasMarker>::Marker, declared::STAFF_MARK, 4.0, 12.0;
    Base: <declared::Wool as units::__private::HasMarker>::Marker, declared::BALE, 60.0, 0.0;
}
