//! What a product of named units measures.
//!
//! Typed parsing has rules for this, such as that `N·m` may state a torque. The run time asks the same code, so that a
//! text gives a typed quantity by way of a run-time one exactly when it gives one directly.

use core::fmt::Display;

use crate::dimension::{Description, Exponents};
use crate::metrology::{Measure, Term};
use crate::text::atom::Atom;
use crate::text::parse::fit::{Kinds, Target, has_hertz, omits_radians};
use crate::text::parse::{InWords, plain_named, quantity_of};

/// Whether `terms` have the dimension of the typed quantity `D`, perhaps but for radians that a datasheet omits.
pub(crate) fn has_dimension_of<D: Measure, A: Atom>(terms: impl Iterator<Item = Term<A>> + Clone) -> bool {
    Target::of::<D>().accepts_dimension(terms)
}

/// Whether the kinds that `terms` name suit the typed quantity `D`, whose SI unit names `si_kinds`.
///
/// `Gy` and `J/kg` suit an absorbed dose, and `Sv` does not.
pub(crate) fn has_kinds_of<D: Measure, A: Atom>(
    si_kinds: &Kinds,
    terms: impl Iterator<Item = Term<A>> + Clone,
) -> bool {
    Target::of::<D>().accepts_kinds_for(si_kinds, terms)
}

/// Whether `short` is a datasheet's way to write `full`, as `N·m` is for `J/rad`. Each comes with its exponents.
pub(crate) fn omits_radians_of<A: Atom>(
    (short, short_exponents): (impl Iterator<Item = Term<A>> + Clone, &Exponents),
    (full, full_exponents): (impl Iterator<Item = Term<A>>, &Exponents),
) -> bool {
    !has_hertz(full) && omits_radians(short, short_exponents, full_exponents)
}

/// The quantity that a lone unit was declared for, or else the plain one of its dimension.
///
/// With `is_change`, `°C` measures a temperature change and not a reading.
pub(crate) fn quantity_measured_by<A: Atom>(
    terms: impl Iterator<Item = Term<A>> + Clone,
    is_change: bool,
) -> Option<&'static Description> {
    quantity_of(terms, is_change)
}

/// The quantity of the catalogue that has these exponents and is no kind.
pub(crate) fn plain_quantity(exponents: &Exponents) -> Option<&'static Description> {
    plain_named(exponents)
}

/// A quantity as a message names it: `an angular velocity`.
pub(crate) fn in_words(quantity: &'static Description) -> impl Display {
    InWords(quantity)
}
