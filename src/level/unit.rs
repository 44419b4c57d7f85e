//! The logarithmic units, and their *families*. A family is the units of one type, as dBm and dBW are of a power level.
//! That type holds its number in the first of them, the *stored* unit.

use core::fmt;
use core::marker::PhantomData;

use crate::catalogue::dim::{Dimensionless, ElectricPotential, Power, Pressure};
use crate::dimension::{Class, Description, Exponents};
use crate::metrology::{AnyUnit, Factor, Origin, Scale, Unit};

/// A unit of the level of `D`, or of a [`Gain`](super::Gain) where `D` is `Dimensionless`.
pub struct LogUnit<D>(pub(super) &'static LogDefinition, PhantomData<fn() -> D>);

impl<D> LogUnit<D> {
    const fn new(step: &'static LogDefinition) -> Self {
        Self(step, PhantomData)
    }

    /// Counts of decibels convert as any shifted scale does, so they borrow that code.
    #[inline(always)]
    pub(super) fn of_decibels(self) -> Unit<Dimensionless> {
        Unit::from_any(AnyUnit { factor: self.0.size, origin: self.0.origin, ..AnyUnit::si::<Dimensionless>() })
    }
}

impl<D> Clone for LogUnit<D> {
    fn clone(&self) -> Self {
        *self
    }
}

impl<D> Copy for LogUnit<D> {}

impl<D> PartialEq for LogUnit<D> {
    fn eq(&self, other: &Self) -> bool {
        self.0.symbol == other.0.symbol
    }
}

impl<D> Eq for LogUnit<D> {}

impl<D> fmt::Display for LogUnit<D> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.pad(self.0.symbol)
    }
}

impl<D> fmt::Debug for LogUnit<D> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.pad(self.0.symbol)
    }
}

/// A logarithmic unit without its type.
#[derive(Debug)]
pub(super) struct LogDefinition {
    pub(super) symbol: &'static str,
    /// What text may say besides the symbol. A space stands for any space, or none.
    pub(super) spellings: &'static [&'static str],
    /// Whether text may change its case. That is refused where it would spell another unit: `nP` is a viscosity, and `dBv`
    /// an old name of dBu.
    pub(super) in_any_case: bool,
    /// The size of one of this unit, in decibels.
    pub(super) size: Factor,
    /// Where its zero lies, in the stored unit.
    pub(super) origin: Option<&'static Origin>,
}

const PLAIN: LogDefinition =
    LogDefinition { symbol: "", spellings: &[], in_any_case: false, size: Factor::ONE, origin: None };

const fn zero_at(decibels: i64) -> Origin {
    Origin::new(Scale::ZERO, Scale::decimal(decibels, 0))
}

/// A number that has no exact form, to 35 decimals.
const fn irrational(digits: i128) -> Scale {
    Scale::from_parts(digits < 0, digits.unsigned_abs(), -35, -35).unwrap()
}

/// dB. Text may also say `dBi`, for the gain of an antenna.
pub const DECIBEL: LogUnit<Dimensionless> = LogUnit::new(&LogDefinition {
    symbol: "dB",
    spellings: &["dBi", "decibel", "decibels"],
    in_any_case: true,
    ..PLAIN
});

/// Np: an amplitude ratio of e, which is 20 / ln 10 dB.
pub const NEPER: LogUnit<Dimensionless> = LogUnit::new(&LogDefinition {
    symbol: "Np",
    spellings: &["neper", "nepers"],
    size: Factor::new(irrational(868_588_963_806_503_655_302_257_837_833_210_165)).unwrap(),
    ..PLAIN
});

/// dBm: decibels above 1 mW.
pub const DBM: LogUnit<Power> = LogUnit::new(&LogDefinition { symbol: "dBm", in_any_case: true, ..PLAIN });

/// dBW: decibels above 1 W.
pub const DBW: LogUnit<Power> =
    LogUnit::new(&LogDefinition { symbol: "dBW", in_any_case: true, origin: Some(&zero_at(30)), ..PLAIN });

/// dBV: decibels above 1 V.
pub const DBV: LogUnit<ElectricPotential> = LogUnit::new(&LogDefinition { symbol: "dBV", ..PLAIN });

/// dBmV: decibels above 1 mV.
pub const DBMV: LogUnit<ElectricPotential> =
    LogUnit::new(&LogDefinition { symbol: "dBmV", origin: Some(&zero_at(-60)), ..PLAIN });

/// dBµV: decibels above 1 µV.
pub const DBUV: LogUnit<ElectricPotential> = LogUnit::new(&LogDefinition {
    symbol: "dBµV",
    spellings: &["dBuV", "dB\u{3bc}V"],
    origin: Some(&zero_at(-120)),
    ..PLAIN
});

/// dBu: decibels above √0.6 V, which drives 1 mW into 600 Ω.
pub const DBU: LogUnit<ElectricPotential> = LogUnit::new(&LogDefinition {
    symbol: "dBu",
    // 10 log₁₀ 0.6
    origin: Some(&Origin::new(Scale::ZERO, irrational(-221_848_749_616_356_367_491_233_202_020_391_664))),
    ..PLAIN
});

/// dB SPL: decibels above 20 µPa.
pub const DB_SPL: LogUnit<Pressure> = LogUnit::new(&LogDefinition {
    symbol: "dB SPL",
    spellings: &["dB (SPL)", "dB re 20 µPa", "dB re 20 \u{3bc}Pa", "dB re 20 uPa"],
    in_any_case: true,
    ..PLAIN
});

/// The units that one logarithmic type can be written in.
pub struct Family {
    /// For the words of a message.
    pub(super) description: Description,
    /// The first is the stored one.
    pub(super) units: &'static [&'static LogDefinition],
}

impl Family {
    const fn new(name: &'static str, units: &'static [&'static LogDefinition]) -> Self {
        Self { description: Description::__new(name, Exponents::NONE, Class::Plain, &[]), units }
    }

    pub(super) const GAIN: &Self = &Self::new("Gain", &[DECIBEL.0, NEPER.0]);
    pub(super) const POWER: &Self = &Self::new("PowerLevel", &[DBM.0, DBW.0]);
    pub(super) const VOLTAGE: &Self = &Self::new("VoltageLevel", &[DBV.0, DBU.0, DBMV.0, DBUV.0]);
    pub(super) const SOUND: &Self = &Self::new("SoundPressureLevel", &[DB_SPL.0]);
    pub(super) const ALL: [&Self; 4] = [Self::GAIN, Self::POWER, Self::VOLTAGE, Self::SOUND];

    pub(crate) const fn stored_symbol(&self) -> &'static str {
        self.units[0].symbol
    }
}
