//! A short string on the stack, for text that must be kept or looked over where there is no allocator.

use core::fmt::{self, Write};

use crate::backports::floor_char_boundary;

/// Up to `N` bytes of text, where `N` is at most 255. A write that is too long keeps the characters that fit, and fails.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) struct Buffer<const N: usize> {
    /// Those past `len` are zero, so that equal texts compare equal.
    bytes: [u8; N],
    len: u8,
}

impl<const N: usize> Buffer<N> {
    pub(crate) const EMPTY: Self = Self { bytes: [0; N], len: 0 };

    pub(crate) fn as_str(&self) -> &str {
        // Only whole characters are ever stored.
        core::str::from_utf8(&self.bytes[..self.len()]).unwrap_or_default()
    }

    pub(crate) fn as_bytes(&self) -> &[u8] {
        &self.bytes[..self.len().min(N)]
    }

    /// Appends one byte if there is room. The caller sees to it that characters are whole.
    pub(crate) fn push_byte(&mut self, byte: u8) {
        if let Some(slot) = self.bytes.get_mut(usize::from(self.len)) {
            *slot = byte;
            self.len += 1;
        }
    }

    /// Goes back to an earlier length. Any other `len` could cut a character in two.
    pub(crate) fn truncate(&mut self, len: usize) {
        self.bytes.iter_mut().skip(len).for_each(|byte| *byte = 0);
        self.len = len as u8;
    }

    pub(crate) fn len(&self) -> usize {
        self.len.into()
    }
}

impl<const N: usize> Write for Buffer<N> {
    fn write_str(&mut self, text: &str) -> fmt::Result {
        let count = floor_char_boundary(text, N - self.len());
        text.bytes().take(count).for_each(|byte| self.push_byte(byte));
        if count == text.len() { Ok(()) } else { Err(fmt::Error) }
    }
}
