//! Whether two units convert, and the prepared conversion if they do.

use alloc::format;
use core::hash::{Hash, Hasher};

use super::{Dimension, Sense, Unit};
use crate::catalogue::quantities::AbsoluteTemperature;
use crate::dimension::Description;
use crate::metrology::{Conversion, Factor, Offset, Origin, Scale};
use crate::runtime::Error;
use crate::runtime::error::error;
use crate::storage::Storage;
use crate::text::for_runtime::{Kinds, in_words, lone, omits_radians_of};

/// A conversion that is checked and worked out once, for use on many numbers.
///
/// ```
/// use units::runtime::Registry;
///
/// let registry = Registry::standard();
/// let to_fahrenheit = registry.parse_unit("°C")?.converter_to(&registry.parse_unit("°F")?)?;
/// assert_eq!((to_fahrenheit.factor().to_f64(), to_fahrenheit.offset().to_f64()), (1.8, 32.0));
///
/// let mut readings = [0.0, 100.0];
/// to_fahrenheit.apply_to_slice(&mut readings);
/// assert_eq!(readings, [32.0, 212.0]);
/// assert_eq!(to_fahrenheit.reversed().apply(212.0), 100.0);
/// # Ok::<(), units::runtime::Error>(())
/// ```
#[derive(Clone, Debug)]
pub struct Converter {
    from: Unit,
    to: Unit,
    conversion: Conversion,
}

impl Converter {
    /// Converts one number.
    #[inline]
    pub fn apply<V: Storage>(&self, number: V) -> V {
        number.convert(&self.conversion)
    }

    /// Converts each number in place.
    #[inline]
    pub fn apply_to_slice<V: Storage + Clone>(&self, numbers: &mut [V]) {
        // A local copy lets the compiler take its branches out of the loop.
        let conversion = self.conversion;
        for number in numbers {
            *number = number.clone().convert(&conversion);
        }
    }

    pub(in crate::runtime) fn apply_to_scale(&self, number: Scale) -> Option<Scale> {
        self.conversion.apply_to_scale(number)
    }

    /// The exact number to multiply by.
    pub fn factor(&self) -> Scale {
        self.conversion.factor()
    }

    /// The exact number to add after multiplying.
    pub fn offset(&self) -> Scale {
        self.conversion.offset()
    }

    /// The conversion the other way.
    #[must_use]
    pub fn reversed(&self) -> Self {
        Self { from: self.to.clone(), to: self.from.clone(), conversion: self.conversion.reversed() }
    }

    /// This conversion and then `next`, as one step with one rounding.
    pub fn then(&self, next: &Self) -> Result<Self, Error> {
        if self.to != next.from {
            return Err(error!(Dimension, "cannot follow a conversion to `{}` with one from `{}`", self.to, next.from));
        }
        self.from.converter_to(&next.to)
    }
}

/// Two are equal when they convert between equal units, however each was made.
impl PartialEq for Converter {
    fn eq(&self, other: &Self) -> bool {
        self.from == other.from && self.to == other.to
    }
}

impl Eq for Converter {}

impl Hash for Converter {
    fn hash<H: Hasher>(&self, state: &mut H) {
        (&self.from, &self.to).hash(state);
    }
}

impl Unit {
    /// Prepares the conversion to `target`.
    pub fn converter_to(&self, target: &Self) -> Result<Converter, Error> {
        let failed = |error: Error| error.reworded(|why| format!("cannot convert `{self}` to `{target}`: {why}"));
        self.check_against(target, true).map_err(failed)?;
        Ok(Converter { from: self.clone(), to: target.clone(), conversion: self.conversion(target).map_err(failed)? })
    }

    /// The arithmetic alone, for units that have been checked.
    pub(in crate::runtime) fn conversion(&self, target: &Self) -> Result<Conversion, Error> {
        let make = || {
            let factor = Factor::new(self.scale().checked_div(target.scale())?)?;
            let shift = match (self.origin(), target.origin()) {
                (None, None) => None,
                (from, to) => {
                    let [from, to] = [from, to].map(|origin| origin.unwrap_or(Origin::new(Scale::ZERO, Scale::ZERO)));
                    let apart = from.si.exact.checked_add(to.si.exact.negated())?.checked_div(target.scale())?;
                    Some((from.shown, Offset::new(apart.checked_add(to.shown.exact)?)))
                }
            };
            let conversion = Conversion { factor, reversed: false, shift };
            conversion.checked_offset().and(conversion.reversed().checked_offset()).map(|_| conversion)
        };
        make().ok_or_else(|| error!(OutOfRange, "the factor between them is beyond the range of f64"))
    }

    /// Checks that both measure the same thing. The error says only why not.
    pub(in crate::runtime) fn check_against(&self, other: &Self, heed_kinds: bool) -> Result<(), Error> {
        self.check_dimension(other)?;
        if heed_kinds && !self.kinds_agree(other) {
            return Err(error!(Kind, "one is {} and the other {}", Measured(self), Measured(other)));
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
        if agree && a.own == b.own {
            Ok(())
        } else {
            Err(error!(Dimension, "one is {} and the other {}", Measured(self), Measured(other)))
        }
    }

    /// Gy converts to J/kg, but not to Sv; Bq to 1/s, but not to Hz; and bytes only to bits.
    fn kinds_agree(&self, other: &Self) -> bool {
        let (a, b) = (self.kinds(), other.kinds());
        let are_both_named = lone(self.terms()).is_some() && lone(other.terms()).is_some();
        let goes_unnamed = |kinds: &Kinds, plain: &Self| {
            plain.kinds().is_empty() && kinds.can_go_unnamed() && !kinds.is_denied_by(plain.terms()) && !are_both_named
        };
        a.equals(b) || goes_unnamed(a, other) || goes_unnamed(b, self)
    }
}

/// What a unit measures, in words.
pub(in crate::runtime) struct Measured<'a>(pub(in crate::runtime) &'a Unit);

impl core::fmt::Display for Measured<'_> {
    fn fmt(&self, f: &mut core::fmt::Formatter<'_>) -> core::fmt::Result {
        const TEMPERATURE: &Description = AbsoluteTemperature::DESCRIPTION;
        let dimension = self.0.dimension();
        match self.0.kinds().iter().next() {
            Some((kind, _)) if kind.exponents == dimension.si && dimension.own.is_empty() => in_words(kind).fmt(f),
            Some((kind, _)) => write!(f, "{} that involves {}", dimension, kind.name),
            None if self.0.is_reading() && *dimension == Dimension::of(TEMPERATURE.exponents) => {
                in_words(TEMPERATURE).fmt(f)
            }
            None => dimension.fmt(f),
        }
    }
}
