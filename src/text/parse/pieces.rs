//! The stages of a [`Parser`] one by one, for the `level` module.
//!
//! Decibels are no units of the catalogue, so the grammar cannot read `0.2 dB/km` whole. `level` reads the `dB` itself,
//! and comes here for the number before it, the unit after it, and the rounding.

use super::fit::Target;
use super::meaning::Leniency;
use super::number::{self, Amount, PairContext, ScannedNumber};
use super::parser::explain;
use super::resolved::ResolvedUnit;
use super::scanner::Scanner;
use super::value::round_to_si;
use super::{ParseError, Parser, Problem};
use crate::metrology::{Measure, Origin, Unreduced};
use crate::storage::Number;

impl Parser<'_> {
    /// Whether a unit may be written in the wrong case.
    pub(crate) fn mends_case(&self) -> bool {
        self.leniency != Leniency::Strict
    }

    /// Reads the `-3 ` of `-3 dB`. Returns the number, and a scanner at what follows it.
    pub(crate) fn read_leading_number<'t>(&self, text: &'t str) -> Result<(ScannedNumber, Scanner<'t>), ParseError> {
        let mut scanner = Scanner::begin(text)?;
        let number = number::read_signed(&mut scanner, self.decimal_mark).map_err(|fault| fault.in_text(text))?;
        if number.fraction.is_some_and(|fraction| fraction.is_pair(PairContext::Other)) {
            return Err(number.span.has(Problem::AmbiguousPair).in_text(text));
        }

        scanner.skip_space();
        Ok((number, scanner))
    }

    /// Reads the unit of `D` that ends the text, such as `/km`, and returns `size` times the size of that unit.
    pub(crate) fn times_trailing_unit<D: Measure>(
        &self,
        scanner: Scanner<'_>,
        mut size: Unreduced,
    ) -> Result<Unreduced, ParseError> {
        let target = const { &Target::of::<D>() };
        let reader = self.reader(target, None);
        let mut unit = ResolvedUnit::new();
        reader.read_trailing_unit(scanner, &mut unit).map_err(|error| explain(error, scanner.text, &unit, target))?;

        let product = unit.size().and_then(|trailing| size.multiply(&trailing).map(|()| size));
        product.ok_or_else(|| scanner.error(Problem::OutOfRange, 0..scanner.text.len()))
    }

    /// Rounds `amount` units of `unit_size`, counted from `origin`, to a `V`. An error blames the whole `text`.
    pub(crate) fn round<V: Number>(
        &self,
        text: &str,
        amount: &Amount,
        unit_size: &Unreduced,
        origin: Option<&Origin>,
    ) -> Result<V, ParseError> {
        round_to_si(amount, unit_size, origin, self.rounding).map_err(|error| {
            ParseError::new(error.into(), text, text.len() - text.trim_start().len()..text.trim_end().len())
        })
    }
}
