//! The stages of a [`Parser`] one by one, for a text whose unit is not wholly the catalogue's, as in `0.2 dB/km`.

use core::ops::Range;

use super::fit::Target;
use super::meaning::Leniency;
use super::number::{self, Amount, PairContext};
use super::parser::explain;
use super::resolved::ResolvedUnit;
use super::scanner::Scanner;
use super::value::in_si;
use super::{ParseError, Parser, Problem};
use crate::metrology::{Measure, Origin, Unreduced};
use crate::storage::Number;

impl Parser<'_> {
    #[inline]
    pub(crate) fn mends_case(&self) -> bool {
        self.leniency != Leniency::Strict
    }

    /// The `-3 ` of `-3 dB`. Returns the place of the number, and a scanner at what follows.
    #[inline]
    pub(crate) fn leading_number<'t>(
        &self,
        text: &'t str,
        amount: &mut Amount,
    ) -> Result<(Range<usize>, Scanner<'t>), ParseError> {
        let mut scanner = Scanner::begin(text)?;
        let start = scanner.at;
        amount.negative = number::sign(&mut scanner);
        scanner.skip_space();
        if scanner.peek_byte().is_none() {
            return Err(scanner.error(Problem::Unexpected, start..scanner.at));
        }

        let fraction = number::magnitude(&mut scanner, self.decimal_mark, &mut amount.magnitude)
            .map_err(|fault| fault.in_text(text))?;
        let place = start..scanner.at;
        if fraction.is_some_and(|fraction| fraction.is_pair(PairContext::Other)) {
            return Err(scanner.error(Problem::AmbiguousPair, place));
        }

        scanner.skip_space();
        Ok((place, scanner))
    }

    /// Multiplies `step` by the size of the unit of `D` that ends the text.
    pub(crate) fn times_trailing_unit<D: Measure>(
        &self,
        scanner: Scanner<'_>,
        step: &mut Unreduced,
    ) -> Result<(), ParseError> {
        let target = const { &Target::of::<D>() };
        let reader = self.reader(target, None);
        let mut unit = ResolvedUnit::new();
        reader.trailing_unit(scanner, &mut unit).map_err(|error| explain(error, scanner.text, &unit, target))?;

        let mut size = Unreduced::ONE;
        (unit.measure(&mut size).and_then(|()| step.multiply(&size)))
            .ok_or_else(|| scanner.error(Problem::OutOfRange, 0..scanner.text.len()))
    }

    /// `amount` of `step` from `origin`, which is all that `text` says.
    pub(crate) fn rounded<V: Number>(
        &self,
        text: &str,
        amount: &Amount,
        step: &Unreduced,
        origin: Option<&Origin>,
    ) -> Result<V, ParseError> {
        in_si(amount, step, origin, self.rounding).map_err(|error| {
            ParseError::new(error.into(), text, text.len() - text.trim_start().len()..text.trim_end().len())
        })
    }
}
