//! The vocabulary of typed parsing: the units that a user has declared, and then the catalogue.
//!
//! There is no global table of users' units. The few that a parse knows come from three lists, which are searched in full.

use super::index::{FromIndex, UnitIndex};
use super::vocabulary::{Entry, Vocabulary};
use crate::metrology::{AnyUnit, Definition, Form, UserUnits};
use crate::text::atom::Atom;

/// A unit that typed parsing has found.
///
/// Firmware reads the catalogue from compact rows, without which the whole parser would take too much flash. Other
/// targets read the definitions themselves, which spares every cold build the work of packing the rows.
#[cfg(target_os = "none")]
pub(crate) type TypedAtom = super::rows::CompactUnit;
#[cfg(not(target_os = "none"))]
pub(crate) type TypedAtom = &'static Definition;

/// The user's units that one parse knows.
#[derive(Clone, Copy)]
pub(crate) struct TypedVocabulary<'a> {
    /// Those given to `Parser::units`.
    pub(crate) listed: &'a [AnyUnit],
    /// Those in the parser's unit system.
    pub(crate) of_system: &'a [&'static Definition],
    /// Those declared beside the quantity asked for.
    pub(crate) beside: Option<&'static UserUnits>,
}

#[cfg(any(test, feature = "runtime"))]
impl TypedVocabulary<'_> {
    pub(crate) const CATALOGUE: Self = Self { listed: &[], of_system: &[], beside: None };
}

impl Vocabulary for TypedVocabulary<'_> {
    type Atom = TypedAtom;

    fn each_user_spelling(&self, _: Option<&[u8]>, visit: &mut dyn FnMut(Entry<'_, TypedAtom>)) {
        for unit in self.listed {
            unit.terms.iter().for_each(|term| each_spelling(term.atom, visit));
        }
        self.of_system.iter().for_each(|unit| each_spelling(unit, visit));
        self.beside.into_iter().flat_map(UserUnits::iter).for_each(|unit| each_spelling(unit, visit));
    }

    fn has_user_units(&self) -> bool {
        !(self.listed.is_empty() && self.of_system.is_empty() && self.beside.is_none())
    }

    /// In typed parsing only a user's unit outranks a later spelling.
    fn outranks_later(&self, unit: &TypedAtom) -> bool {
        let mut is_users = false;
        self.each_user_spelling(None, &mut |entry| is_users |= entry.atom.symbol(false) == unit.symbol(false));
        is_users
    }

    fn catalogue_unit(&self, unit: UnitIndex, _: &Form) -> Option<TypedAtom> {
        TypedAtom::from_index(unit)
    }
}

fn each_spelling(unit: &'static Definition, visit: &mut dyn FnMut(Entry<'_, TypedAtom>)) {
    let atom = TypedAtom::from(unit);
    for (text, is_name) in printed_spellings(unit) {
        if !text.is_empty() {
            visit(Entry::printed(text, is_name, atom));
        }
    }
    for spelling in unit.spellings {
        visit(Entry { text: spelling.text.as_bytes(), atom, form: &spelling.form, is_printed: false });
    }
}

/// The spellings that a unit prints with, each with whether it is a name. Some may be empty.
fn printed_spellings(unit: &Definition) -> [(&'static str, bool); 4] {
    [(unit.symbol, false), (unit.ascii, false), (unit.name, true), (unit.plural, true)]
}

/// Each spelling of a user's unit, with its form and whether the unit prints with it.
#[cfg(feature = "runtime")]
pub(crate) fn spellings_of(unit: &'static Definition) -> impl Iterator<Item = (&'static str, &'static Form, bool)> {
    let printed = printed_spellings(unit).into_iter().filter(|(text, _)| !text.is_empty());
    let printed = printed.map(|(text, is_name)| (text, Entry::printed(text, is_name, ()).form, true));
    printed.chain(unit.spellings.iter().map(|spelling| (spelling.text, &spelling.form, false)))
}
