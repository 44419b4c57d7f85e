//! Printing.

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
