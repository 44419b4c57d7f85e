//! Reading a whole text as a unit or as a quantity.

use alloc::boxed::Box;
use alloc::vec::Vec;

use super::dictionary::{Dictionary, RegistryVocabulary};
use super::numbers::ParsedNumber;
use crate::dimension::{Description, Exponents};
use crate::metrology::{Scale, Term};
use crate::text::atom::Atom;
use crate::text::parse::reader::Reader;
use crate::text::parse::resolved::{self, ResolvedUnit};
use crate::text::parse::{self, Leniency, ParseError, Problem};

/// The most named units that a unit may have and still read back. It leaves room for the unit's number, which may print
/// as several factors, such as `2*pi/3`.
pub(crate) const MAX_TERMS: usize = parse::MAX_FACTORS - 4;
/// The largest exponent that reads back.
pub(crate) const MAX_EXPONENT: i32 = parse::MAX_EXPONENT;

/// A unit as a text has it: a number times powers of named units, which may repeat.
#[derive(Clone)]
pub(crate) struct ParsedUnit<A> {
    pub(crate) terms: Vec<Term<A>>,
    /// The 60 of `60 s`, and 1 for most units. `None` if a `Scale` cannot hold it.
    pub(crate) number: Option<Scale>,
    /// Whether a number follows a named unit, as in `L/100 km`.
    pub(crate) has_inner_number: bool,
    /// Whether it was marked with `Δ` as the unit of a change, as in `Δ°C`.
    pub(crate) is_change: bool,
}

impl<A: Atom> ParsedUnit<A> {
    fn of(unit: &ResolvedUnit<A>) -> Self {
        Self {
            terms: unit.terms().collect(),
            number: unit.number.map_or(Some(Scale::ONE), |number| number.to_scale()),
            has_inner_number: unit.has_inner_number,
            is_change: unit.is_change,
        }
    }
}

/// What a text is known to measure. It lets the grammar choose between meanings, such as farad and °F for `F`.
pub(crate) trait GoalUnit<A> {
    fn si_exponents(&self) -> &Exponents;

    /// Whether it is a point on a scale, such as `20 °C`. A point cannot be a sum of parts, as `5 ft 4 in` is.
    fn is_point(&self) -> bool;

    fn accepts(&self, unit: &ParsedUnit<A>) -> bool;
}

impl<A: Atom> resolved::Goal<A> for Option<&dyn GoalUnit<A>> {
    fn exponents(&self) -> Option<&Exponents> {
        self.map(GoalUnit::si_exponents)
    }

    fn accepts(&self, unit: &ResolvedUnit<A>) -> bool {
        self.is_none_or(|goal| goal.accepts(&ParsedUnit::of(unit)))
    }

    fn is_reading(&self) -> bool {
        self.is_some_and(GoalUnit::is_point)
    }
}

/// Why a text was not read.
pub(crate) struct Refusal<A> {
    pub(crate) error: ParseError,
    pub(crate) cause: Cause<A>,
}

/// The causes about which the run time can say more than the grammar does.
pub(crate) enum Cause<A> {
    /// This unit does not measure what the goal does, or what the part before it does.
    WrongQuantity(ParsedUnit<A>),
    /// The slash rules differ on the text, as on `a/b*c`, and the options name neither.
    AmbiguousSlash,
    Other,
}

impl<A: Atom> Refusal<A> {
    fn new(error: ParseError, unit_at_fault: &ResolvedUnit<A>) -> Box<Self> {
        let cause = match error.problem {
            Problem::WrongQuantity => Cause::WrongQuantity(ParsedUnit::of(unit_at_fault)),
            Problem::AmbiguousSlash => Cause::AmbiguousSlash,
            _ => Cause::Other,
        };
        Box::new(Self { error, cause })
    }
}

type Parsed<T, A> = Result<T, Box<Refusal<A>>>;

impl<V: RegistryVocabulary> Dictionary<V> {
    /// Reads a text that is a unit and nothing else, such as `kg m-2 s-1`.
    pub(crate) fn read_unit(
        &self,
        text: &str,
        goal: Option<&dyn GoalUnit<V::Atom>>,
    ) -> Parsed<ParsedUnit<V::Atom>, V::Atom> {
        let mut unit = ResolvedUnit::new();
        self.reader(goal).read_unit(text, &mut unit).map_err(|error| Refusal::new(error, &unit))?;
        Ok(ParsedUnit::of(&unit))
    }

    /// Reads a number and its unit. Several parts, as in `5 ft 4 in`, are added up in the unit of the last.
    pub(crate) fn read_quantity(
        &self,
        text: &str,
        goal: Option<&dyn GoalUnit<V::Atom>>,
    ) -> Parsed<(ParsedNumber, ParsedUnit<V::Atom>), V::Atom> {
        let mut unit = ResolvedUnit::new();
        let amount = self.reader(goal).read_quantity(text, &mut unit).map_err(|error| Refusal::new(error, &unit))?;
        Ok((ParsedNumber::of(amount), ParsedUnit::of(&unit)))
    }

    /// Reads a unit in which each word has its usual meaning as it is spelt; `None` for any other text.
    pub(crate) fn read_unit_as_spelt(&self, text: &str) -> Option<ParsedUnit<V::Atom>> {
        let mut unit = ResolvedUnit::new();
        Reader { leniency: Leniency::Strict, ..self.reader(None) }.read_usual_unit(text, &mut unit)?;
        Some(ParsedUnit::of(&unit))
    }

    /// The words of a unit, each with its usual meaning if it has one. There are none if `text` is no unit by its
    /// syntax.
    pub(crate) fn words_in<'t>(&self, text: &'t str) -> Vec<(&'t str, Option<Term<V::Atom>>)> {
        let Ok(expression) = self.reader(None).read_expression(text) else { return Vec::new() };
        let words = expression.factors.iter().filter(|factor| !factor.is_number());
        words.map(|factor| (factor.span.of(text), factor.usual())).collect()
    }

    fn reader<'g>(&self, goal: Option<&'g dyn GoalUnit<V::Atom>>) -> Reader<Self, Option<&'g dyn GoalUnit<V::Atom>>> {
        Reader {
            lexicon: self.lexicon(),
            goal,
            leniency: self.options.leniency,
            decimal_mark: self.options.decimal_mark,
            slash_rule: self.options.slash_rule,
        }
    }
}

/// The error for a `text` that reads, but whose value the number type cannot hold.
pub(crate) fn out_of_range(text: &str) -> ParseError {
    ParseError::new(Problem::OutOfRange, text, 0..text.len())
}

/// An `error` of [`Cause::WrongQuantity`], with the two quantities that its message is to name.
pub(crate) fn wrong_quantity(
    error: ParseError,
    expected: Option<&'static Description>,
    found: Option<&'static Description>,
) -> ParseError {
    error.between(expected, found)
}
