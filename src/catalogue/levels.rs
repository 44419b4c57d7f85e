//! Decibels and nepers as bare numbers. The types of `level` are built on these.

use num_traits::Float;

use super::quantities::{Dimensionless, ElectricPotential, Power};
use crate::quantity::Quantity;

/// `n` as a float.
pub(crate) fn whole<V: Float>(n: u16) -> V {
    V::from(n).unwrap_or_else(V::nan)
}

/// The SI value that lies `decades` powers of ten above a reference.
pub(crate) fn from_decades<V: Float>(decades: V, references_per_si: V) -> V {
    let references = whole::<V>(10).powf(decades);
    if references.is_finite() {
        return references / references_per_si;
    }

    // The count of a small reference overflows before the SI value does.
    whole::<V>(10).powf(decades - references_per_si.log10())
}

/// The powers of ten by which `si` lies above a reference.
pub(crate) fn to_decades<V: Float>(si: V, references_per_si: V) -> V {
    let references = si * references_per_si;
    if references.is_finite() { references.log10() } else { si.log10() + references_per_si.log10() }
}

/// A level of `$per_decade` × log₁₀ of the SI value times `$references_per_si`.
macro_rules! decibels {
    ($($quantity:ident, $from:ident, $to:ident, $per_decade:literal, $references_per_si:literal, $what:literal;)*) => {$(
        impl<V: Float> $quantity<V> {
            #[doc = concat!("From ", $what, ".")]
            pub fn $from(level: V) -> Self {
                Quantity::from_si(from_decades(level / whole($per_decade), whole($references_per_si)))
            }

            #[doc = concat!("As ", $what, ". Zero gives −∞, and a negative value NaN.")]
            pub fn $to(self) -> V {
                to_decades(self.0, whole($references_per_si)) * whole($per_decade)
            }
        }
    )*};
}

decibels! {
    Dimensionless, from_power_decibels, to_power_decibels, 10, 1, "decibels of a power ratio: 10 log₁₀";
    Dimensionless, from_amplitude_decibels, to_amplitude_decibels, 20, 1, "decibels of an amplitude ratio: 20 log₁₀";
    Power, from_dbw, to_dbw, 10, 1, "dBW: decibels above 1 W";
    Power, from_dbm, to_dbm, 10, 1000, "dBm: decibels above 1 mW";
    ElectricPotential, from_dbv, to_dbv, 20, 1, "dBV: decibels above 1 V";
}

impl<V: Float> Dimensionless<V> {
    /// From nepers of an amplitude ratio: its natural logarithm.
    pub fn from_amplitude_nepers(level: V) -> Self {
        Self::from_si(level.exp())
    }

    /// As nepers of an amplitude ratio: its natural logarithm.
    pub fn to_amplitude_nepers(self) -> V {
        self.0.ln()
    }

    /// From nepers of a power ratio: half its natural logarithm.
    pub fn from_power_nepers(level: V) -> Self {
        Self::from_si((level + level).exp())
    }

    /// As nepers of a power ratio: half its natural logarithm.
    pub fn to_power_nepers(self) -> V {
        self.0.ln() / whole(2)
    }
}
