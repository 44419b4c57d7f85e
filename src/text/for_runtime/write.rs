//! Writing a run-time unit or quantity.
//!
//! Beyond what a typed unit has, a run-time one may hold a number (`60 s`, `L/100 km`), and a `Δ` that tells a change
//! of temperature from an absolute one. Each form that is written here reads back.

use core::fmt::{self, Display, Formatter, Write};

use crate::metrology::{Scale, Term};
use crate::text::Style;
use crate::text::atom::Atom;
use crate::text::print::converted::Converted;
use crate::text::print::digits::Digits;
use crate::text::print::format::NumberFormat;
use crate::text::print::layout::{amount, label, styled_number};
use crate::text::print::number::write_display;
use crate::text::print::padding::padded;
use crate::text::print::symbols;

/// The digits to show of a number that is not exact. A `Scale` keeps 37, of which the last is in doubt.
const INEXACT_DIGITS: i32 = 36;

pub(crate) struct UnitToWrite<I> {
    pub(crate) terms: I,
    /// The 60 of `60 s`, and 1 for most units.
    pub(crate) number: Scale,
    /// The 100 of `L/100 km`. If there is one, it is written instead of `number`.
    pub(crate) divisor: Option<u128>,
    /// Whether it needs a `Δ` to tell it from a reading.
    pub(crate) is_marked_change: bool,
}

impl<A: Atom, I: Iterator<Item = Term<A>> + Clone> UnitToWrite<I> {
    pub(crate) fn write(&self, style: Style, out: &mut dyn Write) -> fmt::Result {
        if let Some(divisor) = self.divisor {
            return self.write_with_divisor(divisor, style, out);
        }

        let has_terms = self.terms.clone().next().is_some();
        if !self.number.is_one() || !has_terms {
            self.write_number(out)?;
            out.write_str(if has_terms { " " } else { "" })?;
        }

        if self.is_marked_change {
            out.write_str(if style.names { "delta " } else { "Δ" })?;
        }
        symbols::write(out, self.terms.clone(), style, false)
    }

    fn write_number(&self, out: &mut dyn Write) -> fmt::Result {
        match Digits::significant(&self.number.to_fraction(), INEXACT_DIGITS).filter(|_| !self.number.is_exact()) {
            Some(digits) => digits.write(NumberFormat::default(), false, out),
            None => write!(out, "{}", self.number),
        }
    }

    /// Writes `L/100 km` or `L/(100 km·t)`.
    fn write_with_divisor(&self, divisor: u128, style: Style, out: &mut dyn Write) -> fmt::Result {
        let numerator = self.terms.clone().filter(|term| !term.exponent.is_negative());
        let denominator = self.terms.clone().filter(|term| term.exponent.is_negative());
        let denominator = denominator.map(|term| Term { exponent: term.exponent.negated(), ..term });
        let (opening, closing) = match denominator.clone().count() {
            _ if style.names => (" per ", ""),
            1 => ("/", ""),
            _ => ("/(", ")"),
        };

        symbols::write(out, numerator, style, false)?;
        write!(out, "{opening}{divisor} ")?;
        symbols::write(out, denominator, style, true)?;
        out.write_str(closing)
    }
}

/// Writes symbols, padded to the formatter's width.
impl<A: Atom, I: Iterator<Item = Term<A>> + Clone> Display for UnitToWrite<I> {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        padded(f, &|out| self.write(Style::new(), out))
    }
}

pub(crate) struct QuantityToWrite<'a, I> {
    /// Writes the number in the way of its type.
    pub(crate) write_number: &'a dyn Fn(NumberFormat, &mut dyn Write) -> fmt::Result,
    /// Gives the exact number, for a style that asks for significant digits.
    pub(crate) exact_number: &'a dyn Fn() -> Option<Scale>,
    pub(crate) unit: UnitToWrite<I>,
    /// The name of its kind, for a style that shows one. It may be empty.
    pub(crate) name: &'a str,
}

/// Which of `{}` and `{:e}` was asked for.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Notation {
    Plain,
    Scientific,
}

/// Writes a number and its unit, with the formatter's precision, sign and width.
pub(crate) fn write_quantity<A: Atom>(
    quantity: &QuantityToWrite<'_, impl Iterator<Item = Term<A>> + Clone>,
    style: Style,
    notation: Notation,
    f: &mut Formatter<'_>,
) -> fmt::Result {
    let format = NumberFormat::of(f, notation == Notation::Scientific).styled(style);
    let write_number = |out: &mut dyn Write| match format.significant.and_then(|_| (quantity.exact_number)()) {
        Some(exact) => {
            let digits = Converted { si: &exact, step: &Scale::ONE, origin: None }.shown_exactly(format);
            digits.write(format, false, out)
        }
        None => (quantity.write_number)(format, out),
    };

    let unit = &quantity.unit;
    padded(f, &|out| {
        if unit.number.is_one() && !unit.is_marked_change {
            amount(out, &write_number, unit.terms.clone(), style)?;
        } else {
            styled_number(out, &write_number, style)?;
            // Without brackets, the two numbers of `5 (60 s)` would read as one.
            let begins_with_number = !unit.number.is_one() && unit.divisor.is_none();
            if begins_with_number { write!(out, " ({unit})") } else { write!(out, " {unit}") }?;
        }
        label(out, quantity.name, style)
    })
}

/// Writes a number by its `Display`, with the precision and the sign of `format`.
pub(crate) fn write_as_displayed(number: &dyn Display, format: NumberFormat, out: &mut dyn Write) -> fmt::Result {
    write_display(number, format, out)
}
