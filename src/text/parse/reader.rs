//! Takes a whole text through the stages that read it: a number, its unit, and perhaps further parts.
//!
//! A *part* is one number with its unit, so `5 ft 4 in` has two. Each further part must be in a smaller unit of the same
//! quantity. The total so far is converted to that unit exactly, and the part is added: 5 × 12 + 4 = 64 in.
//!
//! A `ResolvedUnit` is several hundred bytes, which is too much for a microcontroller to copy from one frame to the
//! next, and an error's message needs the unit that was at fault. So the caller lends one, and it is filled in place.

use super::clock::{self, ClockFields};
use super::lexicon::Lexicon;
use super::lexicon::vocabulary::Vocabulary;
use super::meaning::{self, Context, Leniency, Previous};
use super::number::{self, Amount, Magnitude, PairContext, ScannedNumber, starts_number};
use super::resolved::{Goal, ResolvedUnit};
use super::scanner::Scanner;
use super::span::Span;
use super::syntax::{self, Expression, Position, SlashRule};
use super::{ParseError, Problem};
use crate::dimension::{Exponent, Exponents};
use crate::metrology::{Scale, Term, Unreduced};
use crate::text::DecimalMark;
use crate::text::atom::{Atom, exponents_of};

/// All that decides how a text is read. A typed [`Parser`](super::Parser) and a run-time registry each make one.
pub(crate) struct Reader<V, G> {
    /// The units that are known.
    pub(crate) lexicon: Lexicon<V>,
    /// The quantity that is asked for, if any.
    pub(crate) goal: G,
    pub(crate) leniency: Leniency,
    /// With `None`, each number must show which mark it uses.
    pub(crate) decimal_mark: Option<DecimalMark>,
    /// With `None`, a slash reaches as far as the goal needs.
    pub(crate) slash_rule: Option<SlashRule>,
}

/// What one part of a text says, besides its unit.
struct Part {
    magnitude: Magnitude,
    unit_span: Span,
    /// Whether another part follows. If none does, the text has ended.
    has_next: bool,
}

impl<V: Vocabulary, G: Goal<V::Atom>> Reader<V, G> {
    /// Reads a text such as `-5 ft 4 in`, and returns its amount in the unit of the last part.
    ///
    /// That unit is left in `unit`. After a `WrongQuantity` error, the unit at fault is left there.
    pub(crate) fn read_quantity(&self, text: &str, unit: &mut ResolvedUnit<V::Atom>) -> Result<Amount, ParseError> {
        let mut scanner = Scanner::begin(text)?;
        let first = number::read_signed(&mut scanner, self.decimal_mark).map_err(|fault| fault.in_text(text))?;

        let mut total = self.finish_part(&mut scanner, &first, None, unit)?;
        while total.has_next {
            total = self.add_next_part(&mut scanner, &total.magnitude, unit)?;
        }
        Ok(Amount { negative: first.amount.negative, magnitude: total.magnitude })
    }

    /// Reads the unit that ends a text, such as the `/km` of `0.2 dB/km`.
    pub(super) fn read_trailing_unit(
        &self,
        scanner: Scanner<'_>,
        unit: &mut ResolvedUnit<V::Atom>,
    ) -> Result<(), ParseError> {
        if scanner.sees_digit() {
            return Err(scanner.error_here(Problem::Unexpected));
        }
        self.resolve(scanner.text, &mut self.read_last_expression(scanner)?, None, false, unit)
    }

    /// Reads a text that is a unit and nothing else, such as `kg m-2 s-1`.
    #[cfg(any(feature = "runtime", feature = "serde"))]
    pub(crate) fn read_unit(&self, text: &str, unit: &mut ResolvedUnit<V::Atom>) -> Result<(), ParseError> {
        self.resolve(text, &mut self.read_expression(text)?, None, false, unit)
    }

    /// As `read_unit`, but returns `None` unless every word is a unit as it is spelt.
    #[cfg(feature = "runtime")]
    pub(crate) fn read_usual_unit(&self, text: &str, unit: &mut ResolvedUnit<V::Atom>) -> Option<()> {
        let mut expression = self.read_expression(text).ok()?;
        expression.factors.iter().all(|factor| factor.is_number() || factor.usual().is_some()).then_some(())?;
        self.resolve(text, &mut expression, None, false, unit).ok()
    }

    /// Reads only the syntax of a text that is a unit and nothing else. Its words need not be known.
    #[cfg(any(feature = "runtime", feature = "serde"))]
    pub(crate) fn read_expression(&self, text: &str) -> Result<Expression<V::Atom>, ParseError> {
        self.read_last_expression(Scanner::begin(text)?)
    }

    /// Reads the syntax of a unit that must reach to the end of the text.
    fn read_last_expression(&self, mut scanner: Scanner<'_>) -> Result<Expression<V::Atom>, ParseError> {
        let mut expression = Expression::new();
        syntax::read_unit(&mut scanner, &self.lexicon, Position::Alone, &mut expression)
            .map_err(|fault| fault.in_text(scanner.text))?;
        scanner.expect_end()?;
        Ok(expression)
    }

    /// Reads what follows the `number` of a part: the ` ft` of `5 ft`, or the `:30 h` of `1:30 h`.
    ///
    /// If another part follows, the scanner ends up at its number.
    fn finish_part(
        &self,
        scanner: &mut Scanner<'_>,
        number: &ScannedNumber,
        previous: Option<&Previous<V::Atom>>,
        unit: &mut ResolvedUnit<V::Atom>,
    ) -> Result<Part, ParseError> {
        let text = scanner.text;
        let (magnitude, clock_fields) = match clock::read_fields(scanner, number) {
            Some((total, fields)) => (Magnitude::Finite(total), Some(fields)),
            None => (number.amount.magnitude, None),
        };
        let number_span = scanner.since(number.span.start());
        let blame_number = |problem| number_span.has(problem).in_text(text);

        if let Some(bracket) = number::find_uncertainty(*scanner, self.goal.exponents().is_none()) {
            return Err(scanner.error(Problem::Uncertainty, bracket));
        }

        scanner.skip_space();
        let mut expression = Expression::new();
        if previous.is_some() || self.read_user_spelling(scanner, unit, &mut expression).is_none() {
            syntax::read_unit(scanner, &self.lexicon, Position::AfterNumber, &mut expression)
                .map_err(|fault| fault.in_text(text))?;
        }
        let has_unit = !expression.factors.is_empty();

        // The meaning of a unit can depend on whether it is one of several parts, so that is found out first.
        scanner.skip_space();
        let has_next = !scanner.is_at_end();
        if has_next && !(has_unit && scanner.attempt(|ahead| skip_to_next_part(ahead, expression.span)).is_some()) {
            return Err(scanner.error_here(Problem::Unexpected));
        }

        match clock_fields {
            Some(fields) if !has_unit => self.assume_hours(fields, unit).map_err(blame_number)?,
            _ => self
                .resolve(text, &mut expression, previous, has_next, unit)
                .map_err(|error| if has_unit { error } else { blame_number(Problem::NoUnit) })?,
        }

        // Whether the form of the number makes sense shows only now that its unit is known.
        if clock_fields.is_some_and(|fields| !unit.terms().next().is_some_and(|first| fields.can_count(&first))) {
            return Err(blame_number(Problem::ClockOfOtherUnit));
        }
        if number.fraction.is_some_and(|fraction| fraction.is_pair(pair_context(unit))) {
            return Err(number.unsigned_span.has(Problem::AmbiguousPair).in_text(text));
        }
        Ok(Part { magnitude, unit_span: expression.span, has_next })
    }

    /// Takes all the rest of the text as one word, if that spells a unit which fits. It tries that out in `unit`.
    ///
    /// A spelling from outside the catalogue may look like syntax. `bar(g)` is no bar times a gram, and `tCO2` no square.
    #[inline(never)]
    fn read_user_spelling(
        &self,
        scanner: &mut Scanner<'_>,
        unit: &mut ResolvedUnit<V::Atom>,
        expression: &mut Expression<V::Atom>,
    ) -> Option<()> {
        if !self.lexicon.vocabulary.has_user_units() || scanner.sees_digit() {
            return None;
        }

        let word = scanner.bytes().trim_ascii_end();
        let term = self.lexicon.look_up_bytes(word)?;
        unit.clear();
        unit.push(term, Exponent::ONE)?;
        self.goal.accepts(unit).then_some(())?;

        let start = scanner.at;
        scanner.at += word.len();
        expression.set_to_word(term, scanner.since(start))
    }

    /// Runs the meaning stage, which makes `unit` what `expression` means.
    fn resolve(
        &self,
        text: &str,
        expression: &mut Expression<V::Atom>,
        previous: Option<&Previous<V::Atom>>,
        has_next: bool,
        unit: &mut ResolvedUnit<V::Atom>,
    ) -> Result<(), ParseError> {
        let Self { lexicon, goal, leniency, slash_rule, .. } = self;
        if goal.exponents().is_none() && expression.factors.len() > 1 && *leniency != Leniency::Strict {
            meaning::weigh_spelt_out(text, lexicon, expression);
        }

        let is_one_of_parts = has_next || previous.is_some();
        Context {
            text,
            expression,
            lexicon,
            goal,
            leniency: *leniency,
            slash_rule: *slash_rule,
            previous,
            is_one_of_parts,
        }
        .resolve(unit)
    }

    /// Makes the hour the unit of `01:30:00`, provided that a time is asked for. `1:30` could as well count minutes.
    fn assume_hours(&self, fields: ClockFields, unit: &mut ResolvedUnit<V::Atom>) -> Result<(), Problem> {
        unit.clear();
        let knows_hours = self.lexicon.look_up("h").and_then(|hour| unit.push(hour, Exponent::ONE)).is_some();

        match self.goal.exponents() {
            None => Err(Problem::NoUnit),
            Some(_) if !knows_hours || !self.goal.accepts(unit) => Err(Problem::ClockOfOtherUnit),
            Some(_) if fields == ClockFields::Two => Err(Problem::AmbiguousClock),
            Some(_) => Ok(()),
        }
    }

    /// Reads the `4 in` of `5 ft 4 in`, and returns it with the `total` of the earlier parts added.
    ///
    /// `unit` comes in as the unit of `total`, and goes out as the unit of the result.
    fn add_next_part(
        &self,
        scanner: &mut Scanner<'_>,
        total: &Magnitude,
        unit: &mut ResolvedUnit<V::Atom>,
    ) -> Result<Part, ParseError> {
        let (text, start) = (scanner.text, scanner.at);
        let previous_size = unit.size();
        let was_shifted = is_shifted(unit);
        let previous = Previous {
            exponents: unit
                .lone()
                .map_or_else(|| exponents_of(unit.terms()).unwrap_or_default(), |term| *term.atom.exponents()),
            atom: unit.lone().map(|term| term.atom),
        };

        let number = number::read_unsigned(scanner, self.decimal_mark).map_err(|fault| fault.in_text(text))?;
        let part = self.finish_part(scanner, &number, Some(&previous), unit)?;
        if self.goal.is_reading() || was_shifted || is_shifted(unit) {
            return Err(scanner.error(Problem::ReadingsAdded, start..part.unit_span.end()));
        }

        // The ratio is how many of this part's unit make one of the previous part's: 12, for inches after feet.
        let out_of_range = || scanner.error(Problem::OutOfRange, 0..part.unit_span.end());
        let ratio = previous_size.and_then(|size| count_in(&size, unit)).ok_or_else(out_of_range)?;
        if !ratio.exceeds_whole(1) {
            return Err(part.unit_span.has(Problem::PartsOutOfOrder).in_text(text));
        }
        if could_be_months(part.unit_span.of(text), &previous.exponents, &ratio) {
            return Err(part.unit_span.has(Problem::MonthsOrMinutes).in_text(text));
        }

        let sum = convert_and_add(total, &ratio, &part.magnitude).ok_or_else(out_of_range)?;
        Ok(Part { magnitude: Magnitude::Finite(sum), ..part })
    }
}

/// How many of `unit` make `size`, or `None` if that is out of range.
fn count_in<A: Atom>(size: &Unreduced, unit: &ResolvedUnit<A>) -> Option<Unreduced> {
    let mut count = unit.size()?;
    count.invert()?;
    count.multiply(size)?;
    Some(count)
}

/// `total × ratio + part`, or `None` if that is out of range or not finite.
///
/// It is `inline` so that, like the generic grammar, it is compiled only where it is used.
#[inline]
fn convert_and_add(total: &Magnitude, ratio: &Unreduced, part: &Magnitude) -> Option<Unreduced> {
    let (Magnitude::Finite(mut sum), Magnitude::Finite(part)) = (*total, part) else { return None };
    sum.multiply(ratio)?;
    sum.add(part)?;
    Some(sum)
}

/// Moves to the number of the next part, past a comma, an `and`, or the hyphen of `5'-4"`.
///
/// Returns `None` if no number is there.
fn skip_to_next_part(scanner: &mut Scanner<'_>, previous_unit: Span) -> Option<()> {
    let has_hyphen = previous_unit.of(scanner.text).ends_with(['\'', '’', '′']) && scanner.eat_byte(b'-');
    if !has_hyphen && scanner.at == previous_unit.end() {
        scanner.eat_byte(b',');
    }
    scanner.skip_space();
    scanner.eat_word("and");
    scanner.skip_space();

    // Astronomers write 12.5° as `12°.5`, so a point that touches the unit begins no new number.
    let is_decimals = scanner.at == previous_unit.end() && scanner.peek_byte() == Some(b'.');
    (starts_number(scanner) && !is_decimals).then_some(())
}

/// Which fractions are usual before `unit`.
fn pair_context<A: Atom>(unit: &ResolvedUnit<A>) -> PairContext {
    let is_inch = |term: &Term<A>| {
        *term.atom.exponents() == Exponents::LENGTH && term.atom.scale() == const { Scale::decimal(254, -4) }
    };
    match unit.lone() {
        Some(term) if is_inch(term) => PairContext::Inches,
        _ if unit.is_bare() => PairContext::Ratio,
        _ => PairContext::Other,
    }
}

/// Whether `unit` counts from another zero than SI's, as °C and psig do. Values on such a scale cannot be added.
fn is_shifted<A: Atom>(unit: &ResolvedUnit<A>) -> bool {
    unit.terms().any(|term| {
        term.atom.origin().is_some() || term.atom.measure().is_some_and(|quantity| quantity.points().is_some())
    })
}

/// Whether `unit`, which was read as minutes, could mean months, as the `m` of `1y6m` does.
///
/// It could if the unit before it, which is `ratio` minutes long, is longer than a month.
fn could_be_months(unit: &str, exponents: &Exponents, ratio: &Unreduced) -> bool {
    const MINUTES_IN_A_MONTH: u32 = 31 * 24 * 60;
    matches!(unit, "m" | "M") && *exponents == Exponents::TIME && ratio.exceeds_whole(MINUTES_IN_A_MONTH)
}
