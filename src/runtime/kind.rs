//! Kinds at run time, and the rules that multiply them.

use alloc::boxed::Box;
use alloc::string::String;
use alloc::vec::Vec;
use core::fmt;

use super::unit::FullDimension;
use super::{Registry, Unit};
use crate::catalogue::later_quantities::{ApparentEnergy, ReactiveEnergy};
use crate::catalogue::quantities::{ApparentPower, ReactivePower, Time};
use crate::catalogue::tables::{ADDS_PLAIN, LATER_RULES, RULES, UNITS};
use crate::dimension::{Class, Description};
use crate::metrology::{AnyUnit, Measure, Scale};
use crate::runtime::sync::Arc;

/// A quantity that must not be mixed with others of its dimension. [`Registry::kind`] finds one.
#[derive(Clone)]
pub struct Kind {
    pub(super) id: KindId,
    /// Where its rules are.
    pub(super) registry: Registry,
}

#[derive(Clone)]
pub(super) enum KindId {
    Declared(&'static Description),
    Defined(Arc<DefinedKind>),
}

pub(super) struct DefinedKind {
    pub(super) name: Box<str>,
    pub(super) unit: Unit,
    pub(super) tags: Vec<String>,
}

impl KindId {
    /// Equal for the same kind alone, and ordered.
    pub(super) fn identity(&self) -> (&str, &str, usize) {
        match self {
            Self::Declared(description) => (description.name, description.class.module(), 0),
            Self::Defined(kind) => (&kind.name, "", Arc::as_ptr(kind).addr()),
        }
    }

    pub(super) fn dimension(&self) -> FullDimension {
        match self {
            Self::Declared(description) => FullDimension::described(description),
            Self::Defined(kind) => kind.unit.dimension().clone(),
        }
    }

    /// Whether `unit` brings in the same kinds as a unit that is known to be of this one.
    pub(super) fn agrees_with(&self, unit: &Unit) -> bool {
        self.unit().is_some_and(|known| known.kinds().equals(unit.kinds()))
    }

    /// What it takes on the right of `+` and `-` besides itself, if it was declared with `adds_plain`.
    pub(super) fn added_quantity(&self) -> Option<&'static Description> {
        let Self::Declared(description) = self else { return None };
        match description.declaration() {
            Some(declaration) => declaration.adds,
            None => ADDS_PLAIN.iter().find(|[kind, _]| kind.is(description)).map(|&[_, plain]| plain),
        }
    }

    /// The first unit that was declared for it.
    pub(super) fn unit(&self) -> Option<Unit> {
        match self {
            Self::Declared(measure) => match measure.declaration() {
                Some(declaration) => Some(AnyUnit::new(Some(Scale::ONE), Some(*declaration.si_terms), measure).into()),
                None => UNITS.iter().find(|unit| unit.measure.is(measure)).map(|&unit| unit.into()),
            },
            Self::Defined(kind) => Some(kind.unit.clone()),
        }
    }
}

impl PartialEq for KindId {
    fn eq(&self, other: &Self) -> bool {
        self.identity() == other.identity()
    }
}

impl Kind {
    pub(super) fn declared<D: Measure>() -> Self {
        Self { id: KindId::Declared(D::DESCRIPTION), registry: Registry::standard() }
    }

    /// The name, such as `Activity`.
    pub fn name(&self) -> &str {
        self.id.identity().0
    }

    /// The dotted labels. They never affect arithmetic.
    pub fn tags(&self) -> Vec<&str> {
        match &self.id {
            KindId::Declared(description) => description.tags.into(),
            KindId::Defined(kind) => kind.tags.iter().map(String::as_str).collect(),
        }
    }

    /// Whether the kind has `tag` or one below it: `Domain` matches `Domain.Thermodynamic`.
    pub fn has_tag(&self, tag: &str) -> bool {
        self.tags().into_iter().any(|known| Description::tag_is_within(known, tag))
    }
}

impl PartialEq for Kind {
    fn eq(&self, other: &Self) -> bool {
        self.id == other.id
    }
}

impl Eq for Kind {}

impl fmt::Display for Kind {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.pad(self.name())
    }
}

impl fmt::Debug for Kind {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.pad(self.name())
    }
}

/// One side of a rule.
#[derive(Clone, PartialEq)]
pub(super) enum RuleOperand {
    Plain(FullDimension),
    Kind(KindId),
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
        // Typed quantities have these as quotients and as `energy_over`, and so no `rule` declares them.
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
    /// It gives whether the result keeps the kind.
    pub(super) fn built_in(left: &RuleOperand, divides: bool, right: &RuleOperand) -> Option<bool> {
        match (left, right) {
            (RuleOperand::Plain(_), RuleOperand::Plain(_)) => Some(false),
            (RuleOperand::Kind(_), number) if number.is_number() => Some(true),
            (number, RuleOperand::Kind(_)) if number.is_number() && !divides => Some(true),
            (RuleOperand::Kind(a), RuleOperand::Kind(b)) if divides && a == b => Some(false),
            _ => None,
        }
    }
}
