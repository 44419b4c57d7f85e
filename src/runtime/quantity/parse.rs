//! Reading a quantity.
//!
//! The registry reads a text into an exact number and a unit. What is left to do here is to round that number, once,
//! into the quantity's number type.

use alloc::format;
use alloc::string::ToString;
use core::str::FromStr;

use super::value::from_parsed;
use super::{Quantity, Value};
use crate::runtime::{Error, Registry, Unit};
#[cfg(feature = "serde")]
use crate::text::for_runtime::{Options, read_number};
use crate::text::for_runtime::{ParsedNumber, out_of_range};

impl Registry {
    /// Reads a quantity. One in several parts, such as `5 ft 4 in`, gets the unit of the last.
    pub fn parse_quantity(&self, text: &str) -> Result<Quantity, Error> {
        self.parse_quantity_as(text)
    }

    /// Reads a quantity into another number type, without passing through a float.
    ///
    /// A rational takes any fraction in lowest terms, of any length, since that is how it prints.
    pub fn parse_quantity_as<V: Value>(&self, text: &str) -> Result<Quantity<V>, Error> {
        self.read_quantity(text, None)
            .and_then(|(number, unit)| Ok(Quantity::new(from_parsed(number).ok_or_else(|| out_of_range(text))?, unit)))
            .or_else(|error| self.read_as_printed(text).ok_or(error))
    }

    /// Reads a quantity that the grammar has refused, by letting `V` read the number.
    ///
    /// Whatever a rational prints must read back. But the grammar holds only 128 bits, and takes `1250/381 ft` for two
    /// values.
    fn read_as_printed<V: Value>(&self, text: &str) -> Option<Quantity<V>> {
        let text = text.trim_start();
        let rest = text.trim_start_matches(|c| matches!(c, '0'..='9' | '+' | '-' | '/'));
        let number = text.strip_suffix(rest)?;
        let value = V::__from_printed(number)?;

        // `230/400 V` is two values if a person typed it, but serde writes it for a ratio that was never reduced.
        if !self.options().is_stored() && value.to_string() != number.trim_start_matches('+') {
            return None;
        }

        // The grammar still judges what may follow a number. Any number but 1 means that the text had further parts.
        let (number, unit) = self.read_quantity(&format!("1{rest}"), None).ok()?;
        matches!(number, ParsedNumber::Exact(number) if number.is_one()).then(|| Quantity::new(value, unit))
    }

    /// Reads a quantity as [`parse_unit_in`](Self::parse_unit_in) reads a unit, and converts it to `goal`
    /// with one rounding.
    ///
    /// ```
    /// use units::runtime::Registry;
    ///
    /// let registry = Registry::standard();
    /// let celsius = registry.parse_unit("°C")?;
    /// assert_eq!(registry.parse_quantity_in("68 F", &celsius)?.to_string(), "20 °C");
    /// # Ok::<(), units::runtime::Error>(())
    /// ```
    pub fn parse_quantity_in(&self, text: &str, goal: &Unit) -> Result<Quantity, Error> {
        let (number, unit) = self.read_quantity(text, Some(goal))?;
        let converter = unit.read_toward(goal).converter_to(goal)?;

        let value = match number.to_finite() {
            Some(exact) if !exact.is_zero() || !converter.offset().is_zero() => {
                converter.exact().apply(exact).and_then(f64::from_scale)
            }
            // Infinities, NaN and zeros, which keep their sign.
            _ => from_parsed(number).map(|special: f64| converter.apply(special)),
        };
        Ok(Quantity::new(value.ok_or_else(|| out_of_range(text))?, goal.clone()))
    }

    /// Reads what serde wrote. A stored text means the same whatever options the registry has.
    #[cfg(feature = "serde")]
    pub(crate) fn parse_stored<V: Value>(&self, text: &str) -> Result<Quantity<V>, Error> {
        self.without_options().parse_quantity_as(text)
    }

    #[cfg(feature = "serde")]
    pub(crate) fn parse_stored_unit(&self, text: &str) -> Result<Unit, Error> {
        self.without_options().parse_unit(text)
    }

    /// Reads a number and a unit that come as two texts. They too mean the same whatever options the registry has.
    #[cfg(feature = "serde")]
    pub(crate) fn parse_apart<V: Value>(&self, number: &str, unit: &str) -> Result<Quantity<V>, Error> {
        let registry = self.with_options(Options::USUAL);
        let value = read_number(number, None)
            .and_then(|parsed| from_parsed(parsed).ok_or_else(|| out_of_range(number)))
            .or_else(|error| V::__from_printed(number).ok_or(error))?;

        let unit = if unit.trim().is_empty() { Unit::one() } else { registry.parse_unit(unit)? };
        Ok(Quantity::new(value, unit))
    }
}

/// Reads with the standard registry.
impl<V: Value> FromStr for Quantity<V> {
    type Err = Error;

    fn from_str(text: &str) -> Result<Self, Error> {
        Registry::standard().parse_quantity_as(text)
    }
}
