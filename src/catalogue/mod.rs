//! The built-in quantities, units and constants, and the code that needs to name them.
//!
//! # From a declaration to the API
//!
//! `fields` has the declarations, a file for each field of physics, in the syntax of [`define!`](crate::define!). Start there.
//! One call of `units_macros::catalogue!` turns them into modules, which appear here but are in no file:
//!
//! | Module | Holds | For `Force` and its `NEWTON` |
//! |---|---|---|
//! | `dim` | the markers | `enum Force {}`, with its exponents and description |
//! | `quantities`, `later_quantities` | the names of the first release, and of later ones | `type Force<V = f64> = Quantity<dim::Force, V>` |
//! | `unit` | the units | `const NEWTON: Unit<dim::Force>` |
//! | `literals`, `prelude` | the literal methods, and the imports of their traits | `5.newtons()` |
//! | `constants` | the physical constants | |
//! | `rules` | the products of kinds | |
//! | `trie` | the way from exponents to names | M¹ L¹ T⁻² leads to `dim::Force` |
//! | `tables`, `index` | the same as data, for text and run-time units | `"N"` means `NEWTON` |
//! | `f32_…` | names, literals and constants for the feature `f32` | |
//!
//! `lib.rs` gives them their public paths. Users import the prelude with `*`, so a new name in it could collide with
//! one of theirs. What is declared in a `release 2 { … }` block is therefore kept out of it.
//!
//! # The files beside it
//!
//! | Files | Hold |
//! |---|---|
//! | `unnamed`, `user_base` | the description and SI unit of the markers that the algebra builds |
//! | `readings` | products with absolute temperatures |
//! | `crossings`, `levels`, `metering`, `power_triangle` | methods of single quantities, such as v = ωr |
//! | `names` | the tags of names that share a type |
//! | `words` | words that the parser treats specially |
//!
//! # Gathering the fields
//!
//! The macro must see all declarations at once, and its errors must point into their files, so it cannot read those as text.
//! Instead `field!` wraps each file's tokens in a macro, and `gather!` calls these one after another. Each adds its tokens and
//! calls `gather!` again, until no name remains.

/// Defines the macro `$name`, which hands `$declarations` to `gather!`.
macro_rules! field {
    ($name:ident $declarations:tt) => {
        macro_rules! $name {
            ($gathered:tt $remaining:tt) => {
                gather! { $gathered $remaining $declarations }
            };
        }
    };
}

/// Takes the declarations so far, the names of the remaining fields, and the declarations of the latest field.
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
