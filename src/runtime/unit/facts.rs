//! What a unit tells of itself.

use alloc::string::{String, ToString};
use alloc::vec::Vec;

use super::{Sense, Unit};
use crate::backports::display_with;
use crate::catalogue::quantities::AbsoluteTemperature;
use crate::catalogue::tables::QUANTITIES;
use crate::dimension::{Description, Exponent, Exponents};
use crate::metrology::{Prefix, Scale};
use crate::text::Style;
use crate::text::for_runtime::{Atom, lone, plain_quantity, quantity_measured_by};

/// One named unit within a [`Unit`], with its prefix and its exponent.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct Term {
    unit: Unit,
    prefix: Option<Prefix>,
    exponent: Exponent,
}

impl Term {
    /// The named unit, without prefix or exponent. That of `kg` is the gram.
    pub fn unit(&self) -> &Unit {
        &self.unit
    }

    /// The prefix, which the exponent applies to as well.
    pub fn prefix(&self) -> Option<Prefix> {
        self.prefix
    }

    /// The exponent, which is negative in the denominator.
    pub fn exponent(&self) -> Exponent {
        self.exponent
    }
}

impl Unit {
    /// The exponents of its dimension on the eight axes. [`own_bases`](Self::own_bases) has the rest.
    pub fn exponents(&self) -> Exponents {
        self.dimension().si
    }

    /// The base dimensions of your own in it, each as its base unit and its exponent.
    pub fn own_bases(&self) -> Vec<(Self, Exponent)> {
        let dimension = self.dimension();
        dimension.user_bases.iter().map(|(base, exponent)| (self.unit_of_base(base), *exponent)).collect()
    }

    /// Its named units, in the order in which they were written. It is their product, times [`number`](Self::number).
    pub fn to_terms(&self) -> Vec<Term> {
        let term = |term: crate::metrology::Term<_>| {
            let unit = Self::named(term.atom, None).expect("a named unit is within the limits of a unit");
            let is_step = unit.is_reading() && !self.is_reading();
            let unit = if is_step { unit.with_sense(Sense::Change) } else { unit };
            Term { unit, prefix: term.prefix, exponent: term.exponent }
        };
        self.terms().map(term).collect()
    }

    /// The bare number in it: 60 for `60 s`, 1/100 for `L/100 km`, and 1 for most.
    pub fn number(&self) -> Scale {
        self.parts.number
    }

    /// The unit in words, in the singular: `kilometre per hour`.
    pub fn name(&self) -> String {
        display_with(|out| self.to_write().write(Style::new().names(), out)).to_string()
    }

    /// Whether it is a product of base units with no factor and no shifted zero, as `N` and `kg` are.
    pub fn is_coherent(&self) -> bool {
        self.scale().is_one() && self.origin().is_none()
    }

    /// The name of the quantity that it measures, such as `Energy`, if the catalogue or a `define!` has one.
    ///
    /// Where a dimension has several, it is the one that compile errors show, unless the unit names a kind.
    pub fn quantity_name(&self) -> Option<&'static str> {
        self.quantity()?.name()
    }

    fn quantity(&self) -> Option<&'static Description> {
        const TEMPERATURE: &Description = AbsoluteTemperature::DESCRIPTION;
        let exponents = &self.dimension().si;
        let declared = lone(self.terms()).and_then(|term| term.atom.measure());
        let declared = declared.filter(|declared| self.is_reading() || !declared.is_reading());

        // A lone unit knows what it was declared for. A compound is looked up by its dimension, and by the kinds that
        // it names.
        if self.is_reading() && *exponents == TEMPERATURE.exponents && self.dimension().user_bases.is_empty() {
            Some(declared.filter(|declared| declared.is_reading()).unwrap_or(TEMPERATURE))
        } else if declared.is_some() || !self.dimension().user_bases.is_empty() {
            declared
        } else if self.kinds().is_empty() {
            quantity_measured_by(self.terms(), true).or_else(|| plain_quantity(exponents))
        } else {
            let is_it = |kind: &&'static Description| {
                kind.is_kind()
                    && kind.exponents == *exponents
                    && Self::first_declared_for(kind).is_some_and(|unit| unit.kinds().equals(self.kinds()))
            };
            self.kinds().iter().map(|(kind, _)| kind).chain(QUANTITIES.iter().copied()).find(is_it)
        }
    }
}
