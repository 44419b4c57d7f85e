//! "Did you mean": the known spelling nearest to an unknown word.

use core::ops::Range;

use super::lexicon::{Vocabulary, folded, prefix_spellings};
use super::resolve::{Fits, Resolved};
use super::{ParseError, Problem, traps};
use crate::dimension::Exponent;
use crate::text::atom::Atom;
use crate::units::Term;

const LONGEST: usize = 24;

/// With `alone`, the word is the whole unit, and only spellings that would fit are offered.
pub(crate) fn unknown_unit<V: Vocabulary>(
    text: &str,
    range: Range<usize>,
    vocabulary: &V,
    alone: Option<(Fits<'_, V::Atom>, Exponent)>,
) -> ParseError {
    let word = &text[range.clone()];
    if let Some(problem) = traps::misleading_word(word) {
        return ParseError::new(problem, text, range);
    }
    let plain = ParseError::new(Problem::UnknownUnit, text, range);
    if !(2..=LONGEST).contains(&word.len()) {
        return plain;
    }
    let (mut nearest, mut error) = ([0, 0, 0, 1, 1, 1].get(word.len()).map_or(2, |&edits| edits) + 1, plain);
    let mut try_prefix = |prefix: &str, applies: &dyn Fn(bool, V::Atom) -> bool| {
        vocabulary.each_spelling(&mut |spelling, is_name, atom| {
            if (prefix.len() + spelling.len()).abs_diff(word.len()) >= nearest || !applies(is_name, atom) {
                return;
            }
            let edits = distance(word.as_bytes(), prefix.bytes().chain(spelling.bytes()));
            let fits = |(fits, exponent): (Fits<'_, V::Atom>, Exponent)| {
                let mut unit = Resolved::new();
                unit.push(Term { atom, prefix: None, exponent }, exponent).is_some() && fits(&unit)
            };
            // One letter away from a symbol is often another size: `MWe` and `mW`, `mAmps` and `amps`.
            let drops_prefix = word.get(1..).is_some_and(|rest| rest.eq_ignore_ascii_case(spelling));
            let is_safe = edits == 0 || (is_name && !drops_prefix);
            if edits < nearest && is_safe && alone.is_none_or(fits) {
                (nearest, error) = (edits, plain.suggest(|out| write!(out, "{prefix}{spelling}")));
            }
        });
    };
    try_prefix("", &|_, _| true);
    let initial = |text: &str| text.bytes().next().map(folded);
    for (prefix, spelling, for_name) in prefix_spellings().filter(|(_, spelling, _)| initial(spelling) == initial(word))
    {
        try_prefix(spelling, &|is_name, atom| is_name == for_name && atom.prefixes().allows(prefix));
    }
    error
}

/// Insertions, deletions, substitutions and swaps of neighbours, ignoring case.
fn distance(word: &[u8], candidate: impl Iterator<Item = u8>) -> usize {
    let mut previous: [usize; LONGEST + 1] = core::array::from_fn(|column| column);
    let (mut earlier, mut last_byte) = (previous, 0);
    for (row, byte) in candidate.map(folded).enumerate() {
        let mut current = [row + 1; LONGEST + 1];
        for (column, own) in word.iter().copied().map(folded).enumerate() {
            let mut edits =
                (previous[column] + usize::from(own != byte)).min(previous[column + 1] + 1).min(current[column] + 1);
            if row > 0 && column > 0 && own == last_byte && folded(word[column - 1]) == byte {
                edits = edits.min(earlier[column - 1] + 1);
            }
            current[column + 1] = edits;
        }
        (earlier, previous, last_byte) = (previous, current, byte);
    }
    previous[word.len()]
}
