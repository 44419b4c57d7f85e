//! Definition files.
//!
//! A loader only turns a file into [`Definition`]s. The registry does all the checking, so a file means exactly what
//! the same calls of `define` would. Take this TOML:
//!
//! ```toml
//! [[unit]]
//! symbol = "shaku"
//! equals = "10/33 m"
//! ```
//!
//! 1. `decode`, in this file, makes text of the bytes.
//! 2. `toml` checks the keys, and makes `Definition::derived("shaku", "10/33 m")`. It keeps the byte offset of the
//!    table. Numbers stay as their digits, so that they stay exact.
//! 3. The registry sorts all the definitions, and adds them to a copy of itself.
//! 4. If one fails, [`FileText`] turns its offset into the line of the error. Otherwise the copy replaces the registry.
//!
//! `xml` does the same for the format of a .NET library. Start with `load_toml`.

#[cfg(feature = "toml")]
mod toml;
#[cfg(feature = "xml")]
mod xml;

use alloc::borrow::Cow;
use alloc::string::String;
use alloc::vec::Vec;

use super::error::error;
use super::{Definition, Error, Registry};

const MAX_FILE_BYTES: usize = 64 << 20;

/// The text of a file, for turning offsets into lines.
#[derive(Clone, Copy)]
struct FileText<'a>(&'a str);

impl FileText<'_> {
    /// `error`, with the line that the byte at `offset` is on.
    fn at(self, offset: usize, error: Error) -> Error {
        let before = &self.0.as_bytes()[..offset.min(self.0.len())];
        error.on_line(1 + before.iter().filter(|&&byte| byte == b'\n').count())
    }

    /// Lets `add` add the units, each of which comes with its offset, and gives its error the line of the one at fault.
    fn add_units(
        self,
        units: Vec<(usize, Definition)>,
        add: impl FnOnce(Vec<Definition>) -> Result<Registry, (usize, Error)>,
    ) -> Result<Registry, Error> {
        let (offsets, definitions): (Vec<_>, _) = units.into_iter().unzip();
        add(definitions).map_err(|(index, error)| self.at(offsets[index], error))
    }
}

/// Reads UTF-8, or UTF-16 in either order, with or without a byte-order mark.
fn decode(bytes: &[u8]) -> Result<Cow<'_, str>, Error> {
    if bytes.len() > MAX_FILE_BYTES {
        return Err(error!(File, "the file is larger than the limit of {} MiB", MAX_FILE_BYTES >> 20));
    }
    let (to_unit, body): (fn([u8; 2]) -> u16, _) = match bytes {
        [0xff, 0xfe, 0, 0, ..] | [0, 0, ..] => {
            return Err(error!(File, "the file is not UTF-8 or UTF-16; save it as UTF-8"));
        }
        [0xff, 0xfe, body @ ..] => (u16::from_le_bytes, body),
        [0xfe, 0xff, body @ ..] => (u16::from_be_bytes, body),
        // Without a mark, the zero byte of a first character in ASCII gives the order away.
        [_, 0, ..] => (u16::from_le_bytes, bytes),
        [0, ..] => (u16::from_be_bytes, bytes),
        _ => {
            let body = bytes.strip_prefix("\u{feff}".as_bytes()).unwrap_or(bytes);
            return core::str::from_utf8(body).map(Cow::Borrowed).map_err(|invalid| {
                let valid = FileText(core::str::from_utf8(&body[..invalid.valid_up_to()]).unwrap_or_default());
                valid.at(usize::MAX, error!(File, "the file is not UTF-8 or UTF-16; save it as UTF-8"))
            });
        }
    };
    let (pairs, odd) = body.as_chunks();
    let text = char::decode_utf16(pairs.iter().copied().map(to_unit))
        .collect::<Result<String, _>>()
        .ok()
        .filter(|_| odd.is_empty());
    text.map(Cow::Owned).ok_or_else(|| error!(File, "the file is broken UTF-16"))
}

fn unknown_key(what: &str, key: &str, known: &[&str]) -> Error {
    error!(File, "unknown {what} `{key}`; expected one of `{}`", known.join("`, `"))
}
