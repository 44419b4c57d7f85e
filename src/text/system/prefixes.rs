//! The prefixes that people put on each unit. The SI allows `EN` and `ks`, and nobody writes them.

use crate::dimension::Exponent;
use crate::metrology::Prefix::{self, *};
use crate::metrology::{Term, Terms};

/// The smallest and the largest prefix in use on the unit with this symbol.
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

/// The prefixes that a unit may take in place of its own, by their powers of ten.
#[derive(Clone, Copy)]
pub(super) struct Steps {
    pub(super) own: i32,
    lowest: i32,
    highest: i32,
}

impl Steps {
    pub(super) const NONE: Self = Self { own: 0, lowest: 0, highest: 0 };

    pub(super) fn of(terms: &Terms) -> Self {
        let Some(first) = terms.first().filter(|first| is_free(first, terms)) else { return Self::NONE };
        let allows = |prefix: &Prefix| first.atom.prefixes.allows(*prefix);
        let (mut smallest, mut largest) = in_use(first.atom.symbol);

        // There are mm/s² and mg/cm³, but no km/s², kg·cm/s or mm·K/W.
        if let (Some(second), "m" | "g") = (terms.get(1), first.atom.symbol) {
            if !second.exponent.is_negative() {
                return Self::NONE;
            }
            smallest = Some(Nano);
            largest = None;
        }

        let own = power(first.prefix);
        Self { own, lowest: power(smallest.filter(allows)).min(own), highest: power(largest.filter(allows)).max(own) }
    }

    /// Only those below the unit's own.
    pub(super) fn downward(self) -> Self {
        Self { highest: self.own, ..self }
    }

    /// The largest that a number with its first digit at `top`, in the bare unit, reaches; or else the smallest.
    pub(super) fn reached_by(&self, top: i32) -> i32 {
        let thousands = (top.div_euclid(3) * 3).max(self.lowest).min(self.highest);
        if (thousands..=top).contains(&self.own) { self.own } else { thousands }
    }

    /// `terms` with the prefix of a power that `reached_by` gave.
    pub(super) fn put_on(&self, terms: &Terms, power: i32) -> Terms {
        let index = match power {
            _ if power == self.own => return *terms,
            0 => return terms.with_first_prefix(None),
            ..0 => Milli as i32 + 1 + power / 3,
            1.. => Kilo as i32 - 1 + power / 3,
        };
        terms.with_first_prefix(Prefix::ALL.get(index as usize).copied())
    }
}

/// Whether the first term may change its prefix. Mg/m³ would be no better than kg/m³, nor MB than KiB.
fn is_free(first: &Term, terms: &Terms) -> bool {
    match first.prefix {
        None => first.exponent == Exponent::ONE,
        Some(prefix) => terms.lone().is_some() && prefix.scale().fives != 0,
    }
}
