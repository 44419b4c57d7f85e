//! The units that people write, where a system's list or its product of base units would give others.
//!
//! In feet and pounds a stiffness works out as lb/s², but people write lbf/in. Only a best fit uses these tables. Each
//! quantity picks out its rows at compile time, so a program links no others.

use super::derived::{is_mechanical, product};
use crate::catalogue::dim;
use crate::catalogue::unit::*;
use crate::dimension::Description;
use crate::metrology::{AnyUnit, Measure, Prefix};

/// Which table a built-in system uses.
#[derive(Clone, Copy, Debug)]
pub(super) enum Habits {
    Clock,
    Metric,
    Customary,
    Cgs,
}

/// A row for each quantity, with the units to choose from. The first unit of a row is the standard one, which shows
/// zero and any value that is far from them all.
type Table = &'static [&'static [AnyUnit]];

macro_rules! table {
    ($([$($unit:expr),*]),* $(,)?) => { &[$(&[$($unit.any()),*]),*] };
}

/// What people write in every system. It applies where no level has a habit or a listed unit for the quantity.
const ANYWHERE: Table = table![
    [DEGREE, ARCMINUTE, ARCSECOND],
    [LITRE_PER_100_KILOMETRES],
    [KILOMETRE_PER_LITRE],
    [KILOGRAM_PER_MOLE, GRAM_PER_MOLE],
    [VOLT_PER_SECOND, VOLT_PER_MICROSECOND],
    [MICROSIEVERT_PER_HOUR.with_prefix(Prefix::Mega)],
    // The SI units of these, since nobody writes s²/(lb·ft³) or g/(√cm·s²).
    [PER_PASCAL],
    [PASCAL_ROOT_METRE],
    [KILOGRAM_PER_JOULE],
    [JOULE_SECOND],
    [WATT_PER_SECOND],
    [WATT_PER_METRE],
    [PER_JOULE_METRE],
    [PER_JOULE_SQUARE_METRE],
    [PER_JOULE_CUBIC_METRE],
];

const CLOCK: Table = table![[SECOND, MINUTE, HOUR, DAY, JULIAN_YEAR]];

const METRIC: Table = table![
    [METRE_PER_SECOND, KILOMETRE_PER_SECOND],
    [KILOGRAM_PER_SECOND, GRAM_PER_SECOND],
    [CUBIC_METRE_PER_SECOND, LITRE_PER_SECOND],
    [METRE_TO_THE_FOURTH, CENTIMETRE_TO_THE_FOURTH, MILLIMETRE_TO_THE_FOURTH],
];

const CUSTOMARY: Table = table![
    [MILE_PER_HOUR, INCH_PER_SECOND],
    [BTU, FOOT_POUND, MILLION_BTU],
    [WATT, HORSEPOWER, MEGAWATT],
    [INCH_TO_THE_FOURTH],
    [POUND_FORCE_PER_INCH],
    [INCH.per(POUND_FORCE)],
    [POUND_FORCE_SECOND],
    [PSI.per(FOOT)],
    [PSI.recip()],
    [KSI_ROOT_INCH],
    [BTU_PER_POUND],
    [POUND.per(HORSEPOWER).per(HOUR)],
    [HORSEPOWER.per(POUND)],
    [BTU_PER_HOUR.per(FOOT)],
    [BTU_PER_HOUR.per(SQUARE_FOOT)],
    [BTU_PER_HOUR.per(CUBIC_FOOT)],
];

const CGS: Table = table![
    [CENTIMETRE, KILOMETRE],
    [PER_CENTIMETRE],
    [POISE, CENTIPOISE],
    [STOKES, CENTISTOKES],
    [DYNE.per(CENTIMETRE)],
    [CENTIMETRE.per(DYNE)],
    [DYNE.per(CUBIC_CENTIMETRE)],
    [ERG.times(SECOND)],
    [ERG.per(SECOND)],
    [ERG.per(SECOND).per(GRAM)],
    [ERG.per(SECOND).per(SQUARE_CENTIMETRE)],
    [ERG.per(SECOND).per(CUBIC_CENTIMETRE)],
];

/// People write 0.5 K/W and 0.3 W/(m²·K), and no prefix on these.
const UNPREFIXED: &[&Description] = &[
    dim::FuelConsumption::DESCRIPTION,
    dim::HeatTransferCoefficient::DESCRIPTION,
    dim::ThermalResistance::DESCRIPTION,
    dim::Action::DESCRIPTION,
    dim::AngularMomentum::DESCRIPTION,
    dim::AngularAbsement::DESCRIPTION,
    dim::SpeedConstant::DESCRIPTION,
];

/// Which units a best fit may take besides the standard one.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Reach {
    /// None, for a temperature or a change of temperature.
    Standard,
    /// Those of its ladder.
    Listed,
    /// Those, and their prefixed forms.
    Prefixes,
}

/// What the tables have for one quantity. A list is empty where they have nothing.
pub(super) struct Ladders {
    clock: &'static [AnyUnit],
    metric: &'static [AnyUnit],
    customary: &'static [AnyUnit],
    cgs: &'static [AnyUnit],
    pub(super) anywhere: &'static [AnyUnit],
    /// Products of base units, which take long to find at run time.
    in_pounds_and_feet: Option<AnyUnit>,
    in_grams_and_centimetres: Option<AnyUnit>,
    pub(super) si: AnyUnit,
    pub(super) reach: Reach,
}

impl Ladders {
    pub(super) const fn of(si: AnyUnit) -> Self {
        let wanted = si.measure;
        Self {
            clock: find(CLOCK, wanted),
            metric: find(METRIC, wanted),
            customary: find(CUSTOMARY, wanted),
            cgs: find(CGS, wanted),
            anywhere: find(ANYWHERE, wanted),
            in_pounds_and_feet: derived(POUND.any(), FOOT.any(), wanted),
            in_grams_and_centimetres: derived(GRAM.any(), CENTIMETRE.any(), wanted),
            si,
            reach: reach(wanted),
        }
    }

    /// The standard unit of a quantity that a system does not list.
    pub(super) fn unlisted(&self, habits: Option<Habits>) -> &AnyUnit {
        let derived = match habits {
            Some(Habits::Customary) => &self.in_pounds_and_feet,
            Some(Habits::Cgs) => &self.in_grams_and_centimetres,
            _ => &None,
        };
        derived.as_ref().unwrap_or(&self.si)
    }

    pub(super) fn under(&self, habits: Habits) -> &'static [AnyUnit] {
        match habits {
            Habits::Clock => self.clock,
            Habits::Metric => self.metric,
            Habits::Customary => self.customary,
            Habits::Cgs => self.cgs,
        }
    }
}

const fn derived(mass: AnyUnit, length: AnyUnit, wanted: &'static Description) -> Option<AnyUnit> {
    if is_mechanical(wanted) { product([&mass, &length, &SECOND.any()], wanted) } else { None }
}

/// Whether both have one dimension, and both or neither are kinds. It cannot tell two kinds apart, so a row that it
/// finds must still be checked with `AnyUnit::serves`.
const fn is_alike(a: &Description, b: &Description) -> bool {
    a.exponents.equals(&b.exponents) && a.is_kind() == b.is_kind()
}

/// The row of `table` for `wanted`.
const fn find(mut table: Table, wanted: &Description) -> &'static [AnyUnit] {
    while let [units, rest @ ..] = table {
        if is_alike(units[0].measure, wanted) {
            return units;
        }
        table = rest;
    }
    &[]
}

const fn reach(wanted: &Description) -> Reach {
    if wanted.is_reading() || wanted.exponents.equals(&dim::TemperatureChange::DESCRIPTION.exponents) {
        return Reach::Standard;
    }

    let mut unprefixed = UNPREFIXED;
    while let [quantity, rest @ ..] = unprefixed {
        if is_alike(quantity, wanted) {
            return Reach::Listed;
        }
        unprefixed = rest;
    }
    Reach::Prefixes
}
