//! What is asked of a printed number.
//!
//! A `Formatter` cannot be passed on with its width taken out, and the width belongs to the number and the unit
//! together. So the options that concern the number alone travel as a value.

use core::fmt::Formatter;
use core::num::NonZeroU8;
use core::ops::Range;

use crate::text::Style;

/// A number prints without an exponent if the position of its first digit, which is its power of ten, is among these.
pub(crate) const PLAIN_POWERS: Range<i32> = -6..16;
/// From this power of ten up, even a number with a precision gets an exponent.
pub(crate) const LARGEST_WITH_PRECISION: i32 = 21;

/// The parts of a format string and of a style that apply to the number.
#[derive(Clone, Copy, Default)]
pub struct NumberFormat {
    pub(crate) precision: Option<usize>,
    /// Never set beside a precision.
    pub(crate) significant: Option<NonZeroU8>,
    /// Whether a positive number shows its sign, as with `{:+}`.
    pub(crate) plus: bool,
    /// Whether the number has an exponent, as with `{:e}`.
    pub(crate) scientific: bool,
}

impl NumberFormat {
    pub(crate) fn of(f: &Formatter<'_>, scientific: bool) -> Self {
        Self { precision: f.precision(), significant: None, plus: f.sign_plus(), scientific }
    }

    pub(crate) fn styled(self, style: Style) -> Self {
        Self { significant: style.significant.filter(|_| self.precision.is_none()), ..self }
    }

    /// Whether it limits the digits.
    pub(crate) fn rounds(self) -> bool {
        self.precision.is_some() || self.significant.is_some()
    }

    /// The digit position to round at, for a number whose first digit is at `first`. `None` if it does not round.
    pub(super) fn last_position(self, first: i32) -> Option<i32> {
        let point = if self.scientific { first } else { 0 };
        match self.significant {
            Some(count) => Some(first + 1 - i32::from(count.get())),
            None => self.precision.map(|places| point - places as i32),
        }
    }

    /// With an exponent, if a number whose first digit is at `first` is too long without.
    pub(super) fn for_size(self, first: i32) -> Self {
        let is_long = match self.precision {
            Some(_) => first >= LARGEST_WITH_PRECISION,
            None => !PLAIN_POWERS.contains(&first),
        };
        Self { scientific: self.scientific || is_long, ..self }
    }
}
