//! The macro for users' own declarations.

/// Declares your own units, quantities, kinds and constants, in the syntax of the catalogue.
#[doc = include_str!("../docs/defining.md")]
#[macro_export]
macro_rules! define {
    ($($declarations:tt)*) => {
        $crate::__private::define! { $crate $($declarations)* }
    };
}
