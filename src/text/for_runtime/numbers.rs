//! Numbers, from a text to an exact value and from that to a float.

use crate::metrology::exact::Rounding;
use crate::metrology::{Scale, Unreduced};
use crate::storage::Number;
use crate::text::DecimalMark;
use crate::text::parse::ParseError;
use crate::text::parse::number::{self, Amount, Magnitude};
use crate::text::parse::value::round_to_si;

/// The number of a text, before any number type has rounded it.
#[derive(Clone, Copy)]
pub(crate) enum ParsedNumber {
    Exact(Scale),
    /// An infinity, NaN or −0, which only a float can hold.
    Special(f64),
    /// Too large or too small for a `Scale`.
    OutOfRange,
}

impl ParsedNumber {
    pub(super) fn of(Amount { negative, magnitude }: Amount) -> Self {
        match magnitude {
            Magnitude::Finite(size) if size.is_zero() && negative => Self::Special(-0.0),
            Magnitude::Finite(size) => match size.to_scale() {
                Some(size) => Self::Exact(if negative { size.negated() } else { size }),
                None => Self::OutOfRange,
            },
            Magnitude::Infinite => Self::Special(if negative { f64::NEG_INFINITY } else { f64::INFINITY }),
            Magnitude::Nan => Self::Special(f64::NAN),
        }
    }

    /// The exact value, if it has one. That of −0 is zero.
    pub(crate) fn to_finite(self) -> Option<Scale> {
        match self {
            Self::Exact(number) => Some(number),
            Self::Special(0.0) => Some(Scale::ZERO),
            Self::Special(_) | Self::OutOfRange => None,
        }
    }
}

/// Reads a text that is a number and nothing else, such as `-1.5e3` or `5/9`.
pub(crate) fn read_number(text: &str, mark: Option<DecimalMark>) -> Result<ParsedNumber, ParseError> {
    number::read_alone(text, mark).map(ParsedNumber::of)
}

/// Reads a finite number as a program writes one. A comma is refused, since `1,500` means different things by country.
pub(crate) fn read_finite_number(text: &str) -> Option<Scale> {
    read_number(text.trim_end(), Some(DecimalMark::Point)).ok().filter(|_| !text.contains(','))?.to_finite()
}

/// The float nearest to `number`, as typed parsing rounds it. `None` if it would overflow or vanish.
pub(crate) fn nearest_float<F: Number>(number: Scale) -> Option<F> {
    let amount = Amount { negative: false, magnitude: Magnitude::Finite(number.into()) };
    round_to_si(&amount, &Unreduced::ONE, None, Rounding::Nearest).ok()
}
