//! The entry for typed quantities: [`Parser`], and `str::parse`.
//!
//! Only the rounding depends on the type that stores the number. All before it is one function that is not generic, to
//! which the quantity is a value, the `Target`. So a program holds one copy of the grammar, whatever types it parses.

use core::str::FromStr;

use super::fit::Target;
use super::lexicon::Lexicon;
use super::lexicon::typed::{TypedAtom, TypedVocabulary};
use super::meaning::Leniency;
use super::naming::quantity_of;
use super::number::Amount;
use super::reader::Reader;
use super::resolved::ResolvedUnit;
use super::scanner::{Scanner, is_word};
use super::span::Span;
use super::value::round_to_si;
use super::{ParseError, Problem};
use crate::dimension::Description;
use crate::metrology::exact::Rounding;
use crate::metrology::{AnyUnit, Measure, Region, Unreduced, UserUnits};
use crate::quantity::Quantity;
use crate::storage::{ConversionError, Number};
use crate::text::atom::Atom;
use crate::text::print::layout::without_label;
use crate::text::print::symbols::symbols;
use crate::text::system::UsersUnits;
use crate::text::{DecimalMark, Style, UnitSystem};

/// Reads quantities, with options. `str::parse` is `Parser::new().parse`.
///
/// ```
/// use units::prelude::*;
/// use units::text::{DecimalMark, Parser, UnitSystem};
///
/// const BRITISH: Parser = Parser::new().system(&UnitSystem::BRITISH).decimal_mark(DecimalMark::Point);
/// let tank: Volume = BRITISH.parse("1,000 gal")?;
/// assert_eq!(tank.si_value(), 4.54609);
/// # Ok::<(), units::text::ParseError>(())
/// ```
#[derive(Clone, Copy, Debug)]
#[must_use]
pub struct Parser<'a> {
    units: &'a [AnyUnit],
    units_of_system: Option<UsersUnits>,
    pub(super) region: Option<Region>,
    pub(super) decimal_mark: Option<DecimalMark>,
    pub(super) rounding: Rounding,
    pub(super) leniency: Leniency,
}

impl Default for Parser<'_> {
    fn default() -> Self {
        Self::new()
    }
}

impl<'a> Parser<'a> {
    /// A parser that knows the catalogue, and refuses what is ambiguous.
    pub const fn new() -> Self {
        Self {
            units: &[],
            units_of_system: None,
            region: None,
            decimal_mark: None,
            rounding: Rounding::Exact,
            leniency: Leniency::Usual,
        }
    }

    /// Takes the gallon, the ton and their like to be those of `system`, and also knows the units of your own that it lists.
    ///
    /// It keeps the first 32 of those. Give any further ones to [`units`](Self::units).
    pub const fn system(self, system: &UnitSystem<'_>) -> Self {
        Self { region: system.region, units_of_system: UsersUnits::of(system), ..self }
    }

    /// Takes `mark` as the decimal mark, and the other one as grouping digits.
    pub const fn decimal_mark(self, mark: DecimalMark) -> Self {
        Self { decimal_mark: Some(mark), ..self }
    }

    /// Also knows these units of your own. Their spellings win over the catalogue's.
    pub const fn units(self, units: &'a [AnyUnit]) -> Self {
        Self { units, ..self }
    }

    /// Rounds what integer storage cannot hold, where the default is an error.
    pub const fn rounding(self, rounding: Rounding) -> Self {
        Self { rounding, ..self }
    }

    /// Takes a unit only as it is spelt: no second meanings, such as `F` for °F, and no mending of case.
    ///
    /// ```
    /// use units::prelude::*;
    /// use units::text::Parser;
    ///
    /// let strict = Parser::new().strict();
    /// assert_eq!(strict.parse("36 km/h"), Ok(10.metres_per_second()));
    /// assert!(strict.parse::<_, f64>("36 KM/H").map(Velocity::si_value).is_err());
    /// ```
    pub const fn strict(self) -> Self {
        Self { leniency: Leniency::Strict, ..self }
    }

    /// Reads the whole of `text`. A float is the one nearest to the exact value.
    pub fn parse<D: Measure, V: Number>(&self, text: &str) -> Result<Quantity<D, V>, ParseError> {
        self.parse_toward(text, const { &Target::of::<D>() }, D::__USER_UNITS).map(Quantity::from_si)
    }

    /// The part of `parse` that all quantities with one storage type share.
    fn parse_toward<V: Number>(
        &self,
        text: &str,
        target: &Target,
        user_units: Option<&'static UserUnits>,
    ) -> Result<V, ParseError> {
        let measurement = self.read(text, target, user_units)?;
        measurement.round(self.rounding).map_err(|error| blame_whole_text(error, text, target))
    }

    /// The part of `parse` that does not depend on the storage type, and so the entry to the generic grammar.
    ///
    /// An optimised build compiles the grammar once, with the library, so that a caller rebuilds quickly. In a
    /// debug build `inline` leaves it to the crates that parse, so that the others do not wait for it.
    #[cfg_attr(debug_assertions, inline)]
    fn read(
        &self,
        text: &str,
        target: &Target,
        user_units: Option<&'static UserUnits>,
    ) -> Result<Measurement, ParseError> {
        let reader = self.reader(target, user_units);
        let text = without_label(text, target.description.name);
        let mut unit = ResolvedUnit::new();
        let amount = reader.read_quantity(text, &mut unit).map_err(|error| explain(error, text, &unit, target))?;
        Measurement::new(amount, &unit, text, target)
    }

    /// Reads a number and a unit that come as two texts.
    #[cfg(feature = "serde")]
    pub(crate) fn parse_apart<D: Measure, V: Number>(
        &self,
        number: &str,
        unit: &str,
    ) -> Result<Quantity<D, V>, ParseError> {
        let amount = super::number::read_alone(number, self.decimal_mark)?;
        if unit.trim().is_empty() {
            // `parse` knows which quantities need no unit, and what to suggest for the others.
            return self.parse(number);
        }

        let target = const { &Target::of::<D>() };
        let measurement = self.read_unit_of(amount, unit, target, D::__USER_UNITS)?;
        measurement.round(self.rounding).map(Quantity::from_si).map_err(|error| blame_whole_text(error, number, target))
    }

    /// As `read`, for a `text` that is the unit alone. It is `inline` in a debug build for the same reason.
    #[cfg(feature = "serde")]
    #[cfg_attr(debug_assertions, inline)]
    fn read_unit_of(
        &self,
        amount: Amount,
        text: &str,
        target: &Target,
        user_units: Option<&'static UserUnits>,
    ) -> Result<Measurement, ParseError> {
        let mut unit = ResolvedUnit::new();
        let reader = self.reader(target, user_units);
        reader.read_unit(text, &mut unit).map_err(|error| explain(error, text, &unit, target))?;
        Measurement::new(amount, &unit, text, target)
    }

    /// A reader with these options. `user_units` are those that were declared together with a user's quantity.
    pub(super) fn reader(
        &self,
        target: &Target,
        user_units: Option<&'static UserUnits>,
    ) -> Reader<TypedVocabulary<'_>, Target> {
        let of_system = self.units_of_system.as_ref().map_or(&[][..], UsersUnits::as_slice);
        Reader {
            lexicon: Lexicon {
                vocabulary: TypedVocabulary { listed: self.units, of_system, beside: user_units },
                region: self.region,
            },
            goal: *target,
            leniency: self.leniency,
            decimal_mark: self.decimal_mark,
            slash_rule: None,
        }
    }
}

/// What a text says, exactly, before it is rounded.
struct Measurement {
    amount: Amount,
    /// The size of the unit in SI.
    unit_size: Unreduced,
    /// The unit, if the amount counts from its zero and that is not SI's: the °C of `20 °C` as a temperature.
    shifted_unit: Option<TypedAtom>,
}

impl Measurement {
    /// It is `inline` so that, like the grammar, it is compiled only where it is used.
    #[inline]
    fn new(amount: Amount, unit: &ResolvedUnit<TypedAtom>, text: &str, target: &Target) -> Result<Self, ParseError> {
        let unit_size = unit.size().ok_or_else(|| ParseError::new(Problem::OutOfRange, text, 0..text.len()))?;

        // The zero of °C matters only for the quantity that °C was declared for. In a compound unit, or for a change of
        // temperature, only the size of a degree does.
        let is_target = |declared_for: &Description| {
            declared_for.is(target.description)
                || target.description.counts_in().is_some_and(|difference| declared_for.is(difference))
        };
        let shifted_unit = unit
            .lone()
            .map(|term| term.atom)
            .filter(|atom| atom.origin().is_some() && !unit.is_change && atom.measure().is_some_and(is_target));
        Ok(Self { amount, unit_size, shifted_unit })
    }

    fn round<V: Number>(&self, rounding: Rounding) -> Result<V, ConversionError> {
        round_to_si(&self.amount, &self.unit_size, self.shifted_unit.as_ref().and_then(Atom::origin), rounding)
    }
}

/// The error for a value that its type cannot hold. It covers the text without the space around it.
fn blame_whole_text(error: ConversionError, text: &str, target: &Target) -> ParseError {
    let text = without_label(text, target.description.name);
    let mut scanner = Scanner { text, at: 0 };
    scanner.skip_space();
    let start = scanner.at;
    while !scanner.sees_only_space() {
        scanner.skip_space();
        scanner.advance();
    }
    scanner.error(error.into(), start..scanner.at)
}

/// Adds to an error what only the target can say: which quantity was expected and which found, or a unit to add.
///
/// It is `inline` so that, like the grammar, it is compiled only where it is used.
#[inline]
pub(super) fn explain(error: ParseError, text: &str, unit: &ResolvedUnit<TypedAtom>, target: &Target) -> ParseError {
    match error.problem {
        // After another part, the SI unit would be a poor guess.
        Problem::NoUnit
            if target.si.first().is_some() && !Span::new(0, error.range().start).of(text).contains(is_word) =>
        {
            error.suggest(|out| symbols(out, target.si.iter(), Style::new()))
        }
        Problem::WrongQuantity => {
            let found = quantity_of(unit.terms(), unit.is_change);
            let mut error =
                error.between(Some(target.description), found.filter(|found| !found.is(target.description)));
            if target.wants_weight_of(unit.terms()) {
                error.problem = Problem::MassForForce;
            }
            error
        }
        _ => error,
    }
}

impl<D: Measure, V: Number> FromStr for Quantity<D, V> {
    type Err = ParseError;

    fn from_str(text: &str) -> Result<Self, ParseError> {
        Parser::new().parse(text)
    }
}
