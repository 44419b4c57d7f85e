//! Tells `f64` from `f32` in a `const fn`, which cannot call the method of a trait.
//!
//! An impl for each float would need none of this, but its methods would be ambiguous on a quantity
//! whose float is still open, such as `Length::from_si(2.0)`.
#![allow(unsafe_code, reason = "a `const fn` has no other way to learn a generic type")]

use core::mem::transmute_copy;

mod sealed {
    pub trait Sealed {}

    impl Sealed for f64 {}
    impl Sealed for f32 {}
}

/// `f64` or `f32`: the numbers whose quantities calculate in a `const`.
///
/// This trait is sealed.
#[diagnostic::on_unimplemented(
    message = "`{Self}` is not `f64` or `f32`",
    note = "in a `const`, other numbers calculate between `si_value` and `from_si`"
)]
pub trait ConstFloat: sealed::Sealed + Copy {
    #[doc(hidden)]
    const __PI: Self;
}

impl ConstFloat for f64 {
    const __PI: Self = core::f64::consts::PI;
}

impl ConstFloat for f32 {
    const __PI: Self = core::f32::consts::PI;
}

/// A `ConstFloat` as its concrete type, on which a `const fn` can calculate.
pub(crate) enum Known {
    Double(f64),
    Single(f32),
}

impl Known {
    #[inline(always)]
    pub(crate) const fn of<V: ConstFloat>(number: V) -> Self {
        // SAFETY: `V` is `f64` or `f32`, so its size says which.
        unsafe {
            if is_double::<V>() { Self::Double(transmute_copy(&number)) } else { Self::Single(transmute_copy(&number)) }
        }
    }

    /// The way back, for the `V` that it came from.
    #[inline(always)]
    pub(crate) const fn generic<V: ConstFloat>(self) -> V {
        // SAFETY: as in `of`.
        match self {
            Self::Double(number) if is_double::<V>() => unsafe { transmute_copy(&number) },
            Self::Single(number) if !is_double::<V>() => unsafe { transmute_copy(&number) },
            _ => unreachable!(),
        }
    }
}

#[inline(always)]
const fn is_double<V: ConstFloat>() -> bool {
    size_of::<V>() == size_of::<f64>()
}
