//! Where a registry's own spellings meet those that the catalogue gained after its first release.
//!
//! The registry's own win. Only a word that its definitions have used already is no longer free: a
//! file may list definitions in any order, so there the word would change its meaning.

use alloc::string::{String, ToString};
use alloc::vec::Vec;

use super::Registry;
use crate::metrology::Prefixes;
use crate::runtime::error::error;
use crate::runtime::{Error, Unit};
use crate::text::for_runtime::prefixed_forms;

/// The later words that a registry's definitions refer to, in lower case.
#[derive(Clone, Default)]
pub(super) struct LaterUnits(Vec<String>);

impl Registry {
    /// Records the later words in a unit that a definition has used.
    pub(super) fn note_later_units(&mut self, unit: &str) {
        let (all, reserved) = (self.dictionary(), self.reserved());
        let words = unit.split(|c: char| !c.is_alphabetic());
        let later = words.filter(|word| reserved.look_up(word).is_none() && all.look_up(word).is_some());
        for word in later.map(str::to_lowercase).collect::<Vec<_>>() {
            let LaterUnits(used) = &mut self.user_mut().later;
            if !used.contains(&word) {
                used.push(word);
            }
        }
    }

    /// Checks that a new spelling, with any of its prefixes, takes no word that is in use.
    pub(super) fn check_keeps_later_units(&self, text: &str, is_name: bool, prefixes: Prefixes) -> Result<(), Error> {
        let Some(LaterUnits(used)) = self.user.as_ref().map(|user| &user.later).filter(|later| !later.0.is_empty())
        else {
            return Ok(());
        };
        let mut forms = [text.into()].into_iter().chain(prefixed_forms(text, is_name, prefixes).map(|(_, word)| word));
        match forms.find(|form| used.contains(&form.to_lowercase())) {
            Some(form) => {
                Err(error!(Conflict, "an earlier definition uses the catalogue's `{form}`; define your own first"))
            }
            None => Ok(()),
        }
    }

    /// Whether the text of a catalogue unit means something else here.
    pub(super) fn hides(&self, unit: &Unit) -> bool {
        self.user.is_some()
            && self.parse_unit(&unit.to_string()).is_ok_and(|read| read.terms().any(|term| self.is_users(term.atom)))
    }
}
