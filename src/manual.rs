//! Pages of the manual. There are no items here.

/// A first tour.
///
/// [reference]: crate#types
#[doc = include_str!("../docs/guide.md")]
pub mod guide {}

/// Torque, rpm, and crossing to straight lines.
#[doc = include_str!("../docs/angles.md")]
pub mod angles {}

/// Readings and changes.
#[doc = include_str!("../docs/temperatures.md")]
pub mod temperatures {}

/// Quantities that share a dimension and must not mix.
#[doc = include_str!("../docs/kinds.md")]
pub mod kinds {}

// The pages that rustdoc does not show, so that their code runs too.
#[cfg(doctest)]
#[doc = include_str!("../README.md")]
#[doc = include_str!("../docs/embedded.md")]
#[doc = include_str!("../docs/from-uom.md")]
#[doc = include_str!("../docs/upgrading.md")]
mod other_pages {}
