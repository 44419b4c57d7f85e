//! Reactive and apparent energy, which are reactive and apparent power integrated over time.
//!
//! `rule ReactivePower * Time = ReactiveEnergy` would be the usual way to relate them. But each of these powers
//! multiplies only by a number, so rustc infers the other factor, and a second product would break programs that rely
//! on that. So the product is a method, and only the quotients are operators.

use core::ops::Mul;

use super::dim;
use super::later_quantities::{ApparentEnergy, ReactiveEnergy};
use super::quantities::{ApparentPower, ReactivePower, Time};
use crate::dimension::algebra::DimDiv;
use crate::quantity::Quantity;

macro_rules! metered {
    ($($power:ident => $energy:ident),+) => {$(
        impl<V: Mul<Output = V>> $power<V> {
            /// What a meter counts while this power lasts for `time`.
            #[inline(always)]
            pub fn energy_over(self, time: Time<V>) -> $energy<V> {
                Quantity::from_si(self.0 * time.0)
            }
        }

        #[diagnostic::do_not_recommend]
        impl DimDiv<dim::Time> for dim::$energy {
            type Output = dim::$power;
        }

        #[diagnostic::do_not_recommend]
        impl DimDiv<dim::$power> for dim::$energy {
            type Output = dim::Time;
        }
    )+};
}

metered!(ReactivePower => ReactiveEnergy, ApparentPower => ApparentEnergy);
