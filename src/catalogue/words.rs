//! Words that the parser has a rule for, and that are no spelling of one unit.
//!
//! A spelling is declared with its unit, in `fields`. What is left is here, as data: words that may be two units, words
//! that must be refused with a reason, and words that make an annotation matter.

use super::quantities::*;
use crate::dimension::{Class, Description};
use crate::metrology::Serves;

/// A unit's spelling that may also be two units run together, as the `mK` of `W/mK` is.
pub(crate) struct Joined {
    pub(crate) word: &'static str,
    /// The quantities in whose units it may be two.
    pub(crate) serves: Serves,
}

macro_rules! joined {
    ($($($word:literal)+ for $quantities:tt;)+) => {
        &[$($(Joined { word: $word, serves: joined!(@serves $quantities) },)+)+]
    };
    (@serves [$($quantity:ident)+]) => {
        Serves::Only(&[$($quantity::DESCRIPTION),+])
    };
}

pub(crate) static JOINED: &[Joined] = joined! {
    "mK" "mC" for [ThermalConductivity ThermalResistivity];
    "ms" for [Velocity Acceleration Jerk Momentum Force Pressure DynamicViscosity];
    "kmh" for [Velocity];
    "lbs" for [MassFlowRate];
    "degs" "revs" for [AngularVelocity AngularAcceleration];
    "Nm" "mNm" "kNm" for [Force Energy Power Frequency Stiffness Pressure PressureGradient];
    "hF" for [ThermalConductance ThermalConductivity HeatTransferCoefficient];
};

/// Quantities that share their type with another, and that a message should name where a unit begins with an energy.
pub(crate) static ENERGY_QUOTIENTS: [Description; 3] = [
    Description::__new("SpecificEnergy", SpecificEnergy::DESCRIPTION.exponents, Class::Plain, &[]),
    Description::__new("EnergyDensity", EnergyDensity::DESCRIPTION.exponents, Class::Plain, &[]),
    Description::__new("RadiantExposure", RadiantExposure::DESCRIPTION.exponents, Class::Plain, &[]),
];

/// Words that look like a unit and mean something else, as `psig` does beside `psi`.
///
/// Mending their case or splitting them would give a wrong value, so they are refused with a reason.
pub(crate) struct Misleading {
    /// From the shortest, so that the search for a short word ends early.
    words: &'static [&'static str],
    in_any_case: bool,
    /// Whether it is refused as ambiguous, and not as unknown.
    pub(crate) is_ambiguous: bool,
    /// What follows the word in the message.
    pub(crate) why: &'static str,
}

const STANDARD_VOLUME: &str = " is gas at standard conditions, which vary; write a volume, or an amount in `mol`";

pub(crate) static MISLEADING: [Misleading; 9] = [
    Misleading {
        words: &["dBm", "dBW", "dBV", "dBu", "dBmV", "dBuV", "dBµV", "dB\u{3bc}V", "dBSPL"],
        in_any_case: false,
        is_ambiguous: false,
        why: " is a logarithmic level and not a unit; convert the level to a ratio or a power, or read it as a `units::level::Level`",
    },
    Misleading {
        words: &["dB", "Np", "dBi", "decibel", "decibels"],
        in_any_case: false,
        is_ambiguous: false,
        why: " is a logarithmic level and not a unit; convert the level to a ratio or a power, or read it as a `units::level::Gain`, `Level` or `Attenuation`",
    },
    Misleading {
        words: &["dBZ", "dBA"],
        in_any_case: false,
        is_ambiguous: false,
        why: " is a logarithmic level and not a unit; convert the level to a ratio or a power",
    },
    Misleading {
        words: &["mt", "MT"],
        in_any_case: false,
        is_ambiguous: true,
        why: " is ambiguous: it could be `t` or `Mt`",
    },
    Misleading { words: &["NL", "Nl", "NmL", "Nml"], in_any_case: false, is_ambiguous: false, why: STANDARD_VOLUME },
    Misleading {
        words: &["scf", "slm", "scfm", "scfh", "sccm", "slpm"],
        in_any_case: true,
        is_ambiguous: false,
        why: STANDARD_VOLUME,
    },
    Misleading {
        words: &["Pag", "psig", "barg", "hPag", "kPag", "MPag", "mbarg"],
        in_any_case: true,
        is_ambiguous: false,
        why: " is a gauge pressure; add the pressure of the air for an absolute one, or drop the `g` for a difference, or read it as a `GaugePressure`",
    },
    Misleading {
        words: &["mcf", "MCF", "McF", "mCF", "mCf"],
        in_any_case: false,
        is_ambiguous: true,
        why: " is ambiguous: its M is a thousand or a million, by trade; write `Mcf` for a thousand cubic feet, or `MMcf`",
    },
    Misleading {
        words: &["mcm"],
        in_any_case: true,
        is_ambiguous: true,
        why: " is ambiguous: its M is a thousand or a million, by trade; write `kcmil`, or a volume in `ft³` or `m³`",
    },
];

/// The index in [`MISLEADING`] of the rule for `word`, if there is one.
pub(crate) fn misleading(word: &str) -> Option<u8> {
    let applies = |rule: &Misleading| {
        let are_alike = |(a, b): (u8, u8)| a == b || (rule.in_any_case && a.eq_ignore_ascii_case(&b));
        let mut short_enough = rule.words.iter().take_while(|known| known.len() <= word.len());
        short_enough.any(|known| known.len() == word.len() && known.bytes().zip(word.bytes()).all(are_alike))
    };
    MISLEADING.iter().position(applies).map(|index| index as u8)
}

/// The units whose variants a word in an annotation tells apart, as `UK` does in `gal{UK}`.
#[derive(Clone, Copy)]
pub(crate) enum Varies {
    Any,
    /// Those that are not metric: `Btu{th}` is another Btu, and `kW{th}` a kilowatt.
    Customary,
    CustomaryVolume,
}

/// Words that are never dropped from an annotation on such units.
pub(crate) static VARIANTS: [(Varies, &str); 3] = [
    (Varies::Any, "gauge gage normal standard std STP NTP force sidereal"),
    (
        Varies::Customary,
        "US USA U UK GB imp imperial br brit British metric long short troy tr t ap apoth apothecary survey nautical \
        naut fl fluid th thermochemical IT ISO EC mean food nutrition electric electrical boiler Gregorian tropical \
        common leap delta difference English Scots Scottish Irish Canadian Australian Japanese Chinese Swedish Roman",
    ),
    (Varies::CustomaryVolume, "dry liq liquid ale beer wine Winchester"),
];

/// Codes of UCUM that, in square brackets, are not the unit which they spell or resemble: `[AU]` counts allergens.
///
/// `[g]`, `[h]`, `[G]` and `[S]` are not here, since far more often they are the unit of a column.
pub(crate) const BRACKETED: &str = "AU BAU CFU Ch ELU EU FEU FFU H2O Hg HPF IR IU iU Lf LPF MET PFU pH PNU PRU";

/// Months differ in length, so these are no unit.
pub(crate) const MONTHS: &str = "month months mo";

/// In a denominator, as in `mm/a`, this is the year and never the are.
pub(crate) const ANNUM: &str = "a";

/// Whether `word` is one of `words`, which are separated by spaces. That takes less flash than a list.
pub(crate) fn is_among_words(word: &[u8], words: &str, in_any_case: bool) -> bool {
    let mut known = words.as_bytes().split(|&byte| byte == b' ');
    known.any(|known| known.eq_ignore_ascii_case(word) && (in_any_case || known == word))
}

#[cfg(test)]
mod tests {
    use super::*;

    /// The search misses a word that is listed after a longer one.
    #[test]
    fn each_misleading_word_finds_its_rule() {
        for (rule, index) in MISLEADING.iter().zip(0..) {
            rule.words.iter().for_each(|word| assert_eq!(misleading(word), Some(index), "{word}"));
        }
    }
}
