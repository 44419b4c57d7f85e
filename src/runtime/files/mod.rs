//! Definition files.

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
    fn at(self, offset: usize, error: Error) -> Error {
        let before = &self.0.as_bytes()[..offset.min(self.0.len())];
        error.on_line(1 + before.iter().filter(|&&byte| byte == b'\n').count())
    }

    /// What `add` makes of the units, each of which comes with its offset.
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
