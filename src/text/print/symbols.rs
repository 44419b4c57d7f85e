//! Writing a unit, in symbols or in words.

use core::fmt::{self, Write};

use super::layout::padded;
use crate::dimension::{Axis, Exponent, Exponents};
use crate::text::Style;
use crate::text::atom::Atom;
use crate::units::{AnyUnit, Prefix, Term, Unit};

/// Whether the unit follows its number without a space.
#[inline]
pub(crate) fn hugs_number<A: Atom>(first: &Term<A>, style: Style) -> bool {
    !style.names && !first.exponent.is_negative() && matches!(first.atom.symbol(style.ascii), "°" | "′" | "″")
}

pub(crate) fn write<A: Atom>(
    out: &mut dyn Write,
    terms: impl Iterator<Item = Term<A>> + Clone,
    style: Style,
    plural: bool,
) -> fmt::Result {
    let above = terms.clone().filter(|term| !term.exponent.is_negative());
    let below = terms.clone().filter(|term| term.exponent.is_negative());
    let mut below = below.map(|term| Term { exponent: term.exponent.negated(), ..term });
    if style.names {
        let count = above.clone().count();
        for (index, term) in above.enumerate() {
            out.write_str(if index > 0 { " " } else { "" })?;
            name(out, &term, plural && index + 1 == count, false)?;
        }
        return below.enumerate().try_for_each(|(index, term)| {
            out.write_str(if index + count > 0 { " per " } else { "per " })?;
            name(out, &term, false, true)
        });
    }
    if style.negative_exponents || above.clone().next().is_none() {
        return product(out, terms, style);
    }
    product(out, above, style)?;
    match (below.clone().nth(1), below.clone().next()) {
        (_, None) => Ok(()),
        (None, Some(_)) => {
            below.try_for_each(|term| out.write_char('/').and_then(|()| symbol(out, &term, style, true)))
        }
        (Some(_), _) => {
            out.write_str("/(")?;
            product(out, below, style)?;
            out.write_char(')')
        }
    }
}

fn product<A: Atom>(out: &mut dyn Write, terms: impl Iterator<Item = Term<A>>, style: Style) -> fmt::Result {
    terms.enumerate().try_for_each(|(index, term)| {
        if index > 0 {
            out.write_str(if style.ascii { "*" } else { "·" })?;
        }
        symbol(out, &term, style, false)
    })
}

fn symbol<A: Atom>(out: &mut dyn Write, term: &Term<A>, style: Style, divides: bool) -> fmt::Result {
    let prefix = match term.prefix {
        Some(Prefix::Micro) if style.ascii => "u",
        prefix => prefix.map_or("", Prefix::symbol),
    };
    let is_root = term.exponent == Exponent::HALF && !style.ascii;
    if is_root {
        out.write_char('√')?;
    }
    word(out, prefix, term.atom.symbol(style.ascii), divides && term.exponent == Exponent::ONE)?;
    if is_root || term.exponent == Exponent::ONE { Ok(()) } else { term.exponent.write_suffix(style.ascii, out) }
}

fn name<A: Atom>(out: &mut dyn Write, term: &Term<A>, plural: bool, divides: bool) -> fmt::Result {
    let mut length = Exponents::NONE;
    length.0[Axis::LENGTH.0] = Exponent::ONE;
    let (before, after) = match (term.exponent.as_fraction(), *term.atom.exponents() == length) {
        ((1, 2), _) => ("root ", ""),
        ((2, 1), true) => ("square ", ""),
        ((3, 1), true) => ("cubic ", ""),
        ((2, 1), false) => ("", " squared"),
        ((3, 1), false) => ("", " cubed"),
        _ => ("", ""),
    };
    out.write_str(before)?;
    word(out, term.prefix.map_or("", Prefix::name), term.atom.name(plural), divides && term.exponent == Exponent::ONE)?;
    if before.is_empty() && after.is_empty() { term.exponent.write_suffix(true, out) } else { out.write_str(after) }
}

/// A unit such as `100 km` needs brackets, except straight after a slash.
fn word(out: &mut dyn Write, prefix: &str, text: &str, bare: bool) -> fmt::Result {
    if !bare && text.as_bytes().first().is_some_and(u8::is_ascii_digit) {
        return write!(out, "({text})");
    }
    if !prefix.is_empty() {
        out.write_str(prefix)?;
    }
    out.write_str(text)
}

/// Prints the symbol, or `1` for a pure number.
impl fmt::Display for AnyUnit {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        padded(f, &|out| match self.terms.first() {
            Some(_) => write(out, self.terms.iter(), Style::new(), false),
            None => out.write_char('1'),
        })
    }
}

impl fmt::Debug for AnyUnit {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        fmt::Display::fmt(self, f)
    }
}

/// Prints the symbol, or `1` for a pure number.
impl<D, Zero> fmt::Display for Unit<D, Zero> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        fmt::Display::fmt(&self.0, f)
    }
}

impl<D, Zero> fmt::Debug for Unit<D, Zero> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        fmt::Display::fmt(&self.0, f)
    }
}
