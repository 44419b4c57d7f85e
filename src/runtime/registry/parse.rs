//! Reading a text with a registry's words, on its own or *toward a goal*. The goal is a unit that the result must
//! convert to, and it settles an ambiguous word: toward °C, `F` is °F and no farad.
//!
//! The grammar does the reading. This file makes a [`Unit`] of the terms that it returns, and adds to its errors what
//! only the run time knows. `quantity::parse` has the public methods for quantities.

use alloc::format;
use core::str::FromStr;

use super::Registry;
use crate::dimension::{Description, Exponents};
use crate::runtime::unit::{MeasureInWords, NamedUnitRef, Sense};
use crate::runtime::{Error, Unit};
use crate::text::for_runtime::{
    Atom, Cause, GoalUnit, ParsedNumber, ParsedUnit, Refusal, exponents_of, lone, quantity_measured_by, wrong_quantity,
};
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
        let unit = self.read_unit(text, Some(goal))?.read_toward(goal);
        unit.converter_to(goal)?;
        Ok(unit)
    }

    /// What `text` means by the reserved words alone, without mended case or second meanings.
    pub(super) fn usual_meaning(&self, text: &str) -> Option<Unit> {
        to_unit(self.reserved().read_unit_as_spelt(text)?).ok()
    }

    fn read_unit(&self, text: &str, goal: Option<&Unit>) -> Result<Unit, Error> {
        let parsed = self.dictionary().read_unit(text, goal.map(|goal| goal as _));
        to_unit(parsed.map_err(|refusal| self.explain(*refusal, text, goal))?)
    }

    pub(in crate::runtime) fn read_quantity(
        &self,
        text: &str,
        goal: Option<&Unit>,
    ) -> Result<(ParsedNumber, Unit), Error> {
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

/// The error for the unit `written`, which does not measure what `goal` does. It names quantities where both have a
/// name.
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

fn to_unit(unit: ParsedUnit<NamedUnitRef<'_>>) -> Result<Unit, Error> {
    let sense = if unit.is_change { Sense::Change } else { Sense::Amount };
    Ok(Unit::new_printable(unit.terms, unit.number, sense)?.with_inner_number(unit.has_inner_number))
}

/// Reads with the standard registry.
impl FromStr for Unit {
    type Err = Error;

    fn from_str(text: &str) -> Result<Self, Error> {
        Registry::standard().parse_unit(text)
    }
}
