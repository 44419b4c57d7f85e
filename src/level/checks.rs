//! The bounds that compile errors name. They are public so that those errors can be looked up, and are not meant for
//! use in code.

use super::Gain;

/// Holds for a [`Gain`] alone.
#[diagnostic::on_unimplemented(
    message = "cannot add `{Self}` to a level",
    label = "a level takes a `Gain<{V}>`",
    note = "`a.power_sum(b)` is the level of two signals together, and `a - b` is the gain between two levels"
)]
pub trait AddsToLevel<V> {
    #[doc(hidden)]
    fn __decibels(self) -> V;
}

#[diagnostic::do_not_recommend]
impl<V> AddsToLevel<V> for Gain<V> {
    #[inline(always)]
    fn __decibels(self) -> V {
        self.0
    }
}

/// Holds for nothing, and so explains `quantity * gain`.
#[diagnostic::on_unimplemented(
    message = "cannot multiply `Quantity<{Self}>` by a `Gain`",
    label = "a gain is a ratio only once you say which",
    note = "multiply by `gain.power_ratio()` or `gain.amplitude_ratio()`, or add the gain to a `Level`"
)]
pub trait TakesGain {}
