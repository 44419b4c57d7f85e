//! What is wrong with a text, and where.
//!
//! A message should quote the offending text and suggest a unit, yet an error can neither borrow the text, since
//! `FromStr` forbids it, nor allocate. So a [`ParseError`] copies a short excerpt and its suggestions into a buffer of its
//! own. The rest of the message is written only when it is displayed, so firmware that never shows one does not link it.

use core::fmt::{self, Write};
use core::ops::Range;

use super::naming::InWords;
use super::{MAX_BYTES, MAX_EXPONENT, MAX_FACTORS, MAX_NESTING};
use crate::catalogue::words::MISLEADING;
use crate::dimension::{Description, Exponents};
use crate::text::buffer::Buffer;
use crate::text::print::symbols::put;

/// The sort of a [`ParseError`], for a program to act on.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum ParseErrorKind {
    /// There is nothing but space.
    Empty,
    /// The number is missing or malformed.
    Number,
    /// The value is too large, too small or too fine for the storage type.
    OutOfRange,
    /// A number has no unit.
    NoUnit,
    /// A word is no unit.
    UnknownUnit,
    /// The text has more than one interpretation.
    Ambiguous,
    /// The unit is one of another quantity.
    WrongQuantity,
    /// Brackets, operators or parts are out of place.
    Syntax,
    /// The text is past a stated limit.
    Limit,
}

/// The exact cause of an error. Each has its message in the `Display` impl below, and belongs to one [`ParseErrorKind`].
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Problem {
    Empty,
    /// A word stands where the number should: `five m`.
    NoNumber,
    /// `1,23,4.5 m`
    BadGrouping,
    ZeroDenominator,
    /// `1,500 m`
    AmbiguousComma,
    OutOfRange,
    /// The value is below zero, and its type is unsigned.
    Negative,
    /// The value is no whole number of its integer type's steps.
    Inexact,
    NoUnit,
    UnknownUnit,
    /// The unit is none of those given to `parse_in`, or none of a level's.
    NotListed,
    /// `3 months`
    Month,
    /// An annotation may change its unit: `tsp{UK}`.
    Variant,
    /// A code of UCUM means something else without its brackets: `[pH]`.
    Bracketed,
    /// A word that is often taken for a unit which it is not. This holds the index of its rule in the catalogue.
    Misleading(u8),
    /// `1:30`
    AmbiguousClock,
    /// `1:30 kg`
    ClockOfOtherUnit,
    /// `1y6m`
    MonthsOrMinutes,
    /// `10*9/L`
    StarredPower,
    /// `230/400 V`
    AmbiguousPair,
    /// `1.234(5) m`
    Uncertainty,
    /// A number stands where a unit takes none: `9 kΩ (5%)`.
    StrayNumber,
    /// `MM`, which could have milli or mega.
    AmbiguousCase,
    /// `1 ton`
    AmbiguousRegion,
    /// Both slash rules fit, and give different units: `J/kg K` where no quantity is asked for.
    AmbiguousSlash,
    WrongQuantity,
    /// A wrong quantity that would be right if its mass were a weight: `kg/cm²` for a pressure.
    MassForForce,
    UnclosedBracket,
    Unexpected,
    /// An operator has nothing after it: `5 m/`.
    MissingUnit,
    BadExponent,
    /// `20 °C 5 °C`
    ReadingsAdded,
    /// `4 in 5 ft`
    PartsOutOfOrder,
    TooLong,
    TooDeep,
    TooManyFactors,
    ExponentTooLarge,
}

/// The room for the excerpt and the suggestions together. It is what the other fields leave of 64 bytes.
const QUOTED_BYTES: usize = 41;
/// The longest excerpt of the offending text.
const EXCERPT_BYTES: usize = 20;

/// Why a text could not be read. It is 64 bytes at most, and does not borrow the text.
///
/// ```
/// use units::prelude::*;
///
/// let error = "5 killometres".parse::<Length>().unwrap_err();
/// assert_eq!(error.to_string(), "unknown unit `killometres`; did you mean `kilometres`?");
/// assert_eq!(error.range(), 2..13);
/// ```
#[derive(Clone, Copy, PartialEq, Eq)]
pub struct ParseError {
    pub(crate) problem: Problem,
    start: u16,
    end: u16,
    /// The offending text, then any suggestions, each after a NUL.
    quoted: Buffer<QUOTED_BYTES>,
    /// The quantity that was asked for, and the one that the unit measures, where those are known.
    expected: Option<&'static Description>,
    found: Option<&'static Description>,
}

impl ParseError {
    /// An error that blames `range` of `text`.
    #[cold]
    pub(crate) fn new(problem: Problem, text: &str, range: Range<usize>) -> Self {
        let saturate = |offset: usize| u16::try_from(offset).unwrap_or(u16::MAX);
        let (start, end) = (saturate(range.start), saturate(range.end));
        let mut error = Self { problem, start, end, quoted: Buffer::EMPTY, expected: None, found: None };
        error.quote(text.as_bytes().get(range).unwrap_or_default());
        error
    }

    /// Keeps the start of `excerpt`, with `?` for each control character, so that a message is safe to print or log.
    ///
    /// It works on the bytes of UTF-8, which takes far less flash than `char`s do.
    fn quote(&mut self, excerpt: &[u8]) {
        let is_long = excerpt.len() > EXCERPT_BYTES;
        let mut end = if is_long { EXCERPT_BYTES - '…'.len_utf8() } else { excerpt.len() };
        // The cut must not fall before a byte that continues a character.
        while end > 0 && matches!(excerpt.get(end), Some(0x80..=0xbf)) {
            end -= 1;
        }

        let mut kept = excerpt.get(..end).unwrap_or_default();
        while let [first, rest @ ..] = kept {
            let (byte, rest) = match kept {
                [0..=0x1f | 0x7f, rest @ ..] | [0xc2, 0x80..=0x9f, rest @ ..] => (b'?', rest),
                _ => (*first, rest),
            };
            self.quoted.push_byte(byte);
            kept = rest;
        }
        if is_long {
            "…".bytes().for_each(|byte| self.quoted.push_byte(byte));
        }
    }

    /// Adds a suggestion, unless there is no room for all of it.
    pub(crate) fn suggest(mut self, write: impl Fn(&mut dyn Write) -> fmt::Result) -> Self {
        self.add_suggestion(&write);
        self
    }

    /// As `suggest`, in place.
    pub(crate) fn add_suggestion(&mut self, write: &dyn Fn(&mut dyn Write) -> fmt::Result) {
        let before = self.quoted.len();
        self.quoted.push_byte(0);
        if write(&mut self.quoted).is_err() {
            self.quoted.truncate(before);
        }
    }

    /// Records which quantity was expected, and which the text has.
    pub(crate) fn between(
        mut self,
        expected: Option<&'static Description>,
        found: Option<&'static Description>,
    ) -> Self {
        self.expected = expected;
        self.found = found;
        self
    }

    /// The bytes of the text that are at fault.
    pub fn range(&self) -> Range<usize> {
        self.start.into()..self.end.into()
    }

    /// The units that may have been meant.
    pub fn suggestions(&self) -> impl Iterator<Item = &str> + Clone {
        self.quotations().1
    }

    /// The offending text, and the suggestions.
    fn quotations(&self) -> (&str, Suggestions<'_>) {
        let (text, rest) = cut_at_nul(self.quoted.as_str());
        (text, Suggestions(rest))
    }

    /// The sort of error.
    pub fn kind(&self) -> ParseErrorKind {
        use Problem::*;
        match self.problem {
            Empty => ParseErrorKind::Empty,
            NoNumber | BadGrouping | ZeroDenominator | Uncertainty => ParseErrorKind::Number,
            OutOfRange | Negative | Inexact => ParseErrorKind::OutOfRange,
            NoUnit => ParseErrorKind::NoUnit,
            UnknownUnit | NotListed | Month | Bracketed => ParseErrorKind::UnknownUnit,
            Misleading(rule) if MISLEADING[usize::from(rule)].is_ambiguous => ParseErrorKind::Ambiguous,
            Misleading(_) => ParseErrorKind::UnknownUnit,
            AmbiguousComma | AmbiguousCase | AmbiguousRegion | AmbiguousSlash | AmbiguousPair | AmbiguousClock
            | MonthsOrMinutes | StarredPower | Variant => ParseErrorKind::Ambiguous,
            WrongQuantity | MassForForce => ParseErrorKind::WrongQuantity,
            UnclosedBracket | Unexpected | MissingUnit | BadExponent | ReadingsAdded | PartsOutOfOrder
            | StrayNumber | ClockOfOtherUnit => ParseErrorKind::Syntax,
            TooLong | TooDeep | TooManyFactors | ExponentTooLarge => ParseErrorKind::Limit,
        }
    }

    /// Writes that the unit `text` measures another quantity than the one expected.
    fn write_mismatch(&self, text: &str, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let Some(expected) = self.expected else {
            return write!(f, "`{text}` does not measure what the part before it does");
        };
        let Some(found) = self.found else { return write!(f, "`{text}` does not measure {}", InWords(expected)) };
        write_quoted(f, "", text, " is ")?;
        write!(f, "{}, and {} was expected", InWords(found), InWords(expected))?;

        // `Hz` and `rad/s` are mixed up so often that the way out is worth spelling out.
        let is_rate = |description: &Description, angle| {
            description.exponents == Exponents::whole([0, 0, -1, 0, 0, 0, 0, angle]) && !description.is_kind()
        };
        if is_rate(found, 0) && is_rate(expected, 1) {
            f.write_str("; write `rpm` or `rev/s` for turns, or `rad/s`: one turn is 2π rad")?;
        } else if is_rate(found, 1) && is_rate(expected, 0) {
            f.write_str("; write `Hz` for turns per second: one turn is 2π rad")?;
        }
        Ok(())
    }
}

/// What is left of an error's suggestions, with a NUL between each two.
#[derive(Clone)]
struct Suggestions<'a>(Option<&'a str>);

impl<'a> Iterator for Suggestions<'a> {
    type Item = &'a str;

    fn next(&mut self) -> Option<&'a str> {
        let (first, rest) = cut_at_nul(self.0?);
        self.0 = rest;
        Some(first)
    }
}

impl Suggestions<'_> {
    /// Writes `a`, `b` or `c`, and nothing at all if there are none.
    fn write(mut self, f: &mut fmt::Formatter<'_>, before: &str, after: &str) -> fmt::Result {
        let Some(first) = self.next() else { return Ok(()) };
        write_quoted(f, before, first, "")?;
        while let Some(next) = self.next() {
            write_quoted(f, if self.0.is_some() { ", " } else { " or " }, next, "")?;
        }
        f.write_str(after)
    }
}

/// Splits at the first NUL. `str::split_once` would link a search that is made for long texts.
fn cut_at_nul(text: &str) -> (&str, Option<&str>) {
    let end = text.bytes().position(|byte| byte == 0).unwrap_or(text.len());
    (text.get(..end).unwrap_or_default(), text.get(end + 1..))
}

fn write_quoted(f: &mut fmt::Formatter<'_>, before: &str, text: &str, after: &str) -> fmt::Result {
    [before, "`", text, "`", after].into_iter().try_for_each(|piece| put(f, piece))
}

impl fmt::Display for ParseError {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let (text, suggestions) = self.quotations();
        let (before, after) = match self.problem {
            Problem::Empty => return f.write_str("the text is empty"),
            Problem::UnclosedBracket => return f.write_str("this bracket is not closed"),
            Problem::TooLong => return write!(f, "the text is longer than the limit of {MAX_BYTES} bytes"),
            Problem::TooDeep => return write!(f, "brackets nest deeper than the limit of {MAX_NESTING}"),
            Problem::TooManyFactors => return write!(f, "the unit has more factors than the limit of {MAX_FACTORS}"),
            Problem::ExponentTooLarge => return write!(f, "an exponent is beyond the limit of ±{MAX_EXPONENT}"),
            Problem::WrongQuantity => {
                return self.write_mismatch(text, f).and_then(|()| suggestions.write(f, "; did you mean ", "?"));
            }
            Problem::MassForForce => {
                return self.write_mismatch(text, f).and_then(|()| f.write_str("; for a weight, write `kgf` or `lbf`"));
            }
            Problem::Misleading(rule) => ("", MISLEADING[usize::from(rule)].why),
            Problem::AmbiguousClock => ("", " could be hours and minutes, or minutes and seconds; add `h` or `min`"),
            Problem::ClockOfOtherUnit => ("", " is written as a duration, which counts hours or minutes"),
            Problem::MonthsOrMinutes => ("", " could be months or minutes; write days, or `min`"),
            Problem::StarredPower => ("", " could be a power of ten or a product; write `10^` for a power"),
            Problem::AmbiguousPair => {
                ("", " could be a fraction or two values; write one value, or reduce the fraction")
            }
            Problem::Uncertainty => ("", " looks like an uncertainty, which a quantity cannot hold; remove it"),
            Problem::StrayNumber => {
                ("the number ", " is out of place; a unit takes one plain number, as in `60 s` or `L/100 km`")
            }
            Problem::NoNumber => ("no number before ", ""),
            Problem::BadGrouping => ("the separators in ", " make neither groups of three nor one decimal mark"),
            Problem::ZeroDenominator => ("", " divides by zero"),
            Problem::AmbiguousComma => (
                "the comma in ",
                " could be a decimal mark or could group thousands; remove it, write a point, or set the decimal mark",
            ),
            Problem::OutOfRange => ("", " is out of range"),
            Problem::Negative => ("", " is below zero, and the type that stores it has no sign"),
            Problem::Inexact => ("", " is finer than the type that stores it; round it, or set a rounding"),
            Problem::NoUnit => ("", " has no unit"),
            Problem::UnknownUnit => ("unknown unit ", ""),
            Problem::Month => ("", " has no fixed length; write days, or `mean month` for a twelfth of a year"),
            Problem::Variant => ("", " may change the unit that it annotates; write the unit that is meant"),
            Problem::Bracketed => ("", " is a code of UCUM, and not the unit inside; for that, drop the brackets"),
            Problem::NotListed => ("", " is not one of the units that are taken here"),
            Problem::AmbiguousCase | Problem::AmbiguousRegion => ("", " is ambiguous"),
            Problem::AmbiguousSlash => ("it is unclear how far the `/` reaches in ", "; add brackets"),
            Problem::Unexpected => ("unexpected ", ""),
            Problem::MissingUnit => ("a unit must follow ", ""),
            Problem::BadExponent => ("", " is no exponent; write a whole number or a fraction such as `^(1/2)`"),
            Problem::ReadingsAdded => ("readings on a scale do not add up, so ", " cannot follow another"),
            Problem::PartsOutOfOrder => ("", " is no smaller a unit than the part before it"),
        };
        write_quoted(f, before, text, after)?;
        match self.problem {
            Problem::NoUnit => suggestions.write(f, "; add one, such as ", ""),
            Problem::AmbiguousCase => suggestions.write(f, ": it could be ", ""),
            Problem::AmbiguousRegion => suggestions.write(f, ": it could be ", "; write which, or set a unit system"),
            _ => suggestions.write(f, "; did you mean ", "?"),
        }
    }
}

impl fmt::Debug for ParseError {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "ParseError({}..{}: {self})", self.start, self.end)
    }
}

impl core::error::Error for ParseError {}
