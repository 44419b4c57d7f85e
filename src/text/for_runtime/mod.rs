//! All that run-time units may ask of `text`, besides its public types.
//!
//! The `runtime` module keeps units that are defined while a program runs, in a *registry*. They share the grammar and
//! the printer of typed quantities. Those are built to run without an allocator, so they work in stages that hand one
//! another scanners, spans and fixed arrays. This module hides the stages behind functions that take a text and return
//! a value. The parser and the printer can then change without touching `runtime`.
//!
//! | File | `runtime` uses it to |
//! |---|---|
//! | `dictionary` | give the grammar a registry's words, by implementing [`RegistryVocabulary`], and look a word up |
//! | `spelling` | compare spellings as the grammar does, and put prefixes on them |
//! | `read` | read a unit or a quantity with a [`Dictionary`] |
//! | `numbers` | read a number, and round one to a float |
//! | `terms` | ask what a product of named units measures, and get the answer that typed parsing would |
//! | `write` | write a unit or a quantity |
//!
//! To read `3 km/h`, a registry makes a [`Dictionary`] of its words and calls [`Dictionary::read_quantity`]. It gets
//! the exact number 3 and a [`ParsedUnit`] with the terms `km` and `h⁻¹`. To print them, it hands the same terms to
//! [`write_quantity`].

mod dictionary;
mod numbers;
mod read;
mod spelling;
mod terms;
mod write;

pub(crate) use self::dictionary::{
    CatalogueWords, Dictionary, Options, RegistryVocabulary, prefix_spells_another_unit,
};
#[cfg(feature = "serde")]
pub(crate) use self::numbers::read_number;
pub(crate) use self::numbers::{ParsedNumber, nearest_float, read_finite_number};
pub(crate) use self::read::{
    Cause, GoalUnit, MAX_EXPONENT, MAX_TERMS, ParsedUnit, Refusal, out_of_range, wrong_quantity,
};
pub(crate) use self::spelling::{
    LetterCase, UserSpelling, comparable_bytes, normal_form, prefixed_forms, reads_as_one_word, split_prefix,
};
pub(crate) use self::terms::{
    has_dimension_of, has_kinds_of, in_words, omits_radians_of, plain_quantity, quantity_measured_by,
};
pub(crate) use self::write::{Notation, QuantityToWrite, UnitToWrite, write_as_displayed, write_quantity};
// Both layers hold a unit as a list of terms, so they share these as they are.
pub(crate) use super::atom::{Atom, exponents_of, lone};
pub(crate) use super::parse::fit::Kinds;
pub(crate) use super::print::format::NumberFormat;
