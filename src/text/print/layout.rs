//! Putting a number and its unit together, in a style.
//!
//! The number may come from a user's `Display`, so a style cannot reach inside it. Its text passes through a filter.

use core::fmt::{self, Write};

use super::padding::{Writer, write_chars};
use super::symbols::{self, put};
use crate::metrology::Term;
use crate::text::Style;
use crate::text::atom::Atom;

/// Writes the number, then the unit.
pub(crate) fn amount<A: Atom>(
    out: &mut dyn Write,
    number: Writer<'_>,
    terms: impl Iterator<Item = Term<A>> + Clone,
    style: Style,
) -> fmt::Result {
    let is_one = styled_number(out, number, style)?;
    symbols::write_space(out, terms.clone().next(), style)?;
    symbols::write(out, terms, style, !is_one)
}

/// Writes the number with the style's decimal mark. Where the style has names, says whether it printed as 1.
pub(crate) fn styled_number(out: &mut dyn Write, number: Writer<'_>, style: Style) -> Result<bool, fmt::Error> {
    let mut filter = NumberFilter { out, comma: style.comma, length: 0, last: '0' };
    number(if style.comma || style.names { &mut filter } else { filter.out })?;
    Ok(filter.length == 1 && filter.last == '1')
}

/// ` (Energy)`, if the style asks for it and there is a name.
pub(crate) fn label(out: &mut dyn Write, name: &str, style: Style) -> fmt::Result {
    if !style.quantity_name || name.is_empty() {
        return Ok(());
    }
    put(out, " (")?;
    put(out, name)?;
    put(out, ")")
}

/// `text` without what [`label`] writes for `name`. The label of another quantity stays, so that the parser refuses it.
pub(crate) fn without_label<'a>(text: &'a str, name: &str) -> &'a str {
    let rest = text.strip_suffix(')').and_then(|rest| rest.strip_suffix(name)?.strip_suffix(" ("));
    rest.filter(|_| !name.is_empty()).unwrap_or(text)
}

/// Swaps in a decimal comma, and notes enough to choose between singular and plural.
struct NumberFilter<'a> {
    out: &'a mut dyn Write,
    comma: bool,
    /// In characters, without signs.
    length: usize,
    last: char,
}

impl Write for NumberFilter<'_> {
    fn write_str(&mut self, text: &str) -> fmt::Result {
        write_chars(text, self)
    }

    fn write_char(&mut self, c: char) -> fmt::Result {
        self.length += usize::from(!matches!(c, '+' | '-'));
        self.last = c;
        self.out.write_char(if c == '.' && self.comma { ',' } else { c })
    }
}
