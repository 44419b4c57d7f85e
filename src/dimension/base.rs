//! The markers that the operators and methods of `Quantity` single out.
//! The catalogue gives them their exponents and units, and declares all the others.

/// The marker of [`Dimensionless`](crate::Dimensionless).
pub enum Dimensionless {}

/// The marker of [`Angle`](crate::Angle).
pub enum Angle {}

/// The marker of [`TemperatureChange`](crate::TemperatureChange).
pub enum TemperatureChange {}

/// The marker of [`AbsoluteTemperature`](crate::AbsoluteTemperature).
pub enum AbsoluteTemperature {}
