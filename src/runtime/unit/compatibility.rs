//! Whether two units measure the same thing, so that one may convert to the other.
//!
//! They must agree in four ways: in the registry that defined them, in dimension, in the kinds that they name, and in
//! being a reading or a change. Each error here says only what differs. The caller adds what it was doing.

use core::fmt;

use super::{FullDimension, Sense, Unit};
use crate::catalogue::quantities::AbsoluteTemperature;
use crate::dimension::Description;
use crate::runtime::Error;
use crate::runtime::error::error;
use crate::text::for_runtime::{Kinds, in_words, lone, omits_radians_of};

impl Unit {
    /// Checks that both measure the same thing.
    ///
    /// A caller that knows the kind of its quantity by other means than the unit turns `compares_kinds` off.
    pub(in crate::runtime) fn check_against(&self, other: &Self, compares_kinds: bool) -> Result<(), Error> {
        self.check_dimension(other)?;
        if compares_kinds && !self.kinds_agree(other) {
            return Err(error!(Kind, "one is {} and the other {}", MeasureInWords(self), MeasureInWords(other)));
        }
        if matches!((self.sense(), other.sense()), (Sense::Reading, Sense::Change) | (Sense::Change, Sense::Reading)) {
            return Err(error!(
                Reading,
                "one is a reading on a scale and the other a change, which is written with `Δ`"
            ));
        }
        Ok(())
    }

    pub(in crate::runtime) fn check_registry(&self, other: &Self) -> Result<(), Error> {
        match (&self.parts.provenance, &other.parts.provenance) {
            (Some(a), Some(b)) if a.later_of(b).is_none() => {
                Err(error!(Registry, "they are private units of two different registries"))
            }
            _ => Ok(()),
        }
    }

    /// The dimensions may differ by radians that one unit omits, as `N·m` does beside `J/rad`.
    pub(in crate::runtime) fn check_dimension(&self, other: &Self) -> Result<(), Error> {
        self.check_registry(other)?;
        let (a, b) = (self.dimension(), other.dimension());
        let omits = |short: &Self, full: &Self| {
            omits_radians_of((short.terms(), &short.dimension().si), (full.terms(), &full.dimension().si))
        };
        let agree = a.si == b.si || omits(self, other) || omits(other, self);
        if agree && a.user_bases == b.user_bases {
            Ok(())
        } else {
            Err(error!(Dimension, "one is {} and the other {}", MeasureInWords(self), MeasureInWords(other)))
        }
    }

    /// Gy converts to J/kg, but not to Sv; Bq to 1/s, but not to Hz; and bytes only to bits.
    fn kinds_agree(&self, other: &Self) -> bool {
        let (a, b) = (self.kinds(), other.kinds());
        let are_both_named = lone(self.terms()).is_some() && lone(other.terms()).is_some();
        // A kind may be dropped or gained only beside a compound of plain units, which says nothing against it.
        let goes_unnamed = |kinds: &Kinds, plain: &Self| {
            plain.kinds().is_empty() && kinds.can_go_unnamed() && !kinds.is_denied_by(plain.terms()) && !are_both_named
        };
        a.equals(b) || goes_unnamed(a, other) || goes_unnamed(b, self)
    }
}

/// What a unit measures, in words.
pub(in crate::runtime) struct MeasureInWords<'a>(pub(in crate::runtime) &'a Unit);

impl fmt::Display for MeasureInWords<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        const TEMPERATURE: &Description = AbsoluteTemperature::DESCRIPTION;
        let dimension = self.0.dimension();
        match self.0.kinds().iter().next() {
            Some((kind, _)) if kind.exponents == dimension.si && dimension.user_bases.is_empty() => {
                in_words(kind).fmt(f)
            }
            Some((kind, _)) => write!(f, "{} that involves {}", dimension, kind.name),
            None if self.0.is_reading() && *dimension == FullDimension::of(TEMPERATURE.exponents) => {
                in_words(TEMPERATURE).fmt(f)
            }
            None => dimension.fmt(f),
        }
    }
}
