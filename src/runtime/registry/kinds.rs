//! A registry's kinds and rules.

use alloc::boxed::Box;
use alloc::string::String;
use alloc::vec::Vec;

use hashbrown::HashMap;

use super::Registry;
use crate::catalogue::tables::{LATER_QUANTITIES, QUANTITIES};
use crate::dimension::{Description, Exponent};
use crate::runtime::error::error;
use crate::runtime::kind::{DefinedKind, KindId, Rule, RuleOperand};
use crate::runtime::sync::Arc;
use crate::runtime::{Error, Kind};

/// Rules are searched one by one, so there may be only so many.
const MAX_RULES: usize = 1000;

#[derive(Clone, Default)]
pub(in crate::runtime) struct UserKinds {
    pub(in crate::runtime) kinds: Vec<Arc<DefinedKind>>,
    by_name: HashMap<Box<str>, KindId>,
    /// Each with its three operands as they were written.
    pub(in crate::runtime) rules: Vec<(Rule, [String; 3])>,
}

impl Registry {
    /// The kind called `name`: one of the catalogue, such as `Activity`, or one defined or included here.
    pub fn kind(&self, name: &str) -> Option<Kind> {
        let user = self.user.as_ref().and_then(|user| user.kinds.by_name.get(name).cloned());
        let id = user.or_else(|| self.declared(name).filter(|known| known.is_kind()).map(KindId::Declared))?;
        Some(Kind { id, registry: self.clone() })
    }

    fn declared(&self, name: &str) -> Option<&'static Description> {
        QUANTITIES.iter().copied().find(|known| self.has_catalogue && known.name == name)
    }

    fn has_user_kind(&self, name: &str) -> bool {
        self.user.as_ref().is_some_and(|user| user.kinds.by_name.contains_key(name))
    }

    fn has_rule_with(&self, name: &str) -> bool {
        let mut rules = self.user.iter().flat_map(|user| &user.kinds.rules);
        rules.any(|(_, written)| written.iter().any(|operand| operand == name))
    }

    /// Adds a kind with the dimension of `unit`. Repeating one is fine.
    pub fn define_kind(&mut self, name: &str, unit: &str, tags: &[&str]) -> Result<(), Error> {
        let written = unit;
        let unit = self.without_options().parse_unit(written).map_err(|error| error.in_definition_of(name))?;
        if !name.starts_with(char::is_alphabetic) || !name.chars().all(char::is_alphanumeric) || unit.is_reading() {
            return Err(error!(
                Definition,
                "the kind `{name}` needs a name of letters and digits, and a unit that counts from zero"
            ));
        }
        // A name that the catalogue gained later may have been the user's first.
        let is_free = LATER_QUANTITIES.contains(&name) && !self.has_user_kind(name) && !self.has_rule_with(name);
        match self.kind(name) {
            _ if is_free => {}
            Some(known) if known.id.dimension() == *unit.dimension() && known.tags() == tags => return Ok(()),
            None if self.declared(name).is_none() => {}
            _ => return Err(error!(Conflict, "`{name}` is defined already, as something else")),
        }
        self.note_later_units(written);
        let user = &mut self.user_mut().kinds;
        let kind =
            Arc::new(DefinedKind { name: name.into(), unit, tags: tags.iter().map(|&tag| tag.into()).collect() });
        user.by_name.insert(name.into(), KindId::Defined(kind.clone()));
        user.kinds.push(kind);
        Ok(())
    }

    /// Adds the name of a kind from a `define!`. Its rules come with it wherever it goes.
    pub(super) fn include_kind(&mut self, kind: &'static Description) -> Result<(), Error> {
        let (name, id) = (kind.name, KindId::Declared(kind));
        if self.kind(name).is_some_and(|known| known.id == id) {
            return Ok(());
        }
        if self.has_user_kind(name) || self.has_rule_with(name) {
            return Err(error!(Conflict, "`{name}` is defined already, as something else"));
        }
        self.user_mut().kinds.by_name.insert(name.into(), id);
        Ok(())
    }

    /// Adds the rule `left × right = product`, with its rearrangements.
    ///
    /// Each is the name of a kind or of a catalogue quantity, or else a unit for a plain dimension.
    /// A [`Kind`] knows the rules that its registry had when it was looked up.
    pub fn define_rule(&mut self, left: &str, right: &str, product: &str) -> Result<(), Error> {
        let written = [left, right, product];
        let context =
            |error: Error| error.reworded(|why| alloc::format!("in the rule `{left} * {right} = {product}`: {why}"));
        if let Some(rule) = self.new_rule(written).map_err(context)? {
            written.into_iter().for_each(|operand| self.note_later_units(operand));
            self.user_mut().kinds.rules.push((rule, written.map(String::from)));
        }
        Ok(())
    }

    /// `None` if the registry has the rule already.
    fn new_rule(&self, [left, right, product]: [&str; 3]) -> Result<Option<Rule>, Error> {
        let [a, b, c] = [self.operand(left)?, self.operand(right)?, self.operand(product)?];
        if a.dimension().times_power(&b.dimension(), Exponent::ONE) != Some(c.dimension()) {
            return Err(error!(Dimension, "the two sides have different dimensions"));
        }
        let mut is_new = false;
        for (x, divides, y, result) in [(&a, false, &b, &c), (&c, true, &a, &b), (&c, true, &b, &a)] {
            match self.apply_rules(x, divides, y) {
                _ if Rule::built_in(x, divides, y).is_some() => {}
                Some(known) if known != *result => {
                    return Err(error!(Conflict, "an earlier rule gives another result"));
                }
                known => is_new |= known.is_none(),
            }
        }
        if ![&a, &b, &c].iter().any(|operand| matches!(operand, RuleOperand::Kind(_))) {
            return Err(error!(Definition, "a rule needs a kind; plain quantities multiply without one"));
        }
        if is_new && self.user.as_ref().is_some_and(|user| user.kinds.rules.len() == MAX_RULES) {
            return Err(error!(Definition, "a registry holds at most {MAX_RULES} rules"));
        }
        Ok(is_new.then_some(Rule([a, b, c])))
    }

    fn operand(&self, text: &str) -> Result<RuleOperand, Error> {
        let is_user_unit =
            LATER_QUANTITIES.contains(&text) && !self.has_user_kind(text) && self.usual_meaning(text).is_some();
        match (self.kind(text), self.declared(text)) {
            _ if is_user_unit => Ok(RuleOperand::Plain(self.without_options().parse_unit(text)?.dimension().clone())),
            (Some(kind), _) => Ok(RuleOperand::Kind(kind.id)),
            (_, Some(description)) => Ok(RuleOperand::declared(description)),
            _ => Ok(RuleOperand::Plain(self.without_options().parse_unit(text)?.dimension().clone())),
        }
    }

    pub(in crate::runtime) fn apply_rules(
        &self,
        left: &RuleOperand,
        divides: bool,
        right: &RuleOperand,
    ) -> Option<RuleOperand> {
        let mut user = self.user.iter().flat_map(|user| &user.kinds.rules);
        user.find_map(|(rule, _)| rule.result(left, divides, right)).or_else(|| {
            let declared = left.declared_rules().chain(right.declared_rules());
            let mut rules = declared.chain(Rule::of_catalogue().filter(|_| self.has_catalogue));
            rules.find_map(|rule| rule.result(left, divides, right))
        })
    }
}
