//! A quantity in one unit: its SI unit, or a chosen one.
//!
//! `{}` is what firmware uses most, so it has a path that converts nothing and takes no style. The other forms return
//! an [`InUnit`], which holds the value and its unit until it is formatted.

use core::fmt::{self, Formatter};

use super::format::NumberFormat;
use super::layout::{amount, label};
use super::padding::padded;
use super::symbols::{bare, write_bare};
use super::{Printable, formats};
use crate::catalogue::unnamed::base_terms;
use crate::dimension::Description;
use crate::dimension::Exponent;
use crate::metrology::{AnyUnit, Definition, Measure, Terms, UnitOf};
use crate::quantity::Quantity;
use crate::text::Style;

impl<D: Measure, V: Printable> Quantity<D, V> {
    fn print(&self, f: &mut Formatter<'_>, scientific: bool) -> fmt::Result {
        let format = NumberFormat::of(f, scientific);
        padded(f, &|out| {
            self.0.__write(format, out)?;
            write_bare(out, const { &bare(D::SI_TERMS) })
        })
    }
}

formats!([D: Measure, V: Printable] Quantity<D, V>);

impl<D: Measure, V: fmt::Debug> fmt::Debug for Quantity<D, V> {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        let precision = f.precision();
        let number = |out: &mut dyn fmt::Write| match precision {
            Some(precision) => write!(out, "{:.precision$?}", self.0),
            None => write!(out, "{:?}", self.0),
        };
        padded(f, &|out| {
            number(out)?;
            write_bare(out, const { &bare(D::SI_TERMS) })
        })
    }
}

impl<D, V> Quantity<D, V> {
    /// Shows this quantity in `unit`, without the noise of the conversion.
    ///
    /// ```
    /// use units::prelude::*;
    /// use units::unit::{FAHRENHEIT, FOOT};
    ///
    /// assert_eq!(0.3.feet().display(FOOT).to_string(), "0.3 ft");
    /// assert_eq!(format!("{:>10.1}", 37.celsius().display(FAHRENHEIT)), "   98.6 °F");
    /// ```
    pub fn display(self, unit: impl UnitOf<D>) -> InUnit<V> {
        InUnit::new(self.0, *unit.__as_any()).named(unit.__measure())
    }

    /// Shows this quantity as `{}` does, but takes a [`style`](InUnit::style).
    pub fn display_si(self) -> InUnit<V>
    where
        D: Measure,
    {
        InUnit { is_si: true, ..InUnit::new(self.0, AnyUnit::si::<D>()) }
    }

    /// Shows this quantity in the SI base units and radians.
    ///
    /// ```
    /// use units::prelude::*;
    ///
    /// assert_eq!(1.joules().display_base_units().to_string(), "1 kg·m²/s²");
    /// ```
    pub fn display_base_units(self) -> InUnit<V>
    where
        D: Measure,
    {
        let unit = AnyUnit { terms: const { in_base_units::<D>() }, ..AnyUnit::si::<D>() };
        InUnit { is_si: true, ..InUnit::new(self.0, unit) }
    }
}

/// The SI unit of `D`, broken down into base units.
///
/// A kind whose SI unit is made of base units already keeps it, since cancelling would lose its meaning: `m³/m`,
/// `bit/s`. So does a point that can be stated only in units of its own, and not in those of its difference.
const fn in_base_units<D: Measure>() -> Terms {
    let mut index = 0;
    while let Some(term) = D::SI_TERMS.get(index)
        && is_basic(term.atom)
    {
        index += 1;
    }

    let is_all_basic = D::SI_TERMS.get(index).is_none();
    let takes_no_plain_unit = D::DESCRIPTION.points().is_some() && D::DESCRIPTION.counts_in().is_none();
    if takes_no_plain_unit || (D::Difference::DESCRIPTION.is_kind() && is_all_basic) {
        return *D::SI_TERMS;
    }

    let user_bases = D::SI_TERMS.of_user_bases();
    user_bases
        .times_power(&base_terms(D::DESCRIPTION), Exponent::ONE, true)
        .expect("a unit holds at most 8 named units")
}

/// Whether `unit` is a base unit, or has no dimension.
const fn is_basic(unit: &Definition) -> bool {
    let in_bases = base_terms(unit.measure);
    match in_bases.lone() {
        Some(base) => base.atom.is(unit),
        None => in_bases.first().is_none(),
    }
}

/// A quantity that prints in one unit.
#[derive(Clone, Copy, Debug)]
#[must_use]
pub struct InUnit<V> {
    si: V,
    unit: AnyUnit,
    style: Style,
    /// Whether `unit` has the size of the SI unit, so that the stored number prints without a conversion.
    is_si: bool,
}

impl<V> InUnit<V> {
    pub(crate) fn new(si: V, unit: AnyUnit) -> Self {
        Self { si, unit, style: Style::new(), is_si: false }
    }

    /// A unit may serve several quantities, as the kelvin does. The name to show is that of the quantity being printed.
    pub(crate) fn named(mut self, quantity: &'static Description) -> Self {
        self.unit.measure = quantity;
        self
    }

    /// Prints in `style`.
    pub fn style(self, style: Style) -> Self {
        Self { style, ..self }
    }
}

impl<V: Printable> InUnit<V> {
    fn print(&self, f: &mut Formatter<'_>, scientific: bool) -> fmt::Result {
        let format = NumberFormat::of(f, scientific).styled(self.style);
        let number = |out: &mut dyn fmt::Write| match self.is_si {
            true if format.significant.is_some() => self.si.__write_significant(format, out),
            true => self.si.__write(format, out),
            false => self.si.__write_converted(&self.unit, format, out),
        };
        padded(f, &|out| {
            amount(out, &number, self.unit.terms.iter(), self.style)?;
            label(out, self.unit.measure.name, self.style)
        })
    }
}

formats!([V: Printable] InUnit<V>);
