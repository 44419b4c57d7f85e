//! Printing gains, levels and attenuations.
//!
//! They store decibels, and each of their units is a factor and an offset away from the stored one, as 0 dBW is 30 dBm.
//! So the printer of quantities converts the number as it would a temperature, and only the symbol is written here.

use core::fmt::{self, Formatter, Write};

use super::unit::Family;
use super::{Attenuation, Gain, HasLevel, Level, LogUnit};
use crate::metrology::AnyUnit;
use crate::quantity::Quantity;
use crate::text::print::format::NumberFormat;
use crate::text::print::formats;
use crate::text::print::layout::styled_number;
use crate::text::print::padding::padded;
use crate::text::print::symbols::{put, symbols};
use crate::text::{Printable, Style};

/// Writes the number without converting it, and then `symbol`.
fn as_stored<V: Printable>(number: &V, symbol: &str, f: &mut Formatter<'_>, scientific: bool) -> fmt::Result {
    let format = NumberFormat::of(f, scientific);
    padded(f, &|out| {
        number.__write(format, out)?;
        put(out, " ")?;
        put(out, symbol)
    })
}

macro_rules! in_stored_unit {
    ($([$($generics:tt)*] $type:ty, $symbol:expr;)*) => {$(
        impl<$($generics)* V> $type {
            pub(crate) const SYMBOL: &'static str = $symbol;
        }

        impl<$($generics)* V: Printable> fmt::Display for $type {
            fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
                as_stored(&self.0, Self::SYMBOL, f, false)
            }
        }

        impl<$($generics)* V: Printable> fmt::LowerExp for $type {
            fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
                as_stored(&self.0, Self::SYMBOL, f, true)
            }
        }

        impl<$($generics)* V: fmt::Debug> fmt::Debug for $type {
            fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
                debug(&self.0, Self::SYMBOL, f)
            }
        }
    )*};
}

fn debug(number: &dyn fmt::Debug, symbol: &str, f: &mut Formatter<'_>) -> fmt::Result {
    let precision = f.precision();
    padded(f, &|out| match precision {
        Some(precision) => write!(out, "{number:.precision$?} {symbol}"),
        None => write!(out, "{number:?} {symbol}"),
    })
}

in_stored_unit! {
    [] Gain<V>, Family::GAIN.stored_symbol();
    [D: HasLevel,] Level<Quantity<D, V>>, D::__FAMILY.stored_symbol();
    [] Attenuation<V>, "dB/m";
}

/// A gain, a level or an attenuation that prints in one unit.
#[derive(Clone, Copy, Debug)]
#[must_use]
pub struct InLogUnit<V> {
    stored: V,
    symbol: &'static str,
    /// The size and the zero of the whole unit, with the terms of the length below the slash.
    unit: AnyUnit,
    style: Style,
}

impl<V> InLogUnit<V> {
    pub(super) fn new<D>(stored: V, unit: LogUnit<D>, per: Option<&AnyUnit>) -> Self {
        let logarithmic = unit.of_decibels().any();
        let whole = per.map_or(logarithmic, |length| {
            AnyUnit::new(logarithmic.scale().checked_div(length.scale()), Some(length.terms), logarithmic.measure)
        });
        Self { stored, symbol: unit.0.symbol, unit: whole, style: Style::new() }
    }

    /// Prints with the digits, the decimal mark and the ASCII of `style`. The unit is always a symbol.
    pub fn style(self, style: Style) -> Self {
        Self { style, ..self }
    }

    fn write_unit(&self, out: &mut dyn Write) -> fmt::Result {
        put(out, " ")?;
        self.symbol.chars().try_for_each(|c| out.write_char(if c == 'µ' && self.style.ascii { 'u' } else { c }))?;
        if self.unit.terms.first().is_none() {
            return Ok(());
        }

        let (open, close) = if self.unit.terms.lone().is_some() { ("/", "") } else { ("/(", ")") };
        put(out, open)?;
        symbols(out, self.unit.terms.iter(), self.style)?;
        put(out, close)
    }

    fn print(&self, f: &mut Formatter<'_>, scientific: bool) -> fmt::Result
    where
        V: Printable,
    {
        let format = NumberFormat::of(f, scientific).styled(self.style);
        padded(f, &|out| {
            styled_number(out, &|out| self.stored.__write_converted(&self.unit, format, out), self.style)?;
            self.write_unit(out)
        })
    }
}

formats!([V: Printable] InLogUnit<V>);
