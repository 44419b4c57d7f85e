//! Reading units and quantities, on their own or toward a unit.

use alloc::format;
use alloc::string::ToString;

use super::Registry;
use crate::dimension::{Description, Exponents};
use crate::runtime::quantity::from_parsed;
use crate::runtime::unit::{MeasureInWords, NamedUnitRef, Sense};
use crate::runtime::{Error, Quantity, Unit, Value};
use crate::text::for_runtime::{
    Atom, Cause, GoalUnit, ParsedNumber, ParsedUnit, Refusal, exponents_of, lone, out_of_range, quantity_measured_by,
    wrong_quantity,
};
#[cfg(feature = "serde")]
use crate::text::for_runtime::{Options, read_number};
use crate::text::{ParseError, SlashRule};

impl<'a> GoalUnit<NamedUnitRef<'a>> for Unit {
    fn si_exponents(&self) -> &Exponents {
        &self.dimension().si
    }

    fn is_point(&self) -> bool {
        self.is_reading()
    }

    /// Only the dimension counts. Kinds and senses are left to the conversion, whose errors say more.
    fn accepts(&self, unit: &ParsedUnit<NamedUnitRef<'a>>) -> bool {
        let wanted = self.dimension();
        let found = exponents_of(unit.terms.iter().copied());
        let Some(found) = found.filter(|found| found.equals_but_for_angle(&wanted.si)) else { return false };

        // A unit of the right dimension that is out of range must be refused for its range.
        let has_user_bases = !wanted.user_bases.is_empty() || unit.terms.iter().any(|term| term.atom.has_user_bases());
        (found == wanted.si && !has_user_bases)
            || to_unit(unit.clone()).is_ok_and(|unit| unit.check_dimension(self).is_ok())
    }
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
            .and_then(|(number, unit)| Ok(Quantity::new(from_parsed(number).ok_or_else(|| out_of_range(text))?, unit)))
            .or_else(|error| self.read_as_printed(text).ok_or(error))
    }

    /// Lets `V` read its own number. The grammar holds 128 bits, and takes `1250/381 ft` for two values.
    fn read_as_printed<V: Value>(&self, text: &str) -> Option<Quantity<V>> {
        let text = text.trim_start();
        let rest = text.trim_start_matches(|c| matches!(c, '0'..='9' | '+' | '-' | '/'));
        let number = text.strip_suffix(rest)?;
        let value = V::__from_printed(number)?;

        // `230/400 V` is two values if a person typed it, but serde writes it for a ratio that was never reduced.
        if !self.options.is_stored() && value.to_string() != number.trim_start_matches('+') {
            return None;
        }

        // The grammar still judges what may follow a number. Any other amount means that the text had further parts.
        let (number, unit) = self.read_quantity(&format!("1{rest}"), None).ok()?;
        matches!(number, ParsedNumber::Exact(number) if number.is_one()).then(|| Quantity::new(value, unit))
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
        let (number, unit) = self.read_quantity(text, Some(goal))?;
        let converter = as_sense_of(goal, unit).converter_to(goal)?;

        let value = match number.to_finite() {
            Some(exact) if !exact.is_zero() || !converter.offset().is_zero() => {
                converter.exact().apply(exact).and_then(f64::from_scale)
            }
            // Infinities, NaN and zeros, which keep their sign.
            _ => from_parsed(number).map(|special: f64| converter.apply(special)),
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
        let registry = Self { options: Options::USUAL, ..self.clone() };
        let value = read_number(number, None)
            .and_then(|parsed| from_parsed(parsed).ok_or_else(|| out_of_range(number)))
            .or_else(|error| V::__from_printed(number).ok_or(error))?;

        let unit = if unit.trim().is_empty() { Unit::one() } else { registry.parse_unit(unit)? };
        Ok(Quantity::new(value, unit))
    }

    fn read_unit(&self, text: &str, goal: Option<&Unit>) -> Result<Unit, Error> {
        let parsed = self.dictionary().read_unit(text, goal.map(|goal| goal as _));
        to_unit(parsed.map_err(|refusal| self.explain(*refusal, text, goal))?)
    }

    fn read_quantity(&self, text: &str, goal: Option<&Unit>) -> Result<(ParsedNumber, Unit), Error> {
        let refusal = match self.dictionary().read_quantity(text, goal.map(|goal| goal as _)) {
            Ok((number, unit)) => return Ok((number, to_unit(unit)?)),
            Err(refusal) => refusal,
        };

        // `5m30s` has just been refused as metres and seconds. Toward its last unit, the `m` is minutes.
        if goal.is_none()
            && let Cause::WrongQuantity(last) = &refusal.cause
            && is_lone_time(last)
            && !text.trim().contains(char::is_whitespace)
            && let Ok(quantity) = self.read_quantity(text, Some(&to_unit(last.clone())?))
        {
            return Ok(quantity);
        }
        Err(self.explain(*refusal, text, goal))
    }

    /// Adds to the grammar's error what only run-time units can say.
    fn explain(&self, Refusal { error, cause }: Refusal<NamedUnitRef<'_>>, text: &str, goal: Option<&Unit>) -> Error {
        let written = text.get(error.range()).unwrap_or_default();
        let read = |rule| self.clone().with_slash_rule(rule).read_unit(written, goal).ok();

        match (cause, goal) {
            (Cause::AmbiguousSlash, _) => match (read(SlashRule::LeftToRight), read(SlashRule::RestIsDenominator)) {
                (Some(a), Some(b)) => Error::from(error)
                    .reworded(|_| format!("`{written}` could be `{a}` or `{b}`; add brackets, or set a slash rule")),
                _ => error.into(),
            },
            (Cause::WrongQuantity(at_fault), Some(goal)) => mismatch(error, written, at_fault, goal),
            _ => error.into(),
        }
    }
}

fn is_lone_time(unit: &ParsedUnit<NamedUnitRef<'_>>) -> bool {
    let term = lone(unit.terms.iter().copied()).filter(|_| unit.number.is_some_and(|number| number.is_one()));
    term.is_some_and(|term| *term.atom.exponents() == Exponents::TIME)
}

fn mismatch(error: ParseError, written: &str, at_fault: ParsedUnit<NamedUnitRef<'_>>, goal: &Unit) -> Error {
    let found = if at_fault.terms.is_empty() { None } else { to_unit(at_fault).ok() };
    let (expected, named) = (description(goal), found.as_ref().and_then(description));
    let error = Error::from(wrong_quantity(error, expected, named));

    match (expected, named, found) {
        (Some(_), Some(_), _) => error,
        (.., Some(found)) => {
            error.reworded(|_| format!("`{written}` is {}, and does not convert to `{goal}`", MeasureInWords(&found)))
        }
        (.., None) => error.reworded(|_| format!("`{written}` does not convert to `{goal}`")),
    }
}

/// The quantity of the catalogue that `unit` measures.
fn description(unit: &Unit) -> Option<&'static Description> {
    let is_of_catalogue =
        unit.dimension().user_bases.is_empty() && (unit.kinds().is_empty() || lone(unit.terms()).is_some());
    quantity_measured_by(unit.terms(), unit.sense() == Sense::Change).filter(|_| is_of_catalogue)
}

/// Toward a change, `9 °F` is a change, as it is for a typed one.
fn as_sense_of(goal: &Unit, unit: Unit) -> Unit {
    if goal.sense() == Sense::Change && unit.is_reading() { unit.with_sense(Sense::Change) } else { unit }
}

pub(super) fn to_unit(unit: ParsedUnit<NamedUnitRef<'_>>) -> Result<Unit, Error> {
    let sense = if unit.is_change { Sense::Change } else { Sense::Amount };
    Ok(Unit::readable(unit.terms, unit.number, sense)?.with_inner_number(unit.has_inner_number))
}
