//! Reading gains, levels and attenuations.
//!
//! Decibels are no units of the catalogue, so this module matches their few spellings itself. The number before them, and
//! the length after those of an attenuation, go through the parser's own stages.

use core::ops::Range;
use core::str::FromStr;

use super::unit::{Family, LogDefinition};
use super::{Attenuation, Gain, HasLevel, Level};
use crate::catalogue::dim::ReciprocalLength;
use crate::dimension::{Class, Description, Exponents};
use crate::metrology::Unreduced;
use crate::quantity::Quantity;
use crate::storage::Number;
use crate::text::parse::Problem;
use crate::text::parse::scanner::{Scanner, TIMES_SIGNS};
use crate::text::{ParseError, Parser};

/// What a text should hold. Reading the length of an attenuation links the whole catalogue into the program.
/// `PER_LENGTH` is a constant, so that gains and levels do not pay for that.
#[derive(Clone, Copy)]
struct Wanted<const PER_LENGTH: bool>(&'static Family);

impl<const PER_LENGTH: bool> Wanted<PER_LENGTH> {
    /// Reads a text such as `-3 dB`, `94 dB SPL` or `0.2 dB/km`.
    fn read<V: Number>(self, text: &str, parser: &Parser<'_>) -> Result<V, ParseError> {
        let (number, mut scanner) = parser.read_leading_number(text)?;
        if scanner.is_at_end() {
            return Err(self.suggest(scanner.error(Problem::NoUnit, number.span.range()), 1));
        }

        let unit_range = scanner.at..text.trim_end().len();
        let Some((family, unit)) = eat_longest_unit(&mut scanner, parser.mends_case()) else {
            return Err(self.refuse(text, unit_range, None));
        };

        // An attenuation must go on after its decibels, and anything else must end there.
        let is_wanted = family.description.name == self.0.description.name;
        let has_ended = scanner.is_at_end();
        if !is_wanted || has_ended == PER_LENGTH {
            return Err(self.refuse(text, unit_range, Some(family).filter(|_| has_ended)));
        }

        let mut unit_size = Unreduced::from(unit.size.scale);
        if PER_LENGTH {
            scanner.eat_any(&TIMES_SIGNS);
            scanner.skip_space();
            unit_size = parser.times_trailing_unit::<ReciprocalLength>(scanner, unit_size)?;
        }
        parser.round(text, &number.amount, &unit_size, unit.origin)
    }

    /// The error for a `unit` that is unknown, or that belongs to the family `found` and not to this one.
    fn refuse(self, text: &str, unit: Range<usize>, found: Option<&'static Family>) -> ParseError {
        const ATTENUATION: &Description = &Description::__new("Attenuation", Exponents::NONE, Class::Plain, &[]);

        let expected = if PER_LENGTH { ATTENUATION } else { &self.0.description };
        let problem = if found.is_some() { Problem::WrongQuantity } else { Problem::NotListed };
        let error = ParseError::new(problem, text, unit).between(Some(expected), found.map(|found| &found.description));
        self.suggest(error, usize::MAX)
    }

    /// Suggests the family's first units, at `most` so many.
    fn suggest(self, error: ParseError, most: usize) -> ParseError {
        let per_length = if PER_LENGTH { "/m" } else { "" };
        let units = self.0.units.iter().take(most);
        units.fold(error, |error, unit| error.suggest(|out| write!(out, "{}{per_length}", unit.symbol)))
    }
}

/// Takes the longest unit of any family, so that `dB SPL` is not cut short at `dB`, and any space after it.
fn eat_longest_unit(scanner: &mut Scanner<'_>, mends_case: bool) -> Option<(&'static Family, &'static LogDefinition)> {
    let start = *scanner;
    let mut longest = None;
    for family in Family::ALL {
        for &unit in family.units {
            for spelling in [&unit.symbol].into_iter().chain(unit.spellings) {
                let mut ahead = start;
                if eat_spelling(&mut ahead, spelling, mends_case && unit.in_any_case) && ahead.at > scanner.at {
                    *scanner = ahead;
                    longest = Some((family, unit));
                }
            }
        }
    }

    scanner.skip_space();
    longest
}

/// Takes `spelling` as a whole word. Where it has a space, the text may have any amount or none.
fn eat_spelling(scanner: &mut Scanner<'_>, spelling: &str, in_any_case: bool) -> bool {
    let mut words = spelling.as_bytes().split(|&byte| byte == b' ');
    let is_spelt = words.all(|word| {
        scanner.skip_space();
        scanner.eat_bytes(word, in_any_case)
    });
    is_spelt && !scanner.sees_word()
}

macro_rules! from_text {
    ($([$($generics:tt)*] $type:ty, $wanted:expr;)*) => {$(
        impl<$($generics)* V: Number> $type {
            /// As `str::parse`, with the decimal mark, the rounding and the strictness of `parser`.
            pub fn parse_with(text: &str, parser: &Parser<'_>) -> Result<Self, ParseError> {
                $wanted.read::<V>(text, parser).map(Self)
            }
        }

        impl<$($generics)* V: Number> FromStr for $type {
            type Err = ParseError;

            fn from_str(text: &str) -> Result<Self, ParseError> {
                Self::parse_with(text, &Parser::new())
            }
        }
    )*};
}

from_text! {
    [] Gain<V>, Wanted::<false>(Family::GAIN);
    [D: HasLevel,] Level<Quantity<D, V>>, Wanted::<false>(D::__FAMILY);
    [] Attenuation<V>, Wanted::<true>(Family::GAIN);
}
