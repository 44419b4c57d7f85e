//! Taking a number from one unit to another.
//!
//! A conversion must cost what the hand-written arithmetic does. Units are constants, so the functions that apply one
//! are always inlined, and the optimiser leaves only the multiplication. `benches/same-code` checks that.

use super::exact::Fraction;
use super::{Factor, Offset, Origin, Scale};

/// A prepared conversion between two units: `factor × x + offset`.
///
/// A [`Storage`](crate::Storage) type receives one, and applies it to its number.
#[derive(Clone, Copy, Debug)]
pub struct Conversion {
    pub(crate) factor: Factor,
    /// Divide by the factor, so that both directions share one rounded constant.
    pub(crate) reversed: bool,
    /// Two numbers that mean the same point, the first before and the second after converting.
    /// With 32 °F and 273.15 K here, round readings stay round.
    pub(crate) shift: Option<(Offset, Offset)>,
}

/// Converts a float. It is a macro because a `const fn` cannot be generic over `f32` and `f64`.
macro_rules! apply {
    ($self:ident, $x:expr, $factor:expr, $as_float:ident) => {{
        let (mut x, factor) = ($x, $factor);
        if let Some((before, _)) = &$self.shift {
            x -= before.$as_float;
        }
        x = if factor.divides != $self.reversed { x / factor.value } else { x * factor.value };
        if let Some((_, after)) = &$self.shift {
            x += after.$as_float;
        }
        x
    }};
}

impl Conversion {
    pub(crate) const IDENTITY: Self = Self { factor: Factor::ONE, reversed: false, shift: None };

    /// The exact number to multiply by.
    #[inline(always)]
    pub const fn factor(&self) -> Scale {
        match self.factor.scale.recip() {
            Some(inverse) if self.reversed => inverse,
            _ => self.factor.scale,
        }
    }

    /// The number to add after multiplying. It is zero unless a unit has a shifted zero, as °C has.
    pub const fn offset(&self) -> Scale {
        match self.checked_offset() {
            Some(offset) => offset,
            None => unreachable!(),
        }
    }

    /// Run-time conversions check this when they are made; declared origins are far within range.
    pub(crate) const fn checked_offset(&self) -> Option<Scale> {
        match &self.shift {
            None => Some(Scale::ZERO),
            Some((before, after)) => after.exact.checked_add(tri!(before.exact.checked_mul(self.factor())).negated()),
        }
    }

    /// The conversion for a difference or a derivative, to which no offset applies.
    #[inline]
    #[must_use]
    pub const fn without_offset(&self) -> Self {
        Self { shift: None, ..*self }
    }

    /// The conversion the other way.
    #[inline(always)]
    pub(crate) const fn reversed(&self) -> Self {
        let shift = match self.shift {
            Some((before, after)) => Some((after, before)),
            None => None,
        };
        Self { factor: self.factor, reversed: !self.reversed, shift }
    }

    #[inline(always)]
    pub(crate) const fn apply_f64(&self, x: f64) -> f64 {
        apply!(self, x, self.factor.as_f64, as_f64)
    }

    #[inline(always)]
    pub(crate) const fn apply_f32(&self, x: f32) -> f32 {
        match self.factor.as_f32 {
            Some(factor) => apply!(self, x, factor, as_f32),
            None => self.apply_f64(x as f64) as f32,
        }
    }

    /// The same result as `apply_f32` or `apply_f64` for those two types.
    #[cfg(any(feature = "std", feature = "libm"))]
    #[inline(always)]
    pub(crate) fn apply_float<V: num_traits::Float>(&self, mut x: V) -> V {
        // A type this small is a plain number, so it loses nothing by going through `f32`.
        if size_of::<V>() <= size_of::<f32>() {
            return x.to_f32().and_then(|x| V::from(self.apply_f32(x))).unwrap_or_else(V::nan);
        }

        let number = |value: f64| V::from(value).unwrap_or_else(V::nan);
        let factor = self.factor.as_f64;
        if let Some((before, _)) = &self.shift {
            x = x - number(before.as_f64);
        }
        x = if factor.divides != self.reversed { x / number(factor.value) } else { x * number(factor.value) };

        self.shift.as_ref().map_or(x, |(_, after)| x + number(after.as_f64))
    }

    /// `(a, b, c)` such that a count `x` of `10^from` becomes `(a × x + b) / c` counts of `10^to`,
    /// if machine integers hold them. It has no loops, so that it folds away for a constant unit.
    #[inline(always)]
    pub(crate) fn in_integers(&self, from: i8, to: i8) -> Option<(i64, i64, u64)> {
        let (from, to) = (i32::from(from), i32::from(to));
        let (numerator, denominator) = self.factor().to_small()?.in_integers(from - to)?;
        let Some((before, after)) = &self.shift else { return Some((numerator, 0, denominator.unsigned_abs())) };
        // (x − p/q) × numerator/denominator + r/s, brought over q × denominator × s.
        let ((p, q), (r, s)) =
            (before.exact.to_small()?.in_integers(-from)?, after.exact.to_small()?.in_integers(-to)?);
        let common = q.checked_mul(denominator)?;
        let addend = r.checked_mul(common)?.checked_sub(p.checked_mul(numerator)?.checked_mul(s)?)?;
        Some((numerator.checked_mul(q)?.checked_mul(s)?, addend, common.checked_mul(s)?.unsigned_abs()))
    }

    /// The converted number, not yet rounded.
    pub(crate) fn apply_exactly(&self, x: &Fraction) -> Fraction {
        let factor = self.factor().to_fraction();
        match self.shift {
            None => x.times(&factor),
            // The formula is the same in either direction, so in a reversed conversion `shown` is the SI number.
            Some((shown, si)) => Origin { shown, si }.si_value(x, &factor),
        }
    }
}
