//! Taking in what a `define!` has declared.
//!
//! Such units are static and already checked, so only their spellings are added. Unlike a definition, they may take a
//! word of the catalogue, as they do in typed text. That must not change what an earlier definition means.

use alloc::string::ToString;

use super::Registry;
use super::definition::Meaning;
use crate::dimension::Description;
use crate::metrology::{AnyUnit, Definition, Prefixes, Role};
use crate::runtime::error::error;
use crate::runtime::unit::NamedUnitRef;
use crate::runtime::{Error, Unit};
use crate::text::for_runtime::{UserSpelling, prefixed_forms};

impl Registry {
    /// Adds the units, kinds, points and rules of the [`define!`](crate::define) that declared `quantity`, and of those
    /// that declared the bases in it. Repeating this is fine. After an error, nothing has changed.
    ///
    /// ```
    /// use units::prelude::*;
    /// use units::runtime::Registry;
    ///
    /// units::define! {
    ///     base Money { EURO "€" = 1; }
    ///     quantity Tariff = Money / Energy;
    /// }
    ///
    /// fn main() -> Result<(), units::runtime::Error> {
    ///     let mut registry = Registry::standard();
    ///     registry.include(Money::DESCRIPTION)?;
    ///
    ///     let tariff: Tariff = registry.parse_quantity("0.25 €/J")?.try_into()?;
    ///     assert_eq!(tariff * 8.joules(), 2.euros());
    ///     Ok(())
    /// }
    /// ```
    pub fn include(&mut self, quantity: &Description) -> Result<(), Error> {
        let bases = quantity.all_bases().filter_map(|factor| factor.base.declaration());
        let mut declarations = quantity.declaration().into_iter().chain(bases).peekable();
        if declarations.peek().is_none() {
            return Err(error!(
                Definition,
                "`{quantity}` is no type of a `define!` and has no base of one; list your units of it with `include_units`"
            ));
        }

        self.extend(|registry| {
            declarations.try_for_each(|declaration| {
                declaration.units.iter().try_for_each(|unit| registry.include_unit(unit))?;
                declaration.kinds.iter().try_for_each(|kind| registry.include_kind(kind))
            })
        })
    }

    /// Adds single units from a [`define!`](crate::define), as [`Parser::units`](crate::text::Parser::units) does.
    /// Repeating this is fine. After an error, nothing has changed.
    pub fn include_units(&mut self, units: &[AnyUnit]) -> Result<(), Error> {
        let mut terms = units.iter().flat_map(|unit| unit.terms.iter());
        self.extend(|registry| terms.try_for_each(|term| registry.include_unit(term.atom)))
    }

    fn extend(&mut self, add: impl FnOnce(&mut Self) -> Result<(), Error>) -> Result<(), Error> {
        let mut extended = self.clone();
        add(&mut extended)?;
        extended.check_keeps_definitions_of(self)?;

        *self = extended;
        Ok(())
    }

    fn include_unit(&mut self, unit: &'static Definition) -> Result<(), Error> {
        let known = self.without_options();
        if known.dictionary().look_up(unit.symbol).is_some_and(|term| term.atom.is(NamedUnitRef::Declared(unit))) {
            return Ok(());
        }
        known.check_spellings_of(unit).map_err(|error| error.in_definition_of(unit.symbol))?;

        self.user_mut().include(unit);
        Ok(())
    }

    /// A spelling wins over the catalogue's, as it does in typed text, but not over another of the user's.
    fn check_spellings_of(&self, unit: &'static Definition) -> Result<(), Error> {
        let dictionary = self.dictionary();
        for UserSpelling { text, form, .. } in
            UserSpelling::all_of(unit).filter(|spelling| spelling.form.role == Role::Usual)
        {
            let prefixes = if form.takes_prefixes { unit.prefixes } else { Prefixes::NONE };
            let prefixed = prefixed_forms(text, form.is_name, prefixes).map(|(_, word)| word);

            for word in [text.to_string()].into_iter().chain(prefixed) {
                if let Some(other) = dictionary.look_up(&word).filter(|other| self.is_users(other.atom)) {
                    let other = Unit::named(other.atom, other.prefix)?;
                    return Err(error!(Conflict, "`{word}` already means another unit of yours, `{other}`"));
                }
            }
        }
        Ok(())
    }

    /// What `earlier` has defined must read as before, or its `to_toml` would come to mean something else.
    fn check_keeps_definitions_of(&self, earlier: &Self) -> Result<(), Error> {
        let Some(user) = &earlier.user else { return Ok(()) };
        let relations = user.units.iter().filter_map(|(definition, _)| match &definition.meaning {
            Meaning::Relation { unit, .. } => Some(unit.clone()),
            Meaning::Base => None,
        });
        let kinds = user.kinds.iter().map(|kind| kind.unit.to_string());
        let operands = user.rules.iter().flat_map(|(_, written)| written.clone());

        let (before, after) = (earlier.without_options(), self.without_options());
        let has_changed = |text: &str| before.parse_unit(text).is_ok_and(|unit| after.parse_unit(text) != Ok(unit));
        match relations.chain(kinds).chain(operands).find(|text| has_changed(text)) {
            Some(text) => {
                Err(error!(Conflict, "an earlier definition uses the catalogue's `{text}`; include your own first"))
            }
            None => Ok(()),
        }
    }
}
