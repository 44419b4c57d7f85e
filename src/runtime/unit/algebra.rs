//! Making units from units, and from typed ones.
//!
//! A product only joins the lists of terms, so `kg` times `g` is `kg·g`. Two things need care. A shifted scale such as
//! °C stands for its degree once it is inside a product, and an *inner number*, such as the 100 of `L/100 km`, must
//! stay before its `km`.

use alloc::vec::Vec;

use super::{NamedUnitRef, Sense, Unit};
use crate::catalogue::unit::RADIAN;
use crate::dimension::{Axis, Exponent};
use crate::metrology::{AnyUnit, Prefix, Scale, Term, declare};
use crate::runtime::Error;
use crate::runtime::error::error;
use crate::text::for_runtime::{Atom, exponents_of, prefix_spells_another_unit};

impl Unit {
    /// The product of two units.
    pub fn times(&self, other: &Self) -> Result<Self, Error> {
        self.times_power(other, Exponent::ONE)
    }

    /// The quotient of two units.
    pub fn per(&self, other: &Self) -> Result<Self, Error> {
        self.times_power(other, Exponent::whole(-1))
    }

    /// This unit to a whole or fractional power. Only to the first does a reading stay one.
    pub fn pow(&self, power: Exponent) -> Result<Self, Error> {
        if power == Exponent::ONE { Ok(self.clone()) } else { Self::product(&[(self, power)]) }
    }

    pub(in crate::runtime) fn times_power(&self, other: &Self, power: Exponent) -> Result<Self, Error> {
        Self::product(&[(self, Exponent::ONE), (other, power)])
    }

    pub(super) fn product_of(factors: impl Iterator<Item = (Self, Exponent)>) -> Result<Self, Error> {
        let factors: Vec<_> = factors.collect();
        Self::product(&factors.iter().map(|(unit, power)| (unit, *power)).collect::<Vec<_>>())
    }

    /// The product of `terms`, which is no reading even if one shifted scale is all that is left.
    pub(super) fn of_amounts(terms: Vec<Term<NamedUnitRef<'_>>>) -> Result<Self, Error> {
        let product = Self::new(&terms, Scale::ONE, Sense::Amount)?;
        Ok(if product.is_reading() { product.with_sense(Sense::Change) } else { product })
    }

    /// The term that an inner number stands before: the `km` of `L/100 km`.
    fn divided_term(&self) -> Option<Term<NamedUnitRef<'_>>> {
        self.divisor().and_then(|_| self.terms().find(|term| term.exponent.is_negative()))
    }

    /// Puts the number before `divided` again, if that is still in the denominator.
    fn with_number_before(self, divided: Term<NamedUnitRef<'_>>) -> Result<Self, Error> {
        let is_divided = |term: &Term<NamedUnitRef<'_>>| {
            term.exponent.is_negative() && term.prefix == divided.prefix && term.atom.is(divided.atom)
        };
        if !self.terms().any(|term| is_divided(&term)) {
            return Ok(self);
        }

        let mut terms: Vec<_> = self.terms().collect();
        terms.sort_by_key(|term| (term.exponent.is_negative(), !is_divided(term)));
        Ok(Self::new(&terms, self.number(), self.sense())?.with_inner_number(true))
    }

    /// The product of some units, each to a power.
    fn product(factors: &[(&Self, Exponent)]) -> Result<Self, Error> {
        let (mut terms, mut number) = (Vec::new(), Scale::ONE);
        for &(unit, power) in factors {
            let no_power = || error!(OutOfRange, "`{unit}` has no power {power} within the limits of a unit");
            number =
                unit.number().checked_pow(power).and_then(|raised| raised.checked_mul(number)).ok_or_else(no_power)?;
            for term in unit.terms() {
                terms.push(Term { exponent: term.exponent.times(power).ok_or_else(no_power)?, ..term });
            }
        }

        // A change of temperature stays one in the numerator: 2 ΔK/min times 5 min is no reading.
        let has_step = factors.iter().any(|(unit, _)| matches!(unit.sense(), Sense::Reading | Sense::Change));
        let holds_change = factors.iter().any(|(unit, power)| unit.sense().involves_change() && *power == 1);
        let sense = if holds_change { Sense::HoldsChange } else { Sense::Amount };
        let mut product = Self::new(&terms, number, sense)?;
        if let Some(divided) = factors.iter().find_map(|(unit, _)| unit.divided_term()) {
            product = product.with_number_before(divided)?;
        }

        // What has the dimension of a reading or a change that went into it, as °C·% has, is a change.
        let is_step = product.is_reading()
            || (has_step && factors.iter().any(|(unit, _)| unit.dimension() == product.dimension()));
        Ok(if is_step { product.with_sense(Sense::Change) } else { product })
    }

    /// This unit with a prefix. Two prefixes combine, and where no prefix will do the factor stays until one does.
    ///
    /// ```
    /// use units::Prefix;
    /// use units::runtime::Registry;
    ///
    /// let unit = |text| Registry::standard().parse_unit(text);
    /// assert_eq!(unit("cm")?.with_prefix(Prefix::Kilo)?.to_string(), "dam");
    /// assert_eq!(unit("Gm")?.with_prefix(Prefix::Deci)?.to_string(), "0.1 Gm");
    /// assert_eq!(unit("0.01 Gm")?.with_prefix(Prefix::Deci)?.to_string(), "Mm");
    /// # Ok::<(), units::runtime::Error>(())
    /// ```
    pub fn with_prefix(&self, prefix: Prefix) -> Result<Self, Error> {
        if self.is_reading() {
            return Err(error!(Reading, "`{self}` is a scale of readings, and takes no prefix"));
        }

        // At best, one prefix on the first term takes in both the new prefix and the number.
        let folds = self.divisor().is_none() && self.terms().next().is_some_and(|first| first.exponent == 1);
        let whole = self.number().checked_mul(prefix.scale()).filter(|_| folds);
        if let Some(folded) = whole.and_then(|whole| self.with_number_as_prefix(0, whole)) {
            return Ok(folded);
        }

        // Otherwise the prefix joins that of the first term if it can, and the number if not.
        let mut terms: Vec<_> = self.terms().collect();
        let mut number = Some(self.number());
        match terms
            .first_mut()
            .filter(|first| first.exponent == 1)
            .and_then(|first| Some((prefix.on_top_of(first.prefix, first.atom.prefixes())?, first)))
        {
            Some((combined, first)) => first.prefix = combined,
            None => number = self.number().checked_mul(prefix.scale()),
        }
        let keeps_divisor = self.divisor().is_some() && number == Some(self.number());
        Ok(Self::new_printable(terms, number, self.sense())?.with_inner_number(keeps_divisor))
    }

    /// As `new`, but sees to it that the unit reads back from its text.
    ///
    /// A petasiemens would print as `PS`, which is a horsepower, so such a prefix becomes a number: `1e15 S`.
    /// A `number` of `None` is one that has overflowed.
    pub(in crate::runtime) fn new_printable(
        mut terms: Vec<Term<NamedUnitRef<'_>>>,
        mut number: Option<Scale>,
        sense: Sense,
    ) -> Result<Self, Error> {
        for term in &mut terms {
            if let Some(prefix) = term.prefix.filter(|_| spells_another(term)) {
                number = number.and_then(|number| number.checked_mul(prefix.scale().checked_pow(term.exponent)?));
                term.prefix = None;
            }
        }
        Self::new(&terms, number.ok_or_else(|| error!(OutOfRange, "the unit is too large or too small"))?, sense)
    }
}

/// Whether a prefix and a symbol of the catalogue read as another unit: `PS`, `Grad`.
fn spells_another(term: &Term<NamedUnitRef<'_>>) -> bool {
    match (term.prefix, term.atom) {
        (Some(prefix), NamedUnitRef::Declared(unit)) => !term.is_everyday() && prefix_spells_another_unit(prefix, unit),
        _ => false,
    }
}

impl From<AnyUnit> for Unit {
    fn from(unit: AnyUnit) -> Self {
        let declared =
            |term: Term| Term { atom: NamedUnitRef::Declared(term.atom), prefix: term.prefix, exponent: term.exponent };
        let mut terms: Vec<_> = unit.terms.iter().map(declared).collect();

        // A typed torque prints as `N·m`, and its type supplies the radian. A run-time unit has only its terms, so it
        // gains one.
        let written = exponents_of(unit.terms.iter()).unwrap_or_default()[Axis::ANGLE];
        let exponent = unit.measure.exponents[Axis::ANGLE].plus(written.negated()).unwrap_or_default();
        if !exponent.is_zero() {
            terms.push(Term {
                atom: NamedUnitRef::Declared(declare::definition(RADIAN.any())),
                prefix: None,
                exponent,
            });
        }

        // A typed unit that is written with °C but has no zero of its own is a change.
        let is_step = unit.origin.is_none() && unit.terms.iter().any(|term| term.atom.origin.is_some());
        let sense = if is_step { Sense::Change } else { Sense::Amount };
        Self::new_printable(terms, Some(Scale::ONE), sense)
            .expect("a typed unit is within the limits of a run-time one")
    }
}

impl<D, Zero> From<crate::metrology::Unit<D, Zero>> for Unit {
    fn from(unit: crate::metrology::Unit<D, Zero>) -> Self {
        unit.any().into()
    }
}
