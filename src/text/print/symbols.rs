//! Writing a unit, in symbols or in words.
//!
//! A unit arrives as its terms, each a named unit with a prefix and an exponent. Constants and run-time units hold their
//! named units differently, so the functions here are generic over that.

use core::fmt::{self, Write};
use core::mem::replace;

use super::padding::padded;
use crate::dimension::{Exponent, Exponents};
use crate::metrology::{AnyUnit, Prefix, Term, Terms, Unit};
use crate::text::Style;
use crate::text::atom::Atom;

/// All that writing a unit in symbols needs of it.
pub(crate) trait Symbol: Copy {
    fn text(&self, ascii: bool) -> &str;
}

impl<A: Atom> Symbol for A {
    fn text(&self, ascii: bool) -> &str {
        self.symbol(ascii)
    }
}

/// A symbol without its definition, so that `{}` links no names, spellings or scales.
#[derive(Clone, Copy)]
pub(super) struct Bare(&'static str);

impl Symbol for Bare {
    fn text(&self, _: bool) -> &str {
        self.0
    }
}

/// `terms` with bare symbols, filled from the front.
pub(super) const fn bare(terms: &Terms) -> [Option<Term<Bare>>; Terms::MOST] {
    let mut bare = [None; Terms::MOST];
    let mut index = 0;
    while let Some(Term { atom, prefix, exponent }) = terms.get(index) {
        bare[index] = Some(Term { atom: Bare(atom.symbol), prefix, exponent });
        index += 1;
    }
    bare
}

/// Writes a unit in the default style, after its number.
pub(super) fn write_bare(out: &mut dyn Write, terms: &[Option<Term<Bare>>]) -> fmt::Result {
    let terms = terms.iter().map_while(|term| *term);
    write_space(out, terms.clone().next(), Style::new())?;
    symbols(out, terms, Style::new())
}

/// Writes the space between a number and the first term of its unit, if there is one.
pub(super) fn write_space<A: Symbol>(out: &mut dyn Write, first: Option<Term<A>>, style: Style) -> fmt::Result {
    if first.is_some_and(|first| !hugs_number(&first, style)) { out.write_char(' ') } else { Ok(()) }
}

/// Whether the unit follows its number without a space.
pub(crate) fn hugs_number<A: Symbol>(first: &Term<A>, style: Style) -> bool {
    // °, ′ and ″. Comparing strings would link `memcmp`.
    let is_mark = matches!(first.atom.text(style.ascii).as_bytes(), [0xc2, 0xb0] | [0xe2, 0x80, 0xb2 | 0xb3]);
    is_mark && !style.names && !first.exponent.is_negative()
}

/// Writes a unit in symbols or in words, as `style` asks.
pub(crate) fn write<A: Atom>(
    out: &mut dyn Write,
    terms: impl Iterator<Item = Term<A>> + Clone,
    style: Style,
    plural: bool,
) -> fmt::Result {
    if style.names { names(out, terms, plural) } else { symbols(out, terms, style) }
}

/// Writes a unit in symbols: `J/(kg·K)`.
pub(crate) fn symbols<A: Symbol>(
    out: &mut dyn Write,
    terms: impl Iterator<Item = Term<A>> + Clone,
    style: Style,
) -> fmt::Result {
    let dot = if style.ascii { "*" } else { "·" };
    let has_slash = !style.negative_exponents && terms.clone().any(|term| !term.exponent.is_negative());

    let mut separator = "";
    let mut divisors = 0;
    for term in terms.clone() {
        if has_slash && term.exponent.is_negative() {
            divisors += 1;
        } else {
            symbol(out, replace(&mut separator, dot), TermText::of(&term, style), false)?;
        }
    }
    if divisors == 0 {
        return Ok(());
    }

    separator = if divisors == 1 { "/" } else { "/(" };
    for term in terms.filter(|term| term.exponent.is_negative()) {
        let text = TermText { exponent: term.exponent.negated(), ..TermText::of(&term, style) };
        symbol(out, replace(&mut separator, dot), text, divisors == 1)?;
    }
    put(out, if divisors == 1 { "" } else { ")" })
}

/// Writes a unit in words: `joules per kilogram per kelvin`. Only the last word before a `per` takes the plural.
fn names<A: Atom>(out: &mut dyn Write, terms: impl Iterator<Item = Term<A>> + Clone, plural: bool) -> fmt::Result {
    let mut numerator = terms.clone().filter(|term| !term.exponent.is_negative()).peekable();
    let mut space = "";
    while let Some(term) = numerator.next() {
        put(out, replace(&mut space, " "))?;
        name(out, &term, plural && numerator.peek().is_none(), false)?;
    }

    for term in terms.filter(|term| term.exponent.is_negative()) {
        put(out, replace(&mut space, " "))?;
        put(out, "per ")?;
        name(out, &Term { exponent: term.exponent.negated(), ..term }, false, true)?;
    }
    Ok(())
}

/// The pieces of one term in symbols. It is not generic, so one copy of `symbol` serves every type of atom.
struct TermText<'a> {
    prefix: Option<Prefix>,
    symbol: &'a str,
    exponent: Exponent,
    ascii: bool,
}

impl<'a> TermText<'a> {
    fn of<A: Symbol>(term: &'a Term<A>, style: Style) -> Self {
        Self { prefix: term.prefix, symbol: term.atom.text(style.ascii), exponent: term.exponent, ascii: style.ascii }
    }
}

/// Writes `separator` and one term: `·km²`, `/√Hz`. `divides` says that the term stands alone after a slash.
fn symbol(out: &mut dyn Write, separator: &str, term: TermText<'_>, divides: bool) -> fmt::Result {
    let prefix = match term.prefix {
        Some(Prefix::Micro) if term.ascii => "u",
        prefix => prefix.map_or("", Prefix::symbol),
    };
    let is_first_power = term.exponent == Exponent::ONE;
    let is_root = term.exponent == Exponent::HALF && !term.ascii;

    put(out, separator)?;
    put(out, if is_root { "√" } else { "" })?;
    word(out, prefix, term.symbol, divides && is_first_power)?;
    if is_root || is_first_power { Ok(()) } else { term.exponent.write_suffix(term.ascii, out) }
}

/// Writes one term in words: `square kilometres`, `second cubed`. `divides` says that it follows `per`.
fn name<A: Atom>(out: &mut dyn Write, term: &Term<A>, plural: bool, divides: bool) -> fmt::Result {
    const SQUARE: Exponent = Exponent::whole(2);
    const CUBE: Exponent = Exponent::whole(3);
    const LENGTH: Exponents = Exponents::whole([0, 1, 0, 0, 0, 0, 0, 0]);

    let (before, after) = match (term.exponent, term.atom.exponents().equals(&LENGTH)) {
        (Exponent::HALF, _) => ("root ", ""),
        (SQUARE, true) => ("square ", ""),
        (CUBE, true) => ("cubic ", ""),
        (SQUARE, false) => ("", " squared"),
        (CUBE, false) => ("", " cubed"),
        _ => ("", ""),
    };

    put(out, before)?;
    word(out, term.prefix.map_or("", Prefix::name), term.atom.name(plural), divides && term.exponent == Exponent::ONE)?;
    if before.is_empty() && after.is_empty() { term.exponent.write_suffix(true, out) } else { put(out, after) }
}

/// Writes a prefix and a symbol or a name. One that begins with a digit, as `100 km` does, needs brackets unless it
/// `stands_alone` after a slash.
fn word(out: &mut dyn Write, prefix: &str, text: &str, stands_alone: bool) -> fmt::Result {
    let needs_brackets = !stands_alone && text.as_bytes().first().is_some_and(u8::is_ascii_digit);
    put(out, if needs_brackets { "(" } else { prefix })?;
    put(out, text)?;
    put(out, if needs_brackets { ")" } else { "" })
}

/// As `write_str`. Most pieces of a unit are empty or one letter, and a writer is slow to copy so short a string.
pub(crate) fn put(out: &mut dyn Write, text: &str) -> fmt::Result {
    match *text.as_bytes() {
        [] => Ok(()),
        [letter] => out.write_char(letter.into()),
        _ => out.write_str(text),
    }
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
