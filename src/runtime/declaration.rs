//! What a `define!` tells run-time units about each of its types.
//!
//! A typed quantity that becomes a run-time one brings only its `Description`. That is not enough for a user's kind,
//! whose rules and units were declared beside it, and there is no global table in which to look them up. So the
//! description links to a [`Declaration`], which the macro writes.

#![allow(missing_docs, reason = "public for generated code alone")]

use core::fmt;
use core::hash::{Hash, Hasher};

use crate::dimension::{BaseFactor, Description};
use crate::metrology::{Definition, Terms};

pub struct Declaration {
    /// The plain quantity that it is a kind or a point of.
    pub plain: &'static Description,
    /// The unit that it prints in.
    pub si_terms: &'static Terms,
    /// The SI unit of what two values differ by.
    pub difference_terms: &'static Terms,
    /// The rules that it takes part in, each as `a × b = product`.
    pub rules: &'static [[&'static Description; 3]],
    /// The quantity that `adds_plain` lets it take in a sum.
    pub adds: Option<&'static Description>,
    /// All the units of its `define!`.
    pub units: &'static [&'static Definition],
    /// All the kinds and points of its `define!`.
    pub kinds: &'static [&'static Description],
}

pub trait Declared {
    const DECLARATION: &'static Declaration;
}

/// Leads from a description to its declaration. The declaration refers back to the description, and constants may not
/// form a cycle, so the link is a function.
#[derive(Clone, Copy)]
pub(crate) struct Link(Option<fn() -> &'static Declaration>);

impl Link {
    pub(crate) const NONE: Self = Self(None);
}

/// The rest of a description says which type it is, so links do not count.
impl PartialEq for Link {
    fn eq(&self, _: &Self) -> bool {
        true
    }
}

impl Eq for Link {}

impl Hash for Link {
    fn hash<H: Hasher>(&self, _: &mut H) {}
}

impl fmt::Debug for Link {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str("..")
    }
}

impl Description {
    #[doc(hidden)]
    pub const fn __declared_as<D: Declared>(self) -> Self {
        Self { link: Link(Some(|| D::DECLARATION)), ..self }
    }

    /// `None` for the catalogue's quantities and for products.
    pub(super) fn declaration(&self) -> Option<&'static Declaration> {
        self.link.0.map(|declaration| declaration())
    }

    /// The users' bases in it, also where it is a kind over them.
    pub(super) fn all_bases(&self) -> impl Iterator<Item = &'static BaseFactor> {
        self.declaration().map_or(self, |declaration| declaration.plain).bases()
    }
}
