//! Whether a new spelling is free.
//!
//! A spelling may repeat a meaning, but never change one: a text that read before must read the same afterwards. A new
//! spelling could clash with a word as it stands, under one of its prefixes or, if it is a name, in another case. The
//! exceptions are the words with a weak meaning, which `used_words` explains.

use alloc::format;
use alloc::string::String;

use super::Registry;
use crate::metrology::exact::FloatFormat;
use crate::metrology::{Prefix, Prefixes, Scale, Term};
use crate::runtime::error::error;
use crate::runtime::unit::{MeasureInWords, NamedUnitRef};
use crate::runtime::{Error, Unit};
use crate::text::for_runtime::{Atom, lone, normal_form, prefixed_forms, reads_as_one_word};

impl Registry {
    /// Checks that `written` may spell `unit`, and returns the form to store. `None` if it spells that unit already.
    pub(super) fn new_spelling(
        &self,
        written: &str,
        is_name: bool,
        unit: &Unit,
        prefixes: Prefixes,
    ) -> Result<Option<String>, Error> {
        let unreadable = || error!(Definition, "text could not read `{written}` back as one word");
        let text = normal_form(written).ok_or_else(unreadable)?;
        if let Some(known) = self.usual_meaning(&text) {
            return check_is_repetition(&text, &known, unit, prefixes).map(|()| None);
        }

        if is_name {
            self.check_hides_no_symbol(&text, unit)?;
        }
        if !reads_as_one_word(&text) {
            return Err(unreadable());
        }
        self.check_prefixed_forms(&text, is_name, prefixes)?;
        if let Some(user) = &self.user {
            user.used_words.check_spelling(&text, is_name, prefixes)?;
        }
        Ok(Some(text))
    }

    /// A name is read in any case, so it would capture symbols that differ from it in case.
    fn check_hides_no_symbol(&self, name: &str, unit: &Unit) -> Result<(), Error> {
        let usual = self.reserved().interpretations(name).into_iter().filter(|candidate| candidate.is_usual);
        let mut units = usual.filter_map(|candidate| Unit::named(candidate.term.atom, candidate.term.prefix).ok());
        let hidden = units.find(|other| other != unit);
        hidden.map_or(Ok(()), |other| Err(error!(Conflict, "the name `{name}` would hide `{other}`")))
    }

    fn check_prefixed_forms(&self, text: &str, is_name: bool, prefixes: Prefixes) -> Result<(), Error> {
        for (prefix, prefixed) in prefixed_forms(text, is_name, prefixes) {
            if let Some(other) = self.reserved().look_up(&prefixed) {
                let (prefix, other) = (prefix.name(), name_in_words(&other));
                return Err(error!(
                    Conflict,
                    "with the prefix {prefix}, `{text}` would be `{prefixed}`, which already means {other}"
                ));
            }
        }
        Ok(())
    }
}

/// Checks that `text`, which means `known`, gains neither another meaning nor further prefixes.
fn check_is_repetition(text: &str, known: &Unit, unit: &Unit, prefixes: Prefixes) -> Result<(), Error> {
    if !known.nearly_equals(unit) {
        let name = lone(known.terms()).map_or_else(|| format!("`{known}`"), |term| name_in_words(&term));
        let (old, new) = (size_in_words(known), size_in_words(unit));
        return Err(error!(Conflict, "`{text}` already means {name}, which is {old}, and not {new}"));
    }
    let taken =
        lone(known.terms()).filter(|term| term.prefix.is_none()).map_or(Prefixes::NONE, |term| term.atom.prefixes());
    if taken.and(prefixes) == taken {
        Ok(())
    } else {
        Err(error!(Conflict, "`{text}` is defined already, with other prefixes"))
    }
}

fn name_in_words(term: &Term<NamedUnitRef<'_>>) -> String {
    format!("the {}{}", term.prefix.map_or("", Prefix::name), term.atom.name(false))
}

fn size_in_words(unit: &Unit) -> String {
    let zero = unit.origin().and_then(|_| unit.base_value(Scale::ZERO).leading(60));
    let zero = zero.map(|zero| format!(" from a zero at {}", f64::from_bits(zero.round(FloatFormat::F64))));
    format!("{} with {} base units to a step{}", MeasureInWords(unit), unit.scale(), zero.unwrap_or_default())
}
