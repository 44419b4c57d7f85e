//! A conversion that is prepared once, and then costs what a hand-written multiplication does.

use alloc::format;
use core::hash::{Hash, Hasher};

use super::Unit;
use super::conversion::{ExactConversion, factor_out_of_range};
use crate::metrology::{Conversion, Factor, Offset, Scale};
use crate::runtime::Error;
use crate::runtime::error::error;
use crate::storage::Storage;

/// A conversion that is checked and worked out once, for use on many numbers.
///
/// ```
/// use units::runtime::Registry;
///
/// let registry = Registry::standard();
/// let to_fahrenheit = registry.parse_unit("°C")?.converter_to(&registry.parse_unit("°F")?)?;
/// assert_eq!((to_fahrenheit.factor().to_f64(), to_fahrenheit.offset().to_f64()), (1.8, 32.0));
///
/// let mut readings = [0.0, 100.0];
/// to_fahrenheit.apply_to_slice(&mut readings);
/// assert_eq!(readings, [32.0, 212.0]);
/// assert_eq!(to_fahrenheit.reversed().apply(212.0), 100.0);
/// # Ok::<(), units::runtime::Error>(())
/// ```
#[derive(Clone, Debug)]
pub struct Converter {
    from: Unit,
    to: Unit,
    conversion: Conversion,
}

impl Converter {
    /// Converts one number.
    #[inline]
    pub fn apply<V: Storage>(&self, number: V) -> V {
        number.convert(&self.conversion)
    }

    /// Converts each number in place.
    #[inline]
    pub fn apply_to_slice<V: Storage + Clone>(&self, numbers: &mut [V]) {
        // A local copy lets the compiler take its branches out of the loop.
        let conversion = self.conversion;
        for number in numbers {
            *number = number.clone().convert(&conversion);
        }
    }

    pub(in crate::runtime) fn exact(&self) -> ExactConversion {
        ExactConversion { factor: self.factor(), offset: self.offset() }
    }

    /// The exact number to multiply by.
    pub fn factor(&self) -> Scale {
        self.conversion.factor()
    }

    /// The exact number to add after multiplying.
    pub fn offset(&self) -> Scale {
        self.conversion.offset()
    }

    /// The conversion the other way.
    #[must_use]
    pub fn reversed(&self) -> Self {
        Self { from: self.to.clone(), to: self.from.clone(), conversion: self.conversion.reversed() }
    }

    /// This conversion and then `next`, as one step with one rounding.
    pub fn then(&self, next: &Self) -> Result<Self, Error> {
        if self.to != next.from {
            return Err(error!(Dimension, "cannot follow a conversion to `{}` with one from `{}`", self.to, next.from));
        }
        self.from.converter_to(&next.to)
    }
}

/// Two are equal when they convert between equal units, however each was made.
impl PartialEq for Converter {
    fn eq(&self, other: &Self) -> bool {
        self.from == other.from && self.to == other.to
    }
}

impl Eq for Converter {}

impl Hash for Converter {
    fn hash<H: Hasher>(&self, state: &mut H) {
        (&self.from, &self.to).hash(state);
    }
}

impl Unit {
    /// Prepares the conversion to `target`.
    pub fn converter_to(&self, target: &Self) -> Result<Converter, Error> {
        let conversion = self.check_against(target, true).and_then(|()| self.rounded_conversion_to(target));
        let failed = |error: Error| error.reworded(|why| format!("cannot convert `{self}` to `{target}`: {why}"));
        Ok(Converter { from: self.clone(), to: target.clone(), conversion: conversion.map_err(failed)? })
    }

    /// The exact conversion, with its numbers rounded for each float type.
    fn rounded_conversion_to(&self, target: &Self) -> Result<Conversion, Error> {
        let factor = Factor::new(self.conversion_to(target)?.factor).ok_or_else(factor_out_of_range)?;

        // Floats subtract one number and add another, instead of adding one offset, so that 32 °F gives exactly 0 °C.
        let is_shifted = self.origin().is_some() || target.origin().is_some();
        let shift = self.common_point(target).filter(|_| is_shifted);
        let shift = shift.map(|(before, after)| (Offset::new(before), Offset::new(after)));

        // `reversed` cannot fail, so its offset is checked now.
        let conversion = Conversion { factor, reversed: false, shift };
        conversion.reversed().checked_offset().map(|_| conversion).ok_or_else(factor_out_of_range)
    }
}
