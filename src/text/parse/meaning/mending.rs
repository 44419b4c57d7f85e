//! When a symbol in the wrong case may stand for a unit.

use crate::dimension::Exponents;
use crate::metrology::{Prefix, Term};
use crate::text::atom::Atom;
use crate::text::parse::lexicon::index;
use crate::text::parse::lexicon::matching::Case;
use crate::text::parse::lexicon::vocabulary::Vocabulary;
use crate::text::parse::lexicon::{Interpretation, Lexicon};

/// The case of the letters in a text. In one case it may have been lost; in mixed case it has at most slipped.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Lettering {
    Capitals,
    Small,
    Mixed,
}

impl Lettering {
    #[cfg_attr(debug_assertions, inline)]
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

pub(super) enum Mend {
    Never,
    /// To a unit with a constant of its own.
    Everyday,
    /// To another with a prefix from pico to tera.
    Unusual,
}

/// Judges a reading of `word` that differs from it in case.
pub(super) fn judge<V: Vocabulary>(reading: &Interpretation<'_, V::Atom>, word: &str, lexicon: &Lexicon<V>) -> Mend {
    let term = reading.term();
    if !term.is_everyday() && !is_plausible(reading, lexicon) {
        return Mend::Never;
    }

    if changes_written_prefix(reading, word) || swaps_bits_and_bytes(reading) || hides_milli(reading, lexicon) {
        Mend::Never
    } else if term.is_everyday() {
        Mend::Everyday
    } else {
        Mend::Unusual
    }
}

/// `TWH` is a terawatt-hour. But `mgal` is no milligalileo, since `gal` is a unit as it stands.
fn is_plausible<V: Vocabulary>(reading: &Interpretation<'_, V::Atom>, lexicon: &Lexicon<V>) -> bool {
    let is_moderate = |prefix: Prefix| (Prefix::Pico as u8..=Prefix::Tera as u8).contains(&(prefix as u8));
    let is_other_unit = || {
        let unit = lexicon.look_up_bytes(reading.split.written_unit);
        unit.is_some_and(|unit| !unit.atom.same_dimension(&reading.entry.atom))
    };
    reading.split.prefix.is_some_and(|spelling| is_moderate(spelling.prefix)) && !is_other_unit()
}

/// In mixed case a prefix is trusted: `Mhz` is never mHz.
fn changes_written_prefix<A>(reading: &Interpretation<'_, A>, word: &str) -> bool {
    let written = reading.split.written_prefix;
    let is_prefix = |&initial: &u8| index::prefixes_like(initial).iter().any(|own| own.text.as_bytes() == written);
    reading.split.prefix_case == Case::Wrong
        && Lettering::of(word) == Lettering::Mixed
        && written.first().is_some_and(is_prefix)
}

/// Whether it is like a bit, a unit of a kind that has no dimension.
pub(super) fn is_counted<A: Atom>(unit: &A) -> bool {
    let mut is_counted = false;
    unit.each_kind(&mut |kind, _| is_counted |= kind.exponents.is(&Exponents::NONE));
    is_counted
}

/// The `B` of `KB` is trusted in any text, though not that of `KBIT`.
fn swaps_bits_and_bytes<A: Atom>(reading: &Interpretation<'_, A>) -> bool {
    let spelling = reading.entry.text;
    let mut letters = reading.split.written_unit.iter().zip(spelling);
    is_counted(&reading.entry.atom)
        && !spelling.starts_with(b"bit")
        && letters.any(|pair| matches!(pair, (b'b', b'B') | (b'B', b'b')))
}

/// Whether a capital `M` would become the milli inside a whole spelling, as from `MNm` to `mNm`.
fn hides_milli<V: Vocabulary>(reading: &Interpretation<'_, V::Atom>, lexicon: &Lexicon<V>) -> bool {
    match (reading.split.written_unit, reading.entry.text) {
        // Nobody means megametres by `MMH2O`.
        (_, [b'm', b'm', ..]) => false,
        ([b'M', ..], [b'm', rest @ ..]) => {
            lexicon.look_up_bytes(rest).is_some_and(|unit| unit.atom.same_dimension(&reading.entry.atom))
        }
        _ => false,
    }
}

/// The same unit with mega for milli, or milli for mega, if it takes both and only case tells them apart.
pub(super) fn milli_or_mega<A: Atom>(reading: &Interpretation<'_, A>) -> Option<Term<A>> {
    let other = match reading.split.prefix?.text {
        "m" => Prefix::Mega,
        "M" => Prefix::Milli,
        _ => return None,
    };
    reading.entry.atom.prefixes().allows(other).then(|| Term { prefix: Some(other), ..reading.term() })
}
