//! A place in the text, and a problem there.

use core::ops::Range;

use super::scanner::{Scanner, is_word};
use super::{MAX_BYTES, ParseError, Problem};
use crate::backports::floor_char_boundary;

/// The limit on a text's length lets its offsets be small.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(crate) struct Span {
    start: u16,
    end: u16,
}

impl Span {
    #[inline]
    pub(crate) fn new(start: usize, end: usize) -> Self {
        Self { start: start as u16, end: end as u16 }
    }

    #[inline]
    pub(crate) fn start(self) -> usize {
        self.start.into()
    }

    #[inline]
    pub(crate) fn end(self) -> usize {
        self.end.into()
    }

    #[inline]
    pub(crate) fn range(self) -> Range<usize> {
        self.start()..self.end()
    }

    #[cfg_attr(target_os = "none", inline(never))]
    #[cfg_attr(not(target_os = "none"), inline)]
    pub(crate) fn of(self, text: &str) -> &str {
        text.get(self.range()).unwrap_or_default()
    }

    /// Whether it follows a digit without a space, as the `m` of `30m` does.
    #[inline]
    pub(crate) fn touches_digit(self, text: &str) -> bool {
        text.as_bytes().get(self.start().wrapping_sub(1)).is_some_and(u8::is_ascii_digit)
    }

    #[inline]
    pub(crate) fn has(self, problem: Problem) -> Fault {
        Fault { problem, span: self }
    }
}

/// An error that fits a register, which keeps the frames of the recursive grammar small.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Fault {
    problem: Problem,
    span: Span,
}

impl Fault {
    #[cold]
    #[cfg_attr(debug_assertions, inline)]
    pub(crate) fn in_text(self, text: &str) -> ParseError {
        ParseError::new(self.problem, text, self.span.range())
    }
}

impl<'t> Scanner<'t> {
    /// A scanner at the first character that is not space.
    #[inline]
    pub(crate) fn begin(text: &'t str) -> Result<Self, ParseError> {
        if text.len() > MAX_BYTES {
            let start = floor_char_boundary(text, MAX_BYTES);
            let end = (start + 1..text.len()).find(|&end| text.is_char_boundary(end)).unwrap_or(text.len());
            return Err(ParseError::new(Problem::TooLong, text, start..end));
        }

        let mut scanner = Self { text, at: 0 };
        scanner.skip_space();
        if scanner.peek_byte().is_none() { Err(scanner.error(Problem::Empty, 0..text.len())) } else { Ok(scanner) }
    }

    #[inline]
    pub(crate) fn since(&self, start: usize) -> Span {
        Span::new(start, self.at)
    }

    /// A problem with the next word, number or character.
    #[cold]
    pub(crate) fn fault_here(mut self, problem: Problem) -> Fault {
        let start = self.at;
        while self.eat_if(|c| is_word(c) || c.is_ascii_digit()) {}
        if self.at == start && self.peek_byte().is_some() {
            self.advance();
        }
        self.since(start).has(problem)
    }

    #[inline]
    pub(crate) fn error_here(&self, problem: Problem) -> ParseError {
        self.fault_here(problem).in_text(self.text)
    }
}
