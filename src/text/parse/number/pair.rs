//! Telling a fraction from a pair of values.
//!
//! `3/4 in` is a fraction, but `230/400 V` names two voltages and `121/80 mmHg` two pressures. Dividing those would be a
//! silent misreading, so a fraction that nobody would write as one is refused.

/// The two numbers of `3/4` as they were written, each saturated at `u32::MAX`.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct WrittenFraction {
    pub(crate) numerator: u32,
    pub(crate) denominator: u32,
    /// Whether it ends a mixed number, such as `1 3/4`.
    pub(crate) is_mixed: bool,
}

/// The sort of unit that follows a fraction, which decides what fractions are usual.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum PairContext {
    /// A ruler is marked in sixteenths, and people do not reduce `4/16`.
    Inches,
    /// There is no unit, and any fraction in lowest terms is usual.
    Ratio,
    Other,
}

impl WrittenFraction {
    /// Whether it is more likely two values than a fraction.
    pub(crate) fn is_pair(self, context: PairContext) -> bool {
        let Self { numerator, denominator, is_mixed } = self;
        if is_mixed || numerator == 0 || numerator.max(denominator) == u32::MAX {
            return false;
        }

        // Whoever means a fraction reduces it, unless it was read off a ruler.
        let is_proper = numerator < denominator;
        let is_ruler_mark = is_proper && denominator.is_power_of_two();
        if !self.is_in_lowest_terms() {
            return !(context == PairContext::Inches && is_ruler_mark);
        }

        // `277/480` is in lowest terms by chance. Its two numbers are too large and too alike for an everyday fraction.
        let are_alike = numerator.min(denominator) >= 10 && numerator > denominator / 2;
        let is_everyday = is_ruler_mark || (is_proper && denominator <= 16);
        are_alike && !is_everyday && context != PairContext::Ratio
    }

    fn is_in_lowest_terms(self) -> bool {
        let (mut divisor, mut remainder) = (self.numerator, self.denominator);
        while remainder != 0 {
            (divisor, remainder) = (remainder, divisor % remainder);
        }
        divisor == 1
    }
}
