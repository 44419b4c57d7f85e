//! Printing a quantity in a unit that is already chosen.
//!
//! Firmware may have no allocator, and no flash to spare for float routines. So nothing here allocates, and a quantity
//! that is stored as an integer prints with integer arithmetic alone.
//!
//! # From a value to text
//!
//! Take `format!("{:>10}", 0.3.feet().display(FOOT))`.
//!
//! 1. `in_unit` keeps the stored 0.09144… and the unit, in an [`InUnit`]. The rest happens when that is formatted.
//! 2. `format` takes the precision, sign and notation from the formatter. `padding` takes the width.
//! 3. `number` picks a way to write the number, by its storage type. This is a float in another unit, so it goes to
//!    `converted`, which divides exactly, gets 0.30000000000000002…, and drops what is only the float's noise.
//! 4. `digits` rounds the resulting decimal, 3 × 10⁻¹, if the format asks for that, and writes `0.3`.
//! 5. `layout` applies the style to the number, and has `symbols` write ` ft` after it.
//!
//! `parts` repeats the last two steps for a sum such as `5 ft 4 in`. `entries` writes vectors and matrices, and
//! `significant` finds the digits of a number that is not converted exactly, for a style that limits them. Choosing the
//! unit is the job of `text::system`.
//!
//! Start at `InUnit::print`.

pub(crate) mod converted;
pub(crate) mod digits;
#[cfg(feature = "_vectors")]
mod entries;
pub(crate) mod format;
mod in_unit;
pub(crate) mod layout;
pub(crate) mod number;
pub(crate) mod padding;
mod parts;
mod significant;
pub(crate) mod symbols;

pub use in_unit::InUnit;
pub use number::Printable;
pub use parts::InParts;
pub(crate) use parts::PartUnits;

/// Implements `Display` and `LowerExp` through a method `print(&self, formatter, scientific)`.
macro_rules! formats {
    ([$($generics:tt)*] $type:ty) => {
        impl<$($generics)*> core::fmt::Display for $type {
            fn fmt(&self, f: &mut core::fmt::Formatter<'_>) -> core::fmt::Result {
                self.print(f, false)
            }
        }

        impl<$($generics)*> core::fmt::LowerExp for $type {
            fn fmt(&self, f: &mut core::fmt::Formatter<'_>) -> core::fmt::Result {
                self.print(f, true)
            }
        }
    };
}

pub(crate) use formats;
