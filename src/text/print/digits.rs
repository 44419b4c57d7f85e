//! Choosing the decimal digits of an exact value, with integer arithmetic alone.

use core::fmt::{self, Write};

use super::layout::NumberFormat;
use crate::text::buffer::Buffer;
use crate::units::Conversion;
use crate::units::exact::{FloatFormat, Fraction};

/// Numbers from the first power of ten up to the second print without an exponent.
pub(crate) const PLAIN_POWERS: core::ops::Range<i32> = -6..16;
/// From this power of ten up, even a number with a precision gets an exponent.
pub(crate) const LARGEST_WITH_PRECISION: i32 = 21;
/// What a `u128` always holds.
const MAX_DIGITS: i32 = 38;
/// Shown of an exact value whose digits never end.
const ENDLESS_DIGITS: i32 = 16;

/// A value in some unit, with the error that rounding may have put into it.
#[derive(Clone, Copy)]
pub(crate) struct Estimate {
    pub(crate) value: Fraction,
    /// `None` for what came from an integer.
    error: Option<Fraction>,
}

/// `±digits × 10^power`.
#[derive(Clone, Copy)]
pub(crate) struct Digits {
    pub(crate) negative: bool,
    pub(crate) digits: u128,
    pub(crate) power: i32,
}

impl Estimate {
    pub(crate) fn new(si: &Fraction, float: Option<FloatFormat>, from_si: &Conversion) -> Self {
        let error = float.map(|float| {
            // Typing a number, rounding the factor and multiplying each add half a last place.
            // A shifted scale adds two more, at the size of its origin.
            let (size, roundings) = match from_si.shift.map(|(origin, _)| origin.exact.to_fraction()) {
                None => (*si, 3),
                Some(origin) => (if origin.compare_magnitude(si).is_gt() { origin } else { *si }, 5),
            };
            let relative = Fraction::new(false, roundings, 1, -(float.precision as i32), 0);
            size.times(&relative).times(&from_si.factor().to_fraction())
        });
        Self { value: from_si.apply_exactly(si), error }
    }

    /// The digits to print; `None` if the value is beyond the working range.
    pub(crate) fn digits(&self, format: NumberFormat) -> Option<Digits> {
        let shortest = self.shortest()?;
        let Some(precision) = format.precision else { return Some(shortest) };
        let (top, precision) = (shortest.top_power(), precision.min(1000) as i32);
        let place = if format.scientific || (self.error.is_some() && top >= LARGEST_WITH_PRECISION) {
            top - precision
        } else {
            -precision
        };
        if place <= top - MAX_DIGITS {
            return Some(shortest);
        }
        // A float has no digits beyond its shortest form; an endless fraction has.
        let source = if self.error.is_some() { shortest.to_fraction() } else { self.value };
        Digits::nearest(&source, place)
    }

    /// The place of the last digit that rounding cannot have touched.
    pub(crate) fn certain_place(&self) -> Option<i32> {
        self.error.filter(|error| !error.is_zero()).map(|error| log10(&error.plus(&error)) + 1)
    }

    fn shortest(&self) -> Option<Digits> {
        if self.value.is_zero() {
            return Some(Digits { negative: self.value.negative, digits: 0, power: 0 });
        }
        let (coarse, fine) = match self.certain_place() {
            Some(place) => (place, place - 1),
            None => {
                let top = log10(&self.value);
                ((top + 1 - MAX_DIGITS).min(0), (top + 1 - ENDLESS_DIGITS).min(0))
            }
        };
        let allowed = self.error.unwrap_or(Fraction::decimal(false, 0, 0));
        // At most one multiple of the coarse place is that near, so no shorter number is.
        let near = |digits: &Digits| digits.to_fraction().minus(&self.value).compare_magnitude(&allowed).is_le();
        let digits = Digits::nearest(&self.value, coarse).filter(near).or_else(|| Digits::nearest(&self.value, fine));
        digits.or_else(|| Digits::significant(&self.value, ENDLESS_DIGITS))
    }
}

/// The power of ten of the first digit of a non-zero value.
fn log10(value: &Fraction) -> i32 {
    let mut power = ((value.log2() + 1) * 30_103).div_euclid(100_000) + 1;
    // The estimate is high by two at most.
    for _ in 0..3 {
        power -= i32::from(value.compare_magnitude(&Fraction::decimal(false, 1, power)).is_lt());
    }
    power
}

impl Digits {
    /// The nearest multiple of `10^place`, without trailing zeros.
    pub(crate) fn nearest(value: &Fraction, place: i32) -> Option<Self> {
        let split = value.times(&Fraction::decimal(false, 1, -place)).split()?;
        let digits = split.whole.checked_add(split.at_least_half.into())?;
        Some(Self { negative: value.negative, digits, power: place }.rounded_at(place))
    }

    /// As `nearest`, for a number that is decimal already.
    pub(crate) fn rounded_at(self, place: i32) -> Self {
        let Self { negative, mut digits, mut power } = self;
        let mut dropped = 0;
        while power < place && (digits, dropped) != (0, 0) {
            (digits, dropped, power) = (digits / 10, digits % 10, power + 1);
        }
        digits += u128::from(dropped >= 5);
        while digits != 0 && digits.is_multiple_of(10) {
            (digits, power) = (digits / 10, power + 1);
        }
        Self { negative: negative && digits != 0, digits, power: if digits == 0 { 0 } else { power } }
    }

    /// A non-zero value to `count` significant digits.
    pub(crate) fn significant(value: &Fraction, count: i32) -> Option<Self> {
        Self::nearest(value, log10(value) + 1 - count)
    }

    pub(crate) fn to_fraction(self) -> Fraction {
        Fraction::decimal(self.negative, self.digits, self.power)
    }

    #[inline(never)]
    pub(crate) fn top_power(&self) -> i32 {
        self.digits.checked_ilog10().map_or(0, |top| top as i32 + self.power)
    }

    /// Writes all digits, and zeros up to the precision. Unless `plain`, size may call for an exponent.
    pub(crate) fn write(&self, format: NumberFormat, plain: bool, out: &mut dyn Write) -> fmt::Result {
        let top = self.top_power();
        let by_size =
            if format.precision.is_some() { top >= LARGEST_WITH_PRECISION } else { !PLAIN_POWERS.contains(&top) };
        let scientific = format.scientific || (by_size && !plain);
        let shift = if scientific { top } else { 0 };
        let mut text = Buffer::<39>::EMPTY;
        write!(text, "{}", self.digits)?;
        out.write_str(if self.negative {
            "-"
        } else if format.plus {
            "+"
        } else {
            ""
        })?;
        let first = if self.digits == 0 { 0 } else { top - shift };
        let last = (self.power - shift).min(0).min(-(format.precision.unwrap_or(0) as i32));
        for place in (last..=first.max(0)).rev() {
            if place == -1 {
                out.write_char('.')?;
            }
            let digit =
                usize::try_from(first - place).ok().and_then(|index| text.as_str().as_bytes().get(index).copied());
            out.write_char(digit.unwrap_or(b'0').into())?;
        }
        if scientific { write!(out, "e{top}") } else { Ok(()) }
    }
}
