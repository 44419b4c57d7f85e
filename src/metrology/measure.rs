//! The traits that make a type the marker of a quantity.
//!
//! Every marker is a [`Measure`], which is enough to print, parse, store and convert. One that counts from zero is also a
//! [`Dimension`], and one that does not is a [`Point`]. A [`Kind`] is a dimension that keeps apart from others with its exponents.

use core::fmt::Debug;
use core::hash::Hash;

use super::{Definition, Terms};
use crate::dimension::Description;

/// Any marker that can stand for `D` in [`Quantity<D>`](crate::Quantity).
///
/// Only [`define!`](crate::define!) implements it.
///
/// A marker has the traits that `#[derive]` asks of a type parameter, but no values: `D::default()` panics.
/// Every marker is `Ord` too. That is not implied here, since it would make your own `D::max()` ambiguous.
pub trait Measure: 'static + Copy + Debug + Default + Eq + PartialOrd + Hash {
    /// The name, exponents and tags.
    const DESCRIPTION: &'static Description;

    /// What subtracting two values gives: `Self`, except for [points](crate::points), such as absolute temperatures.
    type Difference: Dimension;

    /// The plain dimension with the same exponents.
    #[doc(hidden)]
    type Underlying;

    /// The unit that it prints in.
    #[doc(hidden)]
    const SI_TERMS: &'static Terms;

    /// Whether this is a kind without units of its own, which takes those of its plain quantity.
    #[doc(hidden)]
    const TAKES_PLAIN_UNITS: bool = false;

    /// The power of a temperature reading in it, where its description does not say: 1 for `TimesReading`, −1 for `PerReading`.
    #[doc(hidden)]
    const __READINGS: i8 = 0;

    /// Units outside the catalogue that `FromStr` should know.
    #[doc(hidden)]
    const __USER_UNITS: Option<&'static UserUnits> = None;
}

/// The units of one `define!`, in a linked list: a dimension may have bases from several.
#[allow(missing_docs, reason = "public for generated code alone")]
pub struct UserUnits {
    pub units: &'static [&'static Definition],
    pub more: Option<&'static Self>,
}

impl UserUnits {
    pub(crate) fn iter(&'static self) -> impl Iterator<Item = &'static Definition> {
        core::iter::successors(Some(self), |list| list.more).flat_map(|list| list.units).copied()
    }
}

/// A [`Measure`] whose values add, scale and have a zero: all but [points](crate::points).
#[diagnostic::on_unimplemented(
    message = "`{Self}` does not add, scale or negate, and has no zero",
    label = "this needs a quantity that counts from zero",
    note = "a temperature is a point on a scale: subtract two, add a `TemperatureChange`, or use `.above_absolute_zero()` or `mean`",
    note = "other points do likewise, and have `.above_origin()`",
    note = "in generic code, add the bound `units::dim::Dimension`"
)]
pub trait Dimension: Measure<Difference = Self> {}

/// A [`Measure`] whose values are points on a scale. Two of them differ by a [`Measure::Difference`].
///
/// ```
/// use units::points::Point;
/// use units::prelude::*;
///
/// fn mirrored<D: Point>(point: Quantity<D>) -> Quantity<D> {
///     Quantity::from_origin(-point.above_origin())
/// }
///
/// units::define! { points Altitude = Length; }
///
/// fn main() {
///     assert_eq!(mirrored(Altitude::from_origin(3.metres())).to_string(), "-3 m");
/// }
/// ```
#[diagnostic::on_unimplemented(
    message = "`{Self}` is not a point, and has no origin",
    label = "this counts from zero already"
)]
pub trait Point: Measure {}

/// A quantity that has the exponents of another, but must not be mixed with it.
///
/// ```
/// use units::prelude::*;
///
/// let decays: Activity = 5.becquerels();
/// let rate: Frequency = decays.to_plain();
/// assert_eq!(Activity::from_plain(rate), decays);
/// ```
#[diagnostic::on_unimplemented(message = "`{Self}` is not a kind", label = "this is a plain quantity already")]
pub trait Kind: Dimension {
    /// The plain dimension with the same exponents.
    type Plain: Dimension;
}
