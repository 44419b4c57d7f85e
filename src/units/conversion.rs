//! Taking a number from one unit to another.

use super::exact::{FloatFormat, Fraction};
use super::{Factor, Scale};

/// A prepared conversion between two units: `factor × x + offset`.
///
/// [`Storage`](crate::Storage) types receive one, and with the `runtime` feature
/// `Unit::conversion_to` makes one. The arithmetic on the exact factor is done once, when the
/// conversion is made.
#[derive(Clone, Copy, Debug)]
pub struct Conversion {
    pub(crate) factor: Factor,
    /// Divide by the factor, so that both directions share one rounded constant.
    pub(crate) reversed: bool,
    /// Two numbers that mean the same point, the first before and the second after converting.
    /// With 32 °F and 273.15 K here, round readings stay round.
    pub(crate) shift: Option<(Offset, Offset)>,
}

/// An exact number to add, with its roundings.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Offset {
    pub(crate) exact: Scale,
    as_f64: f64,
    as_f32: f32,
}

impl Offset {
    pub(crate) const fn new(exact: Scale) -> Self {
        let leading = exact.leading();
        let as_f64 = f64::from_bits(leading.round(FloatFormat::F64));
        Self { exact, as_f64, as_f32: f32::from_bits(leading.round(FloatFormat::F32) as u32) }
    }
}

macro_rules! apply {
    ($self:ident, $x:expr, $operand:expr, $as_float:ident) => {{
        let (mut x, operand) = ($x, $operand);
        if let Some((before, _)) = &$self.shift {
            x -= before.$as_float;
        }
        x = if operand.divides != $self.reversed { x / operand.value } else { x * operand.value };
        if let Some((_, after)) = &$self.shift {
            x += after.$as_float;
        }
        x
    }};
}

impl Conversion {
    /// The exact number to multiply by.
    #[inline]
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

    /// Whatever makes a conversion checks this, both ways.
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
    #[inline]
    #[must_use]
    pub const fn reversed(&self) -> Self {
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
            Some(operand) => apply!(self, x, operand, as_f32),
            None => self.apply_f64(x as f64) as f32,
        }
    }

    pub(crate) fn apply_exactly(&self, x: &Fraction) -> Fraction {
        let factor = self.factor().to_fraction();
        match &self.shift {
            None => x.times(&factor),
            Some((before, after)) => x.minus(&before.exact.to_fraction()).times(&factor).plus(&after.exact.to_fraction()),
        }
    }
}
