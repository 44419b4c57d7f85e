//! Annotations in braces, as the Unified Code for Units of Measure (UCUM) and OpenTelemetry write them, and the square
//! brackets of UCUM.
//!
//! By UCUM's rule an annotation means nothing, so `kg{dry}` is a kilogram. But people also write `gal{UK}` and `psi{g}`,
//! where dropping the *note* between the braces would silently give a wrong value. So a note that spells a *variant* of
//! its unit picks that variant, one that may name an unknown variant is refused, and only the others are dropped.

use core::fmt::Write;

use crate::catalogue::words::{BRACKETED, VARIANTS, Varies, is_among_words, misleading};
use crate::dimension::Exponents;
use crate::metrology::{Prefix, Scale, Term};
use crate::text::atom::Atom;
use crate::text::buffer::Buffer;
use crate::text::parse::Problem;
use crate::text::parse::lexicon::Lexicon;
use crate::text::parse::lexicon::matching::MAX_WORD_BYTES;
use crate::text::parse::lexicon::vocabulary::Vocabulary;
use crate::text::parse::scanner::Scanner;
use crate::text::parse::span::{Fault, Span};
use crate::text::parse::syntax::expression::{Base, Factor};

/// What an annotation does to the word before it.
pub(super) enum Effect<A> {
    /// The two spell no unit together: `kg{dry}`.
    Nothing,
    /// They spell another unit of the same dimension: `gal{UK}`.
    Picks(Term<A>),
    /// It may change the unit, and not to a known one of the same dimension: `psi{g}`, `lb{f}`.
    Unclear,
}

/// Takes `{dry}`, and returns `dry`.
///
/// What is likelier TeX is refused, since to drop it would change the value: `m{2}`, `{\mu}m`, `{k}g`.
pub(super) fn read_note<'t>(scanner: &mut Scanner<'t>) -> Result<&'t str, Fault> {
    let start = scanner.at;
    let Some(length) = scanner.bytes().iter().position(|&byte| byte == b'}') else {
        return Err(Span::new(start, start + 1).has(Problem::UnclosedBracket));
    };
    scanner.at += length + 1;

    let note = Span::new(start + 1, start + length).of(scanner.text);
    // Bytes from 0xc3 on begin the letters beyond ASCII.
    let has_letter = note.bytes().any(|byte| byte.is_ascii_alphabetic() || matches!(byte, b'#' | 0xc3..));
    let is_tex = note.bytes().any(|byte| matches!(byte, b'{' | b'\\' | b'^'));
    if !has_letter || is_tex || scanner.sees_word() {
        return Err(scanner.since(start).has(Problem::Unexpected));
    }
    Ok(note)
}

/// Looks for a unit that `word` and `note` spell together: `UK gal`, `Btuth`, `nautical mile`.
pub(super) fn effect_on<V: Vocabulary>(
    word: &str,
    usual: Option<Term<V::Atom>>,
    note: &str,
    lexicon: &Lexicon<V>,
) -> Effect<V::Atom> {
    let name = usual.as_ref().filter(|term| term.prefix.is_none()).map_or(word, |term| term.atom.name(false));

    for pieces in [[note, " ", word], [word, " ", note], [note, " ", name], [name, " ", note], [word, "", note]] {
        let mut joined = Buffer::<MAX_WORD_BYTES>::EMPTY;
        if pieces.iter().any(|piece| joined.write_str(piece).is_err()) {
            continue;
        }

        // A single letter runs into too many words: the `m` of `m{i}` makes no mile.
        let is_chance = pieces[1].is_empty() && word.len() == 1;
        match (lexicon.look_up(joined.as_str()), usual) {
            (None, _) if misleading(joined.as_str()).is_some() && !is_chance => return Effect::Unclear,
            (None, _) => {}
            // The word has turned into a prefix, by chance, so this is no variant of it.
            (Some(found), Some(usual)) if found.prefix.is_some() && found.prefix != usual.prefix => {}
            (Some(found), _) if !is_chance && usual.is_none_or(|usual| usual.atom.same_dimension(&found.atom)) => {
                return Effect::Picks(found);
            }
            (Some(_), _) => return Effect::Unclear,
        }
    }

    // A word that is a unit only in another case or in some region, as `HP` and `ton` are, may have variants that the
    // search above did not find.
    if usual.is_none() && lexicon.knows(word) { Effect::Unclear } else { Effect::Nothing }
}

/// Whether `note` has a word such as `UK` or `gauge`, which tells variants of one of `factors` apart.
///
/// With no factors, the note could be about any unit.
pub(super) fn names_variant<A: Atom>(note: &str, factors: &[Factor<A>]) -> bool {
    let applies = |varies| factors.is_empty() || factors.iter().any(|factor| has_variants(factor, varies));
    let mut words = note.as_bytes().split(|byte| !byte.is_ascii_alphanumeric());

    words.any(|word| {
        (is_temperature(word) && applies(Varies::Customary))
            || VARIANTS.iter().any(|&(varies, known)| is_among_words(word, known, true) && applies(varies))
    })
}

/// Whether it is like `60F`, `15C`, or the `4` of `4 °C`. Such reference temperatures tell calories or water columns apart.
fn is_temperature(word: &[u8]) -> bool {
    let ([digits @ .., b'C' | b'F' | b'c' | b'f'] | digits) = word;
    !digits.is_empty() && digits.iter().all(u8::is_ascii_digit)
}

/// Whether the unit of `factor` is among those that `varies` names. An unknown word could be.
fn has_variants<A: Atom>(factor: &Factor<A>, varies: Varies) -> bool {
    const VOLUME: Exponents = Exponents::whole([0, 3, 0, 0, 0, 0, 0, 0]);
    let Base::Unit(Term { atom, .. }) = factor.base else { return matches!(factor.base, Base::Unknown) };

    // A metric unit is a power of ten in size, or 3600 times that, as a watt-hour is. Without its factors of two and
    // five, 3600 is nine.
    let odd_part = Scale { twos: 0, fives: 0, ..atom.scale() };
    let is_metric = atom.prefixes().allows(Prefix::Milli)
        && atom.origin().is_none()
        && (odd_part.is_one() || odd_part == const { Scale::decimal(9, 0) });

    *atom.exponents() != Exponents::NONE
        && match varies {
            Varies::Any => true,
            Varies::Customary => !is_metric,
            Varies::CustomaryVolume => !is_metric && *atom.exponents() == VOLUME,
        }
}

/// Refuses the square brackets that begin here if they are part of a unit's code: `[pH]`, `mm[Hg]`, `B[W]`.
#[inline(never)]
pub(super) fn check_brackets<V: Vocabulary>(scanner: &Scanner<'_>, lexicon: &Lexicon<V>) -> Result<(), Fault> {
    let Some(end) = scanner.bytes().iter().position(|&byte| byte == b']') else { return Ok(()) };
    let inside = scanner.bytes().get(1..end).unwrap_or_default();

    let follows_bel = scanner.bytes_from(0).ends_with(b"B");
    let mut is_code = (follows_bel || is_among_words(inside, BRACKETED, false)) && !lexicon.vocabulary.is_stored();
    if is_code && !follows_bel {
        // If a user's unit is spelt so, the word means that unit and the brackets only group.
        lexicon.vocabulary.each_user_spelling(Some(inside), &mut |entry| is_code &= entry.text != inside);
    }

    if is_code { Err(Span::new(scanner.at, scanner.at + end + 1).has(Problem::Bracketed)) } else { Ok(()) }
}
