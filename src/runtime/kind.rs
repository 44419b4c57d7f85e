//! A kind, as a quantity carries it.
//!
//! `checked_mul` takes no registry, and yet must know the rules for its operands. So a kind brings its registry along.

use alloc::vec::Vec;
use core::fmt;

use super::Registry;
use super::kind_id::KindId;
use crate::dimension::Description;

/// A quantity that must not be mixed with others of its dimension. [`Registry::kind`] finds one.
#[derive(Clone)]
pub struct Kind {
    pub(super) id: KindId,
    /// Where its rules are.
    pub(super) registry: Registry,
}

impl Registry {
    /// The kind called `name`: one of the catalogue, such as `Activity`, or one defined or included here.
    pub fn kind(&self, name: &str) -> Option<Kind> {
        Some(Kind { id: self.kind_id(name)?, registry: self.clone() })
    }
}

impl Kind {
    pub(super) fn declared(description: &'static Description) -> Self {
        Self { id: KindId::Declared(description), registry: Registry::standard() }
    }

    /// The name, such as `Activity`.
    pub fn name(&self) -> &str {
        self.id.identity().0
    }

    /// The dotted labels. They never affect arithmetic.
    pub fn tags(&self) -> Vec<&str> {
        self.id.tags()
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
