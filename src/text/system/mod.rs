//! Unit systems: which unit to show a quantity in.
//!
//! A [`UnitSystem`] is a list of units, and may be based on another. Its *levels* are itself, the system that it is
//! based on, and so forth. The first level that has a unit for a quantity decides, and `text::print` then writes the
//! quantity in that unit.
//!
//! # From a quantity to a unit
//!
//! Take `UnitSystem::METRIC.best_fit(0.000_25.metres())`.
//!
//! 1. `UnitSystem::ladder` collects the candidates: m, mm, cm and km, from the system's list. For another quantity they
//!    might come from `habits`, which knows what people write, or from `derived`, which multiplies base units.
//! 2. The module `ladder` finds the largest candidate that does not exceed the value. Here there is none, so it takes
//!    the smallest, mm.
//! 3. `prefixes` says how far people go beyond that unit: down to fm.
//! 4. `best_fit` takes the prefix that suits 0.25 mm, checks that rounding does not carry it further, and prints `250 µm`.
//!
//! The methods `standard` and `parts` use the list, or else `derived`, and know no habits or prefixes. `users_units`
//! tells the parser which of a user's units a system prints in, so that they read back.
//!
//! Start at [`UnitSystem::best_fit`].

mod best_fit;
mod derived;
mod habits;
mod ladder;
mod prefixes;
mod users_units;

use core::slice;

pub use self::best_fit::BestFit;
use self::derived::{MECHANICAL_BASES, is_mechanical, product};
use self::habits::{Habits, Ladders};
use self::ladder::Ladder;
pub(crate) use self::users_units::UsersUnits;
use super::print::{InParts, InUnit, PartUnits};
use crate::catalogue::unit::*;
use crate::dimension::Description;
use crate::metrology::{AnyUnit, Measure, Region};
use crate::quantity::Quantity;
use crate::storage::Number;

/// The units that a group of people prefers. The first listed for a quantity is its standard unit.
///
/// A mechanical quantity that is not listed gets a product of the system's mass, length and time
/// units. Any other gets its SI unit.
///
/// ```
/// use units::prelude::*;
/// use units::text::UnitSystem;
/// use units::unit::{KNOT, NAUTICAL_MILE};
///
/// const AT_SEA: UnitSystem = UnitSystem::new(&[NAUTICAL_MILE.any(), KNOT.any()]).based_on(&UnitSystem::METRIC);
/// assert_eq!(AT_SEA.standard(3704.metres()).to_string(), "2 nmi");
/// assert_eq!(AT_SEA.best_fit(2500.kilograms()).to_string(), "2.5 t");
/// ```
#[derive(Clone, Copy, Debug)]
pub struct UnitSystem<'a> {
    units: &'a [AnyUnit],
    parent: Option<&'a UnitSystem<'a>>,
    /// Whose gallon and ton the parser takes.
    pub(crate) region: Option<Region>,
    /// Set in the built-in systems alone.
    habits: Option<Habits>,
}

macro_rules! system {
    ($region:ident, $habits:ident, $parent:expr, $($unit:expr),* $(,)?) => {
        UnitSystem { units: &[$($unit.any()),*], parent: $parent, region: Some(Region::$region), habits: Some(Habits::$habits) }
    };
}

const CLOCK: UnitSystem = system!(Metric, Clock, None, SECOND, MINUTE, HOUR, DAY, BYTE);

#[rustfmt::skip]
const CUSTOMARY: UnitSystem = system!(Us, Customary, Some(&CLOCK),
    FOOT, INCH, YARD, MILE,
    SQUARE_FOOT, SQUARE_INCH, SQUARE_YARD, ACRE, SQUARE_MILE,
    MILE_PER_HOUR, POUND_FORCE, PSI, BTU, HORSEPOWER, POUND_FOOT, POUND_SQUARE_FOOT,
    DEGREE, ARCMINUTE, ARCSECOND, FAHRENHEIT, DELTA_FAHRENHEIT,
);

impl UnitSystem<'static> {
    /// SI units, with degrees Celsius, litres, tonnes, hours and days.
    #[rustfmt::skip]
    pub const METRIC: Self = system!(Metric, Metric, Some(&CLOCK),
        METRE, MILLIMETRE, CENTIMETRE, KILOMETRE,
        KILOGRAM, GRAM, TONNE,
        SQUARE_METRE, SQUARE_MILLIMETRE, SQUARE_CENTIMETRE, HECTARE, SQUARE_KILOMETRE,
        CUBIC_METRE, LITRE, CELSIUS, LITRE_PER_100_KILOMETRES, KILOMETRE_PER_LITRE,
    );

    /// Feet and pounds, with stones, long tons and imperial gallons.
    #[rustfmt::skip]
    pub const BRITISH: Self = system!(British, Customary, Some(&CUSTOMARY),
        POUND, OUNCE, STONE, LONG_TON,
        IMPERIAL_GALLON, IMPERIAL_FLUID_OUNCE, IMPERIAL_PINT, IMPERIAL_GALLON_PER_MINUTE, MILE_PER_IMPERIAL_GALLON,
    );

    /// Feet and pounds, with short tons and US gallons.
    #[rustfmt::skip]
    pub const US: Self = system!(Us, Customary, Some(&CUSTOMARY),
        POUND, OUNCE, SHORT_TON,
        US_GALLON, US_FLUID_OUNCE, US_PINT, US_QUART, US_GALLON_PER_MINUTE, MILE_PER_US_GALLON,
    );

    /// Centimetres, grams and seconds, with the electromagnetic units of magnetism.
    #[rustfmt::skip]
    pub const CGS: Self = system!(Metric, Cgs, None,
        CENTIMETRE, GRAM, GALILEO, DYNE, ERG, BARYE, POISE, STOKES, KAYSER, GAUSS, MAXWELL, OERSTED, STILB, PHOT,
    );
}

impl<'a> UnitSystem<'a> {
    /// A system of these units.
    pub const fn new(units: &'a [AnyUnit]) -> Self {
        Self { units, parent: None, region: None, habits: None }
    }

    /// Takes from `parent` the quantities that this system does not list, and its gallon and ton.
    #[must_use]
    pub const fn based_on(self, parent: &'a UnitSystem<'a>) -> Self {
        Self { parent: Some(parent), region: parent.region, ..self }
    }

    /// Shows `quantity` in the standard unit.
    pub fn standard<D: Measure, V>(&self, quantity: Quantity<D, V>) -> InUnit<V> {
        InUnit::new(quantity.0, self.choices::<D>().standard).named(D::DESCRIPTION)
    }

    /// Shows `quantity` in the largest unit of which it is at least one.
    ///
    /// Below the smallest unit, and on both sides of a quantity's only unit, prefixes in steps of a
    /// thousand take over, as far as people use them with that unit. Far beyond, the number gets an exponent.
    /// The built-in systems know more units here than elsewhere, such as degrees and years.
    pub fn best_fit<D: Measure, V: Number>(&self, quantity: Quantity<D, V>) -> BestFit<'a, V> {
        BestFit::new(quantity.0, self.ladder(D::DESCRIPTION, const { &Ladders::of(AnyUnit::si::<D>()) }))
    }

    /// Shows `quantity` as a sum of the system's units, such as `1 km 234 m`.
    pub fn parts<D: Measure, V: Number>(&self, quantity: Quantity<D, V>) -> InParts<Choices<'a>, V> {
        InParts::new(quantity.0, self.choices::<D>(), D::DESCRIPTION.name)
    }

    /// The units for `standard` and `parts`.
    fn choices<D: Measure>(&self) -> Choices<'a> {
        let wanted = D::DESCRIPTION;
        match self.listed(wanted) {
            Some(list) => Choices { standard: list[0], list, wanted },
            None => Choices { standard: self.derived(wanted).unwrap_or_else(AnyUnit::si::<D>), list: &[], wanted },
        }
    }

    /// This system, then those that it is based on.
    fn levels(&self) -> impl Iterator<Item = &UnitSystem<'a>> {
        core::iter::successors(Some(self), |level| level.parent)
    }

    /// The list of the first level that has a unit for `wanted`, from that unit on.
    fn listed(&self, wanted: &Description) -> Option<&'a [AnyUnit]> {
        self.levels().find_map(|level| level.listed_here(wanted))
    }

    fn listed_here(&self, wanted: &Description) -> Option<&'a [AnyUnit]> {
        self.units.get(self.units.iter().position(|unit| unit.serves(wanted))?..)
    }

    /// The units for a best fit. They come from the first level that has any: its habits, or else its list.
    ///
    /// Habits no longer apply once a user's level has changed a base unit, since a system in millimetres wants mm/s.
    /// If no level has any units, such a system gets the product of its base units. Any other gets those that people
    /// write anywhere, or else a product of base units or the SI unit.
    fn ladder(&self, wanted: &'static Description, usual: &'static Ladders) -> Ladder<'a> {
        let serve_wanted = |units: &&[AnyUnit]| units.first().is_some_and(|unit| unit.serves(wanted));
        let mut built_in = None;
        let mut has_user_bases = false;

        for level in self.levels() {
            let habitual =
                level.habits.filter(|_| !has_user_bases).map(|habits| usual.under(habits)).filter(serve_wanted);
            if let Some(units) = habitual.or_else(|| level.listed_here(wanted)) {
                return Ladder::listed(units, wanted, usual.reach);
            }
            built_in = built_in.or(level.habits);
            has_user_bases |= level.habits.is_none() && level.changes_a_base_of(wanted);
        }

        if has_user_bases {
            return Ladder::single(self.derived(wanted).unwrap_or(usual.si), wanted, usual.reach);
        }
        let units =
            Some(usual.anywhere).filter(serve_wanted).unwrap_or_else(|| slice::from_ref(usual.unlisted(built_in)));
        Ladder::listed(units, wanted, usual.reach)
    }

    /// Whether this level lists a unit of a mass, length or time from which `wanted` derives.
    fn changes_a_base_of(&self, wanted: &Description) -> bool {
        let mut bases = MECHANICAL_BASES.iter().zip(wanted.exponents.0);
        is_mechanical(wanted) && bases.any(|(base, power)| !power.is_zero() && self.listed_here(base.measure).is_some())
    }

    /// The product of this system's units of mass, length and time, unless the SI unit serves.
    fn derived(&self, wanted: &'static Description) -> Option<AnyUnit> {
        if !is_mechanical(wanted) {
            return None;
        }
        product(MECHANICAL_BASES.each_ref().map(|base| self.listed(base.measure).map_or(base, |list| &list[0])), wanted)
    }
}

/// The units that a system has for one quantity.
#[derive(Clone, Copy, Debug)]
pub struct Choices<'a> {
    standard: AnyUnit,
    list: &'a [AnyUnit],
    wanted: &'static Description,
}

impl PartUnits for Choices<'_> {
    fn standard(&self) -> &AnyUnit {
        &self.standard
    }

    fn units(&self) -> impl Iterator<Item = &AnyUnit> + Clone {
        let listed = self.list.iter().filter(|unit| unit.serves(self.wanted));
        listed.chain(self.list.is_empty().then_some(&self.standard))
    }
}
