//! One spelling for a unit, however its terms were ordered and its factor written.

use alloc::vec::Vec;
use core::cmp::Ordering;

use super::key::NumberKey;
use super::{NamedUnitRef, Unit};
use crate::metrology::{Prefix, Scale, Term};
use crate::text::for_runtime::Atom;

impl Unit {
    /// The same unit with its terms in a fixed order, and its number folded into a prefix if one will do.
    ///
    /// Named units stay, so `N` and `kg·m/s²` have a spelling each; [`to_base_units`](Self::to_base_units) joins those.
    ///
    /// ```
    /// use units::runtime::Unit;
    ///
    /// let canonical = |text: &str| text.parse().map(|unit: Unit| unit.canonical().to_string());
    /// assert_eq!(canonical("m*kg")?, "kg·m");
    /// assert_eq!(canonical("(10^-3)m")?, "mm");
    /// # Ok::<(), units::runtime::Error>(())
    /// ```
    #[must_use]
    pub fn canonical(&self) -> Self {
        let sorted = self.sorted();
        let mut indices = 0..sorted.terms().count();
        indices
            .find_map(|index| sorted.with_number_as_prefix(index, sorted.number()))
            .map_or(sorted, |folded| folded.sorted())
    }

    fn sorted(&self) -> Self {
        let mut terms: Vec<_> = self.terms().collect();
        terms.sort_by(order);
        // In another order, a partial product may leave the range of a scale.
        Self::new(&terms, self.number(), self.sense()).unwrap_or_else(|_| self.clone())
    }

    /// The terms alone, with a prefix on the one at `index` that makes them `number` times larger.
    pub(super) fn with_number_as_prefix(&self, index: usize, number: Scale) -> Option<Self> {
        let mut terms: Vec<_> = self.terms().collect();
        let term = terms.get_mut(index)?;

        let allowed = Prefix::ALL.iter().filter(|&&prefix| term.atom.prefixes().allows(prefix));
        let has_effect = |&prefix: &Option<Prefix>| {
            size(prefix).checked_div(size(term.prefix)).and_then(|step| step.checked_pow(term.exponent)) == Some(number)
        };
        term.prefix = [None].into_iter().chain(allowed.copied().map(Some)).find(has_effect)?;

        Self::new_printable(terms, Some(Scale::ONE), self.sense()).ok().filter(|folded| folded.number().is_one())
    }
}

fn size(prefix: Option<Prefix>) -> Scale {
    prefix.map_or(Scale::ONE, Prefix::scale)
}

/// The order in which people write terms: the numerator first, and on each side a user's bases, derived units, and then
/// kg, m, s and the rest. Symbols and sizes break ties.
fn order(a: &Term<NamedUnitRef<'_>>, b: &Term<NamedUnitRef<'_>>) -> Ordering {
    let group = |term: &Term<NamedUnitRef<'_>>| {
        let dimension = term.atom.dimension();
        let axis = dimension.si.0.iter().position(|exponent| !exponent.is_zero()).filter(|_| dimension.is_base());
        (term.exponent.is_negative(), dimension.user_bases.is_empty(), axis)
    };
    let sizes = |term: &Term<NamedUnitRef<'_>>| {
        [term.atom.scale(), size(term.prefix)].map(|scale| NumberKey::of(&scale.to_fraction()))
    };

    let by_symbol = || a.atom.symbol(false).cmp(b.atom.symbol(false));
    group(a).cmp(&group(b)).then_with(by_symbol).then_with(|| sizes(a).cmp(&sizes(b)))
}
