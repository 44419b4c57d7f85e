//! The unit of a mechanical quantity as a product of units of mass, length and time.
//!
//! A system cannot list every quantity. One that has pounds and feet, and no unit of density, shows it in lb/ft³.

use crate::catalogue::unnamed::BASE_UNITS;
use crate::dimension::{Class, Description};
use crate::metrology::{AnyUnit, Factor, Scale, Terms};

/// The SI units of mass, length and time, in the order of a dimension's exponents.
pub(super) const MECHANICAL_BASES: &[AnyUnit; 3] = &[BASE_UNITS[0], BASE_UNITS[1], BASE_UNITS[2]];

/// Whether it is a plain quantity whose dimension has only mass, length and time.
pub(super) const fn is_mechanical(wanted: &Description) -> bool {
    let mut axis = MECHANICAL_BASES.len();
    while axis < BASE_UNITS.len() && wanted.exponents.0[axis].is_zero() {
        axis += 1;
    }
    axis == BASE_UNITS.len() && matches!(wanted.class, Class::Plain)
}

/// `None` if the product cannot be made, or is the size of the SI unit, whose name reads better: N, not kg·m/s².
pub(super) const fn product(bases: [&AnyUnit; 3], wanted: &'static Description) -> Option<AnyUnit> {
    let mut terms = Terms::NONE;
    let mut scale = Scale::ONE;
    let mut axis = 0;
    while axis < bases.len() {
        let power = wanted.exponents.0[axis];
        if !power.is_zero() {
            terms = tri!(terms.times_power(&bases[axis].terms, power, true));
            scale = tri!(scale.checked_mul(tri!(bases[axis].scale().checked_pow(power))));
        }
        axis += 1;
    }

    if scale.is_one() {
        return None;
    }
    Some(AnyUnit { factor: tri!(Factor::new(scale)), terms, origin: None, measure: wanted })
}
