//! A hash table of the user's spellings.
//!
//! The grammar may correct the case of a word, as in `kw` for `kW`, so it asks for all the spellings that match a text
//! in any case. The table therefore hashes without regard to case. But a file may define thousands of symbols that
//! differ in case alone, and in one bucket they would make loading quadratic. So only the first few go there, and the
//! rest into a second table.

use alloc::boxed::Box;
use core::hash::{BuildHasher, Hasher};

use hashbrown::{DefaultHashBuilder, HashTable};

use crate::metrology::Prefixes;
use crate::runtime::unit::NamedUnit;
use crate::text::for_runtime::{LetterCase, UserSpelling, comparable_bytes};

/// Searching a larger registry for a suggestion would make errors slow.
const MAX_SEARCHED: usize = 4096;

/// The most symbols that differ only in case and that a look-up compares, so that it takes constant time.
///
/// It is more than the grammar weighs for a word in the wrong case, so such a word is refused with or without the rest.
const MAX_CASES: usize = 24;

pub(super) type StoredSpelling = UserSpelling<Box<str>, NamedUnit>;

#[derive(Clone, Default)]
pub(super) struct Spellings {
    /// Hashed without regard to case, so that one probe finds all the cases of a word.
    table: HashTable<StoredSpelling>,
    /// The symbols past [`MAX_CASES`], hashed with their case. They are found only as they are spelt.
    overflow: HashTable<StoredSpelling>,
    hasher: DefaultHashBuilder,
}

impl Spellings {
    pub(super) fn insert(&mut self, spelling: StoredSpelling) {
        let (table, case) = if self.has_too_many_cases_of(&spelling) {
            (&mut self.overflow, LetterCase::Kept)
        } else {
            (&mut self.table, LetterCase::Ignored)
        };
        let hash_of = |spelling: &StoredSpelling| hash(&self.hasher, spelling.text.as_bytes(), case);
        table.insert_unique(hash_of(&spelling), spelling, hash_of);
    }

    fn has_too_many_cases_of(&self, spelling: &StoredSpelling) -> bool {
        let Some(prefixes) = prefixes_of_defined_symbol(spelling) else { return false };
        let text = spelling.text.as_bytes();

        // A prefix may single out one of the cases, so those that take other prefixes do not count.
        let is_alike = |other: &&StoredSpelling| {
            prefixes_of_defined_symbol(other) == Some(prefixes)
                && comparable_bytes(text, LetterCase::Ignored)
                    .eq(comparable_bytes(other.text.as_bytes(), LetterCase::Ignored))
        };
        self.table.iter_hash(hash(&self.hasher, text, LetterCase::Ignored)).filter(is_alike).count() >= MAX_CASES
    }

    /// The spellings that are `text` in some case, and perhaps a few others that hash alike.
    pub(super) fn candidates(&self, text: &[u8]) -> impl Iterator<Item = &StoredSpelling> {
        let as_spelt = self.overflow.iter_hash(hash(&self.hasher, text, LetterCase::Kept));
        as_spelt.chain(self.table.iter_hash(hash(&self.hasher, text, LetterCase::Ignored)))
    }

    /// The spellings among which to look for what a misspelt word meant.
    pub(super) fn suggestions(&self) -> impl Iterator<Item = &StoredSpelling> {
        (self.table.len() <= MAX_SEARCHED).then_some(&self.table).into_iter().flatten()
    }
}

fn hash(hasher: &DefaultHashBuilder, text: &[u8], case: LetterCase) -> u64 {
    let mut state = hasher.build_hasher();
    comparable_bytes(text, case).for_each(|byte| state.write_u8(byte));
    state.finish()
}

/// `None` for a name, and for a spelling from a `define!`. Neither can come in many cases.
fn prefixes_of_defined_symbol(spelling: &StoredSpelling) -> Option<Prefixes> {
    match &spelling.unit {
        NamedUnit::Defined(unit) if !spelling.form.is_name => Some(unit.prefixes),
        _ => None,
    }
}
