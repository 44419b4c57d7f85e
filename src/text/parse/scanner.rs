//! A position in the text, and the classes of characters.

use core::ops::Range;

use super::{ParseError, Problem};
use crate::dimension::SUPERSCRIPT_DIGITS;

pub(crate) const MINUS_SIGNS: [char; 4] = ['-', '−', '–', '‑'];
pub(crate) const TIMES_SIGNS: [char; 7] = ['*', '·', '⋅', '×', '∙', '•', '∗'];
pub(crate) const SLASHES: [char; 4] = ['/', '⁄', '∕', '÷'];

#[derive(Clone, Copy)]
pub(crate) struct Scanner<'t> {
    pub(crate) text: &'t str,
    pub(crate) at: usize,
}

/// White space, and the invisible marks that documents leave in copied text.
#[inline]
pub(crate) fn is_space(c: char) -> bool {
    if c.is_ascii() {
        return matches!(c, ' ' | '\t'..='\r');
    }
    matches!(c, '\u{85}' | '\u{a0}' | '\u{2000}'..='\u{200f}' | '\u{2028}'..='\u{202f}' | '\u{205f}' | '\u{2060}' | '\u{3000}' | '\u{feff}')
}

pub(crate) fn superscript_digit(c: char) -> Option<u32> {
    SUPERSCRIPT_DIGITS.iter().position(|&digit| digit == c).map(|digit| digit as u32)
}

/// Whether `c` can be part of the spelling of a unit, digits aside.
#[inline]
pub(crate) fn is_word(c: char) -> bool {
    if c.is_ascii() {
        return c.is_ascii_alphabetic() || matches!(c, '_' | '%' | '\'' | '"' | '$' | '#' | '&' | '@');
    }
    let is_sign = MINUS_SIGNS.contains(&c) || TIMES_SIGNS.contains(&c) || SLASHES.contains(&c);
    let is_numeral = matches!(c, '¹' | '²' | '³' | '⁰' | '⁴'..='⁻' | '¼'..='¾' | '⅐'..='⅞');
    !(is_sign || is_numeral || is_space(c) || c.is_control() || matches!(c, '√' | '±'))
}

impl<'t> Scanner<'t> {
    #[inline]
    pub(crate) fn rest(&self) -> &'t str {
        self.text.get(self.at..).unwrap_or_default()
    }

    #[inline]
    pub(crate) fn peek(&self) -> Option<char> {
        match self.text.as_bytes().get(self.at) {
            Some(&byte) if byte.is_ascii() => Some(byte.into()),
            _ => self.rest().chars().next(),
        }
    }

    #[inline]
    pub(crate) fn sees(&self, test: impl Fn(char) -> bool) -> bool {
        self.peek().is_some_and(test)
    }

    #[inline]
    pub(crate) fn sees_digit(&self) -> bool {
        self.text.as_bytes().get(self.at).is_some_and(u8::is_ascii_digit)
    }

    #[inline]
    pub(crate) fn eat_if(&mut self, test: impl Fn(char) -> bool) -> bool {
        let next = self.peek().filter(|&c| test(c));
        self.at += next.map_or(0, char::len_utf8);
        next.is_some()
    }

    #[inline]
    pub(crate) fn eat_any(&mut self, options: &[char]) -> bool {
        self.eat_if(|c| options.contains(&c))
    }

    #[inline]
    pub(crate) fn eat(&mut self, text: &str) -> bool {
        let found = self.text.as_bytes()[self.at..].starts_with(text.as_bytes());
        self.at += if found { text.len() } else { 0 };
        found
    }

    #[inline]
    pub(crate) fn eat_while(&mut self, test: impl Fn(char) -> bool) -> &'t str {
        let start = self.at;
        while self.eat_if(&test) {}
        self.text.get(start..self.at).unwrap_or_default()
    }

    #[inline]
    pub(crate) fn eat_digits(&mut self) -> &'t str {
        self.eat_while(|c| c.is_ascii_digit())
    }

    /// Returns whether there was any.
    #[inline]
    pub(crate) fn skip_space(&mut self) -> bool {
        let start = self.at;
        while self.eat_if(is_space) {}
        self.at > start
    }

    /// Takes a whole word, in any case.
    #[inline]
    pub(crate) fn eat_word(&mut self, word: &str) -> bool {
        let starts = self
            .text
            .as_bytes()
            .get(self.at..self.at + word.len())
            .is_some_and(|next| next.eq_ignore_ascii_case(word.as_bytes()));
        let found = starts && !Self { at: self.at + word.len(), ..*self }.sees(is_word);
        self.at += if found { word.len() } else { 0 };
        found
    }

    /// Runs `read`, and goes back to where it began if that finds nothing.
    #[inline]
    pub(crate) fn attempt<T>(&mut self, read: impl FnOnce(&mut Self) -> Option<T>) -> Option<T> {
        let mut ahead = *self;
        let found = read(&mut ahead)?;
        *self = ahead;
        Some(found)
    }

    pub(crate) fn error(&self, problem: Problem, range: Range<usize>) -> ParseError {
        ParseError::new(problem, self.text, range)
    }

    /// An error about the next word, number or character.
    pub(crate) fn error_here(&self, problem: Problem) -> ParseError {
        let mut ahead = *self;
        if ahead.eat_while(|c| is_word(c) || c.is_ascii_digit()).is_empty() {
            ahead.eat_if(|_| true);
        }
        self.error(problem, self.at..ahead.at)
    }
}
