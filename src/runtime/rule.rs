//! The rules that say what kinds multiply to.
//!
//! Plain quantities multiply by their dimensions alone. A kind does not, since the product of an entropy and a
//! temperature could be any of several energies. So a kind multiplies only where a rule `a × b = product` says so.

use super::kind_id::KindId;
use super::unit::FullDimension;
use crate::catalogue::later_quantities::{ApparentEnergy, ReactiveEnergy};
use crate::catalogue::quantities::{ApparentPower, ReactivePower, Time};
use crate::catalogue::tables::{LATER_RULES, RULES};
use crate::dimension::{Class, Description};

/// What a rule sees of a quantity.
#[derive(Clone, PartialEq)]
pub(super) enum RuleOperand {
    Plain(FullDimension),
    Kind(KindId),
    /// An absolute temperature, or a point on another shifted scale.
    Reading(FullDimension),
}

impl RuleOperand {
    pub(super) fn declared(description: &'static Description) -> Self {
        match description.class {
            Class::Plain | Class::WithBase(_) => Self::Plain(FullDimension::described(description)),
            Class::Kind(_) | Class::Point(_) => Self::Kind(KindId::Declared(description)),
            Class::Reading => Self::Reading(FullDimension::described(description)),
        }
    }

    pub(super) fn dimension(&self) -> FullDimension {
        match self {
            Self::Plain(dimension) | Self::Reading(dimension) => dimension.clone(),
            Self::Kind(kind) => kind.dimension(),
        }
    }

    /// The rules that a `define!` gave this kind.
    pub(super) fn declared_rules(&self) -> impl Iterator<Item = Rule> {
        let declaration = if let Self::Kind(KindId::Declared(kind)) = self { kind.declaration() } else { None };
        declaration.into_iter().flat_map(|declaration| declaration.rules).map(|rule| Rule(rule.map(Self::declared)))
    }

    fn is_number(&self) -> bool {
        matches!(self, Self::Plain(dimension) if dimension.is_none())
    }
}

/// `a × b = product`.
#[derive(Clone, PartialEq)]
pub(super) struct Rule(pub(super) [RuleOperand; 3]);

impl Rule {
    pub(super) fn of_catalogue() -> impl Iterator<Item = Self> {
        RULES.iter().map(|rule| Self(rule.map(RuleOperand::declared)))
    }

    /// The catalogue's rules since its first release. A user's rule may contradict these, and then wins.
    pub(super) fn of_later_releases() -> impl Iterator<Item = Self> {
        // The catalogue's tables lack these, since no `rule` declares them. Typed quantities have the product as the
        // method `energy_over`, and the quotients as impls of their own.
        const METERED: &[[&Description; 3]] = &[
            [ReactivePower::DESCRIPTION, Time::DESCRIPTION, ReactiveEnergy::DESCRIPTION],
            [ApparentPower::DESCRIPTION, Time::DESCRIPTION, ApparentEnergy::DESCRIPTION],
        ];
        LATER_RULES.iter().chain(METERED).map(|rule| Self(rule.map(RuleOperand::declared)))
    }

    /// What this rule, rearranged as needed, makes of `left × right` or `left / right`.
    pub(super) fn result(&self, left: &RuleOperand, divides: bool, right: &RuleOperand) -> Option<RuleOperand> {
        let [a, b, product] = &self.0;
        let forms = if divides { [[product, a, b], [product, b, a]] } else { [[a, b, product], [b, a, product]] };
        forms.into_iter().find(|[x, y, _]| (*x, *y) == (left, right)).map(|[_, _, result]| result.clone())
    }

    /// What needs no rule: plain quantities multiply, and a kind scales and divides by itself.
    pub(super) fn built_in(left: &RuleOperand, divides: bool, right: &RuleOperand) -> Option<BuiltIn> {
        match (left, right) {
            (RuleOperand::Plain(_), RuleOperand::Plain(_)) => Some(BuiltIn::Plain),
            (RuleOperand::Kind(_), number) if number.is_number() => Some(BuiltIn::SameKind),
            (number, RuleOperand::Kind(_)) if number.is_number() && !divides => Some(BuiltIn::SameKind),
            (RuleOperand::Kind(a), RuleOperand::Kind(b)) if divides && a == b => Some(BuiltIn::Plain),
            _ => None,
        }
    }
}

/// The result of a product that needs no rule.
pub(super) enum BuiltIn {
    Plain,
    /// The kind of the one operand that has a kind.
    SameKind,
}
