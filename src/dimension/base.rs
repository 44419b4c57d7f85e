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

/// The bound of a function that takes one quantity alone, as the sine takes an angle.
///
/// An impl for that quantity would do, but on any other rustc would say only that there is no such method.
#[diagnostic::on_unimplemented(
    message = "this function needs `{Wanted}`, not `{Self}`",
    label = "not defined for `{Self}`"
)]
pub trait Is<Wanted> {}

#[diagnostic::do_not_recommend]
impl<D> Is<D> for D {}
