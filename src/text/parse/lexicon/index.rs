//! The catalogue's spellings, in tables that the macro has sorted.
//!
//! They are in order of their initial, which is the low five bits of the first byte and so ignores ASCII
//! case, and then in buckets by their [`Digest`]. An entry has six bytes, and its numbers are little-endian:
//!
//! | Bits | Hold |
//! |---|---|
//! | 16 | the offset of its text |
//! | 10, 6 | the place of its unit, and the length of its text |
//! | 7, 1 | the place of its form, and whether the unit prints with it |
//! | 8 | more of its digest, which rules most entries out without a look at their text |

use super::matching::folded;
use crate::catalogue::index::{
    ENTRIES, FORMS, NUMBERED_ENDINGS, PHRASE_ENDINGS, PHRASE_JOINTS, PREFIX_STARTS, PREFIXES, STARTS, TEXTS,
};
use crate::metrology::{Form, PrefixSpelling};

const INITIALS: u8 = 32;
const BUCKETS_PER_INITIAL: usize = 32;
const UNIT_BITS: u32 = 10;
const PRINTED: u8 = 1 << 7;

/// The place of a unit in the catalogue's table of definitions.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) struct UnitIndex(pub(crate) u16);

impl UnitIndex {
    #[inline]
    pub(crate) fn get(self) -> usize {
        self.0.into()
    }

    #[cfg(any(not(target_os = "none"), feature = "runtime"))]
    #[inline]
    pub(crate) fn definition(self) -> Option<&'static crate::metrology::Definition> {
        static UNITS: &[&crate::metrology::Definition] = crate::catalogue::tables::DEFINITIONS;
        UNITS.get(self.get()).copied()
    }
}

/// One spelling of the catalogue.
#[derive(Clone, Copy)]
pub(crate) struct Listed(&'static [u8; 6]);

impl Listed {
    #[inline]
    fn number_at(self, offset: usize) -> u16 {
        u16::from_le_bytes([self.0[offset], self.0[offset + 1]])
    }

    #[inline]
    pub(crate) fn text(self) -> &'static [u8] {
        let start = usize::from(self.number_at(0));
        TEXTS.get(start..start + self.len()).unwrap_or_default()
    }

    #[inline]
    pub(crate) fn len(self) -> usize {
        usize::from(self.number_at(2) >> UNIT_BITS)
    }

    #[inline]
    pub(crate) fn unit(self) -> UnitIndex {
        UnitIndex(self.number_at(2) % (1 << UNIT_BITS))
    }

    #[inline]
    pub(crate) fn is_printed(self) -> bool {
        self.0[4] & PRINTED != 0
    }

    #[inline]
    pub(crate) fn form(self) -> &'static Form {
        &FORMS[usize::from(self.0[4] & !PRINTED)]
    }
}

/// A letter's place in the alphabet, in either case; zero for any other byte.
#[inline]
fn letter(byte: u8) -> u8 {
    let place = (byte | 0x20).wrapping_sub(b'a');
    if place < 26 { place + 1 } else { 0 }
}

/// A hash of a spelling's length and of two of its bytes, which is the same for all cases and joiners.
struct Digest {
    bucket: usize,
    check: u8,
}

impl Digest {
    #[inline]
    fn of(text: &[u8]) -> Option<Self> {
        let key = [folded(*text.last()?), folded(text[text.len() / 2]), text.len() as u8, 0];
        let hash = u32::from_le_bytes(key).wrapping_mul(0x9e37_79b1);
        Some(Self { bucket: first_bucket(text[0]) + (hash >> 27) as usize, check: (hash >> 19) as u8 })
    }
}

#[inline]
fn first_bucket(initial: u8) -> usize {
    usize::from(initial % INITIALS) * BUCKETS_PER_INITIAL
}

#[inline]
fn buckets(first: usize, count: usize) -> &'static [[u8; 6]] {
    let start = |bucket: usize| usize::from(u16::from_le_bytes(STARTS.as_chunks().0[bucket]));
    ENTRIES.as_chunks().0.get(start(first)..start(first + count)).unwrap_or_default()
}

#[cfg(any(target_os = "none", test))]
pub(crate) fn spellings() -> impl Iterator<Item = Listed> {
    ENTRIES.as_chunks().0.iter().map(Listed)
}

/// Among others, the spellings that begin as `text` does and are so many slips from it, in any case.
#[cfg_attr(debug_assertions, inline)]
pub(crate) fn near(text: &[u8], slips: usize) -> impl Iterator<Item = Listed> {
    let entries = match Digest::of(text) {
        Some(digest) if slips == 0 => buckets(digest.bucket, 1),
        Some(_) => buckets(first_bucket(text[0]), BUCKETS_PER_INITIAL),
        None => &[],
    };
    entries.iter().map(Listed)
}

/// Among a few others, the spellings that are `text` in some case.
#[inline]
pub(crate) fn candidates(text: &[u8]) -> impl Iterator<Item = Listed> {
    let (entries, check) = Digest::of(text).map_or((&[][..], 0), |digest| (buckets(digest.bucket, 1), digest.check));
    entries.iter().filter(move |entry| entry[5] == check).map(Listed)
}

/// False if no spelling of several words ends as `text` does, which spares the look-up of `kg m` and of `ft 4 in`.
#[inline]
pub(crate) fn may_end_phrase(text: &[u8]) -> bool {
    has_ending_among(text, &PHRASE_ENDINGS)
        && (has_ending_among(text, &NUMBERED_ENDINGS) || !text.iter().any(u8::is_ascii_digit))
}

/// False if neither such a spelling nor the name of a prefix goes on from a word that ends as this does.
#[inline]
pub(crate) fn may_begin_phrase(word: &[u8]) -> bool {
    // A character beyond ASCII may be the look-alike of a letter.
    has_ending_among(word, &PHRASE_JOINTS) || matches!(word, [.., 0x80..=0xff] | [.., 0x80..=0xff, _])
}

/// For each last letter, `endings` has a bit for each letter before it.
#[inline]
fn has_ending_among(text: &[u8], endings: &[u8; 4 * INITIALS as usize]) -> bool {
    let [rest @ .., last] = text else { return false };
    let before = rest.last().map_or(0, |&byte| letter(byte));
    u32::from_le_bytes(endings.as_chunks().0[usize::from(letter(*last))]) >> before & 1 != 0
}

/// Among others, the prefixes that begin with `initial` in either case, the shortest first.
#[inline]
pub(crate) fn prefixes_like(initial: u8) -> &'static [PrefixSpelling] {
    let start = |bucket: u8| usize::from(PREFIX_STARTS[usize::from(bucket)]);
    PREFIXES.get(start(initial % INITIALS)..start(initial % INITIALS + 1)).unwrap_or_default()
}

/// Each way to write each of `allowed` before a name, or before a symbol.
#[cfg(feature = "runtime")]
pub(crate) fn prefixes_among(
    allowed: crate::metrology::Prefixes,
    is_name: bool,
) -> impl Iterator<Item = &'static PrefixSpelling> {
    PREFIXES.iter().filter(move |spelling| spelling.is_name == is_name && allowed.allows(spelling.prefix))
}
