//! Fractions and mixed numbers: `3/4`, `¾`, `1/2.54`, `1 3/4`.

use super::digits::{DecimalDigits, multiply_and_add};
use super::pair::WrittenFraction;
use super::plain::read_plain_digits;
use crate::text::parse::Problem;
use crate::text::parse::scanner::{SLASHES, Scanner};

/// The numbers of a fraction, as they were read.
pub(super) struct ScannedFraction {
    /// The `1` of the mixed number `1 3/4`.
    whole: Option<DecimalDigits>,
    numerator: DecimalDigits,
    pub(super) denominator: DecimalDigits,
    /// Whether it was written as two whole numbers around a slash, as `¾` and `1/2.54` are not.
    has_whole_sides: bool,
}

impl ScannedFraction {
    /// Reads `3/4`, `¾`, `1 3/4`, `1-3/4` or `1¾`. If no fraction is next, the scanner stays where it was.
    #[inline]
    pub(super) fn read(scanner: &mut Scanner<'_>) -> Option<Self> {
        let mut start = *scanner;
        scanner.attempt(|ahead| {
            let is_mixed = ahead.skip_digits() > 0 && !ahead.sees_any(&SLASHES);
            if !is_mixed {
                *ahead = start;
                return Self::read_simple(ahead);
            }

            if !ahead.skip_space() {
                ahead.eat_byte(b'-');
            }
            let fraction = Self::read_simple(ahead)?.into_proper()?;
            Some(Self { whole: Some(DecimalDigits::read_whole(&mut start)), ..fraction })
        })
    }

    /// Reads a fraction that has no whole part: `¾`, `3/4`, `1/2.54`.
    #[inline]
    fn read_simple(scanner: &mut Scanner<'_>) -> Option<Self> {
        if let Some((numerator, denominator)) = scanner.eat_as(vulgar_sides) {
            let (numerator, denominator) =
                (DecimalDigits::whole(numerator.into()), DecimalDigits::whole(denominator.into()));
            return Some(Self { whole: None, numerator, denominator, has_whole_sides: false });
        }

        // No digit follows the slash of `5 1/s`, so that slash belongs to the unit.
        let mut start = *scanner;
        if !(scanner.skip_digits() > 0 && scanner.eat_any(&SLASHES) && scanner.sees_digit()) {
            return None;
        }
        let numerator = DecimalDigits::read_whole(&mut start);
        let denominator = read_plain_digits(scanner);
        Some(Self { whole: None, numerator, denominator, has_whole_sides: denominator.exponent == 0 })
    }

    /// The same fraction with one exponent on both sides, so that the mantissas alone give its value: 1/2.5 becomes 10/25.
    ///
    /// Returns `None` if those overflow, or if the fraction is not below one. `5 3/2` is no mixed number.
    fn into_proper(mut self) -> Option<Self> {
        let Self { numerator, denominator, .. } = &mut self;
        while numerator.exponent != denominator.exponent {
            let finest = numerator.exponent.min(denominator.exponent);
            let coarser = if numerator.exponent > denominator.exponent { &mut *numerator } else { &mut *denominator };
            coarser.mantissa = multiply_and_add(coarser.mantissa, 10, 0)?;
            // Zero never overflows, so it takes all its steps at once.
            coarser.exponent = if coarser.mantissa == 0 { finest } else { coarser.exponent - 1 };
        }
        (numerator.mantissa < denominator.mantissa).then_some(self)
    }

    /// Its two numbers, if it could be a pair of values.
    pub(super) fn as_written(&self) -> Option<WrittenFraction> {
        self.has_whole_sides.then(|| WrittenFraction {
            numerator: self.numerator.saturated(),
            denominator: self.denominator.saturated(),
            is_mixed: self.whole.is_some(),
        })
    }

    /// The numerator with any whole part taken into it: 7, for `1 3/4`.
    pub(super) fn improper_numerator(&self) -> Result<DecimalDigits, Problem> {
        let mut numerator = self.numerator;
        if let Some(whole) = &self.whole {
            // The fraction is proper, so its numerator fits 32 bits if its denominator does.
            let denominator = self.denominator.saturated();
            let fits = denominator < u32::MAX && whole.exponent == 0;
            let improper = multiply_and_add(whole.mantissa, denominator, numerator.saturated());
            numerator.mantissa = improper.filter(|_| fits).ok_or(Problem::OutOfRange)?;
        }
        Ok(numerator)
    }
}

/// Whether `c` is a fraction in one character, which Unicode calls a vulgar fraction.
pub(super) fn is_vulgar(c: char) -> bool {
    matches!(c, '¼'..='¾' | '⅐'..='⅞')
}

/// The numerator and the denominator of a character such as `¾`.
fn vulgar_sides(c: char) -> Option<(u8, u8)> {
    // From ¼ to ¾ and then from ⅐ to ⅞, in Unicode's order.
    const NUMERATORS: [u8; 18] = [1, 1, 3, 1, 1, 1, 1, 2, 1, 2, 3, 4, 1, 5, 1, 3, 5, 7];
    const DENOMINATORS: [u8; 18] = [4, 2, 4, 7, 9, 10, 3, 3, 5, 5, 5, 5, 6, 6, 8, 8, 8, 8];

    let index = match c {
        '¼'..='¾' => c as usize - '¼' as usize,
        '⅐'..='⅞' => c as usize - '⅐' as usize + 3,
        _ => return None,
    };
    Some((NUMERATORS[index], DENOMINATORS[index]))
}
