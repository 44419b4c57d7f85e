//! Points on a scale: altitudes, instants, positions and gauge pressures.
#![doc = include_str!("../../docs/points.md")]

// A point counts from an origin that is only a convention, so two points subtract but do not add. A user's points are
// ordinary quantities whose marker, the `D` of `Quantity<D, V>`, implements `Point` and not `Dimension`; `define!`
// generates them. This folder holds only the one built-in sort besides temperatures. `gauge_units` has its marker and
// units, and `gauge_pressure` the struct around it. So `30.psi_gauge()` stores 206,843 Pa above the air, and
// `to_absolute` adds the pressure of the air. Start at `gauge_pressure`.

mod gauge_pressure;
mod gauge_units;

pub use self::gauge_pressure::GaugePressure;
pub use self::gauge_units::{
    BAR_GAUGE, Gauge, GaugeLiterals, KILOPASCAL_GAUGE, MEGAPASCAL_GAUGE, MILLIBAR_GAUGE, PASCAL_GAUGE, PSI_GAUGE,
};
pub use crate::metrology::Point;
