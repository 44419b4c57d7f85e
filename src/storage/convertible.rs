//! Number types that can be converted between units.

use core::any::Any;

use crate::metrology::Conversion;

/// A number type that any unit conversion can be applied to.
///
/// Arithmetic on quantities needs only the operators of `core::ops`. This trait adds
/// [`new`](crate::Quantity::new), [`get`](crate::Quantity::get) and printing. A type that is made
/// of floats passes the conversion on to them:
///
/// ```
/// use units::unit::{CELSIUS, FAHRENHEIT};
/// use units::{AbsoluteTemperature, Conversion, Storage};
///
/// #[derive(Debug, PartialEq)]
/// struct Measured {
///     value: f64,
///     error: f64,
/// }
///
/// impl Storage for Measured {
///     fn convert(self, conversion: &Conversion) -> Self {
///         Measured {
///             value: self.value.convert(conversion),
///             error: self.error.convert(&conversion.without_offset()),
///         }
///     }
/// }
///
/// let boiling = AbsoluteTemperature::new(Measured { value: 100.0, error: 5.0 }, CELSIUS);
/// assert_eq!(boiling.get(FAHRENHEIT), Measured { value: 212.0, error: 9.0 });
/// ```
///
/// Any other type works from the exact [`factor`](Conversion::factor) and
/// [`offset`](Conversion::offset).
#[diagnostic::on_unimplemented(
    message = "`{Self}` cannot hold the result of every unit conversion",
    label = "this needs a float, or a type that implements `units::Storage`",
    note = "integer quantities convert with `try_new` and `try_get`, which name their rounding"
)]
pub trait Storage: Sized {
    /// Returns `conversion.factor() × self + conversion.offset()`.
    #[must_use]
    fn convert(self, conversion: &Conversion) -> Self;

    /// Whether it prints as a number, a vector or a matrix.
    #[doc(hidden)]
    fn __shape(&self) -> Shape {
        Shape::Number
    }

    /// One number of a vector or a matrix, for printing.
    #[doc(hidden)]
    fn __entry(&self, _row: usize, _column: usize) -> &dyn Any {
        &()
    }
}

/// How the numbers of a storage type are arranged, for printing.
pub enum Shape {
    Number,
    Vector { length: usize },
    Matrix { rows: usize, columns: usize },
}

impl Storage for f64 {
    #[inline(always)]
    fn convert(self, conversion: &Conversion) -> Self {
        conversion.apply_f64(self)
    }
}

impl Storage for f32 {
    #[inline(always)]
    fn convert(self, conversion: &Conversion) -> Self {
        conversion.apply_f32(self)
    }
}
