//! When a text is a spelling.

use core::fmt::Write;

use crate::text::buffer::Buffer;
use crate::text::parse::scanner::is_space;

/// The longest spelling, with its prefix.
pub(crate) const MAX_WORD_BYTES: usize = 56;

/// How a text matches a spelling.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Case {
    Right,
    Wrong,
}

impl Case {
    /// `None` if they differ in more than case.
    #[inline]
    pub(crate) fn of(text: &[u8], spelling: &[u8]) -> Option<Self> {
        if text.len() != spelling.len() {
            return None;
        }
        // For a name, one call is quicker than the loop.
        if !cfg!(target_os = "none") && text.len() > 4 && text == spelling {
            return Some(Self::Right);
        }

        let mut case = Self::Right;
        for (&written, &known) in text.iter().zip(spelling).filter(|(written, known)| written != known) {
            if folded(written) != folded(known) {
                return None;
            }
            if folded(written) != b' ' {
                case = Self::Wrong;
            }
        }
        Some(case)
    }

    /// A name is right in any case.
    #[inline]
    pub(crate) fn unless_name(self, is_name: bool) -> Self {
        if is_name { Self::Right } else { self }
    }
}

/// Makes spellings that differ in ASCII case or in what joins their words equal.
#[inline]
pub(crate) fn folded(byte: u8) -> u8 {
    static FOLDED: [u8; 256] = {
        let mut table = [0; 256];
        let mut byte = 0;
        while byte < table.len() {
            table[byte] = if matches!(byte as u8, b'-' | b'_') { b' ' } else { (byte as u8).to_ascii_lowercase() };
            byte += 1;
        }
        table
    };
    FOLDED[usize::from(byte)]
}

/// True if [`normalised`] would leave it as it is.
#[inline]
pub(crate) fn is_normal(word: &str) -> bool {
    let mut previous = 0;
    word.bytes().all(|byte| {
        let is_normal = match byte {
            b' ' => previous != b' ',
            b'!'..=0x7f | 0xc2 => true,
            // `°` and `µ`
            _ => matches!([previous, byte], [0xc2, 0xb0 | 0xb5]),
        };
        previous = byte;
        is_normal
    })
}

/// Replaces look-alike characters by the ones that the catalogue uses, and runs of space by one.
#[cfg_attr(debug_assertions, inline)]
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

fn usual_character(c: char) -> char {
    match c {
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
