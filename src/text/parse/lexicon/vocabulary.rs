//! Where spellings come from.

use super::index::UnitIndex;
use crate::metrology::{Form, Term};
use crate::text::atom::Atom;

/// The units that a reader knows: its user's own, and those of the catalogue that it admits.
pub(crate) trait Vocabulary {
    type Atom: Atom;

    /// Visits the own spellings that may be `text` in some case; or all of them, for `None`.
    fn each_user_spelling(&self, text: Option<&[u8]>, visit: &mut dyn FnMut(Entry<'_, Self::Atom>));

    fn has_user_units(&self) -> bool;

    /// An own unit under a prefix that it takes only because the word is no other unit.
    #[inline]
    fn freely_prefixed(&self, _word: &[u8]) -> Option<Term<Self::Atom>> {
        None
    }

    /// Whether the text may have been stored by an earlier release, and so keeps what it meant there.
    #[inline]
    fn is_stored(&self) -> bool {
        false
    }

    /// Whether this unit with a prefix keeps a word that the catalogue later gave to another.
    fn outranks_later(&self, unit: &Self::Atom) -> bool;

    /// A unit of the catalogue, unless spellings of this form are unknown here.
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
    /// A usual spelling that a user's unit prints with.
    pub(crate) fn printed(text: &'a str, is_name: bool, atom: A) -> Self {
        let form = if is_name { const { &Form::usual(true, 1) } } else { const { &Form::usual(false, 1) } };
        Self { text: text.as_bytes(), atom, form, is_printed: true }
    }
}
