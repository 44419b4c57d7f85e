//! A position in the text, and the classes of characters.
//!
//! The parser has no tokens, because where one ends depends on what is known: the space in `nautical mile` is inside a
//! word, and the one in `N m` is a product. So each stage reads characters through a [`Scanner`], whose methods are named
//! by what they do with the text that comes next:
//!
//! | Name | Moves | Returns |
//! |---|---|---|
//! | `peek` | never | what is next |
//! | `sees` | never | whether something is next |
//! | `eat` | past something, if it is next | whether it was, or what it was |
//! | `skip` | past a run of any length | what the caller may need of the run |
//!
//! A scanner is `Copy`. To look further ahead, read from a copy, or use [`Scanner::attempt`].

use core::ops::Range;

use super::MAX_BYTES;
use super::error::{ParseError, Problem};
use super::span::{Fault, Span};
use crate::backports::floor_char_boundary;

/// A hyphen, the minus sign, an en dash and a hyphen that does not break.
pub(crate) const MINUS_SIGNS: [char; 4] = ['-', '−', '–', '‑'];
pub(crate) const TIMES_SIGNS: [char; 7] = ['*', '·', '⋅', '×', '∙', '•', '∗'];
pub(crate) const SLASHES: [char; 4] = ['/', '⁄', '∕', '÷'];

/// Whether `c` is white space, or one of the invisible marks that documents leave in copied text.
pub(crate) fn is_space(c: char) -> bool {
    if c.is_ascii() { matches!(c, ' ' | '\t'..='\r') } else { is_space_beyond_ascii(c) }
}

/// This is kept out of line, so that the test for ASCII is small enough to be inlined in loops.
#[inline(never)]
fn is_space_beyond_ascii(c: char) -> bool {
    if c < '\u{2000}' {
        return matches!(c, '\u{85}' | '\u{a0}');
    }
    matches!(c, '\u{2000}'..='\u{200f}' | '\u{2028}'..='\u{202f}' | '\u{205f}' | '\u{2060}' | '\u{3000}' | '\u{feff}')
}

/// The value of a digit such as `²`. Unicode keeps `¹`, `²` and `³` apart from the other seven.
pub(crate) fn superscript_digit(c: char) -> Option<u32> {
    match c {
        '¹' => Some(1),
        '²' | '³' => Some(c as u32 - '²' as u32 + 2),
        '⁰' | '⁴'..='⁹' => Some(c as u32 - '⁰' as u32),
        _ => None,
    }
}

/// Whether `c` can be part of the spelling of a unit, digits aside.
///
/// A user's unit may be in any script, so beyond ASCII this is every character that the grammar has no use for.
#[inline]
pub(crate) fn is_word(c: char) -> bool {
    match c {
        'a'..='z' | 'A'..='Z' | '_' | '%' | '\'' | '"' | '$' | '#' | '&' | '@' => true,
        _ => !c.is_ascii() && is_word_beyond_ascii(c),
    }
}

/// This is kept out of line for the same reason as `is_space_beyond_ascii`.
#[inline(never)]
fn is_word_beyond_ascii(c: char) -> bool {
    let is_sign = is_among(c, &MINUS_SIGNS) || is_among(c, &TIMES_SIGNS) || is_among(c, &SLASHES);
    let is_numeral = matches!(c, '¹' | '²' | '³' | '⁰' | '⁴'..='⁻' | '¼'..='¾' | '⅐'..='⅞');
    !(is_sign || is_numeral || is_space(c) || c.is_control() || matches!(c, '√' | '±'))
}

#[allow(clippy::manual_contains, reason = "`contains` is made for long slices, and is slower and larger here")]
fn is_among(c: char, options: &[char]) -> bool {
    options.iter().any(|&option| option == c)
}

#[derive(Clone, Copy)]
pub(crate) struct Scanner<'t> {
    pub(crate) text: &'t str,
    /// The byte offset of the next character.
    pub(crate) at: usize,
}

impl<'t> Scanner<'t> {
    /// A scanner at the first character that is not space. A text that is too long, or has no such character, is an error.
    pub(crate) fn begin(text: &'t str) -> Result<Self, ParseError> {
        if text.len() > MAX_BYTES {
            // The error points at the first character that is past the limit.
            let start = floor_char_boundary(text, MAX_BYTES);
            let mut scanner = Self { text, at: start };
            scanner.advance();
            return Err(scanner.error(Problem::TooLong, start..scanner.at));
        }

        let mut scanner = Self { text, at: 0 };
        scanner.skip_space();
        if scanner.is_at_end() { Err(scanner.error(Problem::Empty, 0..text.len())) } else { Ok(scanner) }
    }

    /// What has not been read yet.
    pub(crate) fn rest(&self) -> &'t str {
        self.text.get(self.at..).unwrap_or_default()
    }

    /// The rest as bytes, for matching ASCII with a slice pattern.
    pub(crate) fn bytes(&self) -> &'t [u8] {
        self.text.as_bytes().get(self.at..).unwrap_or_default()
    }

    /// The bytes that have been read since `start`.
    pub(crate) fn bytes_from(&self, start: usize) -> &'t [u8] {
        self.text.as_bytes().get(start..self.at).unwrap_or_default()
    }

    /// The span that has been read since `start`.
    pub(crate) fn since(&self, start: usize) -> Span {
        Span::new(start, self.at)
    }

    pub(crate) fn is_at_end(&self) -> bool {
        self.at >= self.text.len()
    }

    pub(crate) fn peek_byte(&self) -> Option<u8> {
        self.text.as_bytes().get(self.at).copied()
    }

    pub(crate) fn peek(&self) -> Option<char> {
        match self.peek_byte()? {
            byte if byte.is_ascii() => Some(byte.into()),
            _ => Self::decode_at(self.text, self.at),
        }
    }

    /// Decoding UTF-8 is kept out of line, or every loop over characters would hold a copy that ASCII never runs.
    #[inline(never)]
    fn decode_at(text: &str, at: usize) -> Option<char> {
        text.get(at..)?.chars().next()
    }

    pub(crate) fn sees(&self, test: impl Fn(char) -> bool) -> bool {
        self.peek().is_some_and(test)
    }

    pub(crate) fn sees_any(&self, options: &[char]) -> bool {
        self.sees(|c| is_among(c, options))
    }

    pub(crate) fn sees_digit(&self) -> bool {
        self.peek_byte().is_some_and(|byte| byte.is_ascii_digit())
    }

    /// Whether `byte` comes next, and a digit after it.
    pub(crate) fn sees_before_digit(&self, byte: u8) -> bool {
        matches!(*self.bytes(), [first, b'0'..=b'9', ..] if first == byte)
    }

    pub(crate) fn sees_word(&self) -> bool {
        self.sees(is_word)
    }

    /// Whether nothing but space is left.
    pub(crate) fn sees_only_space(mut self) -> bool {
        self.skip_space();
        self.is_at_end()
    }

    /// Moves past the next character, which must be there.
    pub(crate) fn advance(&mut self) {
        self.at += 1;
        // In UTF-8 these bytes continue a character.
        while let Some(0x80..=0xbf) = self.peek_byte() {
            self.at += 1;
        }
    }

    /// Takes the next character if `interpret` gives it a value, and returns that value.
    pub(crate) fn eat_as<T>(&mut self, interpret: impl Fn(char) -> Option<T>) -> Option<T> {
        let next = self.peek()?;
        let value = interpret(next)?;
        self.at += next.len_utf8();
        Some(value)
    }

    pub(crate) fn eat_if(&mut self, test: impl Fn(char) -> bool) -> bool {
        self.eat_as(|c| test(c).then_some(())).is_some()
    }

    /// Inlined, it compares with constants. Firmware lacks the flash for a copy at each call.
    #[cfg_attr(not(target_os = "none"), inline)]
    pub(crate) fn eat_any(&mut self, options: &[char]) -> bool {
        self.eat_if(|c| is_among(c, options))
    }

    /// `byte` must be ASCII.
    pub(crate) fn eat_byte(&mut self, byte: u8) -> bool {
        let is_next = self.peek_byte() == Some(byte);
        self.at += usize::from(is_next);
        is_next
    }

    pub(crate) fn eat(&mut self, text: &str) -> bool {
        self.eat_bytes(text.as_bytes(), false)
    }

    /// As `eat`, but ignores the case of ASCII letters if `in_any_case` is set. `text` must be whole characters.
    pub(crate) fn eat_bytes(&mut self, text: &[u8], in_any_case: bool) -> bool {
        let are_alike = |(a, b): (&u8, &u8)| a == b || (in_any_case && a.eq_ignore_ascii_case(b));
        let is_next = self.bytes().get(..text.len()).is_some_and(|next| next.iter().zip(text).all(are_alike));
        if is_next {
            self.at += text.len();
        }
        is_next
    }

    /// Takes `word` in any case, unless it only begins a longer word.
    pub(crate) fn eat_word(&mut self, word: &str) -> bool {
        self.attempt(|ahead| (ahead.eat_bytes(word.as_bytes(), true) && !ahead.sees_word()).then_some(())).is_some()
    }

    pub(crate) fn eat_while(&mut self, test: impl Fn(char) -> bool) -> &'t str {
        let start = self.at;
        while self.eat_if(&test) {}
        self.text.get(start..self.at).unwrap_or_default()
    }

    pub(crate) fn eat_digits(&mut self) -> &'t str {
        let start = self.at;
        self.skip_digits();
        self.text.get(start..self.at).unwrap_or_default()
    }

    /// Returns how many there were.
    pub(crate) fn skip_digits(&mut self) -> usize {
        let start = self.at;
        while self.sees_digit() {
            self.at += 1;
        }
        self.at - start
    }

    /// Returns whether there was any.
    ///
    /// There seldom is, so a call costs more than the test. Firmware lacks the flash for a copy at each call.
    #[cfg_attr(not(target_os = "none"), inline)]
    pub(crate) fn skip_space(&mut self) -> bool {
        let start = self.at;
        self.skip_while(is_space);
        self.at > start
    }

    pub(crate) fn skip_word(&mut self) {
        self.skip_while(is_word);
    }

    /// Moves past the characters that pass `test`. It goes by bytes, and decodes only those beyond ASCII.
    #[inline]
    fn skip_while(&mut self, test: impl Fn(char) -> bool) {
        while let Some(byte) = self.peek_byte() {
            self.at += match byte {
                ..0x80 if test(byte.into()) => 1,
                ..0x80 => break,
                _ => match Self::decode_at(self.text, self.at) {
                    Some(c) if test(c) => c.len_utf8(),
                    _ => break,
                },
            };
        }
    }

    /// Runs `read`, and goes back to where it began if that finds nothing.
    pub(crate) fn attempt<T>(&mut self, read: impl FnOnce(&mut Self) -> Option<T>) -> Option<T> {
        let start = self.at;
        let found = read(self);
        if found.is_none() {
            self.at = start;
        }
        found
    }

    /// Fails unless nothing but space is left.
    pub(crate) fn expect_end(mut self) -> Result<(), ParseError> {
        self.skip_space();
        if self.is_at_end() { Ok(()) } else { Err(self.error_here(Problem::Unexpected)) }
    }

    /// Blames `problem` on the next word or number, or else on the next character.
    pub(crate) fn fault_here(mut self, problem: Problem) -> Fault {
        let start = self.at;
        while self.eat_if(|c| is_word(c) || c.is_ascii_digit()) {}
        if self.at == start && !self.is_at_end() {
            self.advance();
        }
        self.since(start).has(problem)
    }

    /// As `fault_here`, for a caller that returns a whole error.
    pub(crate) fn error_here(&self, problem: Problem) -> ParseError {
        self.fault_here(problem).in_text(self.text)
    }

    pub(crate) fn error(&self, problem: Problem, range: Range<usize>) -> ParseError {
        ParseError::new(problem, self.text, range)
    }
}
