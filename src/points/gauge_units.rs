//! The marker and the units of gauge pressure, written by hand.
//!
//! rustc infers the type of `total` in `total += pressure` only while just one `Quantity` can have a pressure added to
//! it. `define!` would make `Quantity<Gauge>` a second one. So the marker gets no such operator, and the struct
//! [`GaugePressure`] around it does.
//!
//! The units stay out of the catalogue, or every parser that knows the catalogue would link them.

use super::GaugePressure;
use crate::catalogue::dim::Pressure;
use crate::catalogue::unit::{BAR, PASCAL, PSI};
use crate::dimension::{Class, Description, Points};
use crate::metrology::{Definition, Form, Measure, Point, Prefix, Prefixes, Spelling, Terms, Unit, UserUnits, declare};
use crate::quantity::Quantity;
use crate::quantity::literal::Literal;

/// The marker of the [`Quantity`] inside a [`GaugePressure`].
pub enum Gauge {}

crate::__marker_traits!([] Gauge;);

const POINTS: Points = Points { module: module_path!(), difference: Pressure::DESCRIPTION, takes_plain_units: false };
const UNITS: &[&Definition] = &[&PASCALS, &BARS, &POUNDS_PER_SQUARE_INCH];

impl Measure for Gauge {
    type Difference = Pressure;
    type Underlying = Pressure;

    const DESCRIPTION: &'static Description =
        &Description { name: "GaugePressure", class: Class::Point(&POINTS), ..*Pressure::DESCRIPTION }
            .__declared_as::<Self>();
    const SI_TERMS: &'static Terms = &PASCAL_GAUGE.any().terms;
    const __USER_UNITS: Option<&'static UserUnits> = Some(&UserUnits { units: UNITS, more: None });
}

#[diagnostic::do_not_recommend]
impl Point for Gauge {}

#[cfg(feature = "runtime")]
impl crate::__private::Declared for Gauge {
    const DECLARATION: &'static crate::__private::Declaration = &crate::__private::Declaration {
        plain: Pressure::DESCRIPTION,
        si_terms: Self::SI_TERMS,
        difference_terms: Pressure::SI_TERMS,
        rules: &[],
        adds: None,
        units: UNITS,
        kinds: &[Self::DESCRIPTION],
    };
}

/// The gauge form of `$unit`, with each way in which people mark `$symbol` as one.
macro_rules! gauge {
    ($unit:ident $symbol:literal $name:literal $plural:literal, $prefixes:ident $($everyday:ident)*) => {
        Definition {
            symbol: concat!($symbol, "g"),
            ascii: "",
            name: $name,
            plural: $plural,
            spellings: gauge!(@marked $symbol, "G" " g" " G" "(g)" "(G)" " (g)" " (G)" "-g" " gauge"),
            prefixes: Prefixes::$prefixes,
            everyday_prefixes: 0 $(| 1 << Prefix::$everyday as u32)*,
            scale: $unit.scale(),
            origin: None,
            absolute: false,
            measure: Gauge::DESCRIPTION,
            kind: Some(Gauge::DESCRIPTION),
            release: 1,
            is_users: false,
        }
    };
    (@marked $symbol:literal, $($mark:literal)*) => {
        &[$(Spelling { text: concat!($symbol, $mark), form: Form::usual(false, 1) }),*]
    };
}

const PASCALS: Definition = gauge!(PASCAL "Pa" "pascal gauge" "pascals gauge", METRIC Kilo Mega);
const BARS: Definition = gauge!(BAR "bar" "bar gauge" "bars gauge", METRIC Milli);
const POUNDS_PER_SQUARE_INCH: Definition =
    gauge!(PSI "psi" "pound per square inch gauge" "pounds per square inch gauge", NONE);

macro_rules! units {
    ($($constant:ident $method:ident $symbol:literal = $unit:expr;)*) => {
        $(
            #[doc = concat!("`", $symbol, "`, a unit of [`GaugePressure`].")]
            pub const $constant: Unit<Gauge> = $unit;
        )*

        /// Makes a [`GaugePressure`] from a number. The prelude does not have it.
        pub trait GaugeLiterals: Literal {$(
            #[doc = concat!("This many [`", stringify!($constant), "`].")]
            #[inline(always)]
            fn $method(self) -> GaugePressure<Self::Storage> {
                // rustc would evaluate the constant anew here, where the context is generic.
                #[inline(always)]
                fn unit() -> Unit<Gauge> {
                    $constant
                }
                GaugePressure(Quantity::new(self.__number(), unit()))
            }
        )*}
    };
}

units! {
    PASCAL_GAUGE pascals_gauge "Pag" = declare::named(&PASCALS);
    KILOPASCAL_GAUGE kilopascals_gauge "kPag" = PASCAL_GAUGE.with_prefix(Prefix::Kilo);
    MEGAPASCAL_GAUGE megapascals_gauge "MPag" = PASCAL_GAUGE.with_prefix(Prefix::Mega);
    BAR_GAUGE bars_gauge "barg" = declare::named(&BARS);
    MILLIBAR_GAUGE millibars_gauge "mbarg" = BAR_GAUGE.with_prefix(Prefix::Milli);
    PSI_GAUGE psi_gauge "psig" = declare::named(&POUNDS_PER_SQUARE_INCH);
}

impl<Number: Literal> GaugeLiterals for Number {}
