//! Putting a number and its unit together, and padding the whole.

use core::fmt::{self, Alignment, Formatter, Write};

use super::symbols;
use crate::text::Style;
use crate::text::atom::Atom;
use crate::units::Term;

/// The parts of a format string that apply to the number.
#[derive(Clone, Copy, Default)]
pub struct NumberFormat {
    pub(crate) precision: Option<usize>,
    pub(crate) plus: bool,
    pub(crate) scientific: bool,
}

impl NumberFormat {
    #[inline]
    pub(crate) fn of(f: &Formatter<'_>, scientific: bool) -> Self {
        Self { precision: f.precision(), plus: f.sign_plus(), scientific }
    }
}

pub(crate) type Writer<'a> = &'a dyn Fn(&mut dyn Write) -> fmt::Result;

/// Writes the number, then the unit.
pub(crate) fn amount<A: Atom>(
    out: &mut dyn Write,
    number: Writer<'_>,
    terms: impl Iterator<Item = Term<A>> + Clone,
    style: Style,
) -> fmt::Result {
    let mut filter = NumberFilter { out, comma: style.comma, characters: 0, last: '0' };
    number(if style.comma || style.names { &mut filter } else { filter.out })?;
    let is_one = filter.characters == 1 && filter.last == '1';
    let Some(first) = terms.clone().next() else { return Ok(()) };
    if !symbols::hugs_number(&first, style) {
        out.write_char(' ')?;
    }
    symbols::write(out, terms, style, !is_one)
}

/// Swaps in a decimal comma, and notes enough to choose between singular and plural.
struct NumberFilter<'a> {
    out: &'a mut dyn Write,
    comma: bool,
    characters: usize,
    last: char,
}

impl Write for NumberFilter<'_> {
    fn write_str(&mut self, text: &str) -> fmt::Result {
        text.chars().try_for_each(|c| {
            self.characters += usize::from(!matches!(c, '+' | '-'));
            self.last = c;
            self.out.write_char(if c == '.' && self.comma { ',' } else { c })
        })
    }
}

/// Applies the formatter's width, fill and alignment to all that `write` writes.
#[inline]
pub(crate) fn padded(f: &mut Formatter<'_>, write: Writer<'_>) -> fmt::Result {
    match f.width() {
        None => write(f),
        Some(width) => pad_to(width, f, write),
    }
}

fn pad_to(width: usize, f: &mut Formatter<'_>, write: Writer<'_>) -> fmt::Result {
    let mut counter = Counter(0);
    write(&mut counter)?;
    let spare = width.saturating_sub(counter.0);
    if f.sign_aware_zero_pad() {
        return write(&mut LeadingZeros { out: f, count: spare });
    }
    let before = match f.align() {
        Some(Alignment::Left) => 0,
        Some(Alignment::Center) => spare / 2,
        Some(Alignment::Right) | None => spare,
    };
    let fill = f.fill();
    (0..before).try_for_each(|_| f.write_char(fill))?;
    write(f)?;
    (before..spare).try_for_each(|_| f.write_char(fill))
}

struct Counter(usize);

impl Write for Counter {
    fn write_str(&mut self, text: &str) -> fmt::Result {
        self.0 += text.chars().count();
        Ok(())
    }
}

/// Pads between the sign and the digits. Before `inf` or `NaN` it pads with spaces.
struct LeadingZeros<'a> {
    out: &'a mut dyn Write,
    count: usize,
}

impl Write for LeadingZeros<'_> {
    fn write_str(&mut self, text: &str) -> fmt::Result {
        text.chars().try_for_each(|c| {
            while self.count > 0 && !matches!(c, '+' | '-') {
                self.out.write_char(if c.is_ascii_digit() { '0' } else { ' ' })?;
                self.count -= 1;
            }
            self.out.write_char(c)
        })
    }
}
