//! Searches the catalogue's spellings and prefixes.
//!
//! The catalogue has over a thousand spellings. As structs they would be slow to compile and large in flash, so the
//! macro writes byte strings. `TEXTS` holds the texts, run together. `ENTRIES` has an entry for each spelling, sorted by
//! its first byte and then by its *key*, and `STARTS` says at which entry each first byte begins. The key is the length of
//! the text and its second byte. Both bytes are [`folded`], so `Pa`, `PA` and `pa` are neighbours, and one short binary
//! search finds them all without reading a text. Entries that tie are in the order of their declarations.
//!
//! An entry has seven bytes:
//!
//! | Bytes | Hold |
//! |---|---|
//! | 2 | its key: the length, and the second byte or else zero |
//! | 2 | the offset of its text in `TEXTS`, little-endian |
//! | 2 | the [`UnitIndex`] of its unit, little-endian |
//! | 1 | the index of its [`Form`] in `FORMS`, plus [`PRINTED`] if the unit prints with this spelling |

use super::matching::folded;
use crate::catalogue::index::{ENTRIES, FORMS, PREFIX_STARTS, PREFIXES, STARTS, TEXTS};
use crate::catalogue::tables::DEFINITIONS;
use crate::metrology::{Definition, Form, PrefixSpelling};

const ENTRY_BYTES: usize = 7;
const PRINTED: u8 = 1 << 7;

/// The index of a unit in the catalogue's table of definitions.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) struct UnitIndex(u16);

impl UnitIndex {
    pub(crate) fn get(self) -> usize {
        self.0.into()
    }

    pub(crate) fn definition(self) -> Option<&'static Definition> {
        static UNITS: &[&Definition] = DEFINITIONS;
        UNITS.get(self.get()).copied()
    }
}

/// A form in which a unit of the catalogue is held.
pub(super) trait FromIndex: Sized {
    fn from_index(unit: UnitIndex) -> Option<Self>;
}

impl FromIndex for &'static Definition {
    fn from_index(unit: UnitIndex) -> Option<Self> {
        unit.definition()
    }
}

/// One spelling of one unit of the catalogue.
#[derive(Clone, Copy)]
pub(crate) struct CatalogueSpelling {
    pub(crate) text: &'static [u8],
    pub(crate) unit: UnitIndex,
    pub(crate) form: &'static Form,
    /// Whether the unit prints with it.
    pub(crate) is_printed: bool,
}

/// The spellings of `length` bytes that begin as `start` does, in any case. Only two bytes of `start` are compared.
pub(crate) fn spellings(length: usize, start: &[u8]) -> impl Iterator<Item = CatalogueSpelling> {
    let entries = match start.first().and_then(|&initial| STARTS.get(folded(initial).into()..)) {
        Some(&[first, end, ..]) => entries().get(first.into()..end.into()).unwrap_or_default(),
        _ => &[],
    };
    // No spelling is as long as the length at which this saturates.
    let length = u8::try_from(length).unwrap_or(u8::MAX);
    let seconds = start.get(1).map_or([0, u8::MAX], |&second| [folded(second); 2]);
    let [lowest, highest] = seconds.map(|second| u16::from_be_bytes([length, second]));

    let first = entries.partition_point(|entry| key(entry) < lowest);
    entries[first..].iter().take_while(move |entry| key(entry) <= highest).map(decode)
}

#[allow(dead_code, reason = "only firmware and tests walk the whole table")]
pub(crate) fn all_spellings() -> impl Iterator<Item = CatalogueSpelling> {
    entries().iter().map(decode)
}

fn entries() -> &'static [[u8; ENTRY_BYTES]] {
    ENTRIES.as_chunks().0
}

fn key(entry: &[u8; ENTRY_BYTES]) -> u16 {
    u16::from_be_bytes([entry[0], entry[1]])
}

fn decode(entry: &[u8; ENTRY_BYTES]) -> CatalogueSpelling {
    let [length, _, offset_low, offset_high, unit_low, unit_high, form] = *entry;
    let offset = usize::from(u16::from_le_bytes([offset_low, offset_high]));
    CatalogueSpelling {
        text: TEXTS.get(offset..offset + usize::from(length)).unwrap_or_default(),
        unit: UnitIndex(u16::from_le_bytes([unit_low, unit_high])),
        form: &FORMS[usize::from(form & !PRINTED)],
        is_printed: form & PRINTED != 0,
    }
}

/// The spellings of prefixes whose first byte is `initial` in either case, the shortest first: `k`, `Ki`, `kilo`, `kibi`.
pub(crate) fn prefixes_like(initial: u8) -> &'static [PrefixSpelling] {
    match PREFIX_STARTS.get(initial.to_ascii_lowercase().into()..) {
        Some(&[first, end, ..]) => PREFIXES.get(first.into()..end.into()).unwrap_or_default(),
        _ => &[],
    }
}

/// Each way to write each of `allowed` before a name, or before a symbol.
#[cfg(feature = "runtime")]
pub(crate) fn prefixes_among(
    allowed: crate::metrology::Prefixes,
    is_name: bool,
) -> impl Iterator<Item = &'static PrefixSpelling> {
    PREFIXES.iter().filter(move |spelling| spelling.is_name == is_name && allowed.allows(spelling.prefix))
}

#[cfg(test)]
mod tests {
    use super::*;

    /// The macro sorts the tables, and a binary search misses entries unless it agrees with that order.
    #[test]
    fn a_search_finds_every_spelling_and_prefix() {
        for CatalogueSpelling { text, unit, .. } in all_spellings() {
            assert!(spellings(text.len(), text).any(|found| found.text == text && found.unit == unit), "{text:?}");
        }
        for PrefixSpelling { text, .. } in &PREFIXES {
            assert!(prefixes_like(text.as_bytes()[0]).iter().any(|found| found.text == *text), "{text}");
        }
    }
}
