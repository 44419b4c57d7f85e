//! Searches the catalogue's spellings and prefixes.
//!
//! The catalogue has thousands of spellings. An array of structs would be slow to compile and large in flash, so the
//! macro writes byte strings. `TEXTS` holds the texts, run together. `ENTRIES` has an entry for each spelling, sorted by
//! length and then by [`folded`] text, and `STARTS` says at which entry each length begins. So `Pa`, `PA` and `pa` are
//! neighbours, and one binary search finds them all. Such neighbours are in the order of their declarations.
//!
//! An entry has five bytes, and its numbers are little-endian:
//!
//! | Bytes | Hold |
//! |---|---|
//! | 2 | the offset of its text in `TEXTS` |
//! | 2 | the [`UnitIndex`] of its unit |
//! | 1 | the index of its [`Form`] in `FORMS`, plus [`PRINTED`] if the unit prints with this spelling |

use core::cmp::Ordering;

use super::matching::folded;
use crate::catalogue::index::{ENTRIES, FORMS, PREFIXES, STARTS, TEXTS};
use crate::catalogue::tables::DEFINITIONS;
use crate::metrology::{Definition, Form, PrefixSpelling};

const ENTRY_BYTES: usize = 5;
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

/// The spellings of `length` bytes that begin with `start`, in any case. With a whole word as `start`, it finds that word.
pub(crate) fn spellings(length: usize, start: &[u8]) -> impl Iterator<Item = CatalogueSpelling> {
    let entries = match STARTS.get(length..) {
        Some(&[first, end, ..]) => ENTRIES.as_chunks().0.get(first.into()..end.into()).unwrap_or_default(),
        _ => &[],
    };
    let order = move |entry: &[u8; ENTRY_BYTES]| compare_starts(text_of(entry, length), start);
    let first = entries.partition_point(|entry| order(entry).is_lt());

    entries[first..].iter().take_while(move |entry| order(entry).is_eq()).map(move |entry| {
        let [_, _, unit_low, unit_high, form] = *entry;
        CatalogueSpelling {
            text: text_of(entry, length),
            unit: UnitIndex(u16::from_le_bytes([unit_low, unit_high])),
            form: &FORMS[usize::from(form & !PRINTED)],
            is_printed: form & PRINTED != 0,
        }
    })
}

#[allow(dead_code, reason = "only firmware and tests walk the whole table")]
pub(crate) fn all_spellings() -> impl Iterator<Item = CatalogueSpelling> {
    (0..STARTS.len()).flat_map(|length| spellings(length, &[]))
}

fn text_of(entry: &[u8; ENTRY_BYTES], length: usize) -> &'static [u8] {
    let offset = usize::from(u16::from_le_bytes([entry[0], entry[1]]));
    TEXTS.get(offset..offset + length).unwrap_or_default()
}

/// Compares two texts in the order of the table, as far as the shorter one goes.
fn compare_starts(a: &[u8], b: &[u8]) -> Ordering {
    let mut orders = a.iter().zip(b).map(|(&a, &b)| folded(a).cmp(&folded(b)));
    orders.find(|order| order.is_ne()).unwrap_or(Ordering::Equal)
}

/// The spellings of prefixes whose first byte is `initial` in either case, the shortest first: `k`, `Ki`, `kilo`, `kibi`.
pub(crate) fn prefixes_like(initial: u8) -> &'static [PrefixSpelling] {
    let order = |prefix: &PrefixSpelling| compare_starts(prefix.text.as_bytes(), &[initial]);
    let rest = &PREFIXES[PREFIXES.partition_point(|prefix| order(prefix).is_lt())..];
    &rest[..rest.iter().take_while(|prefix| order(prefix).is_eq()).count()]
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
        assert_eq!(all_spellings().count(), ENTRIES.len() / ENTRY_BYTES);
        for CatalogueSpelling { text, unit, .. } in all_spellings() {
            assert!(spellings(text.len(), text).any(|found| found.text == text && found.unit == unit), "{text:?}");
        }
        for PrefixSpelling { text, .. } in &PREFIXES {
            assert!(prefixes_like(text.as_bytes()[0]).iter().any(|found| found.text == *text), "{text}");
        }
    }
}
