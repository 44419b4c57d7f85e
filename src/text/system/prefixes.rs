//! The prefixes that people put on each unit. The SI allows exanewtons and kiloseconds, but nobody writes them.

use crate::dimension::Exponent;
use crate::metrology::Prefix::{self, *};
use crate::metrology::{Term, Terms};

/// The smallest and the largest prefix in use on the unit with this symbol. `None` means none on that side.
#[rustfmt::skip]
fn in_use(symbol: &str) -> (Option<Prefix>, Option<Prefix>) {
    match symbol {
        "s"                                     => (Some(Atto), None),
        "m" | "C"                               => (Some(Femto), Some(Kilo)),
        "g" | "mol" | "Ci"                      => (Some(Pico), Some(Kilo)),
        "A"                                     => (Some(Femto), Some(Mega)),
        "V" | "N"                               => (Some(Pico), Some(Giga)),
        "W"                                     => (Some(Femto), Some(Peta)),
        "J"                                     => (Some(Femto), Some(Exa)),
        "Ω"                                     => (Some(Nano), Some(Tera)),
        "S"                                     => (Some(Pico), Some(Mega)),
        "F" | "T" | "barn"                      => (Some(Femto), None),
        "H" | "L" | "M"                         => (Some(Pico), None),
        "K" | "rad" | "Wb" | "Sv" | "kat"       => (Some(Nano), None),
        "Pa" | "VA" | "var"                     => (Some(Micro), Some(Giga)),
        "Hz" | "eV" | "Wh"                      => (Some(Micro), Some(Tera)),
        "Bq"                                    => (Some(Milli), Some(Peta)),
        "Gy"                                    => (Some(Nano), Some(Kilo)),
        "G" | "Ah" | "Jy" | "rd"                => (Some(Micro), Some(Kilo)),
        "Gal" | "rem" | "R" | "darcy"           => (Some(Micro), None),
        "Oe" | "bar" | "gf"                     => (Some(Milli), Some(Kilo)),
        "cd" | "Torr"                           => (Some(Milli), None),
        "lx" | "cmil"                           => (None, Some(Kilo)),
        "Da" | "tTNT"                           => (None, Some(Mega)),
        "t" | "yr" | "pc" | "cal" | "calIT"     => (None, Some(Giga)),
        "B" | "bit"                             => (None, Some(Exa)),
        "lm" | "sr" | "psi" | "rpm" | "P" | "St" | "tex" | "cal_mean" => (None, None),
        _                                       => (Some(Pico), Some(Tera)),
    }
}

/// The power of ten of a metric prefix.
fn power(prefix: Option<Prefix>) -> i32 {
    prefix.map_or(0, |prefix| prefix.scale().fives.into())
}

/// The prefixes that a unit may take instead of the one that it is listed with, by their powers of ten.
#[derive(Clone, Copy)]
pub(super) struct PrefixRange {
    /// That of the prefix with which the unit is listed: 3 for km.
    pub(super) listed: i32,
    lowest: i32,
    highest: i32,
}

impl PrefixRange {
    pub(super) const NONE: Self = Self { listed: 0, lowest: 0, highest: 0 };

    pub(super) fn of(terms: &Terms) -> Self {
        let Some(first) = terms.first().filter(|first| may_change_prefix(first, terms)) else { return Self::NONE };
        let allows = |prefix: &Prefix| first.atom.prefixes.allows(*prefix);
        let (mut smallest, mut largest) = in_use(first.atom.symbol);

        // A compound that begins with a metre or a gram takes only small prefixes, and only if a divisor comes next.
        // People write mm/s² and mg/cm³, but not km/s² or mm·K/W.
        if let (Some(second), "m" | "g") = (terms.get(1), first.atom.symbol) {
            if !second.exponent.is_negative() {
                return Self::NONE;
            }
            smallest = Some(Nano);
            largest = None;
        }

        let listed = power(first.prefix);
        Self {
            listed,
            lowest: power(smallest.filter(allows)).min(listed),
            highest: power(largest.filter(allows)).max(listed),
        }
    }

    /// Only the listed prefix and those below it.
    pub(super) fn downward(self) -> Self {
        Self { highest: self.listed, ..self }
    }

    /// The largest prefix of which a number is at least one, or else the smallest prefix. `first_digit` is the number's
    /// power of ten in the unit without any prefix.
    pub(super) fn reached_by(&self, first_digit: i32) -> i32 {
        let thousands = (first_digit.div_euclid(3) * 3).max(self.lowest).min(self.highest);
        if (thousands..=first_digit).contains(&self.listed) { self.listed } else { thousands }
    }

    /// `terms` with the prefix of a power that `reached_by` gave.
    pub(super) fn put_on(&self, terms: &Terms, power: i32) -> Terms {
        let index = match power {
            _ if power == self.listed => return *terms,
            0 => return terms.with_first_prefix(None),
            ..0 => Milli as i32 + 1 + power / 3,
            1.. => Kilo as i32 - 1 + power / 3,
        };
        terms.with_first_prefix(Prefix::ALL.get(index as usize).copied())
    }
}

/// Whether the first term may change its prefix.
///
/// A compound that is listed with a prefix keeps it, since Mg/m³ would be no better than kg/m³. A binary prefix stays
/// too, so that KiB does not become MB.
fn may_change_prefix(first: &Term, terms: &Terms) -> bool {
    match first.prefix {
        None => first.exponent == Exponent::ONE,
        Some(prefix) => terms.lone().is_some() && prefix.scale().fives != 0,
    }
}
