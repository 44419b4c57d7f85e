//! Which digits to show of a quantity in a unit other than the one that it is stored in.
//!
//! Dividing in floats would add noise to the last digits, and would link float routines into firmware that has only
//! integers. So the stored number is converted exactly, as a [`Fraction`]. But 0.3 ft, stored as an `f64` of metres, is
//! exactly 0.300000000000000024… ft. Which digits to show depends on how the number was stored:
//!
//! - A float shows the shortest decimal within the error that storing it may have caused. See `shortest`.
//! - An integer has no error, and shows all its digits if they end. See `expansion`.

mod expansion;
mod shortest;

use self::shortest::{Noise, Shortest};
use super::digits::Digits;
use super::format::NumberFormat;
use crate::metrology::exact::Fraction;
use crate::metrology::{AnyUnit, Origin, Scale};
use crate::storage::Number;

/// `si / step`, or on a shifted scale `(si − origin.si) / step + origin.shown`.
#[derive(Clone, Copy)]
pub(crate) struct Converted<'a> {
    /// The stored value. It need not be in lowest terms.
    pub(crate) si: &'a Scale,
    /// The size of the unit.
    pub(crate) step: &'a Scale,
    pub(crate) origin: Option<&'a Origin>,
}

impl<'a> Converted<'a> {
    pub(crate) fn new(si: &'a Scale, unit: &'a AnyUnit) -> Self {
        Self { si, step: &unit.factor.scale, origin: unit.origin }
    }

    /// The digits to print of what was stored as an `N`.
    pub(crate) fn shown<N: Number>(&self, format: NumberFormat) -> Digits {
        match N::__FLOAT {
            // A float has no digits beyond its shortest form, so that is what gets rounded.
            Some(float) if format.rounds() => self.shortest(float.precision).digits.rounded_by_size(format),
            Some(float) => self.shortest(float.precision).digits,
            None => self.shown_exactly(format),
        }
    }

    /// The digits to print of a value that has no error.
    pub(crate) fn shown_exactly(&self, format: NumberFormat) -> Digits {
        self.with_value(|value| expansion::digits(value, format))
    }

    /// The position of the last digit that is not noise, or `None` for an integer, which has no noise.
    pub(super) fn last_certain_position<N: Number>(&self) -> Option<i32> {
        Some(self.shortest(N::__FLOAT?.precision).last_certain_position)
    }

    fn shortest(&self, precision: u32) -> Shortest {
        // The float was rounded up to three times before it was stored: as a literal, in the unit's factor, and in
        // their product. Each adds half a last place of error. A shifted scale adds two more roundings, at the size of
        // the largest term of its sum: 0.01 °C has the error of 273.16.
        let noise = match self.origin {
            None => Noise::of(self.si, self.step, 3, precision),
            Some(Origin { shown, si }) => {
                let larger = if self.si.size_key() > si.exact.size_key() { self.si } else { &si.exact };
                Noise::of(larger, self.step, 5, precision).max(Noise::of(&shown.exact, &Scale::ONE, 5, precision))
            }
        };
        self.with_value(|value| shortest::within(noise, value))
    }

    /// Lends the exact value to `use_value`. Returning it would cost a copy on the stack.
    fn with_value<T>(&self, use_value: impl FnOnce(&Fraction) -> T) -> T {
        let mut value = self.si.to_fraction();
        if let Some(origin) = self.origin {
            value.subtract_scale(&origin.si.exact);
        }
        value.divide_by_scale(self.step);
        if let Some(origin) = self.origin {
            value.add_scale(&origin.shown.exact);
            // Zero on a shifted scale has no sign.
            value.negative &= !value.is_zero();
        }
        use_value(&value)
    }
}
