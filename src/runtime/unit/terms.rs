//! The terms of a unit, and what they come to together.

use alloc::vec::Vec;
use core::ptr;

use super::{NamedRef, Provenance};
use crate::dimension::{Description, Exponent};
use crate::metrology::{Factor, Prefix, Scale, Term, Unreduced};
use crate::runtime::Error;
use crate::runtime::error::error;
use crate::text::for_runtime::Atom;

/// Enough about the kinds among some terms to match most units without comparing two sets.
#[derive(Clone, Copy)]
pub(super) enum KindSummary {
    None,
    One(&'static Description, Exponent),
    Several,
}

impl KindSummary {
    pub(super) fn of(terms: &[Term<NamedRef<'_>>]) -> Self {
        let mut summary = Self::None;
        for term in terms {
            term.atom.each_kind(&mut |kind, power| {
                summary = match (summary, power.times(term.exponent)) {
                    (Self::None, Some(power)) => Self::One(kind, power),
                    _ => Self::Several,
                };
            });
        }
        summary
    }

    /// If not, the kinds may still be equal.
    #[inline]
    pub(super) fn surely_equals(&self, other: &Self) -> bool {
        match (*self, *other) {
            (Self::None, Self::None) => true,
            (Self::One(a, a_power), Self::One(b, b_power)) => a_power == b_power && (ptr::eq(a, b) || a.is(b)),
            _ => false,
        }
    }
}

/// Each named unit once, without those that cancel. `None` if an exponent overflows.
pub(super) fn gathered<'a>(written: &[Term<NamedRef<'a>>]) -> Option<Vec<Term<NamedRef<'a>>>> {
    let mut terms: Vec<Term<NamedRef<'a>>> = Vec::with_capacity(written.len());
    for term in written {
        match terms.iter_mut().find(|known| known.prefix == term.prefix && known.atom.is(term.atom)) {
            Some(known) => known.exponent = known.exponent.plus(term.exponent)?,
            None => terms.push(*term),
        }
    }

    terms.retain(|term| !term.exponent.is_zero());
    Some(terms)
}

/// The registry that knows all the private units among `terms`.
pub(super) fn provenance_of<'a>(terms: &[Term<NamedRef<'a>>]) -> Result<Option<&'a Provenance>, Error> {
    terms.iter().filter_map(|term| term.atom.own()).try_fold(None, |known, own| {
        Provenance::join(known, Some(&own.provenance))
            .ok_or_else(|| error!(Registry, "`{}` belongs to another registry than the units beside it", own.symbol))
    })
}

/// The size of `number` times `terms`, if it is a normal `f64`.
pub(super) fn scale_of(terms: &[Term<NamedRef<'_>>], number: Scale) -> Option<Scale> {
    let product = terms.iter().try_fold(Unreduced::ONE, |product, term| {
        let prefix = term.prefix.map_or(Scale::ONE, Prefix::scale);
        product.checked_mul(Unreduced::from(term.atom.scale()).checked_mul(prefix.into())?.checked_pow(term.exponent)?)
    })?;

    let scale = product.checked_mul(number.into())?.to_scale()?;
    (is_moderate(&scale) || Factor::new(scale).is_some()).then_some(scale)
}

/// The size of one term, if it is a small whole power and far within range. That needs no reducing.
#[inline(always)]
pub(super) fn scale_of_one(term: &Term<NamedRef<'_>>) -> Option<Scale> {
    let base = prefixed_scale(term);
    if term.exponent == Exponent::ONE { Some(base) } else { small_power(&base, term.exponent) }.filter(is_moderate)
}

/// The size of a term without its exponent. Its powers may be just beyond those of a scale.
#[inline(always)]
pub(super) fn prefixed_scale(term: &Term<NamedRef<'_>>) -> Scale {
    let scale = term.atom.scale();
    let prefix = term.prefix.map_or(Scale::ONE, Prefix::scale);
    Scale { twos: scale.twos + prefix.twos, fives: scale.fives + prefix.fives, ..scale }
}

#[inline(always)]
fn small_power(base: &Scale, exponent: Exponent) -> Option<Scale> {
    let power = [2, 3, -1, -2, -3].into_iter().find(|&power| Exponent::whole(power) == exponent)?;
    let raised = |base: u128| u64::try_from(base).ok()?.checked_pow(power.unsigned_abs().into()).map(u128::from);

    let size = Scale {
        numerator: raised(base.numerator)?,
        denominator: raised(base.denominator)?,
        twos: base.twos * i16::from(power.abs()),
        fives: base.fives * i16::from(power.abs()),
        pi: base.pi.checked_mul(power.abs())?,
        negative: base.negative && power % 2 != 0,
        rounded: base.rounded,
    };
    if power < 0 { size.recip() } else { Some(size) }
}

/// Whether `scale` is so far within the range of `f64` that the ratio of two such is too.
#[inline(always)]
pub(super) fn is_moderate(scale: &Scale) -> bool {
    // 2¹²⁸ × 2¹²⁸ × 5¹⁰⁰ × π⁸ is under 2⁵⁰².
    !scale.is_zero() && scale.twos.abs() <= 128 && scale.fives.abs() <= 100 && scale.pi.unsigned_abs() <= 8
}
