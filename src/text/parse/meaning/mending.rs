//! Says when a symbol in the wrong case may stand for a unit, which is called *mending* it.
//!
//! `KM` and `kwh` are harmless. But case also tells milli from mega and bits from bytes, and a wrong guess there changes
//! the value without a sign. So a symbol is mended only to a likely unit, and never where its case may be meant.

use crate::dimension::Exponents;
use crate::metrology::{Prefix, Term};
use crate::text::atom::Atom;
use crate::text::parse::lexicon::index;
use crate::text::parse::lexicon::matching::Case;
use crate::text::parse::lexicon::vocabulary::Vocabulary;
use crate::text::parse::lexicon::{Interpretation, Lexicon};

/// The case of the letters in a text.
///
/// A text in capitals or in small letters alone may have lost its case altogether. Mixed case was mostly meant.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Lettering {
    Capitals,
    Small,
    Mixed,
}

impl Lettering {
    pub(super) fn of(text: &str) -> Self {
        let has_small = text.bytes().any(|byte| byte.is_ascii_lowercase()) || text.starts_with(['\u{b5}', '\u{3bc}']);
        let has_capitals = text.bytes().any(|byte| byte.is_ascii_uppercase());
        match (has_small, has_capitals) {
            (true, true) => Self::Mixed,
            (false, true) => Self::Capitals,
            (_, false) => Self::Small,
        }
    }
}

/// Whether a word may be mended to a candidate, and how likely a unit that is.
pub(super) enum Mend {
    Never,
    /// To an everyday unit: one that has a constant with that prefix, as `km` has `KILOMETRE`.
    Everyday,
    /// To another unit, with a prefix from pico to tera. Only stored texts are mended so.
    Unusual,
}

/// Judges an interpretation of `word` that differs from it in case.
pub(super) fn judge<V: Vocabulary>(candidate: &Interpretation<'_, V::Atom>, word: &str, lexicon: &Lexicon<V>) -> Mend {
    let term = candidate.term();
    if !term.is_everyday() && !is_plausible(candidate, lexicon) {
        return Mend::Never;
    }

    if changes_written_prefix(candidate, word) || swaps_bits_and_bytes(candidate) || hides_milli(candidate, lexicon) {
        Mend::Never
    } else if term.is_everyday() {
        Mend::Everyday
    } else {
        Mend::Unusual
    }
}

/// Whether a unit that is not an everyday one may be meant.
///
/// `TWH` is a terawatt-hour. But `mgal` is no milligalileo, since `gal` is a unit as it stands.
fn is_plausible<V: Vocabulary>(candidate: &Interpretation<'_, V::Atom>, lexicon: &Lexicon<V>) -> bool {
    let is_moderate = |prefix: Prefix| (Prefix::Pico as u8..=Prefix::Tera as u8).contains(&(prefix as u8));
    let is_other_unit = || {
        let unit = lexicon.look_up_bytes(candidate.split.written_unit);
        unit.is_some_and(|unit| !unit.atom.same_dimension(&candidate.entry.atom))
    };
    candidate.split.prefix.is_some_and(|spelling| is_moderate(spelling.prefix)) && !is_other_unit()
}

/// Whether it would turn one prefix into another in a word of mixed case. There a prefix is trusted: `Mhz` is never mHz.
fn changes_written_prefix<A>(candidate: &Interpretation<'_, A>, word: &str) -> bool {
    let written = candidate.split.written_prefix;
    let is_prefix =
        |&initial: &u8| index::prefixes_like(initial).iter().any(|prefix| prefix.text.as_bytes() == written);
    candidate.split.prefix_case == Case::Wrong
        && Lettering::of(word) == Lettering::Mixed
        && written.first().is_some_and(is_prefix)
}

/// Whether it counts things, as a bit does: it is the unit of a kind that has no dimension.
pub(super) fn is_counted<A: Atom>(unit: &A) -> bool {
    let mut is_counted = false;
    unit.each_kind(&mut |kind, _| is_counted |= kind.exponents == Exponents::NONE);
    is_counted
}

/// Whether it would turn a `B` for bytes into a `b` for bits, or the reverse. The `B` of `KBIT` is no such letter.
fn swaps_bits_and_bytes<A: Atom>(candidate: &Interpretation<'_, A>) -> bool {
    let spelling = candidate.entry.text;
    let mut letters = candidate.split.written_unit.iter().zip(spelling);
    is_counted(&candidate.entry.atom)
        && !spelling.starts_with(b"bit")
        && letters.any(|pair| matches!(pair, (b'b', b'B') | (b'B', b'b')))
}

/// Whether a capital `M` would become the milli inside a whole spelling, as from `MNm` to `mNm`.
fn hides_milli<V: Vocabulary>(candidate: &Interpretation<'_, V::Atom>, lexicon: &Lexicon<V>) -> bool {
    match (candidate.split.written_unit, candidate.entry.text) {
        // Nobody means megametres by `MMH2O`.
        (_, [b'm', b'm', ..]) => false,
        ([b'M', ..], [b'm', rest @ ..]) => {
            lexicon.look_up_bytes(rest).is_some_and(|unit| unit.atom.same_dimension(&candidate.entry.atom))
        }
        _ => false,
    }
}

/// The same unit with mega for milli, or milli for mega, if it takes both and only case tells them apart.
pub(super) fn milli_or_mega<A: Atom>(candidate: &Interpretation<'_, A>) -> Option<Term<A>> {
    let other = match candidate.split.prefix?.text {
        "m" => Prefix::Mega,
        "M" => Prefix::Milli,
        _ => return None,
    };
    candidate.entry.atom.prefixes().allows(other).then(|| Term { prefix: Some(other), ..candidate.term() })
}
