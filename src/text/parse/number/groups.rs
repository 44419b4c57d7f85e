//! Digits in groups, and which of their separators is the decimal mark.
//!
//! One number is `1,234.5` in London, `1.234,5` in Berlin, `1 234,5` in Paris and `1'234.5` in Zürich. What a separator
//! means shows only once the whole number has been seen. So the digits are read as one whole number while the
//! [`Separators`] are noted, and the decimal mark then sets the exponent. A space or an apostrophe may also end the number,
//! as in `5 1/s` and `5'11"`.

use core::ops::Range;

use super::digits::DecimalDigits;
use crate::text::DecimalMark;
use crate::text::parse::Problem;
use crate::text::parse::scanner::{SLASHES, Scanner, is_space};

/// Reads `1,234.5`, `1.234,5`, `1 234,5`, `1'234.5`, `1_000` or `0.453 592 37`.
///
/// The scanner ends up past the number, even if that is refused.
#[inline]
pub(super) fn read(scanner: &mut Scanner<'_>, mark: Option<DecimalMark>) -> Result<DecimalDigits, Problem> {
    let mut digits = DecimalDigits::ZERO;
    let separators = Separators::find(*scanner, &mut digits);
    scanner.at = separators.end;

    let whole_end = separators.decimal_mark(scanner.text, mark)?.unwrap_or(separators.end);
    let piece = |range| scanner.text.as_bytes().get::<Range<usize>>(range).unwrap_or_default();
    let has_groups = whole_end > separators.first_group_end;
    let has_mark_in_decimals = separators.last_mark.is_some_and(|last| last > whole_end);
    if has_mark_in_decimals || (has_groups && !is_well_grouped(piece(separators.start..whole_end))) {
        return Err(Problem::BadGrouping);
    }

    let decimals = piece(whole_end..separators.end).iter().filter(|byte| byte.is_ascii_digit()).count();
    Ok(digits.times_ten_to(-(decimals as i32)))
}

#[derive(Clone, Copy, PartialEq, Eq)]
enum Separator {
    Point,
    Comma,
    Underscore,
    Apostrophe,
    Space,
}

impl Separator {
    fn of(c: char) -> Option<Self> {
        match c {
            '.' => Some(Self::Point),
            ',' => Some(Self::Comma),
            '_' => Some(Self::Underscore),
            '\'' | '’' => Some(Self::Apostrophe),
            // A tab or a line break parts two fields, and never two groups of digits.
            '\t'..='\r' | '\u{85}' => None,
            _ => is_space(c).then_some(Self::Space),
        }
    }
}

/// The positions in the text of a number's ends, and of its marks: the points and commas.
struct Separators {
    start: usize,
    first_group_end: usize,
    end: usize,
    first_point: Option<usize>,
    first_comma: Option<usize>,
    last_mark: Option<usize>,
}

impl Separators {
    /// Takes in one separator and its group of digits after another, for as long as they belong to the number.
    /// It appends the digits of each group to `digits`.
    fn find(mut scanner: Scanner<'_>, digits: &mut DecimalDigits) -> Self {
        let start = scanner.at;
        let mut previous_length = digits.append(&mut scanner);
        let end = scanner.at;
        let mut found =
            Self { start, first_group_end: end, end, first_point: None, first_comma: None, last_mark: None };

        while let Some(separator) = scanner.eat_as(Separator::of) {
            let mut group = scanner;
            let length = scanner.skip_digits();
            let has_mark = found.last_mark.is_some();
            let is_thousands = !has_mark && previous_length <= 3 && length == 3;

            let belongs = match separator {
                // `5.` is a number, but the second point of `5.5.` ends a sentence.
                Separator::Point => length > 0 || !has_mark,
                _ if length == 0 => false,
                Separator::Comma | Separator::Underscore => true,
                Separator::Apostrophe => is_thousands && after_slash_or_inches(scanner).is_none(),
                // Decimals go in threes too, and the last group may have up to four.
                Separator::Space if has_mark => {
                    previous_length == 3 && length <= 4 && after_slash_or_inches(scanner).is_none()
                }
                // `1 000/s` is a thousand a second, but `1 127/128` is a mixed number.
                Separator::Space => {
                    is_thousands && !after_slash_or_inches(scanner).is_some_and(|after| after.sees_digit())
                }
            };
            if !belongs {
                break;
            }

            digits.append(&mut group);
            found.extend(separator, scanner.at);
            previous_length = length;
        }
        found
    }

    /// Takes in one more group, which `separator` begins and which ends at `end`.
    fn extend(&mut self, separator: Separator, end: usize) {
        let position = core::mem::replace(&mut self.end, end);
        let first = match separator {
            Separator::Point => &mut self.first_point,
            Separator::Comma => &mut self.first_comma,
            _ => return,
        };
        first.get_or_insert(position);
        self.last_mark = Some(position);
    }

    /// The position of the decimal mark, or `None` if the number is whole.
    ///
    /// Unless the caller has set a `mark`, it is the last point or comma, provided that no other is like it:
    /// `1.234,5` has a decimal comma, and `1.234.567` has no decimal mark.
    fn decimal_mark(&self, text: &str, mark: Option<DecimalMark>) -> Result<Option<usize>, Problem> {
        match mark {
            Some(DecimalMark::Point) => Ok(self.first_point),
            Some(DecimalMark::Comma) => Ok(self.first_comma),
            None if self.last_mark == self.first_point => Ok(self.first_point),
            None if self.last_mark != self.first_comma => Ok(None),
            None if self.comma_could_group(text) => Err(Problem::AmbiguousComma),
            None => Ok(self.first_comma),
        }
    }

    /// Whether the only comma could as well group thousands, as in `1,234` but not in `0,234` or `1,23`.
    fn comma_could_group(&self, text: &str) -> bool {
        let comma = self.first_group_end;
        let follows_short_group = self.first_comma == Some(comma) && (1..=3).contains(&(comma - self.start));
        follows_short_group && self.end == comma + ",000".len() && text.as_bytes().get(self.start) != Some(&b'0')
    }
}

/// A scanner past the slash or the mark of inches that is next, if one is.
///
/// The digits before it may then be no group, but the `1` of `1/s`, a numerator, or the inches of `5'110"`.
fn after_slash_or_inches(mut scanner: Scanner<'_>) -> Option<Scanner<'_>> {
    (scanner.eat_any(&SLASHES) || scanner.eat_any(&['"', '”', '″'])).then_some(scanner)
}

/// Whether the digits before the decimal mark are in one group, or in groups of three.
///
/// Groups in the middle may have two digits, as the Indian lakh and crore do: `12,34,567`. An underscore may go
/// anywhere, as in Rust, and so counts as a digit.
fn is_well_grouped(whole: &[u8]) -> bool {
    let mut is_first = true;
    let mut length = 0;
    for &byte in whole {
        let shortest = if is_first { 1 } else { 2 };
        match byte {
            b'0'..=b'9' | b'_' => length += 1,
            // In UTF-8 these bytes continue a character, here a separator that has been dealt with.
            0x80..=0xbf => {}
            _ if !(shortest..=3).contains(&length) => return false,
            _ => {
                is_first = false;
                length = 0;
            }
        }
    }
    is_first || (length == 3 && whole.first() != Some(&b'0'))
}
