//! Which kind a quantity is, apart from the rules that go with it.
//!
//! A [`Kind`](super::Kind) holds a registry for its rules, so a registry cannot hold `Kind`s. It holds these.

use alloc::boxed::Box;
use alloc::string::String;
use alloc::vec::Vec;

use super::sync::Arc;
use super::unit::{FullDimension, Unit};
use crate::catalogue::tables::ADDS_PLAIN;
use crate::dimension::Description;

#[derive(Clone)]
pub(super) enum KindId {
    /// A kind or a point of the catalogue, or of a `define!`.
    Declared(&'static Description),
    /// A kind of a registry. Two registries that each define `Tariff` have two kinds.
    Defined(Arc<DefinedKind>),
}

pub(super) struct DefinedKind {
    pub(super) name: Box<str>,
    pub(super) unit: Unit,
    pub(super) tags: Vec<String>,
}

impl KindId {
    /// A key to compare and order kinds by: the name, the declaring module, and the address of a defined kind.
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

    pub(super) fn tags(&self) -> Vec<&str> {
        match self {
            Self::Declared(description) => description.tags.into(),
            Self::Defined(kind) => kind.tags.iter().map(String::as_str).collect(),
        }
    }

    /// Whether `unit` names the same kinds as this kind's first unit does: `mGy` agrees with `Gy`, and `Sv` does not.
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
            Self::Declared(description) => Unit::first_declared_for(description),
            Self::Defined(kind) => Some(kind.unit.clone()),
        }
    }
}

impl PartialEq for KindId {
    fn eq(&self, other: &Self) -> bool {
        self.identity() == other.identity()
    }
}
