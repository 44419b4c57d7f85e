//! Where a lexicon's units come from.
//!
//! Typed parsing finds a user's units in `const` declarations, and a run-time registry finds them in hash tables. Both
//! use the one grammar, so each implements [`Vocabulary`].

use super::index::UnitIndex;
use crate::metrology::{Form, PrefixSpelling, Term};
use crate::text::atom::Atom;

/// The units that a parser knows: its user's, and those of the catalogue that it admits.
pub(crate) trait Vocabulary {
    type Atom: Atom;

    /// Visits the user's spellings that match `text` in some case, and perhaps others.
    ///
    /// For `None`, typed parsing visits them all, and a registry those that may be suggested for a misspelt word.
    fn each_user_spelling(&self, text: Option<&[u8]>, visit: &mut dyn FnMut(Entry<'_, Self::Atom>));

    fn has_user_units(&self) -> bool;

    /// What `word` means as a prefix and a user's unit, where that unit takes only the prefixes with which it spells no
    /// other unit. A registry gives that rule to the units that it loads from an XML file.
    fn freely_prefixed(&self, _word: &[u8]) -> Option<Term<Self::Atom>> {
        None
    }

    /// Whether the text may have been stored by an earlier release, and so keeps what it meant there.
    fn is_stored(&self) -> bool {
        false
    }

    /// Whether `unit` with a prefix keeps a word that a later release of the catalogue gave to another unit.
    fn outranks_later(&self, unit: &Self::Atom) -> bool;

    /// A unit of the catalogue; `None` if its spellings of this form are unknown here.
    fn catalogue_unit(&self, unit: UnitIndex, form: &Form) -> Option<Self::Atom>;
}

/// One spelling of one unit.
#[derive(Clone, Copy)]
pub(crate) struct Entry<'a, A> {
    pub(crate) text: &'a [u8],
    pub(crate) atom: A,
    pub(crate) form: &'static Form,
    /// Whether the unit prints with it.
    pub(crate) is_printed: bool,
}

impl<'a, A> Entry<'a, A> {
    /// A name or symbol that a user's unit prints with.
    pub(crate) fn printed(text: &'a str, is_name: bool, atom: A) -> Self {
        let form = if is_name { const { &Form::usual(true, 1) } } else { const { &Form::usual(false, 1) } };
        Self { text: text.as_bytes(), atom, form, is_printed: true }
    }
}

impl<A: Atom> Entry<'_, A> {
    /// Whether `prefix` may go before this spelling. Names go with names and symbols with symbols, so `kmetre` is no word.
    pub(crate) fn takes(&self, prefix: &PrefixSpelling) -> bool {
        self.form.is_name == prefix.is_name && self.form.takes_prefixes && self.atom.prefixes().allows(prefix.prefix)
    }
}
