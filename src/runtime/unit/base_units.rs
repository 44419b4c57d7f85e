//! A unit in base units, which is the one form that all units of a dimension share.
//!
//! The seven SI base units and the radian are not always enough. A user's base such as a currency needs its base unit,
//! and a bit has no dimension at all, so `MB/s` would become a bare `1/s` unless the bit stayed.

use alloc::vec::Vec;

use super::dimension::UserBase;
use super::{FullDimension, NamedUnitRef, Unit};
use crate::catalogue::tables::UNITS;
use crate::catalogue::unnamed::BASE_UNITS;
use crate::dimension::{Description, Exponent, Exponents};
use crate::metrology::{AnyUnit, Scale};
use crate::runtime::Error;
use crate::runtime::error::error;

impl Unit {
    /// The product of base units that has this unit's dimension: your own, then kg, m, s, A, K, mol, cd and rad.
    ///
    /// A kind that has no dimension keeps its unit, so `MB/s` gives `bit/s`.
    pub fn to_base_units(&self) -> Result<Self, Error> {
        let mut kept: Vec<_> = self.kinds().iter().filter(|(kind, _)| is_dimensionless_kind(kind)).collect();
        kept.sort_by_key(|(kind, _)| kind.name);
        let kept = kept.into_iter().filter_map(|(kind, power)| Some((Self::first_declared_for(kind)?, power)));

        let (start, exponents) = self.with_user_bases(&Self::product_of(kept)?)?;
        start.times(&Self::from_exponents(exponents)?)
    }

    /// The product of SI base units that has these exponents.
    pub fn from_exponents(exponents: Exponents) -> Result<Self, Error> {
        let present = BASE_UNITS.iter().zip(exponents.0).filter(|(_, exponent)| !exponent.is_zero());
        Self::product_of(present.map(|(&unit, exponent)| (unit.into(), exponent)))
    }

    /// Multiplies `start` by base units until it has the same user's bases as this unit.
    ///
    /// Returns that product, and the SI exponents by which it still falls short of this unit.
    pub(super) fn with_user_bases(&self, start: &Self) -> Result<(Self, Exponents), Error> {
        let rest = self.dimension().clone().times_power(start.dimension(), Exponent::whole(-1));
        let FullDimension { si, user_bases } = rest.ok_or_else(|| error!(OutOfRange, "its exponents are too large"))?;

        let bases = user_bases.iter().map(|(base, exponent)| (self.unit_of_base(base), *exponent));
        Ok((Self::product_of([(start.clone(), Exponent::ONE)].into_iter().chain(bases))?, si))
    }

    /// The unit that a kind, a point or a base prints in, which is the first that was declared for it.
    pub(in crate::runtime) fn first_declared_for(quantity: &'static Description) -> Option<Self> {
        match quantity.declaration() {
            Some(declaration) => Some(AnyUnit::new(Some(Scale::ONE), Some(*declaration.si_terms), quantity).into()),
            None => UNITS.iter().find(|unit| unit.measure.is(quantity)).map(|&unit| unit.into()),
        }
    }

    /// The base unit of a base that one of this unit's terms has.
    pub(super) fn unit_of_base(&self, base: &UserBase) -> Self {
        let unit = match base {
            UserBase::Declared(description) => Self::first_declared_for(description),
            UserBase::Defined(_) => {
                let found = self.defined_base_units().find(|unit| unit.dimension.has(base));
                found.and_then(|unit| Self::named(NamedUnitRef::Defined(unit), None).ok())
            }
        };
        unit.expect("a unit holds on to the units of its bases")
    }
}

/// Whether `kind` has no dimension, as information has none. No SI base unit can then stand for its units.
pub(super) fn is_dimensionless_kind(kind: &Description) -> bool {
    kind.exponents == Exponents::NONE
}
