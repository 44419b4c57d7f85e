//! A quantity as a sum of units: `5 ft 4 in`.
//!
//! Rounding only the last part could give `5 ft 12 in`. So the whole quantity is rounded first, in the unit of the last
//! part, and that total is then divided up exactly: 71.8 in, to 72 in, to `6 ft`.

use core::cmp::Ordering;
use core::fmt::{self, Formatter, Write};
use core::iter::successors;
use core::mem::take;

use super::converted::Converted;
use super::digits::{Digits, MAX_DIGITS};
use super::format::NumberFormat;
use super::formats;
use super::layout::{amount, label};
use super::number::write_exactly;
use super::padding::padded;
use super::symbols::hugs_number;
use crate::metrology::exact::Fraction;
use crate::metrology::{AnyUnit, Dimension, Scale, UnitOf};
use crate::quantity::Quantity;
use crate::storage::Number;
use crate::text::Style;

/// Where the units of the parts come from.
pub trait PartUnits {
    /// The unit for zero and for what is not finite.
    fn standard(&self) -> &AnyUnit;
    fn units(&self) -> impl Iterator<Item = &AnyUnit> + Clone;
}

impl<const N: usize> PartUnits for [AnyUnit; N] {
    fn standard(&self) -> &AnyUnit {
        &self[N - 1]
    }

    fn units(&self) -> impl Iterator<Item = &AnyUnit> + Clone {
        self.iter()
    }
}

impl<D, V: Number> Quantity<D, V> {
    /// Shows this quantity as a sum of `units`. The smallest takes the fraction and any precision,
    /// and parts that are zero are left out.
    ///
    /// ```
    /// use units::prelude::*;
    /// use units::unit::{FOOT, INCH};
    ///
    /// assert_eq!(format!("{:.0}", 1.63.metres().display_parts([FOOT, INCH])), "5 ft 4 in");
    /// ```
    pub fn display_parts<const N: usize>(self, units: [impl UnitOf<D>; N]) -> InParts<[AnyUnit; N], V>
    where
        D: Dimension,
    {
        const { assert!(N > 0, "`display_parts` needs at least one unit") };
        InParts::new(self.0, units.map(|unit| *unit.__as_any()), D::DESCRIPTION.name)
    }
}

/// A quantity that prints as a sum of units.
#[derive(Clone, Copy, Debug)]
#[must_use]
pub struct InParts<U, V> {
    si: V,
    units: U,
    name: &'static str,
    style: Style,
}

impl<U: PartUnits, V: Number> InParts<U, V> {
    pub(crate) fn new(si: V, units: U, name: &'static str) -> Self {
        Self { si, units, name, style: Style::new() }
    }

    /// Prints in `style`.
    pub fn style(self, style: Style) -> Self {
        Self { style, ..self }
    }

    fn print(&self, f: &mut Formatter<'_>, scientific: bool) -> fmt::Result {
        let format = NumberFormat::of(f, scientific).styled(self.style);
        padded(f, &|out| {
            match self.plan(format) {
                Plan::Single(unit) => {
                    amount(out, &|out| write_exactly(self.si, unit, format, out), unit.terms.iter(), self.style)?;
                }
                Plan::Split(total) => self.write_parts(&total, format.plus, out)?,
            }
            label(out, self.name, self.style)
        })
    }

    /// From the largest down, with one unit of each size.
    fn descending(&self) -> impl Iterator<Item = &AnyUnit> {
        let largest = self.units.units().max_by(|a, b| by_size(a, b));
        successors(largest, |unit| {
            self.units.units().filter(|other| by_size(other, unit).is_lt()).max_by(|a, b| by_size(a, b))
        })
    }

    fn plan(&self, format: NumberFormat) -> Plan<'_> {
        let standard = self.units.standard();
        // Units with a shifted zero do not add up: 20 °C 5 °F is no temperature.
        let can_split = self.units.units().all(|unit| unit.origin.is_none()) && !format.scientific;
        let Some(si) = self.si.__unreduced().ok().filter(|si| can_split && !si.is_zero()) else {
            return Plan::Single(standard);
        };

        let smallest = self.units.units().min_by(|a, b| by_size(a, b)).unwrap_or(standard);
        let total = match format.significant {
            Some(count) => self.significant_total(&si, smallest, count.get().into(), format),
            None => Total::new::<V>(&si, smallest, format),
        };

        // If the float's error is larger than the last unit, that part would be noise.
        let is_noise =
            Converted::new(&si, total.last).last_certain_position::<V>().is_some_and(|position| position > 0);
        let first = total.digits.first_position();
        if is_noise || first >= MAX_DIGITS {
            Plan::Single(self.descending().next().unwrap_or(standard))
        } else if total.digits.mantissa == 0 || (format.significant.is_some() && first < 0) {
            Plan::Single(smallest)
        } else {
            Plan::Split(total)
        }
    }

    /// The total to `count` significant digits. The parts end with the largest unit in which it has that many before
    /// the point, or else with the smallest.
    fn significant_total<'u>(
        &'u self,
        si: &Scale,
        smallest: &'u AnyUnit,
        count: i32,
        format: NumberFormat,
    ) -> Total<'u> {
        let first_in = |unit| Converted::new(si, unit).shown::<V>(NumberFormat::default()).first_position();
        let last = self.descending().find(|unit| first_in(unit) + 1 >= count).unwrap_or(smallest);
        let total = Total::new::<V>(si, last, format);
        let decimals = count - 1 - total.digits.first_position();

        // Zeros from rounding look like real digits once the total is split: 3725 s would become 3730 s, and show as
        // 1 h 2 min 10 s. So it is rounded only to a whole number, unless the units differ by powers of ten.
        let mut larger = self.descending().take_while(|unit| by_size(unit, last).is_gt());
        if decimals < 0 && !larger.all(|unit| is_decimal_multiple(unit, last)) {
            return Total::new::<V>(si, last, NumberFormat { precision: Some(0), significant: None, ..format });
        }
        Total { decimals: Some(decimals.max(0) as usize), ..total }
    }

    /// Splits a total that is rounded already, so that rounding carries into the larger parts.
    fn write_parts(&self, total: &Total<'_>, plus: bool, out: &mut dyn Write) -> fmt::Result {
        let mut rest = total.digits.to_fraction().with_sign(false);
        let mut writer = PartWriter { out, style: self.style, negative: total.digits.negative, plus, separator: "" };

        for unit in self.descending().take_while(|unit| by_size(unit, total.last).is_gt()) {
            let size = unit.scale().checked_div(total.last.scale()).ok_or(fmt::Error)?.to_fraction();
            let count = rest.over(&size).split(0).ok_or(fmt::Error)?.whole;
            writer.write(Digits { mantissa: count, ..Digits::ZERO }, None, true, unit)?;
            rest = rest.minus(&size.times(&Fraction::decimal(false, count, 0)));
        }

        let digits = Digits::nearest(&rest, total.last_position()).ok_or(fmt::Error)?;
        writer.write(digits, total.decimals, false, total.last)
    }
}

/// Whether the quantity is split at all.
enum Plan<'u> {
    Single(&'u AnyUnit),
    Split(Total<'u>),
}

/// The whole quantity, rounded, in the unit of its last part.
struct Total<'u> {
    last: &'u AnyUnit,
    digits: Digits,
    /// How many digits the last part shows after the point.
    decimals: Option<usize>,
}

impl<'u> Total<'u> {
    fn new<V: Number>(si: &Scale, last: &'u AnyUnit, format: NumberFormat) -> Self {
        Self { last, digits: Converted::new(si, last).shown::<V>(format), decimals: format.precision }
    }

    /// Where to round the last part. It may have endless digits, if a larger unit is no multiple of its own.
    fn last_position(&self) -> i32 {
        let first = self.digits.first_position();
        let position = self.decimals.map_or(self.digits.exponent.min(first - 15), |decimals| -(decimals as i32));
        position.max(first + 1 - MAX_DIGITS)
    }
}

fn by_size(a: &AnyUnit, b: &AnyUnit) -> Ordering {
    a.factor.size_key().cmp(&b.factor.size_key())
}

/// Whether the units differ by a power of ten.
fn is_decimal_multiple(larger: &AnyUnit, smaller: &AnyUnit) -> bool {
    let ratio = larger.scale().checked_div(smaller.scale());
    ratio.is_some_and(|ratio| ratio == Scale { twos: ratio.fives, fives: ratio.fives, ..Scale::ONE })
}

/// Leaves out the parts that are zero, and gives the sign to the first of the others.
struct PartWriter<'a> {
    out: &'a mut dyn Write,
    style: Style,
    negative: bool,
    plus: bool,
    separator: &'static str,
}

impl PartWriter<'_> {
    fn write(&mut self, digits: Digits, precision: Option<usize>, plain: bool, unit: &AnyUnit) -> fmt::Result {
        if digits.mantissa == 0 {
            return Ok(());
        }
        let digits = Digits { negative: take(&mut self.negative), ..digits };
        let format = NumberFormat { precision, plus: take(&mut self.plus), ..NumberFormat::default() };

        self.out.write_str(self.separator)?;
        let hugs = unit.terms.first().is_some_and(|first| hugs_number(&first, self.style));
        self.separator = if hugs { "" } else { " " };
        amount(self.out, &|out| digits.write(format, plain, out), unit.terms.iter(), self.style)
    }
}

formats!([U: PartUnits, V: Number] InParts<U, V>);
