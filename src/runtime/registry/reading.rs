//! Reading units and quantities, on their own or toward a unit.

use alloc::format;
use alloc::string::ToString;

use super::Registry;
use super::spellings::Known;
use super::unclaimed::Admitted;
use crate::dimension::{Description, Exponents};
use crate::metrology::Scale;
use crate::runtime::quantity::{Exact, from_amount};
use crate::runtime::unit::{Measured, NamedRef, Sense};
use crate::runtime::{Error, Quantity, Unit, Value};
use crate::text::SlashRule;
use crate::text::atom::{Atom, exponents_of, lone};
use crate::text::parse::lexicon::Lexicon;
use crate::text::parse::number::Amount;
use crate::text::parse::reader::Reader;
use crate::text::parse::resolved::{Goal, ResolvedUnit};
use crate::text::parse::{Leniency, ParseError, Problem, quantity_of};

/// The unit that a text is read toward, if any.
pub(super) type Toward<'a> = Option<&'a Unit>;

impl<'a> Goal<NamedRef<'a>> for Toward<'_> {
    #[inline]
    fn exponents(&self) -> Option<&Exponents> {
        self.map(|goal| goal.0.exponents())
    }

    /// Kinds and senses are left to the conversion, whose errors say more.
    #[inline]
    fn accepts(&self, unit: &ResolvedUnit<NamedRef<'a>>) -> bool {
        self.is_none_or(|goal| has_dimension_of(goal, unit))
    }

    fn is_reading(&self) -> bool {
        self.is_some_and(Unit::is_reading)
    }
}

fn has_dimension_of(goal: &Unit, unit: &ResolvedUnit<NamedRef<'_>>) -> bool {
    let wanted = goal.0.dimension();
    let Some(found) = exponents_of(unit.terms()).filter(|found| found.equals_but_for_angle(&wanted.si)) else {
        return false;
    };

    let has_own_bases = !wanted.own.is_empty() || unit.terms().any(|term| term.atom.has_own_bases());
    (found == wanted.si && !has_own_bases) || to_unit(unit).is_ok_and(|unit| unit.check_dimension(goal).is_ok())
}

impl Registry {
    /// Reads a unit, such as `kg m-2 s-1`.
    pub fn parse_unit(&self, text: &str) -> Result<Unit, Error> {
        self.read_unit(text, None)
    }

    /// Reads a unit that must convert to `goal`, which settles what a typed quantity would: second
    /// meanings, lost case, and the reach of a slash.
    ///
    /// ```
    /// use units::runtime::Registry;
    ///
    /// let registry = Registry::standard();
    /// let goal = registry.parse_unit("W/(m²·K)")?;
    /// assert_eq!(registry.parse_unit_in("Btu/h-ft2-F", &goal)?.to_string(), "Btu/(h·ft²·°F)");
    /// # Ok::<(), units::runtime::Error>(())
    /// ```
    pub fn parse_unit_in(&self, text: &str, goal: &Unit) -> Result<Unit, Error> {
        let unit = as_sense_of(goal, self.read_unit(text, Some(goal))?);
        unit.converter_to(goal)?;
        Ok(unit)
    }

    /// Reads a quantity. One in several parts, such as `5 ft 4 in`, gets the unit of the last.
    pub fn parse_quantity(&self, text: &str) -> Result<Quantity, Error> {
        self.parse_quantity_as(text)
    }

    /// Reads a quantity into another number type, without passing through a float.
    ///
    /// A rational takes any fraction in lowest terms, of any length, since that is how it prints.
    pub fn parse_quantity_as<V: Value>(&self, text: &str) -> Result<Quantity<V>, Error> {
        self.read_quantity(text, None)
            .and_then(|(amount, unit)| Ok(Quantity::new(from_amount(amount).ok_or_else(|| out_of_range(text))?, unit)))
            .or_else(|error| self.read_as_printed(text).ok_or(error))
    }

    /// Lets `V` read its own number. The grammar holds 128 bits, and takes `1250/381 ft` for two values.
    #[cold]
    fn read_as_printed<V: Value>(&self, text: &str) -> Option<Quantity<V>> {
        let text = text.trim_start();
        let rest = text.trim_start_matches(|c| matches!(c, '0'..='9' | '+' | '-' | '/'));
        let number = text.strip_suffix(rest)?;
        let value = V::__from_printed(number)?;

        // `230/400 V` is two values if a person typed it, but serde writes it for a ratio that was never reduced.
        if self.leniency != Leniency::Stored && value.to_string() != number.trim_start_matches('+') {
            return None;
        }

        // The grammar still judges what may follow a number. Any other amount means that the text had further parts.
        let (amount, unit) = self.read_quantity(&format!("1{rest}"), None).ok()?;
        from_amount(amount).is_some_and(|Exact(amount)| amount.is_one()).then(|| Quantity::new(value, unit))
    }

    /// Reads a quantity as [`parse_unit_in`](Self::parse_unit_in) reads a unit, and converts it to `goal`
    /// with one rounding.
    ///
    /// ```
    /// use units::runtime::Registry;
    ///
    /// let registry = Registry::standard();
    /// let celsius = registry.parse_unit("°C")?;
    /// assert_eq!(registry.parse_quantity_in("68 F", &celsius)?.to_string(), "20 °C");
    /// # Ok::<(), units::runtime::Error>(())
    /// ```
    pub fn parse_quantity_in(&self, text: &str, goal: &Unit) -> Result<Quantity, Error> {
        let (amount, unit) = self.read_quantity(text, Some(goal))?;
        let converter = as_sense_of(goal, unit).converter_to(goal)?;

        let value = match from_amount(amount) {
            Some(Exact(exact)) if !exact.is_zero() || !converter.offset().is_zero() => {
                converter.apply_to_scale(exact).and_then(f64::from_scale)
            }
            // Infinities, NaN and zeros, which keep their sign.
            _ => from_amount(amount).map(|special: f64| converter.apply(special)),
        };
        Ok(Quantity::new(value.ok_or_else(|| out_of_range(text))?, goal.clone()))
    }

    /// Reads what serde wrote. A stored text means the same whatever options the registry has.
    #[cfg(feature = "serde")]
    pub(crate) fn parse_stored<V: Value>(&self, text: &str) -> Result<Quantity<V>, Error> {
        self.without_options().parse_quantity_as(text)
    }

    #[cfg(feature = "serde")]
    pub(crate) fn parse_stored_unit(&self, text: &str) -> Result<Unit, Error> {
        self.without_options().parse_unit(text)
    }

    /// Reads a number and a unit that come as two texts. They too mean the same whatever options the registry has.
    #[cfg(feature = "serde")]
    pub(crate) fn parse_apart<V: Value>(&self, number: &str, unit: &str) -> Result<Quantity<V>, Error> {
        let registry = Self { leniency: Leniency::Usual, ..self.without_options() };
        let value = crate::text::parse::number::read_alone(number, registry.decimal_mark)
            .and_then(|amount| from_amount(amount).ok_or_else(|| out_of_range(number)))
            .or_else(|error| V::__from_printed(number).ok_or(error))?;

        let unit = if unit.trim().is_empty() { Unit::one() } else { registry.parse_unit(unit)? };
        Ok(Quantity::new(value, unit))
    }

    fn read_unit(&self, text: &str, goal: Toward<'_>) -> Result<Unit, Error> {
        let mut unit = ResolvedUnit::new();
        self.reader(goal).read_unit(text, &mut unit).map_err(|error| self.explain(error, text, &unit, goal))?;
        to_unit(&unit)
    }

    fn read_quantity(&self, text: &str, goal: Toward<'_>) -> Result<(Amount, Unit), Error> {
        let mut unit = ResolvedUnit::new();
        match self.reader(goal).read_quantity(text, &mut unit) {
            Ok(amount) => Ok((amount, to_unit(&unit)?)),
            Err(error) => self.toward_last_part(error, text, &unit, goal),
        }
    }

    /// In `5m30s` the last part says what the first is, where no goal does.
    #[cold]
    fn toward_last_part(
        &self,
        error: ParseError,
        text: &str,
        at_fault: &ResolvedUnit<NamedRef<'_>>,
        goal: Toward<'_>,
    ) -> Result<(Amount, Unit), Error> {
        let is_tight = !text.trim().contains(char::is_whitespace);
        let is_time = at_fault.lone().is_some_and(|term| *term.atom.exponents() == Exponents::TIME);

        if goal.is_none()
            && error.problem == Problem::WrongQuantity
            && is_tight
            && is_time
            && let Ok(read) = self.read_quantity(text, Some(&to_unit(at_fault)?))
        {
            return Ok(read);
        }
        Err(self.explain(error, text, at_fault, goal))
    }

    #[inline]
    pub(super) fn reader<'a>(&'a self, goal: Toward<'a>) -> Reader<Known<'a>, Toward<'a>> {
        let Self { leniency, decimal_mark, slash_rule, .. } = *self;
        Reader { lexicon: self.lexicon(), goal, leniency, decimal_mark, slash_rule }
    }

    #[inline]
    pub(super) fn lexicon(&self) -> Lexicon<Known<'_>> {
        let vocabulary = Known {
            has_catalogue: self.has_catalogue,
            has_later: true,
            admitted: Admitted::All,
            is_stored: self.leniency == Leniency::Stored,
            own: self.own.as_deref(),
        };
        Lexicon { vocabulary, region: self.region }
    }

    /// Knows only the spellings that a definition may not take.
    pub(super) fn reserved(&self) -> Lexicon<Known<'_>> {
        let mut lexicon = self.lexicon();
        lexicon.vocabulary.has_later = false;
        lexicon.vocabulary.admitted = Admitted::Used;
        lexicon
    }

    /// Adds what only run-time units can say.
    #[cold]
    fn explain(&self, error: ParseError, text: &str, at_fault: &ResolvedUnit<NamedRef<'_>>, goal: Toward<'_>) -> Error {
        let written = text.get(error.range()).unwrap_or_default();
        let read = |rule| self.clone().with_slash_rule(rule).read_unit(written, goal).ok();

        match (error.problem, goal) {
            (Problem::AmbiguousSlash, _) => match (read(SlashRule::LeftToRight), read(SlashRule::RestIsDenominator)) {
                (Some(a), Some(b)) => Error::from(error)
                    .reworded(|_| format!("`{written}` could be `{a}` or `{b}`; add brackets, or set a slash rule")),
                _ => error.into(),
            },
            (Problem::WrongQuantity, Some(goal)) => mismatch(error, written, at_fault, goal),
            _ => error.into(),
        }
    }
}

fn mismatch(error: ParseError, written: &str, at_fault: &ResolvedUnit<NamedRef<'_>>, goal: &Unit) -> Error {
    let found = to_unit(at_fault).ok().filter(|_| !at_fault.is_bare());
    let (expected, named) = (description(goal), found.as_ref().and_then(description));
    let error = Error::from(error.between(expected, named));

    match (expected, named, found) {
        (Some(_), Some(_), _) => error,
        (.., Some(found)) => {
            error.reworded(|_| format!("`{written}` is {}, and does not convert to `{goal}`", Measured(&found)))
        }
        (.., None) => error.reworded(|_| format!("`{written}` does not convert to `{goal}`")),
    }
}

/// The quantity of the catalogue that `unit` measures.
fn description(unit: &Unit) -> Option<&'static Description> {
    let is_of_catalogue =
        unit.0.dimension().own.is_empty() && (unit.0.kinds().is_empty() || lone(unit.terms()).is_some());
    quantity_of(unit.terms(), unit.sense() == Sense::Change).filter(|_| is_of_catalogue)
}

/// Toward a change, `9 °F` is a change, as it is for a typed one.
fn as_sense_of(goal: &Unit, unit: Unit) -> Unit {
    if goal.sense() == Sense::Change && unit.is_reading() { unit.with_sense(Sense::Change) } else { unit }
}

fn out_of_range(text: &str) -> ParseError {
    ParseError::new(Problem::OutOfRange, text, 0..text.len())
}

#[inline]
pub(super) fn to_unit(unit: &ResolvedUnit<NamedRef<'_>>) -> Result<Unit, Error> {
    let sense = if unit.is_change { Sense::Change } else { Sense::Amount };
    if unit.number.is_none() && unit.terms().all(|term| term.is_everyday()) {
        return Unit::new(unit.terms(), Scale::ONE, sense);
    }

    let number = unit.number.map_or(Some(Scale::ONE), |number| number.to_scale());
    Ok(Unit::readable(unit.terms().collect(), number, sense)?.with_inner_number(unit.has_inner_number))
}
