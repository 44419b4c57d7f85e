//! A whole text: a number and its unit, perhaps followed by smaller parts.

use super::clock::{self, Fields};
use super::lexicon::Lexicon;
use super::lexicon::vocabulary::Vocabulary;
use super::meaning::{self, Context, Leniency, Previous};
use super::number::{self, Amount, Magnitude, PairContext, WrittenFraction, starts_number};
use super::resolved::{Goal, ResolvedUnit};
use super::scanner::Scanner;
use super::span::Span;
use super::syntax::{self, Expression, Position, SlashRule};
use super::{ParseError, Problem};
use crate::dimension::{Exponent, Exponents};
use crate::metrology::{Scale, Term, Unreduced};
use crate::text::DecimalMark;
use crate::text::atom::{Atom, exponents_of};

pub(crate) struct Reader<V, G> {
    pub(crate) lexicon: Lexicon<V>,
    pub(crate) goal: G,
    pub(crate) leniency: Leniency,
    pub(crate) decimal_mark: Option<DecimalMark>,
    pub(crate) slash_rule: Option<SlashRule>,
}

/// How a number was written, and where it is without and with its sign.
struct Numeral {
    fraction: Option<WrittenFraction>,
    digits: Span,
    signed: Span,
}

/// Where the unit of a part is.
struct Part {
    unit: Span,
    has_next: bool,
}

impl<V: Vocabulary, G: Goal<V::Atom>> Reader<V, G> {
    /// `-5 ft 4 in`
    ///
    /// The amount is in the unit of the last part. After a `WrongQuantity` error, `unit` is the one at fault.
    #[inline]
    pub(crate) fn quantity(
        &self,
        text: &str,
        amount: &mut Amount,
        unit: &mut ResolvedUnit<V::Atom>,
    ) -> Result<(), ParseError> {
        let mut scanner = Scanner::begin(text)?;
        let start = scanner.at;
        amount.negative = number::sign(&mut scanner);
        scanner.skip_space();
        if scanner.peek_byte().is_none() {
            return Err(scanner.error(Problem::Unexpected, start..scanner.at));
        }

        let digits_start = scanner.at;
        let magnitude = &mut amount.magnitude;
        let fraction =
            number::magnitude(&mut scanner, self.decimal_mark, magnitude).map_err(|own| own.in_text(text))?;

        let first = Numeral { fraction, digits: scanner.since(digits_start), signed: scanner.since(start) };
        scanner.aside(|scanner| self.parts(scanner, &first, magnitude, unit))
    }

    /// ` ft 4 in`, after the first number, which is `total`. That becomes their sum in the last unit.
    #[inline(never)]
    fn parts(
        &self,
        scanner: &mut Scanner<'_>,
        first: &Numeral,
        total: &mut Magnitude,
        unit: &mut ResolvedUnit<V::Atom>,
    ) -> Result<(), ParseError> {
        let mut part = self.part(scanner, first, total, None, unit)?;
        while part.has_next {
            part = self.further_part(scanner, total, unit)?;
        }
        Ok(())
    }

    /// The `/km` of `0.2 dB/km`: a unit that ends the text.
    pub(super) fn trailing_unit(
        &self,
        mut scanner: Scanner<'_>,
        unit: &mut ResolvedUnit<V::Atom>,
    ) -> Result<(), ParseError> {
        if scanner.sees_digit() {
            return Err(scanner.error_here(Problem::Unexpected));
        }

        let mut expression = Expression::new();
        syntax::unit(&mut scanner, &self.lexicon, Position::Alone, &mut expression)
            .map_err(|fault| fault.in_text(scanner.text))?;

        scanner.skip_space();
        if scanner.peek_byte().is_some() {
            return Err(scanner.error_here(Problem::Unexpected));
        }
        self.resolve(scanner.text, &mut expression, None, false, unit)
    }

    /// `-1.5e3`: a text that is a number and nothing else.
    #[cfg(feature = "serde")]
    pub(crate) fn amount(&self, text: &str, amount: &mut Amount) -> Result<(), ParseError> {
        let mut scanner = Scanner::begin(text)?;
        amount.negative = number::sign(&mut scanner);
        number::magnitude(&mut scanner, self.decimal_mark, &mut amount.magnitude).map_err(|own| own.in_text(text))?;

        scanner.skip_space();
        if scanner.peek_byte().is_some() { Err(scanner.error_here(Problem::Unexpected)) } else { Ok(()) }
    }

    /// `kg m-2 s-1`: a text that is a unit and nothing else.
    #[cfg(any(feature = "runtime", feature = "serde"))]
    pub(crate) fn unit(&self, text: &str, unit: &mut ResolvedUnit<V::Atom>) -> Result<(), ParseError> {
        let mut expression = self.expression(text)?;
        self.resolve(text, &mut expression, None, false, unit)
    }

    /// As `unit`, where every word has a usual meaning.
    #[cfg(feature = "runtime")]
    pub(crate) fn usual_unit(&self, text: &str, unit: &mut ResolvedUnit<V::Atom>) -> Option<()> {
        let mut expression = self.expression(text).ok()?;
        expression.factors.iter().all(|factor| factor.is_number() || factor.usual().is_some()).then_some(())?;
        self.resolve(text, &mut expression, None, false, unit).ok()
    }

    /// The syntax of a text that is a unit and nothing else.
    #[cfg(any(feature = "runtime", feature = "serde"))]
    pub(crate) fn expression(&self, text: &str) -> Result<Expression<V::Atom>, ParseError> {
        let mut scanner = Scanner::begin(text)?;
        let mut expression = Expression::new();
        syntax::unit(&mut scanner, &self.lexicon, Position::Alone, &mut expression)
            .map_err(|fault| fault.in_text(text))?;

        scanner.skip_space();
        if scanner.peek_byte().is_some() { Err(scanner.error_here(Problem::Unexpected)) } else { Ok(expression) }
    }

    /// The ` ft` of `5 ft`, or the `:30 h` of `1:30 h`.
    fn part(
        &self,
        scanner: &mut Scanner<'_>,
        &Numeral { fraction, digits, signed }: &Numeral,
        magnitude: &mut Magnitude,
        previous: Option<&Previous<V::Atom>>,
        unit: &mut ResolvedUnit<V::Atom>,
    ) -> Result<Part, ParseError> {
        let fields = match scanner.peek_byte() {
            Some(b':') => clock_fields(scanner, digits, magnitude),
            _ => None,
        };
        let number = scanner.since(signed.start());

        let mut expression = Expression::new();
        let has_next = self.unit_of_part(scanner, &mut expression)?;
        let text = scanner.text;

        if expression.factors.is_empty() && fields.is_some() {
            self.bare_clock(fields, unit).map_err(|problem| number.has(problem).in_text(text))?;
        } else if let Err(error) = self.resolve(text, &mut expression, previous, has_next, unit) {
            return Err(if expression.factors.is_empty() { number.has(Problem::NoUnit).in_text(text) } else { error });
        }

        if fields.is_some_and(|fields| !unit.terms().next().is_some_and(|first| fields.can_count(&first))) {
            return Err(number.has(Problem::ClockOfOtherUnit).in_text(text));
        }
        if fraction.is_some_and(|fraction| is_pair(fraction, unit)) {
            return Err(digits.has(Problem::AmbiguousPair).in_text(text));
        }
        Ok(Part { unit: expression.span, has_next })
    }

    /// The ` ft, ` of `5 ft, 4 in`. Returns whether another part follows; if not, the text has ended.
    #[inline]
    fn unit_of_part(
        &self,
        scanner: &mut Scanner<'_>,
        expression: &mut Expression<V::Atom>,
    ) -> Result<bool, ParseError> {
        let after_number = *scanner;
        scanner.skip_space();
        if matches!(scanner.peek_byte(), Some(b'(' | b'['))
            && let Some(bracket) = number::uncertainty(after_number, self.goal.exponents().is_none())
        {
            return Err(scanner.error(Problem::Uncertainty, bracket));
        }

        syntax::unit(scanner, &self.lexicon, Position::AfterNumber, expression)
            .map_err(|fault| fault.in_text(scanner.text))?;

        scanner.skip_space();
        if scanner.peek_byte().is_none() {
            Ok(false)
        } else if !expression.factors.is_empty() && scanner.attempt(|ahead| separator(ahead, expression.span)).is_some()
        {
            Ok(true)
        } else {
            Err(scanner.error_here(Problem::Unexpected))
        }
    }

    #[inline]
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

    /// `01:30:00` counts hours where a time is asked for.
    #[cold]
    fn bare_clock(&self, fields: Option<Fields>, unit: &mut ResolvedUnit<V::Atom>) -> Result<(), Problem> {
        unit.clear();
        let is_hours = self.lexicon.look_up("h").and_then(|hour| unit.push(hour, Exponent::ONE)).is_some();

        match self.goal.exponents() {
            None => Err(Problem::NoUnit),
            Some(_) if !is_hours || !self.goal.accepts(unit) => Err(Problem::ClockOfOtherUnit),
            Some(_) if fields == Some(Fields::Two) => Err(Problem::AmbiguousClock),
            Some(_) => Ok(()),
        }
    }

    /// The `4 in` of `5 ft 4 in`. `total` is in `unit` before, and so it is after.
    #[inline(never)]
    fn further_part(
        &self,
        scanner: &mut Scanner<'_>,
        total: &mut Magnitude,
        unit: &mut ResolvedUnit<V::Atom>,
    ) -> Result<Part, ParseError> {
        let start = scanner.at;
        let mut ratio = Unreduced::ONE;
        let has_size = unit.measure(&mut ratio).is_some();
        let was_shifted = is_shifted(unit);
        let previous = Previous {
            exponents: unit
                .lone()
                .map_or_else(|| exponents_of(unit.terms()).unwrap_or_default(), |term| *term.atom.exponents()),
            atom: unit.lone().map(|term| term.atom),
        };

        let mut own = Magnitude::Nan;
        let fraction =
            number::magnitude(scanner, self.decimal_mark, &mut own).map_err(|own| own.in_text(scanner.text))?;
        let digits = scanner.since(start);
        let part =
            self.part(scanner, &Numeral { fraction, digits, signed: digits }, &mut own, Some(&previous), unit)?;
        if self.goal.is_reading() || was_shifted || is_shifted(unit) {
            return Err(scanner.error(Problem::ReadingsAdded, start..part.unit.end()));
        }

        let out_of_range = || scanner.error(Problem::OutOfRange, 0..part.unit.end());
        if !has_size || divide_by_size(&mut ratio, unit).is_none() {
            return Err(out_of_range());
        }
        if !ratio.exceeds_whole(1) {
            return Err(scanner.error(Problem::PartsOutOfOrder, part.unit.range()));
        }
        if could_be_months(part.unit.of(scanner.text), &previous.exponents, &ratio) {
            return Err(scanner.error(Problem::MonthsOrMinutes, part.unit.range()));
        }

        carry(total, &ratio, &own).ok_or_else(out_of_range)?;
        Ok(part)
    }
}

#[inline]
fn divide_by_size<A: Atom>(number: &mut Unreduced, unit: &ResolvedUnit<A>) -> Option<()> {
    let mut size = Unreduced::ONE;
    unit.measure(&mut size)?;
    size.invert()?;
    number.multiply(&size)
}

/// Takes `total` into a unit that is `ratio` times smaller, and adds `part`.
#[inline]
fn carry(total: &mut Magnitude, ratio: &Unreduced, part: &Magnitude) -> Option<()> {
    let (Magnitude::Finite(total), Magnitude::Finite(part)) = (total, part) else { return None };
    total.multiply(ratio)?;
    total.add(part)
}

/// Moves to the number of the next part, past `,`, `and`, or the hyphen of `5'-4"`.
#[cfg_attr(debug_assertions, inline)]
fn separator(scanner: &mut Scanner<'_>, unit: Span) -> Option<()> {
    if !scanner.sees_digit() {
        let has_hyphen = unit.of(scanner.text).ends_with(['\'', '’', '′']) && scanner.eat_byte(b'-');
        if !has_hyphen && scanner.at == unit.end() {
            scanner.eat_byte(b',');
        }
        scanner.skip_space();
        scanner.eat_word("and");
        scanner.skip_space();
    }

    // In `12°.5` the point belongs to the number before the unit.
    let is_decimals = scanner.at == unit.end() && scanner.peek_byte() == Some(b'.');
    (starts_number(scanner) && !is_decimals).then_some(())
}

/// Adds the `:30:00` of `1:30:00` to the `magnitude` that `digits` have.
#[cold]
#[cfg_attr(debug_assertions, inline)]
fn clock_fields(scanner: &mut Scanner<'_>, digits: Span, magnitude: &mut Magnitude) -> Option<Fields> {
    let is_whole = digits.of(scanner.text).bytes().all(|byte| byte.is_ascii_digit());
    let Magnitude::Finite(first) = magnitude else { return None };

    if is_whole { scanner.attempt(|ahead| clock::add_fields(ahead, first)) } else { None }
}

#[cold]
fn is_pair<A: Atom>(fraction: WrittenFraction, unit: &ResolvedUnit<A>) -> bool {
    let is_inch = |term: &Term<A>| {
        term.atom.exponents().is(&Exponents::LENGTH) && term.atom.scale() == const { Scale::decimal(254, -4) }
    };
    fraction.is_pair(match unit.lone() {
        Some(term) if is_inch(term) => PairContext::Inches,
        _ if unit.is_bare() => PairContext::Ratio,
        _ => PairContext::Other,
    })
}

/// Whether it has a zero of its own, so that no part can be added to it.
fn is_shifted<A: Atom>(unit: &ResolvedUnit<A>) -> bool {
    unit.terms()
        .any(|term| term.atom.origin().is_some() || term.atom.measure().is_some_and(|own| own.points().is_some()))
}

/// Whether it is the `m` of `1y6m`, which follows a unit `ratio` minutes long.
#[cfg_attr(debug_assertions, inline)]
fn could_be_months(unit: &str, exponents: &Exponents, ratio: &Unreduced) -> bool {
    const MINUTES_IN_A_MONTH: u32 = 31 * 24 * 60;
    matches!(unit, "m" | "M") && exponents.is(&Exponents::TIME) && ratio.exceeds_whole(MINUTES_IN_A_MONTH)
}
