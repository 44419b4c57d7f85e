//! What a quantity may know of itself besides its unit.
//!
//! A unit does not say everything that a type does: `5 kJ` may be an energy or an enthalpy. A quantity that came from a
//! typed one, or from `with_kind`, remembers which, so that arithmetic refuses what the compiler would have.

use crate::runtime::Kind;

#[derive(Clone, PartialEq)]
pub(super) enum Attached {
    /// Nothing is known: `5 kJ` from a text may become an `Energy` or an `Enthalpy`.
    Nothing,
    /// It is known to be of no kind.
    Plain {
        /// The power of an absolute temperature in it: 1 for a typed `TimesReading`, −1 for a `PerReading`, and
        /// otherwise 0. See [`readings`](super::readings).
        readings: i8,
    },
    /// It is of this kind, or it is one of these points.
    Kind(Kind),
}

impl Attached {
    pub(super) const PLAIN: Self = Self::Plain { readings: 0 };

    pub(super) fn is_plain(&self) -> bool {
        matches!(self, Self::Plain { .. })
    }
}

/// What a product is, besides its value and its unit.
pub(super) enum ProductOutcome {
    Amount(Attached),
    /// An absolute temperature, as p/(ρR) is. Its unit must then say so, and not what is attached.
    Reading,
}
