//! Applying a formatter's width to text that is written in pieces.
//!
//! Padding needs the length first, and there is no allocator to collect the text in. So the text is written twice: once
//! to count its characters, and once to the output.

use core::fmt::{self, Alignment, Formatter, Write};

/// Writes some text, and the same text each time that it is called.
pub(crate) type Writer<'a> = &'a dyn Fn(&mut dyn Write) -> fmt::Result;

/// The `write_str` of each writer that looks at every character.
pub(super) fn write_chars(text: &str, out: &mut dyn Write) -> fmt::Result {
    text.chars().try_for_each(|c| out.write_char(c))
}

/// Applies the formatter's width, fill and alignment to all that `write` writes.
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

/// Counts characters, and discards them.
struct Counter(usize);

impl Write for Counter {
    fn write_str(&mut self, text: &str) -> fmt::Result {
        write_chars(text, self)
    }

    fn write_char(&mut self, _: char) -> fmt::Result {
        self.0 += 1;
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
        write_chars(text, self)
    }

    fn write_char(&mut self, c: char) -> fmt::Result {
        while self.count > 0 && !matches!(c, '+' | '-') {
            self.out.write_char(if c.is_ascii_digit() { '0' } else { ' ' })?;
            self.count -= 1;
        }
        self.out.write_char(c)
    }
}
