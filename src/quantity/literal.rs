//! The numbers that take literal methods: `5.0.metres()`.
//!
//! If `f32` and `f64` both implemented `Literal`, the type of `5.0.metres()` would be open, and `(2.0 * g * h).sqrt()`
//! would need an annotation. So only one float type and one integer type implement it by value. An `f32` still has the
//! methods, since method lookup borrows it and finds the impl for `&f32`.

use core::ops::Mul;

use super::Quantity;
use crate::metrology::{AnyUnit, Unit};
use crate::storage::Storage;

/// A number that has the literal methods: `f64`, `f32`, or an `i32`, which makes an `f64` quantity.
#[diagnostic::on_unimplemented(
    message = "`{Self}` has no literal methods",
    label = "only `f64`, `f32` and `i32` have them",
    note = "for a float quantity, write `f64::from(x).metres()`; for an integer one, `Length::<Milli<i32>>::try_new(x, METRE, Rounding::Exact)`"
)]
pub trait Literal: Sized {
    /// The storage type of the quantities that it makes.
    type Storage: Storage;

    #[doc(hidden)]
    fn __number(self) -> Self::Storage;
}

macro_rules! literals {
    ($($literal:ty => $storage:ty, |$x:ident| $number:expr;)*) => {$(
        impl Literal for $literal {
            type Storage = $storage;

            #[inline(always)]
            fn __number(self) -> $storage {
                let $x = self;
                $number
            }
        }
    )*};
}

literals! {
    f64 => f64, |x| x;
    i32 => f64, |x| x as f64;
    &f32 => f32, |x| *x;
    // Without this, the items of `[1.0, 2.0].iter()` would be inferred as f32.
    &f64 => f64, |x| *x;
}

/// The body of every literal method. Its unit is `units[index]`, in a table of the quantity's units, since rustc would
/// evaluate a constant anew for each generic method that named it.
#[inline(always)]
pub fn literal<L: Literal, D>(number: L, units: &[AnyUnit], index: usize) -> Quantity<D, L::Storage> {
    Quantity::from_si(number.__number().convert(&units[index].conversion_to_si()))
}

macro_rules! number_times_unit {
    ($($literal:ty)*) => {$(
        impl<D, Zero> Mul<Unit<D, Zero>> for $literal {
            type Output = Quantity<D>;

            #[inline(always)]
            fn mul(self, unit: Unit<D, Zero>) -> Quantity<D> {
                unit.of(self.__number())
            }
        }
    )*};
}

number_times_unit!(f64 i32);

/// No type implements this. It exists for its error, which explains why an `f32` does not multiply a unit: if it did, the
/// type of the number in `5.0 * METRE` could not be inferred.
#[diagnostic::on_unimplemented(
    message = "an `f32` does not multiply a unit",
    label = "write `UNIT.of_f32(x)`, or a literal method such as `x.metres()`"
)]
pub trait MultipliesByF32: Sealed {}

pub trait Sealed {}

impl<D, Zero> Mul<Unit<D, Zero>> for f32
where
    Unit<D, Zero>: MultipliesByF32,
{
    type Output = Quantity<D, f32>;

    fn mul(self, unit: Unit<D, Zero>) -> Quantity<D, f32> {
        unit.of_f32(self)
    }
}
