//! Printing a run-time quantity.

use core::fmt::{self, Formatter};

use super::{Quantity, Value};
use crate::text::Style;
use crate::text::for_runtime::{Notation, QuantityToWrite, write_quantity};

/// A run-time quantity that prints in a [`Style`].
#[derive(Clone, Copy)]
#[must_use]
pub struct Styled<'a, V = f64> {
    quantity: &'a Quantity<V>,
    style: Style,
}

impl<V: Value> Quantity<V> {
    /// Shows this quantity as `{}` does, but in `style`.
    ///
    /// Its name is that of its kind, if one is attached. A unit with a bare number or a `Δ` in it keeps its symbols.
    ///
    /// ```
    /// use units::runtime::{Quantity, Registry};
    /// use units::text::Style;
    ///
    /// let speed: Quantity = Registry::standard().parse_quantity("12.3456 km/h")?;
    /// assert_eq!(speed.style(Style::new().significant(3).names()).to_string(), "12.3 kilometres per hour");
    /// # Ok::<(), units::runtime::Error>(())
    /// ```
    pub fn style(&self, style: Style) -> Styled<'_, V> {
        Styled { quantity: self, style }
    }
}

impl<V: Value> Styled<'_, V> {
    fn write(&self, notation: Notation, f: &mut Formatter<'_>) -> fmt::Result {
        let Quantity { value, unit, .. } = self.quantity;
        let quantity = QuantityToWrite {
            write_number: &|format, out| value.__write(format, out),
            exact_number: &|| value.to_scale(),
            unit: unit.to_write(),
            name: self.quantity.kind().map_or("", |kind| kind.name()),
        };
        write_quantity(&quantity, self.style, notation, f)
    }
}

impl<V: Value> fmt::Display for Quantity<V> {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        self.style(Style::new()).write(Notation::Plain, f)
    }
}

impl<V: Value> fmt::LowerExp for Quantity<V> {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        self.style(Style::new()).write(Notation::Scientific, f)
    }
}

impl<V: Value> fmt::Display for Styled<'_, V> {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        self.write(Notation::Plain, f)
    }
}

impl<V: Value> fmt::LowerExp for Styled<'_, V> {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        self.write(Notation::Scientific, f)
    }
}

impl<V: Value> fmt::Debug for Styled<'_, V> {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        fmt::Display::fmt(self, f)
    }
}
