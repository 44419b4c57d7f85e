//! A short string on the stack.

use core::fmt::{self, Write};

use crate::backports::floor_char_boundary;

/// Keeps the characters that fit, and fails the write that does not.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) struct Buffer<const N: usize> {
    bytes: [u8; N],
    len: u8,
}

impl<const N: usize> Buffer<N> {
    pub(crate) const EMPTY: Self = Self { bytes: [0; N], len: 0 };

    pub(crate) fn as_str(&self) -> &str {
        // Only whole characters are ever stored.
        core::str::from_utf8(&self.bytes[..self.len()]).unwrap_or_default()
    }

    #[inline]
    pub(crate) fn as_bytes(&self) -> &[u8] {
        &self.bytes[..self.len().min(N)]
    }

    /// Appends one byte if there is room. The caller sees to it that characters are whole.
    #[cfg_attr(target_os = "none", inline(never))]
    pub(crate) fn push_byte(&mut self, byte: u8) {
        if let Some(slot) = self.bytes.get_mut(usize::from(self.len)) {
            *slot = byte;
            self.len += 1;
        }
    }

    /// Appends whole characters if there is room for them all.
    #[inline]
    pub(crate) fn push_bytes(&mut self, bytes: &[u8]) {
        let start = self.len();
        if let Some(room) = self.bytes.get_mut(start..start + bytes.len()) {
            room.copy_from_slice(bytes);
            self.len += bytes.len() as u8;
        }
    }

    /// `len` must be one that it has had.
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
        self.push_bytes(&text.as_bytes()[..count]);
        if count == text.len() { Ok(()) } else { Err(fmt::Error) }
    }
}
