//! A span of the text, and a problem in one.
//!
//! The stages pass these small values around. Only at the end does a [`Fault`] become a [`ParseError`], which is 64 bytes
//! because it quotes the text.

use core::ops::Range;

use super::error::{ParseError, Problem};

/// A range of bytes in the text. The limit on a text's length lets each end fit 16 bits.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(crate) struct Span {
    start: u16,
    end: u16,
}

impl Span {
    pub(crate) fn new(start: usize, end: usize) -> Self {
        Self { start: start as u16, end: end as u16 }
    }

    pub(crate) fn start(self) -> usize {
        self.start.into()
    }

    pub(crate) fn end(self) -> usize {
        self.end.into()
    }

    pub(crate) fn range(self) -> Range<usize> {
        self.start()..self.end()
    }

    /// The piece of `text` that it covers.
    pub(crate) fn of(self, text: &str) -> &str {
        text.get(self.range()).unwrap_or_default()
    }

    /// Whether it follows a digit without a space, as the `m` of `30m` does.
    pub(crate) fn touches_digit(self, text: &str) -> bool {
        text.as_bytes().get(self.start().wrapping_sub(1)).is_some_and(u8::is_ascii_digit)
    }

    /// The fault that this span has `problem`.
    pub(crate) fn has(self, problem: Problem) -> Fault {
        Fault { problem, span: self }
    }
}

/// What is wrong, and where. Its few bytes keep the stack frames of the recursive grammar small.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Fault {
    pub(super) problem: Problem,
    span: Span,
}

impl Fault {
    /// The error that quotes this fault's span of `text`.
    pub(crate) fn in_text(self, text: &str) -> ParseError {
        ParseError::new(self.problem, text, self.span.range())
    }
}
