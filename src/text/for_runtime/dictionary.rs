//! The words that a registry knows, in the form in which the grammar asks for them.

use alloc::format;
use alloc::vec::Vec;

use super::spelling::UserSpelling;
use crate::metrology::{Definition, Form, Prefix, Region, Role, Term};
use crate::text::atom::Atom;
use crate::text::parse::Leniency;
use crate::text::parse::lexicon::Lexicon;
use crate::text::parse::lexicon::index::UnitIndex;
use crate::text::parse::lexicon::typed::TypedVocabulary;
use crate::text::parse::lexicon::vocabulary::{self, Entry};
use crate::text::{DecimalMark, SlashRule};

/// The spellings of a registry. The grammar adds the catalogue's, and decides between them.
pub(crate) trait RegistryVocabulary: Copy {
    /// A named unit, which may be one of the catalogue.
    type Atom: Atom + From<&'static Definition>;

    fn catalogue_words(&self) -> CatalogueWords;

    fn has_user_units(&self) -> bool;

    fn is_user_unit(&self, unit: Self::Atom) -> bool;

    /// Visits at least those of the user's spellings that are `text` in some case.
    ///
    /// With `None`, it visits those that may be suggested for a misspelt word.
    fn each_user_spelling(&self, text: Option<&[u8]>, visit: impl FnMut(UserSpelling<&str, Self::Atom>));

    /// What `word` means as a prefix and a user's symbol, if that symbol is one that takes unclaimed prefixes.
    ///
    /// A metric prefix is *unclaimed* if it spells no other unit together with the symbol.
    fn with_unclaimed_prefix(&self, word: &str) -> Option<Term<Self::Atom>>;
}

/// How much of the catalogue a vocabulary has.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum CatalogueWords {
    None,
    /// Only the spellings that the first release had. A user may have taken a later one before the catalogue did.
    FirstRelease,
    All,
}

/// The choices that a registry makes for the texts that it reads.
#[derive(Clone, Copy)]
pub(crate) struct Options {
    pub(crate) slash_rule: Option<SlashRule>,
    pub(crate) decimal_mark: Option<DecimalMark>,
    /// Whose gallon and ton are meant.
    pub(crate) region: Option<Region>,
    pub(super) leniency: Leniency,
}

impl Options {
    /// For what a person typed.
    pub(crate) const USUAL: Self =
        Self { slash_rule: None, decimal_mark: None, region: None, leniency: Leniency::Usual };

    /// For definitions and stored texts, which must keep the meaning that they had in earlier releases.
    pub(crate) const STORED: Self = Self { leniency: Leniency::Stored, ..Self::USUAL };

    /// The same, without second meanings and without mending case.
    pub(crate) fn strict(self) -> Self {
        Self { leniency: Leniency::Strict, ..self }
    }

    pub(crate) fn is_stored(&self) -> bool {
        self.leniency == Leniency::Stored
    }
}

/// A vocabulary with the options to read it by. It looks words up, and [reads whole texts](super::read).
#[derive(Clone, Copy)]
pub(crate) struct Dictionary<V> {
    pub(crate) vocabulary: V,
    pub(crate) options: Options,
}

/// One thing that a word may mean.
pub(crate) struct WordInterpretation<A> {
    pub(crate) term: Term<A>,
    /// False for a second or a regional meaning, such as °F for `F`.
    pub(crate) is_usual: bool,
    /// False if the word has it only in another case.
    pub(crate) is_spelt_right: bool,
}

impl<V: RegistryVocabulary> Dictionary<V> {
    /// What `word` usually means, as it is spelt.
    pub(crate) fn look_up(&self, word: &str) -> Option<Term<V::Atom>> {
        self.lexicon().look_up(word)
    }

    /// All that `word` may mean, whatever its case: the whole spellings first, and then the prefixed ones.
    pub(crate) fn interpretations(&self, word: &str) -> Vec<WordInterpretation<V::Atom>> {
        let mut interpretations = Vec::new();
        self.lexicon().each_interpretation(word, &mut |interpretation| {
            interpretations.push(WordInterpretation {
                term: interpretation.term(),
                is_usual: interpretation.entry.form.role == Role::Usual,
                is_spelt_right: interpretation.is_spelt_right(),
            });
        });
        interpretations
    }

    pub(super) fn lexicon(&self) -> Lexicon<Self> {
        Lexicon { vocabulary: *self, region: self.options.region }
    }
}

impl<V: RegistryVocabulary> vocabulary::Vocabulary for Dictionary<V> {
    type Atom = V::Atom;

    fn each_user_spelling(&self, text: Option<&[u8]>, visit: &mut dyn FnMut(Entry<'_, V::Atom>)) {
        self.vocabulary.each_user_spelling(text, |UserSpelling { text, unit, form, is_printed }| {
            visit(Entry { text: text.as_bytes(), atom: unit, form, is_printed });
        });
    }

    fn has_user_units(&self) -> bool {
        self.vocabulary.has_user_units()
    }

    fn freely_prefixed(&self, word: &[u8]) -> Option<Term<V::Atom>> {
        self.vocabulary.with_unclaimed_prefix(core::str::from_utf8(word).ok()?)
    }

    fn is_stored(&self) -> bool {
        self.options.is_stored()
    }

    fn outranks_later(&self, unit: &V::Atom) -> bool {
        self.options.is_stored() || self.vocabulary.is_user_unit(*unit)
    }

    fn catalogue_unit(&self, unit: UnitIndex, form: &Form) -> Option<V::Atom> {
        let is_known = match self.vocabulary.catalogue_words() {
            CatalogueWords::None => false,
            CatalogueWords::FirstRelease => !form.is_later(),
            CatalogueWords::All => true,
        };
        unit.definition().filter(|_| is_known).map(V::Atom::from)
    }
}

/// Whether the symbols of `prefix` and `unit` together are another unit of the catalogue.
///
/// A petasiemens would print as `PS`, which reads back as a metric horsepower.
pub(crate) fn prefix_spells_another_unit(prefix: Prefix, unit: &'static Definition) -> bool {
    let catalogue = Lexicon { vocabulary: TypedVocabulary::CATALOGUE, region: None };
    catalogue.look_up(&format!("{}{}", prefix.symbol(), unit.symbol)).is_some_and(|read| {
        read.atom.exponents() != unit.exponents() || read.scale() != unit.scale.checked_mul(prefix.scale())
    })
}
