//! A unit as text.

use core::fmt::{self, Write};
use core::str::FromStr;

use super::{Sense, Unit};
use crate::metrology::Term;
use crate::runtime::{Error, Registry};
use crate::text::Style;
use crate::text::atom::lone;
use crate::text::print::digits::Digits;
use crate::text::print::format::NumberFormat;
use crate::text::print::padding::padded;
use crate::text::print::symbols;

impl Unit {
    /// The 100 of a unit that prints as `L/100 km`.
    pub(in crate::runtime) fn divisor(&self) -> Option<u128> {
        let has_side = |is_below| self.terms().any(|term| term.exponent.is_negative() == is_below);
        // After the number, a root sign would be ambiguous.
        let has_root = self.terms().any(|term| term.exponent.is_negative() && term.exponent.as_whole().is_none());
        if !self.0.has_inner_number() || !has_side(false) || !has_side(true) || has_root {
            return None;
        }
        self.0.number().as_fraction().filter(|&(top, bottom)| top == 1 && bottom > 1).map(|(_, bottom)| bottom)
    }

    /// `L/100 km`, `L/(100 km·t)`
    fn write_with_divisor(&self, divisor: u128, style: Style, out: &mut dyn Write) -> fmt::Result {
        let above = self.terms().filter(|term| !term.exponent.is_negative());
        let below = self.terms().filter(|term| term.exponent.is_negative());
        let below = below.map(|term| Term { exponent: term.exponent.negated(), ..term });
        let (opening, closing) = match below.clone().count() {
            _ if style.names => (" per ", ""),
            1 => ("/", ""),
            _ => ("/(", ")"),
        };

        symbols::write(out, above, style, false)?;
        write!(out, "{opening}{divisor} ")?;
        symbols::write(out, below, style, true)?;
        out.write_str(closing)
    }

    pub(super) fn write_in(&self, style: Style, out: &mut dyn Write) -> fmt::Result {
        if let Some(divisor) = self.divisor() {
            return self.write_with_divisor(divisor, style, out);
        }

        let number = self.0.number();
        let is_bare = self.0.terms().len() == 0;
        if !number.is_one() || is_bare {
            match Digits::significant(&number.to_fraction(), 36).filter(|_| !number.is_exact()) {
                Some(digits) => digits.write(NumberFormat::default(), false, out)?,
                None => write!(out, "{number}")?,
            }
            out.write_str(if is_bare { "" } else { " " })?;
        }

        if self.is_marked_change() {
            out.write_str(if style.names { "delta " } else { "Δ" })?;
        }
        symbols::write(out, self.terms(), style, false)
    }

    /// Whether only a `Δ` tells this unit from a reading.
    pub(in crate::runtime) fn is_marked_change(&self) -> bool {
        self.sense() == Sense::Change && lone(self.terms()).is_some_and(|term| !term.atom.is_change())
    }
}

/// Prints a form that the unit's registry reads back.
impl fmt::Display for Unit {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        padded(f, &|out| self.write_in(Style::new(), out))
    }
}

/// Reads with the standard registry.
impl FromStr for Unit {
    type Err = Error;

    fn from_str(text: &str) -> Result<Self, Error> {
        Registry::standard().parse_unit(text)
    }
}

impl fmt::Debug for Unit {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        fmt::Display::fmt(self, f)
    }
}
