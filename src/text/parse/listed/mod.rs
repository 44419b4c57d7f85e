//! `parse_in`: reading a number and one of a few listed units, without the catalogue.
//!
//! The whole parser links every spelling of every unit, which is more flash than many microcontrollers have. Firmware
//! that reads a set-point knows the few units that it takes, so this module turns the search round. It does not look a
//! word up, but asks of each listed unit whether the text spells it.
//!
//! Start at `UnitList::parse`. For `68 F` as a temperature, with °C and °F listed:
//!
//! 1. `number` reads 68, as it does for the whole parser.
//! 2. The `matcher` tries each unit on `F`. No spelling of °C matches, and a second meaning of °F does.
//! 3. The closest match wins. Two equally close ones of different sizes would be an error.
//! 4. `value` rounds (68 − 32) × 5/9 + 273.15 once, as it does for the whole parser.

mod matcher;

use core::ops::Range;

use self::matcher::{Closeness, Matcher, SpellingRules};
use super::number::{self, Amount, Magnitude, PairContext};
use super::scanner::Scanner;
use super::value::round_to_si;
use super::{MAX_BYTES, ParseError, Parser, Problem};
use crate::dimension::{Class, Description, Exponents};
use crate::metrology::{AnyUnit, Measure};
use crate::quantity::Quantity;
use crate::storage::Number;
use crate::text::DecimalMark;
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
    pub fn parse_in<D: Measure, V: Number>(&self, text: &str, units: &[AnyUnit]) -> Result<Quantity<D, V>, ParseError> {
        let rules = SpellingRules { wanted: D::DESCRIPTION, region: self.region, leniency: self.leniency };
        let list = UnitList { units, rules, takes_plain: D::TAKES_PLAIN_UNITS };
        list.parse(text, self).map(Quantity::from_si)
    }
}

/// What to blame if the step under way fails.
///
/// Each step returns a bare `Problem` and keeps this up to date, since a whole `ParseError` from each takes far more flash.
struct Blame {
    range: Range<usize>,
    /// The quantity of a listed unit that the text spells, if that is not the one wanted.
    found: Option<&'static Description>,
}

struct UnitList<'a> {
    units: &'a [AnyUnit],
    rules: SpellingRules,
    /// Whether the quantity is a kind that has no units of its own, and so takes those of its dimension.
    takes_plain: bool,
}

/// How well a listed unit answers a text. The greater wins.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
enum Verdict {
    /// The text does not spell it.
    None,
    /// The text spells it, but it is no unit of the quantity wanted.
    OtherQuantity,
    Spelt(Closeness),
}

impl<'a> UnitList<'a> {
    fn parse<V: Number>(&self, text: &str, parser: &Parser<'_>) -> Result<V, ParseError> {
        let mut blame = Blame { range: 0..0, found: None };
        let value = self.read_quantity(text, parser.decimal_mark, &mut blame).and_then(|(amount, unit)| {
            Ok(round_to_si(&amount, &unit.factor.scale.into(), unit.origin, parser.rounding)?)
        });
        value.map_err(|problem| {
            ParseError::new(problem, text, blame.range).between(Some(self.rules.wanted), blame.found)
        })
    }

    /// Reads a text such as `-12.5 km/h`, and leaves the whole of it to blame if the value cannot be stored.
    ///
    /// Inlining lets the optimiser drop the checks that a constant list and quantity settle, which saves flash.
    #[inline]
    fn read_quantity(
        &self,
        text: &str,
        mark: Option<DecimalMark>,
        blame: &mut Blame,
    ) -> Result<(Amount, &'a AnyUnit), Problem> {
        if text.len() > MAX_BYTES {
            return Err(Problem::TooLong);
        }
        let scanner = &mut Scanner { text, at: 0 };
        scanner.skip_space();
        if scanner.is_at_end() {
            return Err(Problem::Empty);
        }
        let whole = scanner.at..text.trim_ascii_end().len();
        blame.range = whole.clone();

        let number = number::read_signed(scanner, mark).map_err(|fault| fault.problem)?;
        if !matches!(number.amount.magnitude, Magnitude::Finite(_)) {
            return Err(Problem::NoNumber);
        }

        scanner.skip_space();
        let unit = self.find_unit(scanner, blame)?;

        blame.range = whole;
        if number.fraction.is_some_and(|fraction| fraction.is_pair(self.pair_context(unit))) {
            return Err(Problem::AmbiguousPair);
        }
        Ok((number.amount, unit))
    }

    /// Which fractions are usual before `unit`.
    fn pair_context(&self, unit: &AnyUnit) -> PairContext {
        if self.rules.wanted.exponents == Exponents::NONE && unit.terms.first().is_none() {
            PairContext::Ratio
        } else if self.rules.wanted.exponents == Exponents::LENGTH && size_key(unit) == const { size_key(&INCH.any()) }
        {
            PairContext::Inches
        } else {
            PairContext::Other
        }
    }

    /// The listed unit that the rest of the text spells best.
    fn find_unit(&self, scanner: &Scanner<'_>, blame: &mut Blame) -> Result<&'a AnyUnit, Problem> {
        let mut best = None;
        let mut best_verdict = Verdict::None;
        let mut is_ambiguous = false;
        for unit in self.units {
            let verdict = self.judge(unit, scanner);
            if verdict > best_verdict {
                best = Some(unit);
                best_verdict = verdict;
                is_ambiguous = false;
            } else if verdict == best_verdict {
                is_ambiguous |= best.is_some_and(|best| !are_alike(best, unit));
            }
        }

        if scanner.is_at_end() && best_verdict <= Verdict::OtherQuantity {
            return Err(Problem::NoUnit);
        }
        blame.range.start = scanner.at;
        let best = best.ok_or(Problem::NotListed)?;
        if best_verdict == Verdict::OtherQuantity {
            blame.found = Some(best.measure);
            return Err(Problem::WrongQuantity);
        }
        if is_ambiguous { Err(Problem::AmbiguousRegion) } else { Ok(best) }
    }

    fn judge(&self, unit: &AnyUnit, scanner: &Scanner<'_>) -> Verdict {
        let is_borrowed = self.takes_plain
            && matches!(unit.measure.class, Class::Plain)
            && unit.measure.exponents == self.rules.wanted.exponents;
        match Matcher::new(*scanner, self.rules).match_unit(&unit.terms) {
            Some(closeness) if is_borrowed || unit.serves(self.rules.wanted) => Verdict::Spelt(closeness),
            Some(Closeness::Usual) => Verdict::OtherQuantity,
            _ => Verdict::None,
        }
    }
}

/// Whether it makes no difference which of two units is meant.
fn are_alike(a: &AnyUnit, b: &AnyUnit) -> bool {
    size_key(a) == size_key(b) && a.origin.is_some() == b.origin.is_some()
}

/// Tells sizes apart as well as an `f64` does, in far less code than comparing scales.
const fn size_key(unit: &AnyUnit) -> (u64, bool) {
    (unit.factor.as_f64.value.to_bits(), unit.factor.as_f64.divides)
}
