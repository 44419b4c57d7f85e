//! A position in the text, and the classes of characters.
//!
//! Small functions are inlined for speed, except in firmware, where each copy would cost flash.

use core::ops::Range;

use super::{ParseError, Problem};

pub(crate) const MINUS_SIGNS: [char; 4] = ['-', '−', '–', '‑'];
pub(crate) const TIMES_SIGNS: [char; 7] = ['*', '·', '⋅', '×', '∙', '•', '∗'];
pub(crate) const SLASHES: [char; 4] = ['/', '⁄', '∕', '÷'];

#[derive(Clone, Copy)]
pub(crate) struct Scanner<'t> {
    pub(crate) text: &'t str,
    pub(crate) at: usize,
}

/// White space, and the invisible marks that documents leave in copied text.
#[cfg_attr(not(target_os = "none"), inline)]
pub(crate) fn is_space(c: char) -> bool {
    if c.is_ascii() {
        return matches!(c, ' ' | '\t'..='\r');
    }
    matches!(c, '\u{85}' | '\u{a0}' | '\u{2000}'..='\u{200f}' | '\u{2028}'..='\u{202f}' | '\u{205f}' | '\u{2060}' | '\u{3000}' | '\u{feff}')
}

#[cfg_attr(not(target_os = "none"), inline)]
pub(crate) fn superscript_digit(c: char) -> Option<u32> {
    match c {
        '¹' => Some(1),
        '²' | '³' => Some(c as u32 - '²' as u32 + 2),
        '⁰' | '⁴'..='⁹' => Some(c as u32 - '⁰' as u32),
        _ => None,
    }
}

/// Whether `c` can be part of the spelling of a unit, digits aside.
#[cfg_attr(not(target_os = "none"), inline)]
pub(crate) fn is_word(c: char) -> bool {
    /// A bit for each ASCII character.
    const ASCII: [u32; 4] = {
        let mut bits = [0; 4];
        let mut byte = 0_u8;
        while byte.is_ascii() {
            let is_word =
                byte.is_ascii_alphabetic() || matches!(byte, b'_' | b'%' | b'\'' | b'"' | b'$' | b'#' | b'&' | b'@');
            bits[byte as usize / 32] |= (is_word as u32) << (byte % 32);
            byte += 1;
        }
        bits
    };
    // Dividing first keeps the whole character where `usize` has 16 bits.
    match ASCII.get((c as u32 / 32) as usize) {
        Some(bits) => bits >> (c as u32 % 32) & 1 == 1,
        None => is_word_beyond_ascii(c),
    }
}

fn is_word_beyond_ascii(c: char) -> bool {
    if matches!(c, '°' | 'µ' | 'Α'..='ω') || (!cfg!(target_os = "none") && matches!(c, '′' | '″')) {
        return true;
    }
    let is_sign = is_among(c, &MINUS_SIGNS) || is_among(c, &TIMES_SIGNS) || is_among(c, &SLASHES);
    let is_numeral = matches!(c, '¹' | '²' | '³' | '⁰' | '⁴'..='⁻' | '¼'..='¾' | '⅐'..='⅞');
    !(is_sign || is_numeral || is_space(c) || c.is_control() || matches!(c, '√' | '±'))
}

#[cfg_attr(target_os = "none", inline(never))]
#[cfg_attr(not(target_os = "none"), inline)]
#[allow(clippy::manual_contains, reason = "`contains` is made for long slices, and is slower and larger here")]
fn is_among(c: char, options: &[char]) -> bool {
    options.iter().any(|&option| option == c)
}

/// Few texts need it, so it is kept out of the loops over ASCII.
#[cfg_attr(not(target_os = "none"), inline(never))]
fn char_at(text: &str, at: usize) -> Option<char> {
    text.get(at..)?.chars().next()
}

/// Where a run of space ends.
#[inline(never)]
fn end_of_space(text: &str, at: usize) -> usize {
    let mut scanner = Scanner { text, at };
    while scanner.eat_if(is_space) {}
    scanner.at
}

impl<'t> Scanner<'t> {
    #[inline]
    pub(crate) fn rest(&self) -> &'t str {
        self.text.get(self.at..).unwrap_or_default()
    }

    /// The rest, for matching ASCII.
    #[inline]
    pub(crate) fn bytes(&self) -> &'t [u8] {
        self.text.as_bytes().get(self.at..).unwrap_or_default()
    }

    /// What has been read since `start`.
    #[inline]
    pub(crate) fn bytes_from(&self, start: usize) -> &'t [u8] {
        self.text.as_bytes().get(start..self.at).unwrap_or_default()
    }

    #[inline]
    pub(crate) fn peek_byte(&self) -> Option<u8> {
        self.text.as_bytes().get(self.at).copied()
    }

    #[cfg_attr(not(target_os = "none"), inline)]
    pub(crate) fn peek(&self) -> Option<char> {
        match self.peek_byte()? {
            byte if byte.is_ascii() => Some(byte.into()),
            _ => char_at(self.text, self.at),
        }
    }

    #[inline]
    pub(crate) fn sees(&self, test: impl Fn(char) -> bool) -> bool {
        self.peek().is_some_and(test)
    }

    #[cfg_attr(target_os = "none", inline(never))]
    #[cfg_attr(not(target_os = "none"), inline)]
    pub(crate) fn sees_any(&self, options: &[char]) -> bool {
        self.sees(|c| is_among(c, options))
    }

    #[cfg_attr(target_os = "none", inline(never))]
    #[cfg_attr(not(target_os = "none"), inline)]
    pub(crate) fn sees_digit(&self) -> bool {
        self.peek_byte().is_some_and(|byte| byte.is_ascii_digit())
    }

    /// Whether `byte` comes next, and a digit after it.
    #[cfg_attr(target_os = "none", inline(never))]
    #[cfg_attr(not(target_os = "none"), inline)]
    pub(crate) fn sees_before_digit(&self, byte: u8) -> bool {
        self.peek_byte() == Some(byte) && self.text.as_bytes().get(self.at + 1).is_some_and(u8::is_ascii_digit)
    }

    #[cfg_attr(target_os = "none", inline(never))]
    #[cfg_attr(not(target_os = "none"), inline)]
    pub(crate) fn sees_word(&self) -> bool {
        self.sees(is_word)
    }

    /// Takes the next character if `meaning` has one for it.
    #[inline]
    pub(crate) fn eat_as<T>(&mut self, meaning: impl Fn(char) -> Option<T>) -> Option<T> {
        let found = meaning(self.peek()?)?;
        self.advance();
        Some(found)
    }

    /// Moves past the next character, which must be there.
    #[cfg_attr(target_os = "none", inline(never))]
    #[cfg_attr(not(target_os = "none"), inline)]
    pub(crate) fn advance(&mut self) {
        self.at += 1;
        while let Some(0x80..=0xbf) = self.peek_byte() {
            self.at += 1;
        }
    }

    #[inline]
    pub(crate) fn eat_if(&mut self, test: impl Fn(char) -> bool) -> bool {
        self.eat_as(|c| test(c).then_some(())).is_some()
    }

    #[cfg_attr(not(target_os = "none"), inline)]
    pub(crate) fn eat_any(&mut self, options: &[char]) -> bool {
        self.eat_if(|c| is_among(c, options))
    }

    /// `byte` must be ASCII.
    #[cfg_attr(target_os = "none", inline(never))]
    #[cfg_attr(not(target_os = "none"), inline)]
    pub(crate) fn eat_byte(&mut self, byte: u8) -> bool {
        let found = self.peek_byte() == Some(byte);
        self.at += usize::from(found);
        found
    }

    #[inline]
    pub(crate) fn eat(&mut self, text: &str) -> bool {
        self.eat_bytes(text.as_bytes(), false)
    }

    #[inline]
    pub(crate) fn eat_while(&mut self, test: impl Fn(char) -> bool) -> &'t str {
        let start = self.at;
        while self.eat_if(&test) {}
        self.text.get(start..self.at).unwrap_or_default()
    }

    #[inline]
    pub(crate) fn eat_digits(&mut self) -> &'t str {
        let count = self.skip_digits();
        self.text.get(self.at - count..self.at).unwrap_or_default()
    }

    /// Returns how many there were.
    #[cfg_attr(target_os = "none", inline(never))]
    #[cfg_attr(not(target_os = "none"), inline)]
    pub(crate) fn skip_digits(&mut self) -> usize {
        let start = self.at;
        while self.sees_digit() {
            self.at += 1;
        }
        self.at - start
    }

    /// Returns whether there was any.
    #[cfg_attr(not(target_os = "none"), inline)]
    pub(crate) fn skip_space(&mut self) -> bool {
        let start = self.at;
        if cfg!(target_os = "none") {
            while self.eat_if(is_space) {}
            return self.at > start;
        }

        // Nearly all space is one blank or none, before a visible character.
        self.eat_byte(b' ');
        if !matches!(
            self.bytes(),
            [] | [b'!'..=0x7f, ..] | [0xc2, 0xa1..=0xff, ..] | [0xce, ..] | [0xe2, 0x80, 0xb0..=0xff, ..]
        ) {
            self.at = end_of_space(self.text, self.at);
        }
        self.at > start
    }

    /// Whether nothing but space is left.
    pub(crate) fn sees_only_space(mut self) -> bool {
        self.skip_space();
        self.peek_byte().is_none()
    }

    #[inline(never)]
    pub(crate) fn skip_word(&mut self) {
        while self.eat_if(is_word) {}
    }

    /// As `eat`, and if `in_any_case` whatever the case of ASCII letters. `text` must be whole characters.
    #[cfg_attr(target_os = "none", inline(never))]
    #[cfg_attr(not(target_os = "none"), inline)]
    pub(crate) fn eat_bytes(&mut self, text: &[u8], in_any_case: bool) -> bool {
        let mut at = self.at;
        for &wanted in text {
            let Some(&byte) = self.text.as_bytes().get(at) else { return false };
            let is_other_case = byte ^ wanted == b'a' ^ b'A' && byte.is_ascii_alphabetic();
            if byte != wanted && !(in_any_case && is_other_case) {
                return false;
            }
            at += 1;
        }
        self.at = at;
        true
    }

    /// Takes a whole word, in any case.
    #[cfg_attr(not(target_os = "none"), inline)]
    pub(crate) fn eat_word(&mut self, word: &str) -> bool {
        self.attempt(|ahead| (ahead.eat_bytes(word.as_bytes(), true) && !ahead.sees_word()).then_some(())).is_some()
    }

    /// Runs `read`, and goes back to where it began if that finds nothing.
    #[inline]
    pub(crate) fn attempt<T>(&mut self, read: impl FnOnce(&mut Self) -> Option<T>) -> Option<T> {
        let start = self.at;
        let found = read(self);
        if found.is_none() {
            self.at = start;
        }
        found
    }

    /// Runs `read` on a copy, so that a rare call does not keep this scanner out of registers.
    #[inline]
    pub(crate) fn aside<T>(&mut self, read: impl FnOnce(&mut Self) -> T) -> T {
        let mut copy = *self;
        let found = read(&mut copy);
        self.at = copy.at;
        found
    }

    #[inline]
    pub(crate) fn error(&self, problem: Problem, range: Range<usize>) -> ParseError {
        ParseError::new(problem, self.text, range)
    }
}
