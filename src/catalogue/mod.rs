//! The quantities, units and constants, declared in a file per field of physics.
//!
//! The macro must see all declarations at once, and its errors must point into these files. So each
//! file defines a macro that holds its tokens, and `gather!` collects them into one call.

macro_rules! field {
    ($name:ident $declarations:tt) => {
        macro_rules! $name {
            ($gathered:tt $remaining:tt) => {
                gather! { $gathered $remaining $declarations }
            };
        }
    };
}

macro_rules! gather {
    ([$($gathered:tt)*] [] $last:tt) => {
        units_macros::catalogue! { $($gathered)* $last }
    };
    ([$($gathered:tt)*] [$next:ident $($remaining:ident)*] $last:tt) => {
        $next! { [$($gathered)* $last] [$($remaining)*] }
    };
}

#[macro_use]
mod fields;

gather! {
    []
    [numbers geometry time motion mechanics rotation fluids heat electricity magnetism light chemistry radiation noise information codata]
    {}
}

mod crossings;
#[cfg(any(feature = "std", feature = "libm"))]
pub(crate) mod levels;
mod metering;
mod names;
#[cfg(any(feature = "std", feature = "libm"))]
mod power_triangle;
pub(crate) mod readings;
pub(crate) mod unnamed;
pub(crate) mod user_base;
pub(crate) mod words;
