//! Searches the catalogue's spellings and prefixes.
//!
//! The catalogue has over a thousand spellings. As structs they would be slow to compile and large in flash, so the
//! macro writes byte strings. `TEXTS` holds the texts, run together. `ENTRIES` has an entry for each spelling.
//!
//! Entries with the same first byte and length are a *group*, and `STARTS` says at which entry each group begins. The
//! groups of one first byte are in a row, for the lengths one, two and so on, and `FIRST_GROUPS` says where that row
//! begins. A group is sorted by *key*, which is the second byte, and then in the order of declaration. Both bytes are
//! [`folded`], so `Pa`, `PA` and `pa` are neighbours: they are in the second group of `p`, and have the key `a`.
//!
//! An entry has six bytes:
//!
//! | Bytes | Hold |
//! |---|---|
//! | 1 | its key, which is zero if the text has one byte |
//! | 2 | the offset of its text in `TEXTS`, little-endian |
//! | 2 | the [`UnitIndex`] of its unit, little-endian |
//! | 1 | the index of its [`Form`] in `FORMS`, plus [`PRINTED`] if the unit prints with this spelling |

use super::matching::folded;
use crate::catalogue::index::{ENTRIES, FIRST_GROUPS, FORMS, PREFIX_STARTS, PREFIXES, STARTS, TEXTS};
use crate::catalogue::tables::DEFINITIONS;
use crate::metrology::{Definition, Form, PrefixSpelling};

const ENTRY_BYTES: usize = 6;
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
#[inline]
pub(crate) fn spellings(length: usize, start: &[u8]) -> impl Iterator<Item = CatalogueSpelling> {
    let entries = start.first().and_then(|&initial| group(folded(initial), length)).unwrap_or_default();
    let (lowest, highest) = start.get(1).map_or((0, u8::MAX), |&second| (folded(second), folded(second)));

    // A group has so few entries that a binary search would be slower.
    let first = entries.iter().take_while(|&&[key, ..]| key < lowest).count();
    entries[first..].iter().take_while(move |&&[key, ..]| key <= highest).map(move |entry| decode(entry, length))
}

#[allow(dead_code, reason = "only firmware and tests walk the whole table")]
pub(crate) fn all_spellings() -> impl Iterator<Item = CatalogueSpelling> {
    (0..=u8::MAX).flat_map(|initial| {
        let groups = (1..).map_while(move |length| Some((group(initial, length)?, length)));
        groups.flat_map(|(entries, length)| entries.iter().map(move |entry| decode(entry, length)))
    })
}

/// The entries with this folded first byte and this length. `None` if no spelling with that byte is so long.
#[inline]
fn group(initial: u8, length: usize) -> Option<&'static [[u8; ENTRY_BYTES]]> {
    let &[first_group, end_of_row] = FIRST_GROUPS.get(initial.into()..)?.first_chunk()?;
    let group = usize::from(first_group) + length.checked_sub(1)?;
    let &[first, end] = STARTS.get(group..).filter(|_| group < end_of_row.into())?.first_chunk()?;
    ENTRIES.as_chunks().0.get(first.into()..end.into())
}

fn decode(entry: &[u8; ENTRY_BYTES], length: usize) -> CatalogueSpelling {
    let [_, offset_low, offset_high, unit_low, unit_high, form] = *entry;
    let offset = usize::from(u16::from_le_bytes([offset_low, offset_high]));
    CatalogueSpelling {
        text: TEXTS.get(offset..offset + length).unwrap_or_default(),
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

    /// The macro sorts the tables, and a search misses entries unless it agrees with that order.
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
