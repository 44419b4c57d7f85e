//! What can go wrong at run time.
//!
//! The code that finds a fault says only what it is: "one is a length and the other a time". The public method that was
//! called then puts the operation in front, with `reworded`: "cannot add `2 s` to `1 m`: …".

use alloc::boxed::Box;
use alloc::format;
use alloc::string::{String, ToString};
use core::fmt;
use core::ops::Range;

use crate::text::ParseError;

/// The sort of an [`Error`], for a program to act on.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum ErrorKind {
    /// A text could not be read; [`Error::parse_error`] says more.
    Parse,
    /// The dimensions differ.
    Dimension,
    /// The kinds differ, or no rule joins them.
    Kind,
    /// A reading on a scale, such as 20 °C, was used as an amount, or an amount as a reading.
    Reading,
    /// The units belong to two different registries.
    Registry,
    /// A value, a factor or an exponent is beyond what can be held.
    OutOfRange,
    /// A definition contradicts an earlier one, or takes its spelling.
    Conflict,
    /// A definition is not valid.
    Definition,
    /// A file is malformed, or is past a limit.
    File,
}

/// Why an operation on run-time units failed.
#[derive(Clone, PartialEq, Eq)]
pub struct Error(Box<Details>);

#[derive(Clone, PartialEq, Eq)]
struct Details {
    kind: ErrorKind,
    message: String,
    parse: Option<ParseError>,
    line: Option<usize>,
}

/// An `Error` of the given kind, with a message as for `format!`.
macro_rules! error {
    ($kind:ident, $($message:tt)+) => {
        $crate::runtime::Error::new($crate::runtime::ErrorKind::$kind, alloc::format!($($message)+))
    };
}

pub(super) use error;

impl Error {
    pub(super) fn new(kind: ErrorKind, message: String) -> Self {
        Self(Box::new(Details { kind, message, parse: None, line: None }))
    }

    /// The same error, with the message that `reword` makes of the present one.
    pub(super) fn reworded(mut self, reword: impl FnOnce(&str) -> String) -> Self {
        self.0.message = reword(&self.0.message);
        self
    }

    pub(super) fn in_definition_of(self, name: &str) -> Self {
        self.reworded(|message| format!("in the definition of `{name}`: {message}"))
    }

    #[cfg(any(feature = "toml", feature = "xml"))]
    pub(super) fn on_line(mut self, line: usize) -> Self {
        self.0.line = Some(line);
        self
    }

    /// The sort of error.
    pub fn kind(&self) -> ErrorKind {
        self.0.kind
    }

    /// The fault in the text, if the error came from reading one.
    pub fn parse_error(&self) -> Option<&ParseError> {
        self.0.parse.as_ref()
    }

    /// The bytes of the text that are at fault, if the error came from reading one.
    pub fn range(&self) -> Option<Range<usize>> {
        self.parse_error().map(ParseError::range)
    }

    /// The line of the definition file, counted from 1.
    pub fn line(&self) -> Option<usize> {
        self.0.line
    }
}

impl From<ParseError> for Error {
    fn from(parse: ParseError) -> Self {
        let mut error = Self::new(ErrorKind::Parse, parse.to_string());
        error.0.parse = Some(parse);
        error
    }
}

impl fmt::Display for Error {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        if let Some(line) = self.0.line {
            write!(f, "line {line}: ")?;
        }
        f.write_str(&self.0.message)
    }
}

impl fmt::Debug for Error {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "Error({:?}: {self})", self.0.kind)
    }
}

impl core::error::Error for Error {}
