//! Asks a number type what sort of number it is. This is one of the four guesses at a type in the crate.
//!
//! **The problem.** A plain sum overflows for integers and drifts for floats, and each needs a different cure.
//!
//! **Why no plain way works.** `mean` and `lerp` are released for every `V` that has the bounds of `num_traits`, and a new
//! bound would break generic callers. Those bounds do not say whether `V` is an integer or a float. So the probes try a
//! little arithmetic, such as whether 1/2 is zero, and for a primitive the optimiser folds the answer to a constant.
//!
//! **Why it fails safe.** A probe says yes only to a type that behaves as a primitive and is no larger than one, so that it
//! has no room to carry anything else. Complex floats are known by name. Every other type gets the pairwise sum,
//! which needs nothing but `+` and `/`.

use core::any::type_name;

use num_traits::{FromPrimitive, Num};

/// Whether `V` is one integer that fills its bytes: a primitive, or a wrapper of one.
#[inline(always)]
pub(super) fn is_integer<V: Num + FromPrimitive>() -> bool {
    width::<V>().is_some_and(|bits| V::from_u128(1 << (bits - 2)).is_some()) && has_no_fractions::<V>()
}

/// Whether `V` is one float that fills its bytes, or a complex pair of them.
///
/// A type that carries more, such as an uncertainty, must not go through the subtractions of `float::mean`.
#[inline(always)]
pub(super) fn is_float<V: Num + Clone + FromPrimitive>() -> bool {
    // A float of this width cannot add one to 2^(bits − 2), but its mantissa has over half of the bits.
    let absorbs_one = |exponent: usize| V::from_u128(1 << exponent).map(|large| large.clone() + V::one() == large);
    let fills = |bits: usize| absorbs_one(bits - 2) == Some(true) && absorbs_one(bits / 2 - 1) == Some(false);

    width::<V>().is_some_and(fills)
        || matches!(type_name::<V>(), "num_complex::Complex<f32>" | "num_complex::Complex<f64>")
}

#[inline(always)]
pub(super) fn two<V: Num>() -> V {
    V::one() + V::one()
}

#[inline(always)]
pub(super) fn has_no_fractions<V: Num>() -> bool {
    (V::one() / two()).is_zero()
}

/// Whether a number is neither infinite nor NaN, which are the values that a multiplication by zero does not make zero.
pub(super) fn is_finite<V: Num + Clone>(number: &V) -> bool {
    (number.clone() * V::zero()).is_zero()
}

/// The bits of a type that keeps its number in itself, and is from one to sixteen bytes long.
#[inline(always)]
pub(super) fn width<V>() -> Option<usize> {
    (!core::mem::needs_drop::<V>() && (1..=16).contains(&size_of::<V>())).then_some(size_of::<V>() * 8)
}
