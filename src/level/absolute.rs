//! A quantity in decibels above a reference.

use core::ops::{Add, AddAssign, Sub};

use super::checks::AddsToLevel;
use super::shared::{in_units, order_and_casts, steps};
use super::unit::Family;
use super::{Gain, LogUnit};
use crate::catalogue::dim;
use crate::catalogue::quantities::{Power, Pressure, Voltage};
use crate::metrology::Dimension;
use crate::quantity::Quantity;

/// The marker of a quantity that has a [`Level`]: power, voltage or pressure.
///
/// This trait is sealed.
#[diagnostic::on_unimplemented(
    message = "`{Self}` has no level in decibels",
    label = "a `Level` is of `Power`, `Voltage` or `Pressure`",
    note = "for any other quantity, divide by a reference and use `Gain::from_power_ratio` or `Gain::from_amplitude_ratio`"
)]
pub trait HasLevel: Dimension {
    #[doc(hidden)]
    const __FAMILY: &'static Family;

    /// 10 for a power, and 20 for what goes with its square root.
    #[doc(hidden)]
    const __DECIBELS_PER_DECADE: u16;

    /// The SI unit over the reference of the stored unit: 1000 for a power, since dBm counts from 1 mW.
    #[doc(hidden)]
    const __REFERENCES_PER_SI: u16;
}

/// Leads from a quantity to its `V`, so that `Level<Power<f32>>` needs no second parameter.
#[diagnostic::on_unimplemented(
    message = "`{Self}` is not a quantity",
    label = "a `Level` is of `Power`, `Voltage` or `Pressure`"
)]
pub trait Linear {
    type Storage;
}

impl<D: HasLevel, V> Linear for Quantity<D, V> {
    type Storage = V;
}

/// The level of a `Power`, a `Voltage` or a `Pressure`, held as dBm, dBV or dB SPL.
///
/// It has the storage of `Q`, so a `Level<Power<i8>>` is one byte of whole dBm.
///
/// ```
/// use units::level::{DBW, Gain, Level};
/// use units::prelude::*;
///
/// let sent = Level::from_linear(10.watts());
/// let received = sent - Gain::from_decibels(10.0);
/// assert_eq!(format!("{received} is {}", received.display(DBW)), "30 dBm is 0 dBW");
/// assert_eq!(received.linear(), 1.watts());
/// ```
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Hash)]
#[repr(transparent)]
#[must_use]
pub struct Level<Q: Linear>(pub(crate) Q::Storage);

macro_rules! quantities {
    ($($quantity:ident $marker:ident $family:ident $per_decade:literal $references_per_si:literal $from:ident $to:ident $unit:literal;)*) => {$(
        #[diagnostic::do_not_recommend]
        impl HasLevel for dim::$marker {
            const __FAMILY: &'static Family = Family::$family;
            const __DECIBELS_PER_DECADE: u16 = $per_decade;
            const __REFERENCES_PER_SI: u16 = $references_per_si;
        }

        impl<V: Copy> Level<$quantity<V>> {
            #[doc = concat!("From ", $unit, ", for any storage type and in a `const`.")]
            #[inline(always)]
            pub const fn $from(level: V) -> Self {
                Self(level)
            }

            #[doc = concat!("As ", $unit, ".")]
            #[inline(always)]
            pub const fn $to(self) -> V {
                self.0
            }
        }
    )*};
}

quantities! {
    Power Power POWER 10 1000 from_dbm to_dbm "dBm";
    Voltage ElectricPotential VOLTAGE 20 1 from_dbv to_dbv "dBV";
    Pressure Pressure SOUND 20 50_000 from_db_spl to_db_spl "dB SPL";
}

in_units!([D: HasLevel, V] Level<Quantity<D, V>>, D);
order_and_casts!([D: HasLevel, V] Level<Quantity<D, V>>, Level<Quantity<D, W>>, Level);
steps!([D: HasLevel, V] Level<Quantity<D, V>>, Gain<V>, Sub sub SubAssign sub_assign);

// `level + level` is a common mistake, and with `Gain<V>` in place of `G` its error would be a mere mismatch of types.
// The bound gives it the advice of `AddsToLevel`.
impl<D: HasLevel, V: Add<Output = V>, G: AddsToLevel<V>> Add<G> for Level<Quantity<D, V>> {
    type Output = Self;

    #[inline(always)]
    fn add(self, gain: G) -> Self {
        Self(self.0 + gain.__decibels())
    }
}

impl<D: HasLevel, V: AddAssign, G: AddsToLevel<V>> AddAssign<G> for Level<Quantity<D, V>> {
    #[inline(always)]
    fn add_assign(&mut self, gain: G) {
        self.0 += gain.__decibels();
    }
}

impl<D: HasLevel, V: Add<Output = V>> Add<Level<Quantity<D, V>>> for Gain<V> {
    type Output = Level<Quantity<D, V>>;

    #[inline(always)]
    fn add(self, level: Self::Output) -> Self::Output {
        Level(self.0 + level.0)
    }
}

impl<D: HasLevel, V: Sub<Output = V>> Sub for Level<Quantity<D, V>> {
    type Output = Gain<V>;

    #[inline(always)]
    fn sub(self, other: Self) -> Gain<V> {
        Gain(self.0 - other.0)
    }
}
