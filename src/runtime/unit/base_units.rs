//! The normal form of a unit.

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
        let mut counted: Vec<_> = self.kinds().iter().filter(|(kind, _)| is_counted(kind)).collect();
        counted.sort_by_key(|(kind, _)| kind.name);
        let counted = counted.into_iter().filter_map(|(kind, power)| Some((Self::first_declared_for(kind)?, power)));

        let (start, exponents) = self.with_user_bases(&Self::product_of(counted)?)?;
        start.times(&Self::from_exponents(exponents)?)
    }

    /// The product of SI base units that has these exponents.
    pub fn from_exponents(exponents: Exponents) -> Result<Self, Error> {
        let present = BASE_UNITS.iter().zip(exponents.0).filter(|(_, exponent)| !exponent.is_zero());
        Self::product_of(present.map(|(&unit, exponent)| (unit.into(), exponent)))
    }

    /// `start` times the users' base units that it lacks of this unit, and the exponents that it still lacks then.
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

/// Whether only its own units can state it, as for bits.
pub(super) fn is_counted(kind: &Description) -> bool {
    kind.exponents == Exponents::NONE
}
