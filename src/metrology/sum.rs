//! Which quantities add and subtract.
//!
//! `+` usually needs one marker on both sides. But a point takes its difference added, and an enthalpy takes an energy, so the
//! operators ask these traits, and the macro implements them for each such pair.
//!
//! Both markers are parameters, and `Self` is fixed, for two reasons. rustc can then infer either marker
//! from the other, and a user's crate may add a pair that has one of its own markers.

use super::{Dimension, Measure};
use crate::dimension::base::Is;

/// What implements [`CanAdd`], [`CanSubtract`] and [`CanMove`].
pub enum Quantities {}

/// Holds where a quantity of `Left` and one of `Right` add. In generic code, `D: Dimension` is enough.
#[diagnostic::on_unimplemented(
    message = "cannot add `Quantity<{Right}>` to `Quantity<{Left}>`",
    label = "these are different quantities",
    note = "if they differ only in kind, `.to_plain()` gives the plain quantity of a kind"
)]
pub trait CanAdd<Left, Right> {
    /// The marker of the sum.
    type Output;
}

/// Holds where a quantity of `Right` subtracts from one of `Left`. In generic code, `D: Measure` is enough.
#[diagnostic::on_unimplemented(
    message = "cannot subtract `Quantity<{Right}>` from `Quantity<{Left}>`",
    label = "these are different quantities",
    note = "if they differ only in kind, `.to_plain()` gives the plain quantity of a kind"
)]
pub trait CanSubtract<Left, Right> {
    /// The marker of the difference.
    type Output;
}

/// Holds where a quantity of `Left` takes `+=` and `-=` with one of `Right`. In generic code, `D: Dimension` is enough.
// It is not `CanAdd<Output = Left>`, under which `total += energy` could not infer the total: it might be an enthalpy.
pub trait CanMove<Left, Right> {}

#[diagnostic::do_not_recommend]
impl<D: Dimension> CanMove<D, D> for Quantities {}

/// Holds for what two points of `P` differ by. It stands in for a product, which an impl's header cannot hold.
pub trait DifferenceOf<P> {}

#[diagnostic::do_not_recommend]
impl<D: Dimension + Is<P::Difference>, P: Measure> DifferenceOf<P> for D {}

impl<D: Dimension> CanAdd<D, D> for Quantities {
    type Output = D;
}

impl<D: Measure> CanSubtract<D, D> for Quantities {
    type Output = D::Difference;
}
