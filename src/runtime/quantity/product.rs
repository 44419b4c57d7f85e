//! Products, quotients and powers.
//!
//! The numbers and the units multiply in the plain way. The work is in deciding whether the product is allowed, and
//! what it is, just as the compiler does for typed quantities. `product_outcome` asks three things in turn: whether the
//! product needs no rule, whether a rule of a kind gives it, and whether the algebra of [readings](super::readings)
//! does.

use alloc::format;

use super::attached::ProductOutcome;
use super::value::Operation;
use super::{Attached, Quantity, Value, out_of_range};
use crate::catalogue::unit::KELVIN;
use crate::dimension::Exponent;
use crate::metrology::Scale;
use crate::runtime::error::error;
use crate::runtime::rule::{BuiltIn, Rule, RuleOperand};
use crate::runtime::unit::{FullDimension, Sense};
use crate::runtime::{Error, Kind, Registry, Unit};

impl<V: Value> Quantity<V> {
    /// The product. The units stay as they are written, but for those that cancel.
    pub fn checked_mul(&self, other: &Self) -> Result<Self, Error> {
        self.product(other, false)
            .map_err(|error| error.reworded(|why| format!("cannot multiply `{self:?}` by `{other:?}`: {why}")))
    }

    /// The quotient. The units stay as they are written, but for those that cancel.
    pub fn checked_div(&self, other: &Self) -> Result<Self, Error> {
        self.product(other, true)
            .map_err(|error| error.reworded(|why| format!("cannot divide `{self:?}` by `{other:?}`: {why}")))
    }

    fn product(&self, other: &Self, divides: bool) -> Result<Self, Error> {
        self.unit.check_registry(&other.unit)?;
        self.check_may_multiply().and(other.check_may_multiply())?;
        let outcome = self.product_outcome(other, divides)?;

        let (left, right) = (self.counted_from_zero()?, other.counted_from_zero()?);
        let (operation, power) = if divides { (Operation::Divide, -1) } else { (Operation::Multiply, 1) };
        let value = left.value.__combine(operation, &right.value).ok_or_else(out_of_range)?;
        let unit = left.unit.times_power(&right.unit, Exponent::whole(power))?;

        let product = Self { value, unit, attached: Attached::PLAIN };
        let are_plain = [self, other].iter().all(|factor| factor.kind().is_none() && !factor.unit.is_reading());
        match outcome {
            ProductOutcome::Amount(attached) => Ok(Self { attached, ..product }),
            // Plain factors keep their units, as long as those convert to a reading.
            ProductOutcome::Reading if are_plain && product.unit.sense() == Sense::Amount => Ok(product),
            ProductOutcome::Reading => {
                let (value, kelvin) = product.in_kelvin()?;
                Ok(Self { value, unit: kelvin.with_sense(Sense::Reading), ..product })
            }
        }
    }

    /// In a product, a temperature reading means its distance from absolute zero.
    fn counted_from_zero(&self) -> Result<Self, Error> {
        if !self.unit.is_reading() {
            return Ok(self.clone());
        }
        let (value, unit) = self.in_kelvin()?;
        Ok(Self { value, unit, attached: Attached::PLAIN })
    }

    /// A registry may define a shifted scale of any dimension, but only a temperature has an absolute zero.
    fn in_kelvin(&self) -> Result<(V, Unit), Error> {
        let kelvin = Unit::from(KELVIN);
        if self.unit.dimension() != kelvin.dimension() {
            return Err(error!(Reading, "`{}` is a scale without an absolute zero, so it has no products", self.unit));
        }
        Ok((self.value_in_unchecked(&kelvin)?, kelvin))
    }

    pub(super) fn rule_operand(&self) -> RuleOperand {
        match self.kind() {
            Some(kind) => RuleOperand::Kind(kind.id.clone()),
            None if self.unit.is_reading() => RuleOperand::Reading(self.unit.dimension().clone()),
            None => RuleOperand::Plain(self.unit.dimension().clone()),
        }
    }

    /// As `rule_operand`, but takes an amount as a reading, since a bare `300 K` may be one.
    fn rule_operand_as_reading(&self) -> RuleOperand {
        match self.rule_operand() {
            RuleOperand::Plain(dimension) if self.unit.sense() == Sense::Amount => RuleOperand::Reading(dimension),
            operand => operand,
        }
    }

    fn product_outcome(&self, other: &Self, divides: bool) -> Result<ProductOutcome, Error> {
        let kind = self.kind().or(other.kind());
        // If nothing is known of one factor, nothing is of the product, which may then still be given a kind.
        let is_open = kind.is_none() && [self, other].iter().any(|factor| factor.attached == Attached::Nothing);
        let plain = if is_open { Attached::Nothing } else { Attached::PLAIN };
        let by_readings = || self.product_with_readings(other, divides, &plain);

        let outcome = match Rule::built_in(&self.rule_operand(), divides, &other.rule_operand()) {
            Some(BuiltIn::SameKind) => kind.cloned().map(Attached::Kind).map(ProductOutcome::Amount),
            Some(BuiltIn::Plain) => by_readings().or_else(|| Some(ProductOutcome::Amount(plain.clone()))),
            None => self.product_by_rule(other, divides).or_else(by_readings),
        };
        outcome.ok_or_else(|| match kind {
            Some(_) => error!(Kind, "no rule joins them; `to_plain` drops a kind"),
            None => error!(Reading, "a reading on a scale does not multiply; subtract another to get a change"),
        })
    }

    /// `None` if no rule joins them. The rules are those of the registries that their kinds bring, and the standard
    /// ones.
    fn product_by_rule(&self, other: &Self, divides: bool) -> Option<ProductOutcome> {
        // Energy over a typed temperature is an entropy, but a bare °C never multiplies.
        let is_shifted = self.unit.origin().or(other.unit.origin()).is_some();
        let standard = (!is_shifted).then(Registry::standard);
        let mut registries = self.kind().into_iter().chain(other.kind()).map(|kind| &kind.registry).chain(&standard);

        let found = registries.clone().find_map(|registry| {
            let by_rule =
                |operand: fn(&Self) -> RuleOperand| registry.apply_rules(&operand(self), divides, &operand(other));
            Some((by_rule(Self::rule_operand).or_else(|| by_rule(Self::rule_operand_as_reading))?, registry))
        });
        // The catalogue's later rules come last, so that those of either operand's registry win over them.
        let (result, registry) = found.or_else(|| {
            let (left, right) = (self.rule_operand(), other.rule_operand());
            Rule::of_later_releases().find_map(|rule| rule.result(&left, divides, &right)).zip(registries.next())
        })?;

        Some(match result {
            RuleOperand::Kind(id) => ProductOutcome::Amount(Attached::Kind(Kind { id, registry: registry.clone() })),
            RuleOperand::Plain(_) => ProductOutcome::Amount(Attached::PLAIN),
            RuleOperand::Reading(_) => ProductOutcome::Reading,
        })
    }

    /// A kind has a reciprocal where a rule gives it one. Only an entropy has other powers, which are plain.
    fn attached_to_power(&self, power: Exponent) -> Result<Attached, Error> {
        let registry = match &self.attached {
            Attached::Nothing => return Ok(Attached::Nothing),
            Attached::Plain { .. } => return Ok(Attached::PLAIN),
            Attached::Kind(kind) => &kind.registry,
        };
        match registry.apply_rules(&RuleOperand::Plain(FullDimension::default()), true, &self.rule_operand()) {
            Some(RuleOperand::Kind(id)) if power == -1 => Ok(Attached::Kind(Kind { id, registry: registry.clone() })),
            _ if self.readings().is_some() => Ok(Attached::PLAIN),
            _ => Err(error!(Kind, "a kind has no powers; `to_plain` drops it")),
        }
    }

    /// This quantity to a whole power.
    pub fn powi(&self, power: i8) -> Result<Self, Error> {
        self.pow(Exponent::whole(power))
    }

    /// The square root.
    pub fn sqrt(&self) -> Result<Self, Error> {
        self.pow(Exponent::HALF)
    }

    /// This quantity to a fractional power, such as `Exponent::fraction(1, 3)`.
    pub fn pow(&self, power: Exponent) -> Result<Self, Error> {
        if power == Exponent::ONE {
            return Ok(self.clone());
        }
        let raised = || {
            self.check_may_multiply()?;
            if self.has_arbitrary_zero() {
                return Err(error!(Reading, "a reading on a scale has no powers"));
            }
            let attached = self.attached_to_power(power)?;

            let (numerator, denominator) = power.as_fraction();
            let number = self.value.to_scale().ok_or_else(|| match self.value.__to_special() {
                Some(_) => error!(OutOfRange, "it is not a finite number"),
                None => error!(OutOfRange, "it has too many digits"),
            })?;
            if (number.negative && denominator % 2 == 0) || (number.is_zero() && numerator < 0) {
                return Err(error!(OutOfRange, "the result is no real number"));
            }

            // A `Scale` has roots of positive numbers alone, so the sign is put back afterwards.
            let size = if number.is_zero() && numerator > 0 {
                Some(number)
            } else {
                Scale { negative: false, ..number }.checked_pow(power)
            };
            let signed = size.map(|size| if number.negative && numerator % 2 != 0 { size.negated() } else { size });
            let value = signed.and_then(V::from_scale).ok_or_else(out_of_range)?;
            Ok(Self { value, unit: self.unit.pow(power)?, attached })
        };
        raised().map_err(|error| error.reworded(|why| format!("cannot raise `{self:?}` to the power {power}: {why}")))
    }
}
