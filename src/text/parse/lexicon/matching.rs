//! When a text counts as a spelling.
//!
//! People do not type the very bytes that a declaration has. They lose the case, join the words of a name with `-`, `_`
//! or a space, and paste characters that only look right, such as the Greek `μ` for the micro sign. [`normalised`]
//! replaces the look-alikes, and [`Case::of`] compares the rest.

use core::fmt::Write;

use crate::text::buffer::Buffer;
use crate::text::parse::scanner::is_space;

/// The length of the longest spelling, with its prefix.
pub(crate) const MAX_WORD_BYTES: usize = 56;

/// Whether a text that matches a spelling also has its case.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Case {
    Right,
    Wrong,
}

impl Case {
    /// `None` if the two differ in more than their case and the signs that join their words.
    pub(crate) fn of(text: &[u8], spelling: &[u8]) -> Option<Self> {
        if text.len() != spelling.len() {
            return None;
        }

        let mut case = Self::Right;
        for (&written, &known) in text.iter().zip(spelling).filter(|(written, known)| written != known) {
            if folded(written) != folded(known) {
                return None;
            }
            if written.is_ascii_alphabetic() {
                case = Self::Wrong;
            }
        }
        Some(case)
    }

    /// Case matters in a symbol, but a name is right in any case.
    pub(crate) fn unless_name(self, is_name: bool) -> Self {
        if is_name { Self::Right } else { self }
    }
}

/// Maps bytes that match to one byte: an ASCII letter to lower case, and `-` or `_` to a space.
#[inline]
pub(crate) fn folded(byte: u8) -> u8 {
    // Each search folds several bytes, and a table does that without a branch.
    static FOLDED: [u8; 256] = {
        let mut table = [0; 256];
        let mut index = 0;
        while index < table.len() {
            let byte = index as u8;
            table[index] = if matches!(byte, b'-' | b'_') { b' ' } else { byte.to_ascii_lowercase() };
            index += 1;
        }
        table
    };
    FOLDED[usize::from(byte)]
}

/// Replaces look-alike characters by the ones that the catalogue uses, and each run of white space by one space.
///
/// `None` if the result is too long to be a spelling.
pub(crate) fn normalised(word: &str) -> Option<Buffer<MAX_WORD_BYTES>> {
    let mut buffer = Buffer::EMPTY;
    let mut previous = '\0';
    for c in word.chars().map(usual_character) {
        if c != ' ' || previous != ' ' {
            buffer.write_char(c).ok()?;
        }
        previous = c;
    }
    Some(buffer)
}

/// As [`normalised`], but also `None` if that would change nothing. Most words are normal, and so need no copy.
pub(super) fn normalised_if_different(word: &str) -> Option<Buffer<MAX_WORD_BYTES>> {
    let mut previous = '\0';
    let changes = |c: char| match (core::mem::replace(&mut previous, c), c) {
        (before, ' ') => before == ' ',
        _ => !c.is_ascii_graphic() && usual_character(c) != c,
    };
    if word.chars().any(changes) { normalised(word) } else { None }
}

fn usual_character(c: char) -> char {
    match c {
        // The Greek mu becomes the micro sign. The signs for ohm, ångström and kelvin become letters.
        '\u{3bc}' => '\u{b5}',
        '\u{2126}' => '\u{3a9}',
        '\u{212b}' => '\u{c5}',
        '\u{212a}' => 'K',
        'º' | '˚' | 'ᵒ' => '°',
        '’' | '‘' | '´' => '\'',
        '”' | '“' => '"',
        '‑' | '–' => '-',
        _ if is_space(c) => ' ',
        _ => c,
    }
}
