mod base_keys;
mod constants;
mod coverage;
mod exact_scales;
mod growth;
mod kinds;
mod names;
mod nist;
mod reference;
mod trades;
mod user_bases;

use units::AnyUnit;
use units::dim::Description;

pub struct ListedUnit {
    pub constant: &'static str,
    pub method: Option<&'static str>,
    pub quantity: &'static str,
    pub relation: &'static str,
    pub unit: AnyUnit,
    /// What the literal method makes of 3, in SI units.
    pub three: Option<f64>,
}

pub struct ListedQuantity {
    pub name: &'static str,
    pub formula: &'static str,
    pub description: &'static Description,
    /// What 1 prints as.
    pub one: String,
}

macro_rules! three {
    (none) => {
        None
    };
    ($method:ident) => {
        Some((3).$method().si_value())
    };
}

macro_rules! lists {
    (quantities [$(($name:ident $formula:literal))*] units [$(($constant:ident $method:ident $quantity:ident $relation:literal))*]) => {
        pub fn all_quantities() -> Vec<ListedQuantity> {
            vec![$(ListedQuantity {
                name: stringify!($name),
                formula: $formula,
                description: units::$name::DESCRIPTION,
                one: units::$name::from_si(1.0).to_string(),
            }),*]
        }

        pub fn all_units() -> Vec<ListedUnit> {
            use units::literals::release2::*;
            use units::prelude::*;
            vec![$(ListedUnit {
                constant: stringify!($constant),
                method: Some(stringify!($method)).filter(|method| *method != "none"),
                quantity: stringify!($quantity),
                relation: $relation,
                unit: units::unit::$constant.any(),
                three: three!($method),
            }),*]
        }
    };
}

units::__catalogue!(lists);
