//! A scale together with its roundings to floats.
//!
//! Rounding a scale takes long division, and converting a float should take one instruction. So each unit rounds its
//! scale once, in `const`, and keeps the results beside it.

use super::Scale;
use super::exact::FloatFormat;
use super::exact::whole::with_factors;

/// The size of a unit.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Factor {
    pub(crate) scale: Scale,
    pub(crate) as_f64: FloatFactor<f64>,
    /// `None` where the scale is beyond the normal range of `f32`.
    pub(crate) as_f32: Option<FloatFactor<f32>>,
}

/// The float to multiply or divide by.
#[derive(Clone, Copy, Debug)]
pub(crate) struct FloatFactor<F> {
    pub(crate) value: F,
    /// Set where the scale is one over a whole number that the float holds: dividing by 1000
    /// rounds once, where multiplying by 0.001 rounds twice.
    pub(crate) divides: bool,
}

/// An exact number to add, with its roundings.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Offset {
    pub(crate) exact: Scale,
    pub(crate) as_f64: f64,
    pub(super) as_f32: f32,
}

impl Offset {
    pub(crate) const fn new(exact: Scale) -> Self {
        let leading = exact.leading();
        let as_f64 = f64::from_bits(leading.round(FloatFormat::F64));
        Self { exact, as_f64, as_f32: f32::from_bits(leading.round(FloatFormat::F32) as u32) }
    }
}

impl Factor {
    pub(crate) const ONE: Self = Self {
        scale: Scale::ONE,
        as_f64: FloatFactor { value: 1.0, divides: false },
        as_f32: Some(FloatFactor { value: 1.0, divides: false }),
    };

    /// `None` for zero and for what is beyond the normal range of `f64`.
    pub(crate) const fn new(scale: Scale) -> Option<Self> {
        if scale.is_one() {
            return Some(Self::ONE);
        }
        let leading = scale.leading();
        let (double, single) = (leading.round(FloatFormat::F64), leading.round(FloatFormat::F32));
        if !FloatFormat::F64.is_normal(double) {
            return None;
        }
        let mut as_f64 = FloatFactor { value: f64::from_bits(double), divides: false };
        let mut as_f32 = FloatFactor { value: f32::from_bits(single as u32), divides: false };

        // Where the scale is one over a whole number that a float holds exactly, divide by that number instead.
        if scale.numerator == 1
            && scale.twos <= 0
            && scale.fives <= 0
            && scale.is_rational()
            && let Some(odd_part) = with_factors(scale.denominator, 0, -scale.fives)
            && odd_part >> FloatFormat::F64.precision == 0
        {
            let whole = tri!(scale.recip()).leading();
            as_f64 = FloatFactor { value: f64::from_bits(whole.round(FloatFormat::F64)), divides: true };
            if odd_part >> FloatFormat::F32.precision == 0 {
                as_f32 = FloatFactor { value: f32::from_bits(whole.round(FloatFormat::F32) as u32), divides: true };
            }
        }
        let as_f32 = if FloatFormat::F32.is_normal(single) { Some(as_f32) } else { None };
        Some(Self { scale, as_f64, as_f32 })
    }

    /// The scale's [`size_key`](Scale::size_key). Most factors hold that float already.
    pub(crate) fn size_key(&self) -> u64 {
        if self.as_f64.divides { self.scale.size_key() } else { self.as_f64.value.abs().to_bits() }
    }
}
