//! A unit that has a symbol, such as the metre or a user's `shaku`. Every other unit is a product of these.
//!
//! A declared one is a `&'static Definition`. One that a registry defined must outlive that registry, so it is behind
//! an `Arc`. The grammar and the printer see both through the trait `Atom`, which needs a type that is `Copy`. That is
//! why there is a borrowed form beside the owned one.

use alloc::borrow::Cow;
use alloc::boxed::Box;
use alloc::vec::Vec;

use super::dimension::FullDimension;
use super::provenance::Provenance;
use crate::catalogue::quantities::TemperatureChange;
use crate::dimension::{Description, Exponent, Exponents};
use crate::metrology::{Definition, Origin, Prefix, Prefixes, Scale};
use crate::runtime::sync::Arc;
use crate::text::for_runtime::{Atom, Kinds};

/// A unit that a registry defined. It is reduced to base units, and holds on to no other units but those.
#[derive(Clone)]
pub(crate) struct DefinedUnit {
    pub(crate) symbol: Box<str>,
    /// The singular and the plural, if it has a name.
    pub(crate) names: Option<[Box<str>; 2]>,
    pub(crate) prefixes: Prefixes,
    pub(crate) scale: Scale,
    /// Where its zero lies, if it is a shifted scale.
    pub(crate) origin: Option<Box<Origin>>,
    /// Whether it is a step on a shifted scale, as a unit defined by Δ°C is.
    pub(crate) is_change: bool,
    pub(crate) dimension: FullDimension,
    /// Whether it brought a new base dimension.
    pub(crate) is_base: bool,
    /// The base units of the defined bases in its dimension, for `to_base_units`. A base unit does not list itself.
    pub(crate) base_units: Vec<Arc<Self>>,
    pub(crate) kinds: Option<Box<Kinds>>,
    pub(crate) provenance: Provenance,
    /// Its index among the definitions of its registry.
    pub(crate) index: usize,
}

#[derive(Clone)]
pub(crate) enum NamedUnit {
    Declared(&'static Definition),
    Defined(Arc<DefinedUnit>),
}

/// A [`NamedUnit`] that is borrowed.
#[derive(Clone, Copy)]
pub(crate) enum NamedUnitRef<'a> {
    Declared(&'static Definition),
    Defined(&'a Arc<DefinedUnit>),
}

impl NamedUnit {
    pub(crate) fn borrowed(&self) -> NamedUnitRef<'_> {
        match self {
            Self::Declared(definition) => NamedUnitRef::Declared(definition),
            Self::Defined(unit) => NamedUnitRef::Defined(unit),
        }
    }
}

impl From<&'static Definition> for NamedUnitRef<'_> {
    fn from(unit: &'static Definition) -> Self {
        Self::Declared(unit)
    }
}

impl<'a> NamedUnitRef<'a> {
    pub(crate) fn to_owned(self) -> NamedUnit {
        match self {
            Self::Declared(definition) => NamedUnit::Declared(definition),
            Self::Defined(unit) => NamedUnit::Defined(unit.clone()),
        }
    }

    pub(crate) fn as_defined(self) -> Option<&'a Arc<DefinedUnit>> {
        if let Self::Defined(unit) = self { Some(unit) } else { None }
    }

    pub(crate) fn dimension(self) -> Cow<'a, FullDimension> {
        match self {
            Self::Declared(unit) => Cow::Owned(FullDimension::described(unit.measure)),
            Self::Defined(unit) => Cow::Borrowed(&unit.dimension),
        }
    }

    pub(crate) fn has_user_bases(self) -> bool {
        match self {
            Self::Declared(unit) => unit.measure.all_bases().next().is_some(),
            Self::Defined(unit) => !unit.dimension.user_bases.is_empty(),
        }
    }

    /// Whether both are one and the same unit, and not merely of one size.
    pub(crate) fn is(self, other: Self) -> bool {
        match (self, other) {
            (Self::Declared(a), Self::Declared(b)) => a.is(b) && a.scale == b.scale && a.measure.is(b.measure),
            (Self::Defined(a), Self::Defined(b)) => Arc::ptr_eq(a, b),
            _ => false,
        }
    }

    /// Whether, on its own, it can only be a difference, as `C°` is.
    pub(crate) fn is_change(self) -> bool {
        let temperature = TemperatureChange::DESCRIPTION;
        match self {
            Self::Declared(unit) => {
                !self.takes_readings()
                    && unit.measure.exponents == temperature.exponents
                    && unit.measure.points().is_none()
            }
            Self::Defined(unit) => unit.is_change,
        }
    }
}

/// Matches on the two variants: first the expression for a declared unit, and then that for a defined one.
macro_rules! either {
    ($self:ident, $declared:ident => $from_declared:expr, $defined:ident => $from_defined:expr) => {
        match $self {
            Self::Declared($declared) => $from_declared,
            Self::Defined($defined) => $from_defined,
        }
    };
}

impl Atom for NamedUnitRef<'_> {
    fn symbol(&self, ascii: bool) -> &str {
        either!(self, unit => unit.symbol(ascii), unit => &unit.symbol)
    }

    fn name(&self, plural: bool) -> &str {
        either!(self, unit => unit.name(plural),
            unit => unit.names.as_ref().map_or(&unit.symbol, |names| &names[usize::from(plural)]))
    }

    fn prefixes(&self) -> Prefixes {
        either!(self, unit => unit.prefixes, unit => unit.prefixes)
    }

    fn is_everyday_with(&self, prefix: Prefix) -> bool {
        either!(self, unit => unit.is_everyday_with(prefix), _unit => false)
    }

    fn scale(&self) -> Scale {
        either!(self, unit => unit.scale, unit => unit.scale)
    }

    fn origin(&self) -> Option<&Origin> {
        either!(self, unit => unit.origin, unit => unit.origin.as_deref())
    }

    fn exponents(&self) -> &Exponents {
        either!(self, unit => unit.exponents(), unit => &unit.dimension.si)
    }

    fn same_dimension(&self, other: &Self) -> bool {
        self.dimension() == other.dimension()
    }

    fn takes_readings(&self) -> bool {
        either!(self, unit => unit.takes_readings(), unit => !unit.is_change)
    }

    fn measure(&self) -> Option<&'static Description> {
        either!(self, unit => unit.measure(), _unit => None)
    }

    /// A user's bases are no kinds here, but part of the dimension.
    fn each_kind(&self, visit: &mut dyn FnMut(&'static Description, Exponent)) {
        either!(self, unit => unit.kind.into_iter().for_each(|kind| visit(kind, Exponent::ONE)),
            unit => unit.kinds.iter().flat_map(|kinds| kinds.iter()).for_each(|(kind, power)| visit(kind, power)))
    }
}
