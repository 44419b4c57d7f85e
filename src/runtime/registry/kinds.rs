//! Adding kinds and rules to a registry, and finding the rule for a product.
//!
//! A rule's operands are texts. Each is looked up as a user's kind, then as a quantity of the catalogue, and last as a
//! unit. As with spellings, a name that the catalogue gained after its first release yields to a user's, until a rule
//! has used it.

use alloc::string::String;

use super::Registry;
use crate::catalogue::tables::{LATER_QUANTITIES, QUANTITIES};
use crate::dimension::{Description, Exponent};
use crate::runtime::Error;
use crate::runtime::error::error;
use crate::runtime::kind_id::{DefinedKind, KindId};
use crate::runtime::rule::{Rule, RuleOperand};
use crate::runtime::sync::Arc;

/// Rules are searched one by one, so there may be only so many.
const MAX_RULES: usize = 1000;

impl Registry {
    /// The user's kind called `name`, or else the catalogue's.
    pub(in crate::runtime) fn kind_id(&self, name: &str) -> Option<KindId> {
        let users = self.user.as_ref().and_then(|user| user.kinds_by_name.get(name).cloned());
        users.or_else(|| self.catalogue_quantity(name).filter(|known| known.is_kind()).map(KindId::Declared))
    }

    fn catalogue_quantity(&self, name: &str) -> Option<&'static Description> {
        QUANTITIES.iter().copied().find(|known| self.has_catalogue && known.name == name)
    }

    fn has_user_kind(&self, name: &str) -> bool {
        self.user.as_ref().is_some_and(|user| user.kinds_by_name.contains_key(name))
    }

    fn has_rule_with(&self, name: &str) -> bool {
        let mut rules = self.user.iter().flat_map(|user| &user.rules);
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
        match self.kind_id(name) {
            _ if is_free => {}
            Some(known) if known.dimension() == *unit.dimension() && known.tags() == tags => return Ok(()),
            None if self.catalogue_quantity(name).is_none() => {}
            _ => return Err(error!(Conflict, "`{name}` is defined already, as something else")),
        }

        self.note_used_words(written);
        let user = self.user_mut();
        let kind =
            Arc::new(DefinedKind { name: name.into(), unit, tags: tags.iter().map(|&tag| tag.into()).collect() });
        user.kinds_by_name.insert(name.into(), KindId::Defined(kind.clone()));
        user.kinds.push(kind);
        Ok(())
    }

    /// Adds the name of a kind from a `define!`. Its rules come with it wherever it goes.
    pub(super) fn include_kind(&mut self, kind: &'static Description) -> Result<(), Error> {
        let (name, id) = (kind.name, KindId::Declared(kind));
        if self.kind_id(name).is_some_and(|known| known == id) {
            return Ok(());
        }
        if self.has_user_kind(name) || self.has_rule_with(name) {
            return Err(error!(Conflict, "`{name}` is defined already, as something else"));
        }
        self.user_mut().kinds_by_name.insert(name.into(), id);
        Ok(())
    }

    /// Adds the rule `left × right = product`, with its rearrangements.
    ///
    /// Each is the name of a kind or of a catalogue quantity, or else a unit for a plain dimension.
    /// A [`Kind`](crate::runtime::Kind) knows the rules that its registry had when it was looked up.
    pub fn define_rule(&mut self, left: &str, right: &str, product: &str) -> Result<(), Error> {
        let written = [left, right, product];
        let context =
            |error: Error| error.reworded(|why| alloc::format!("in the rule `{left} * {right} = {product}`: {why}"));
        if let Some(rule) = self.new_rule(written).map_err(context)? {
            written.into_iter().for_each(|operand| self.note_used_words(operand));
            self.user_mut().rules.push((rule, written.map(String::from)));
        }
        Ok(())
    }

    /// `None` if the registry has the rule already.
    fn new_rule(&self, [left, right, product]: [&str; 3]) -> Result<Option<Rule>, Error> {
        let [a, b, c] = [self.operand(left)?, self.operand(right)?, self.operand(product)?];
        if a.dimension().times_power(&b.dimension(), Exponent::ONE) != Some(c.dimension()) {
            return Err(error!(Dimension, "the two sides have different dimensions"));
        }

        // The rule must agree with the earlier ones in each of its arrangements.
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
        if is_new && self.user.as_ref().is_some_and(|user| user.rules.len() == MAX_RULES) {
            return Err(error!(Definition, "a registry holds at most {MAX_RULES} rules"));
        }
        Ok(is_new.then_some(Rule([a, b, c])))
    }

    fn operand(&self, text: &str) -> Result<RuleOperand, Error> {
        let is_user_unit =
            LATER_QUANTITIES.contains(&text) && !self.has_user_kind(text) && self.usual_meaning(text).is_some();
        let named = self.kind_id(text).map(RuleOperand::Kind);
        let named = named.or_else(|| self.catalogue_quantity(text).map(RuleOperand::declared));

        match named.filter(|_| !is_user_unit) {
            Some(operand) => Ok(operand),
            None => Ok(RuleOperand::Plain(self.without_options().parse_unit(text)?.dimension().clone())),
        }
    }

    /// What `left × right` or `left / right` is, by the user's rules, then those of a `define!`, then those of the
    /// catalogue's first release. Its later rules are left to the caller.
    pub(in crate::runtime) fn apply_rules(
        &self,
        left: &RuleOperand,
        divides: bool,
        right: &RuleOperand,
    ) -> Option<RuleOperand> {
        let mut user_rules = self.user.iter().flat_map(|user| &user.rules);
        user_rules.find_map(|(rule, _)| rule.result(left, divides, right)).or_else(|| {
            let declared = left.declared_rules().chain(right.declared_rules());
            let mut rules = declared.chain(Rule::of_catalogue().filter(|_| self.has_catalogue));
            rules.find_map(|rule| rule.result(left, divides, right))
        })
    }
}
