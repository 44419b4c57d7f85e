//! The spellings of a registry, as a vocabulary for the grammar.

use alloc::boxed::Box;
use core::hash::{BuildHasher, Hasher};

use hashbrown::{DefaultHashBuilder, HashTable};

use super::Own;
use super::unclaimed::Admitted;
use crate::metrology::{Definition, Form, Term};
use crate::runtime::unit::NamedRef;
use crate::text::parse::lexicon::index::UnitIndex;
use crate::text::parse::lexicon::matching::{Case, folded};
use crate::text::parse::lexicon::vocabulary::{Entry, Vocabulary};

/// Searching a huge registry for a suggestion would make errors slow.
const MAX_SEARCHED: usize = 4096;

/// The most symbols that differ only in case and that a look-up compares, so that it takes constant time.
///
/// It is more than the grammar weighs for a word in the wrong case, so such a word is refused with or without the rest.
const MAX_CASES: usize = 24;

#[derive(Clone)]
pub(super) struct Spelling {
    pub(super) text: Box<str>,
    pub(super) unit: Spelt,
}

/// The unit that a spelling stands for.
#[derive(Clone, Copy)]
pub(super) enum Spelt {
    /// By its place among the registry's own units.
    Defined {
        index: usize,
        is_name: bool,
    },
    Included {
        unit: &'static Definition,
        form: &'static Form,
        is_printed: bool,
    },
}

#[derive(Clone, Default)]
pub(super) struct Spellings {
    /// Hashed without regard to case, so that one probe finds the cases of a word.
    table: HashTable<Spelling>,
    /// The symbols past [`MAX_CASES`], hashed with their case. They are found only as they are spelt.
    overflow: HashTable<Spelling>,
    hasher: DefaultHashBuilder,
}

fn hash(hasher: &DefaultHashBuilder, text: &[u8], fold: impl Fn(u8) -> u8) -> u64 {
    let mut state = hasher.build_hasher();
    text.iter().for_each(|&byte| state.write_u8(fold(byte)));
    state.finish()
}

/// Keeps the case, and still makes `-` and `_` equal.
fn folded_but_for_case(byte: u8) -> u8 {
    if byte.is_ascii_alphabetic() { byte } else { folded(byte) }
}

impl Own {
    pub(super) fn add_spelling(&mut self, spelling: Spelling) {
        let Spellings { table, overflow, hasher } = &mut self.spellings;
        let prefixes_of_symbol = |spelling: &Spelling| match spelling.unit {
            Spelt::Defined { index, is_name: false } => Some(self.units[index].1.prefixes),
            _ => None,
        };

        // A prefix may single out one of the cases, so those with other prefixes do not count.
        let (text, prefixes) = (spelling.text.as_bytes(), prefixes_of_symbol(&spelling));
        let is_alike = |other: &&Spelling| {
            prefixes_of_symbol(other) == prefixes && Case::of(text, other.text.as_bytes()).is_some()
        };
        let is_crowded =
            prefixes.is_some() && table.iter_hash(hash(hasher, text, folded)).filter(is_alike).count() >= MAX_CASES;

        let (table, fold): (_, fn(u8) -> u8) =
            if is_crowded { (overflow, folded_but_for_case) } else { (table, folded) };
        let hash_of = |spelling: &Spelling| hash(hasher, spelling.text.as_bytes(), fold);
        table.insert_unique(hash_of(&spelling), spelling, hash_of);
    }
}

#[derive(Clone, Copy)]
pub(super) struct Known<'a> {
    pub(super) has_catalogue: bool,
    /// Whether the spellings that the catalogue gained after its first release count.
    pub(super) has_later: bool,
    pub(super) admitted: Admitted,
    /// Whether the text may have been written by an earlier release, for which `yrd` was a yocto-rad.
    pub(super) is_stored: bool,
    pub(super) own: Option<&'a Own>,
}

impl<'a> Vocabulary for Known<'a> {
    type Atom = NamedRef<'a>;

    fn each_user_spelling(&self, text: Option<&[u8]>, visit: &mut dyn FnMut(Entry<'_, Self::Atom>)) {
        let Some(own) = self.own else { return };
        let Spellings { table, overflow, hasher } = &own.spellings;
        let mut visit = |Spelling { text, unit }: &Spelling| {
            visit(match *unit {
                Spelt::Defined { index, is_name } => Entry::printed(text, is_name, NamedRef::Own(&own.units[index].1)),
                Spelt::Included { unit, form, is_printed } => {
                    Entry { text: text.as_bytes(), atom: NamedRef::Declared(unit), form, is_printed }
                }
            });
        };

        match text {
            Some(text) => {
                if !overflow.is_empty() {
                    overflow.iter_hash(hash(hasher, text, folded_but_for_case)).for_each(&mut visit);
                }
                table.iter_hash(hash(hasher, text, folded)).for_each(visit);
            }
            None if table.len() <= MAX_SEARCHED => table.iter().for_each(visit),
            None => {}
        }
    }

    #[inline]
    fn has_user_units(&self) -> bool {
        self.own.is_some()
    }

    fn freely_prefixed(&self, word: &[u8]) -> Option<Term<Self::Atom>> {
        self.unclaimed(word)
    }

    fn is_stored(&self) -> bool {
        self.is_stored
    }

    fn outranks_later(&self, unit: &Self::Atom) -> bool {
        self.is_stored || self.own.is_some_and(|own| own.has(*unit))
    }

    #[inline]
    fn catalogue_unit(&self, unit: UnitIndex, form: &Form) -> Option<Self::Atom> {
        let is_known = self.has_catalogue && (self.has_later || !form.is_later());
        unit.definition().filter(|_| is_known).map(NamedRef::Declared)
    }
}
