//! The words that a registry's definitions have used, and that a new definition may therefore no longer take.
//!
//! Most words that mean something are reserved: nobody may define `km` as anything but a kilometre. Two sorts of
//! word have only a *weak meaning*, which yields to a user's definition. [`WeakMeaning`] lists them.
//!
//! That freedom must end once a definition has relied on the weak meaning. Say that `walk` is defined as `2 league`,
//! and `league` is then defined anew. `to_toml` would write both, and a file's definitions may come in any order, so
//! on loading, `walk` would silently become two of the new leagues. The second definition is refused instead.

use alloc::string::String;

use hashbrown::HashSet;

use crate::metrology::Prefixes;
use crate::runtime::Error;
use crate::runtime::error::error;
use crate::text::for_runtime::prefixed_forms;

#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub(super) enum WeakMeaning {
    /// The catalogue gained the word after its first release, as it did `league`. A user may have had it before.
    LaterRelease,
    /// The word is a user's symbol under an unclaimed prefix, as `km` is where an XML library defines only `m`.
    UnclaimedPrefix,
}

/// Each word is kept in lower case, because a new spelling can hide a word in another case.
///
/// The cases in which a prefixed word was written are separate entries, and not a list under the word, so that a
/// look-up takes constant time however many there are.
#[derive(Clone, Default)]
pub(super) struct UsedWords {
    in_lower_case: HashSet<(WeakMeaning, String)>,
    prefixed_as_written: HashSet<String>,
}

impl UsedWords {
    pub(super) fn insert(&mut self, word: String, meaning: WeakMeaning) {
        self.in_lower_case.insert((meaning, word.to_lowercase()));
        if meaning == WeakMeaning::UnclaimedPrefix {
            self.prefixed_as_written.insert(word);
        }
    }

    /// Whether a definition has used just this word as a symbol under an unclaimed prefix. It is then reserved.
    pub(super) fn has_prefixed(&self, word: &str) -> bool {
        self.prefixed_as_written.contains(word)
    }

    fn has_in_any_case(&self, word: &str, meaning: WeakMeaning) -> bool {
        self.in_lower_case.contains(&(meaning, word.to_lowercase()))
    }

    /// Checks that a new spelling would hide no used word, by itself or under one of its `prefixes`.
    pub(super) fn check_spelling(&self, text: &str, is_name: bool, prefixes: Prefixes) -> Result<(), Error> {
        // A name reads in any case, so it hides a prefixed symbol in any. A symbol can hide only the word as it
        // was written, and that is reserved.
        if is_name && self.has_in_any_case(text, WeakMeaning::UnclaimedPrefix) {
            return Err(error!(
                Conflict,
                "the name `{text}` would hide a prefixed unit that an earlier definition uses"
            ));
        }

        // Any spelling of a user's hides a word of a later release, in any case.
        let mut forms = [text.into()].into_iter().chain(prefixed_forms(text, is_name, prefixes).map(|(_, word)| word));
        match forms.find(|form| self.has_in_any_case(form, WeakMeaning::LaterRelease)) {
            Some(form) => {
                Err(error!(Conflict, "an earlier definition uses the catalogue's `{form}`; define your own first"))
            }
            None => Ok(()),
        }
    }

    /// Checks that giving unclaimed prefixes to `symbol` would change no used word.
    ///
    /// Where a word splits in two ways the shorter prefix wins, so a new `am` would turn `dam` into a deci-`am`.
    pub(super) fn check_unclaimed_prefixes_of(&self, symbol: &str) -> Result<(), Error> {
        let mut words = prefixed_forms(symbol, false, Prefixes::METRIC).map(|(_, word)| word);
        match words.find(|word| word.len() == symbol.len() + 1 && self.has_prefixed(word)) {
            Some(word) => Err(error!(Conflict, "an earlier definition uses `{word}`; define `{symbol}` first")),
            None => Ok(()),
        }
    }
}
