//! A quantity in the unit that suits its size.
//!
//! The unit cannot be chosen from the value alone, because rounding may carry the printed number into the next one:
//! 999.96 m to one decimal is `1.0 km`, not `1000.0 m`. So this takes the rung of the ladder, works out the digits, and
//! then moves up if they reach the next prefix or unit.

use core::fmt::{self, Formatter, Write};
use core::ops::Range;

use super::ladder::{Ladder, Rung};
use crate::metrology::{AnyUnit, Scale, Terms};
use crate::storage::Number;
use crate::text::Style;
use crate::text::print::converted::Converted;
use crate::text::print::digits::Digits;
use crate::text::print::format::NumberFormat;
use crate::text::print::formats;
use crate::text::print::layout::{amount, label};
use crate::text::print::number::{write_not_finite, write_shown};
use crate::text::print::padding::padded;

/// The powers of ten that a number may have in a unit as it is listed. Beyond them it gets an exponent.
const WITH_LISTED_UNIT: Range<i32> = -6..9;
/// The same in a unit whose prefix was changed. It allows a little beyond the last prefix: `0.5 fF`, `5000 GN`.
const WITH_PREFIX: Range<i32> = -1..4;

/// A quantity that prints in the unit that suits its size.
#[derive(Clone, Copy, Debug)]
#[must_use]
pub struct BestFit<'a, V> {
    si: V,
    ladder: Ladder<'a>,
    style: Style,
}

/// A number and the unit that was chosen for it.
struct Fit {
    digits: Digits,
    terms: Terms,
    format: NumberFormat,
}

impl<'a, V: Number> BestFit<'a, V> {
    pub(super) fn new(si: V, ladder: Ladder<'a>) -> Self {
        Self { si, ladder, style: Style::new() }
    }

    /// Prints in `style`.
    pub fn style(self, style: Style) -> Self {
        Self { style, ..self }
    }

    fn print(&self, f: &mut Formatter<'_>, scientific: bool) -> fmt::Result {
        let format = NumberFormat::of(f, scientific).styled(self.style);
        let mut write = |number: &dyn Fn(&mut dyn Write) -> fmt::Result, terms: &Terms| {
            padded(f, &|out| {
                amount(out, number, terms.iter(), self.style)?;
                label(out, self.ladder.wanted.name, self.style)
            })
        };

        match self.si.__unreduced() {
            Ok(si) => {
                let fit = fit::<V>(&self.ladder, &si, format);
                write(&|out| write_shown::<V>(&fit.digits, fit.format, out), &fit.terms)
            }
            Err(si) => {
                let standard = self.ladder.standard();
                write(&|out| write_not_finite(si, &standard.scale(), format, out), &standard.terms)
            }
        }
    }
}

formats!([V: Number] BestFit<'_, V>);

impl Fit {
    fn new<V: Number>(si: &Scale, unit: &AnyUnit, format: NumberFormat) -> Self {
        Self { digits: digits::<V>(si, unit, format), terms: unit.terms, format }
    }
}

/// The digits to show of `si` in `unit`.
fn digits<V: Number>(si: &Scale, unit: &AnyUnit, format: NumberFormat) -> Digits {
    Converted::new(si, unit).shown::<V>(format)
}

/// The largest unit that the value reaches, or the next if the printed number would round up to that.
fn fit<V: Number>(ladder: &Ladder<'_>, si: &Scale, format: NumberFormat) -> Fit {
    let rung = if si.is_zero() { None } else { ladder.rung(si) };
    let Some(rung) = rung else {
        return Fit::new::<V>(si, ladder.standard(), format);
    };

    // Twelve inches, as a float, may fall just short of a foot. If it prints as a whole foot, it is one.
    if let Some(next) = rung.next
        && rung.is_almost_next
        && !format.rounds()
    {
        let fit = Fit::new::<V>(si, next, format);
        if fit.digits.first_position() >= 0 {
            return fit;
        }
    }

    let Some(fit) = with_prefix::<V>(si, &rung, format) else {
        return Fit::new::<V>(si, ladder.standard(), NumberFormat { scientific: true, ..format });
    };

    // Rounding may carry the number into the next unit, as 59.96 s is 1.00 min.
    if let Some(next) = rung.next
        && format.rounds()
        && reaches(&fit.digits, &rung.unit.scale(), &next.scale())
    {
        return Fit { digits: at_least_one(digits::<V>(si, next, format)), terms: next.terms, format };
    }
    fit
}

/// In the unit of `rung`, with the prefix that suits; `None` if the number would be too far from one.
fn with_prefix<V: Number>(si: &Scale, rung: &Rung<'_>, format: NumberFormat) -> Option<Fit> {
    let Rung { unit, prefixes, .. } = *rung;
    let unrounded = digits::<V>(si, unit, NumberFormat::default());
    // The powers of ten here count from the unit without any prefix.
    let first_digit = unrounded.first_position() + prefixes.listed;

    let mut power = prefixes.reached_by(first_digit);
    let allowed = if power == prefixes.listed { WITH_LISTED_UNIT } else { WITH_PREFIX };
    if !allowed.contains(&(first_digit - power)) {
        return None;
    }

    // A prefix only moves the point. But `unrounded` may have cut an integer's endless digits short of what the format
    // asks for, so an integer is converted again.
    let shown_with = |power: i32| {
        let shift = prefixes.listed - power;
        let moved = Digits { exponent: unrounded.exponent + shift, ..unrounded };
        if !format.rounds() {
            moved
        } else if V::__FLOAT.is_some() {
            moved.rounded_by_size(format)
        } else {
            digits::<V>(&times_ten_to(si, shift), unit, format)
        }
    };

    // Rounding may carry the number into the next prefix, as 999.96 V is 1.00 kV to three digits.
    let mut shown = shown_with(power);
    let carried = prefixes.reached_by(shown.first_position() + power);
    if carried > power {
        power = carried;
        shown = shown_with(power);
    }

    Some(Fit { digits: shown, terms: prefixes.put_on(&unit.terms, power), format })
}

/// Whether `count` of the unit `small` make one of the unit `large`. The last bits of a rounded scale do not count.
fn reaches(count: &Digits, small: &Scale, large: &Scale) -> bool {
    const COMPARED_BITS: u32 = 110;

    let mut ratio = count.to_fraction();
    ratio.multiply_by_scale(small);
    ratio.divide_by_scale(large);
    ratio.fixed_point(0, COMPARED_BITS).is_none_or(|ratio| ratio >= (1 << COMPARED_BITS) - 1)
}

fn times_ten_to(value: &Scale, power: i32) -> Scale {
    Scale { twos: value.twos + power as i16, fives: value.fives + power as i16, ..*value }
}

/// To three digits 59.96 s is 60.0 s, which is 1.00 min and not 0.999 min.
fn at_least_one(digits: Digits) -> Digits {
    if digits.first_position() < 0 { Digits { mantissa: 1, exponent: 0, ..digits } } else { digits }
}
