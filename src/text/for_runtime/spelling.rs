//! What a registry must know of spellings, in order to store new ones that the grammar will find.

use alloc::format;
use alloc::string::String;

use crate::metrology::{Definition, Form, Prefix, Prefixes};
use crate::text::parse::lexicon::index;
use crate::text::parse::lexicon::matching::{folded, normalised};
use crate::text::parse::lexicon::typed::spellings_of;
use crate::text::parse::lexicon::vocabulary::Entry;
use crate::text::parse::syntax::is_one_word;

/// One way to write one unit. A registry stores it with an owned text and unit, and lends it with borrowed ones.
#[derive(Clone, Copy)]
pub(crate) struct UserSpelling<T, U> {
    pub(crate) text: T,
    pub(crate) unit: U,
    pub(crate) form: &'static Form,
    /// Whether the unit prints with it.
    pub(crate) is_printed: bool,
}

impl<T, U> UserSpelling<T, U> {
    /// A plain symbol or name, as all those of a run-time definition are.
    pub(crate) fn usual(text: T, is_name: bool, unit: U) -> Self {
        Self { text, unit, form: Entry::printed("", is_name, ()).form, is_printed: true }
    }
}

impl UserSpelling<&'static str, &'static Definition> {
    /// All the spellings that a `define!` gave `unit`.
    pub(crate) fn all_of(unit: &'static Definition) -> impl Iterator<Item = Self> {
        spellings_of(unit).map(move |(text, form, is_printed)| Self { text, unit, form, is_printed })
    }
}

/// `word` as the grammar looks it up: trimmed, and with look-alike characters replaced. `None` if it is too long.
pub(crate) fn normal_form(word: &str) -> Option<String> {
    normalised(word.trim()).map(|word| word.as_str().into())
}

/// Whether the grammar would take all of `text` as one word, if it were a spelling. It takes `x2` as x squared.
pub(crate) fn reads_as_one_word(text: &str) -> bool {
    is_one_word(text)
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum LetterCase {
    Ignored,
    Kept,
}

/// The bytes by which to compare or hash a spelling. A space, `-` and `_` all give the same one.
pub(crate) fn comparable_bytes(text: &[u8], case: LetterCase) -> impl Iterator<Item = u8> {
    text.iter()
        .map(move |&byte| if case == LetterCase::Kept && byte.is_ascii_alphabetic() { byte } else { folded(byte) })
}

/// `text` under each way to write each of `prefixes`: `km` and `mm` for a symbol, or `kilometre` for a name.
pub(crate) fn prefixed_forms(text: &str, is_name: bool, prefixes: Prefixes) -> impl Iterator<Item = (Prefix, String)> {
    index::prefixes_among(prefixes, is_name).map(move |spelling| (spelling.prefix, format!("{}{text}", spelling.text)))
}

/// Each way to split `word` into the symbol of a prefix and a rest, the shortest prefix first.
///
/// `dam` gives deci and `am`, and then deca and `m`.
pub(crate) fn split_prefix(word: &str) -> impl Iterator<Item = (Prefix, &str)> {
    let symbols = word.bytes().take(1).flat_map(index::prefixes_like).filter(|spelling| !spelling.is_name);
    symbols.filter_map(move |spelling| Some((spelling.prefix, word.strip_prefix(spelling.text)?)))
}
