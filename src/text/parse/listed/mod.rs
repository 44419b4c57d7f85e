//! Reading a number and one of a few given units, without the catalogue.

mod matcher;

use core::ops::Range;

use self::matcher::{Closeness, Matcher, Setting};
use super::number::{self, PairContext};
use super::scanner::Scanner;
use super::value::Unrounded;
use super::{MAX_BYTES, ParseError, Parser, Problem};
use crate::dimension::{Class, Description, Exponents};
use crate::metrology::{AnyUnit, Measure, Unreduced};
use crate::quantity::Quantity;
use crate::storage::Number;
use crate::unit::INCH;

impl<D: Measure, V: Number> Quantity<D, V> {
    /// Reads a number and one of `units`. Unlike `str::parse`, it links no other unit, and so suits firmware.
    ///
    /// A unit may be written by its symbol, in ASCII, or by any name of its own. It takes no prefix
    /// but the one that it is listed with. The number must be finite. [`Parser::parse_in`] has options.
    ///
    /// ```
    /// use units::AnyUnit;
    /// use units::prelude::*;
    /// use units::unit::{CELSIUS, KELVIN};
    ///
    /// const UNITS: &[AnyUnit] = &[CELSIUS.any(), KELVIN.any()];
    ///
    /// let read = |text| AbsoluteTemperature::<f32>::parse_in(text, UNITS);
    /// assert_eq!(read("21.5 °C")?.si_value(), 294.65);
    /// assert_eq!(read("300 kelvin")?.si_value(), 300.0);
    /// assert_eq!(read("70 °F").unwrap_err().to_string(), "`°F` is not one of the units that are taken here");
    /// # Ok::<(), units::text::ParseError>(())
    /// ```
    #[inline]
    pub fn parse_in(text: &str, units: &[AnyUnit]) -> Result<Self, ParseError> {
        Parser::new().parse_in(text, units)
    }
}

impl Parser<'_> {
    /// As [`Quantity::parse_in`], with this parser's options. The list alone says which units there
    /// are: `gal` is whichever gallon it has, and the parser's system decides only if it has both.
    ///
    /// ```
    /// use units::prelude::*;
    /// use units::storage::Milli;
    /// use units::text::{DecimalMark, Parser};
    /// use units::{Rounding, unit::VOLT};
    ///
    /// const KEYPAD: Parser = Parser::new().decimal_mark(DecimalMark::Comma).rounding(Rounding::Nearest);
    /// let limit: Voltage<Milli<i32>> = KEYPAD.parse_in("3,2996 V", &[VOLT.any()])?;
    /// assert_eq!(limit.si_value().count(), 3300);
    /// # Ok::<(), units::text::ParseError>(())
    /// ```
    #[inline]
    pub fn parse_in<D: Measure, V: Number>(&self, text: &str, units: &[AnyUnit]) -> Result<Quantity<D, V>, ParseError> {
        let setting = Setting { wanted: D::DESCRIPTION, region: self.region, leniency: self.leniency };
        let list = List { units, setting, takes_plain: D::TAKES_PLAIN_UNITS };
        list.parse(text, self).map(Quantity::from_si)
    }
}

/// What to blame if the step under way fails. Handing up a whole `ParseError` from each would take far more flash.
struct Fault {
    range: Range<usize>,
    found: Option<&'static Description>,
}

struct List<'a> {
    units: &'a [AnyUnit],
    setting: Setting,
    /// Whether the quantity is a kind that has no units of its own.
    takes_plain: bool,
}

/// How well a listed unit answers a text. The greater wins.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
enum Fit {
    None,
    OtherQuantity,
    Spelt(Closeness),
}

impl<'a> List<'a> {
    fn parse<V: Number>(&self, text: &str, parser: &Parser<'_>) -> Result<V, ParseError> {
        let mut fault = Fault { range: 0..0, found: None };
        self.quantity(text, parser, &mut fault).map_err(|problem| {
            ParseError::new(problem, text, fault.range).between(Some(self.setting.wanted), fault.found)
        })
    }

    /// `-12.5 km/h`
    fn quantity<V: Number>(&self, text: &str, parser: &Parser<'_>, fault: &mut Fault) -> Result<V, Problem> {
        if text.len() > MAX_BYTES {
            return Err(Problem::TooLong);
        }
        let scanner = &mut Scanner { text, at: 0 };
        scanner.skip_space();
        if scanner.at == text.len() {
            return Err(Problem::Empty);
        }
        let whole = scanner.at..text.trim_ascii_end().len();
        fault.range = whole.clone();

        let negative = number::sign(scanner);
        scanner.skip_space();
        let mut number = Unreduced::ONE;
        let fraction = number::finite(scanner, parser.decimal_mark, &mut number)?;

        scanner.skip_space();
        let unit = self.unit(scanner, fault)?;

        fault.range = whole;
        if fraction.is_some_and(|fraction| fraction.is_pair(self.pair_context(unit))) {
            return Err(Problem::AmbiguousPair);
        }
        let value = Unrounded { negative, number: number.as_scale(), step: &unit.factor.scale, origin: unit.origin };
        Ok(value.rounded(parser.rounding)?)
    }

    fn pair_context(&self, unit: &AnyUnit) -> PairContext {
        if self.setting.wanted.exponents == Exponents::NONE && unit.terms.first().is_none() {
            PairContext::Ratio
        } else if self.setting.wanted.exponents == Exponents::LENGTH
            && size_key(unit) == const { size_key(&INCH.any()) }
        {
            PairContext::Inches
        } else {
            PairContext::Other
        }
    }

    /// The unit that the rest of the text spells.
    #[cfg_attr(debug_assertions, inline)]
    fn unit(&self, scanner: &Scanner<'_>, fault: &mut Fault) -> Result<&'a AnyUnit, Problem> {
        let mut best = None;
        let mut best_fit = Fit::None;
        let mut is_ambiguous = false;
        for unit in self.units {
            let fit = self.fit(unit, scanner);
            if fit > best_fit {
                best = Some(unit);
                best_fit = fit;
                is_ambiguous = false;
            } else if fit == best_fit {
                is_ambiguous |= best.is_some_and(|best| !are_alike(best, unit));
            }
        }

        if scanner.peek_byte().is_none() && best_fit <= Fit::OtherQuantity {
            return Err(Problem::NoUnit);
        }
        fault.range.start = scanner.at;
        let best = best.ok_or(Problem::NotListed)?;
        if best_fit == Fit::OtherQuantity {
            fault.found = Some(best.measure);
            return Err(Problem::WrongQuantity);
        }
        if is_ambiguous { Err(Problem::AmbiguousRegion) } else { Ok(best) }
    }

    #[cfg_attr(debug_assertions, inline)]
    fn fit(&self, unit: &AnyUnit, scanner: &Scanner<'_>) -> Fit {
        let is_borrowed = self.takes_plain
            && matches!(unit.measure.class, Class::Plain)
            && unit.measure.exponents == self.setting.wanted.exponents;
        match Matcher::new(*scanner, self.setting).unit(&unit.terms) {
            Some(closeness) if is_borrowed || unit.serves(self.setting.wanted) => Fit::Spelt(closeness),
            Some(Closeness::Usual) => Fit::OtherQuantity,
            _ => Fit::None,
        }
    }
}

fn are_alike(a: &AnyUnit, b: &AnyUnit) -> bool {
    size_key(a) == size_key(b) && a.origin.is_some() == b.origin.is_some()
}

/// Tells sizes apart as well as an `f64` does, in far less code than comparing scales.
const fn size_key(unit: &AnyUnit) -> (u64, bool) {
    (unit.factor.as_f64.value.to_bits(), unit.factor.as_f64.divides)
}
