//! Sums and differences.
//!
//! The right side is converted to the unit of the left, so 1 km + 500 m is 1.5 km. What may meet depends on which sides
//! are [points](super::point_scale), and `sum_or_difference` has the whole table.

use alloc::format;

use super::point_scale::PointScale;
use super::value::{Operation, combine_converted, convert};
use super::{Attached, Quantity, Value, out_of_range};
use crate::runtime::Error;
use crate::runtime::error::error;
use crate::runtime::rule::RuleOperand;
use crate::runtime::unit::ExactConversion;
use crate::runtime::unit::Sense;

impl<V: Value> Quantity<V> {
    /// The sum, in the unit of `self`; or of `other`, if only that is a reading.
    pub fn checked_add(&self, other: &Self) -> Result<Self, Error> {
        let sum = self.sum_or_difference(Operation::Add, other);
        sum.map_err(|error| error.reworded(|why| format!("cannot add `{other:?}` to `{self:?}`: {why}")))
    }

    /// The difference, in the unit of `self`. Two readings differ by a change.
    pub fn checked_sub(&self, other: &Self) -> Result<Self, Error> {
        let difference = self.sum_or_difference(Operation::Subtract, other);
        difference.map_err(|error| error.reworded(|why| format!("cannot subtract `{other:?}` from `{self:?}`: {why}")))
    }

    fn sum_or_difference(&self, operation: Operation, other: &Self) -> Result<Self, Error> {
        use Operation::Add;
        use PointScale::{Declared, Readings};

        // A reading cannot move a point on a declared scale. It goes to `moved` all the same, so that `check_step`
        // words the error.
        match (self.point_scale(), operation, other.point_scale()) {
            (None, _, None) => self.with_amount(operation, other),
            (Some(scale), _, None) | (Some(scale @ Declared(_)), _, Some(Readings)) => {
                self.moved(scale, operation, other)
            }
            (None, Add, Some(scale)) | (Some(Readings), Add, Some(scale @ Declared(_))) => {
                other.moved(scale, Add, self)
            }
            (_, Add, Some(Readings)) => {
                Err(error!(Reading, "readings on a scale do not add up; write a change with `Δ`"))
            }
            (_, Add, Some(Declared(_))) => Err(error!(Reading, "points on a scale do not add up")),

            // What is left subtracts a point. A bare `300 K` serves as a reading.
            (None, _, Some(Readings)) => self.distance_from(Readings, other),
            (Some(scale), _, Some(other_scale)) if scale == other_scale => self.distance_from(scale, other),
            (Some(Declared(_)), _, Some(_)) => Err(error!(Kind, "they are points on different scales")),
            (_, _, Some(_)) => Err(error!(Reading, "a point subtracts only from another")),
        }
    }

    /// The sum or difference of two amounts.
    fn with_amount(&self, operation: Operation, other: &Self) -> Result<Self, Error> {
        let value = if self.adds_plain(other) {
            self.combined(operation, &Self { attached: self.attached.clone(), ..other.clone() })?
        } else {
            self.combined(operation, other)?
        };
        Ok(Self { value, ..self.clone() })
    }

    /// This point on `scale`, moved up or down by `step`.
    fn moved(&self, scale: PointScale, operation: Operation, step: &Self) -> Result<Self, Error> {
        self.check_step(scale, operation, step)?;
        let conversion = step.unit.conversion_to(&self.unit)?.without_offset();
        let value = combine_converted(&self.value, operation, &step.value, &conversion).ok_or_else(out_of_range)?;
        Ok(Self { value, ..self.clone() })
    }

    /// Checks that `step` is an amount of what two points on `scale` differ by.
    fn check_step(&self, scale: PointScale, operation: Operation, step: &Self) -> Result<(), Error> {
        match scale {
            PointScale::Readings => {
                self.unit.check_dimension(&step.unit)?;
                if matches!(operation, Operation::Subtract) && step.unit.sense() == Sense::Amount {
                    return Err(error!(
                        Reading,
                        "`{0}` could be a reading or a change; write `Δ{0}`, or convert it to `{1}`",
                        step.unit,
                        self.unit
                    ));
                }
                self.check_kind(step)
            }
            PointScale::Declared(scale) => {
                let (unit, attached) = (scale.si_difference_unit(), scale.attached_to_difference());
                Self { value: self.value(), unit, attached }.check_comparable(step)?;
                if step.unit.is_reading() {
                    return Err(error!(Reading, "a point moves by a change, and not by a reading"));
                }
                Ok(())
            }
        }
    }

    /// The amount by which this point lies above `other`, which is on the same `scale`.
    fn distance_from(&self, scale: PointScale, other: &Self) -> Result<Self, Error> {
        let steps = self.combined(Operation::Subtract, other)?;
        match scale {
            PointScale::Readings => {
                Ok(Self { value: steps, unit: self.unit.with_sense(Sense::Change), attached: self.attached.clone() })
            }
            PointScale::Declared(scale) => {
                let unit = scale.difference_unit_for(&self.unit);
                let value = convert(&steps, &self.unit.conversion_to(&unit)?.without_offset());
                Ok(Self { value: value.ok_or_else(out_of_range)?, unit, attached: scale.attached_to_difference() })
            }
        }
    }

    /// Whether its kind was declared with `adds_plain`, and `step` is the quantity that this lets it take.
    fn adds_plain(&self, step: &Self) -> bool {
        let Some(added) = self.kind().and_then(|kind| kind.id.added_quantity()) else { return false };
        let names_a_kind = step.attached == Attached::Nothing && !step.unit.kinds().is_empty();
        !names_a_kind && step.rule_operand() == RuleOperand::declared(added)
    }

    /// The sum or difference as a number of the unit of `self`, if the two may meet.
    fn combined(&self, operation: Operation, other: &Self) -> Result<V, Error> {
        let value = match self.conversion_from(other)? {
            Some(conversion) => combine_converted(&self.value, operation, &other.value, &conversion),
            None => self.value.__combine(operation, &other.value),
        };
        value.ok_or_else(out_of_range)
    }

    /// What takes `other` to the unit of `self`, if the two may meet; `None` where it is that very unit.
    pub(super) fn conversion_from(&self, other: &Self) -> Result<Option<ExactConversion>, Error> {
        if self.unit.is_written_as(&other.unit) {
            return self.check_kind(other).map(|()| None);
        }
        self.check_comparable(other)?;
        other.unit.conversion_to(&self.unit).map(Some)
    }

    /// Checks that both measure the same thing, by their units and by what is attached to them.
    pub(super) fn check_comparable(&self, other: &Self) -> Result<(), Error> {
        // Points on one scale compare whether a unit or a kind names it.
        if self.declared_scale().is_some_and(|scale| other.declared_scale() == Some(scale)) {
            return self.unit.check_dimension(&other.unit);
        }

        // Where both know their kind, the kinds that their units name no longer matter.
        let know_their_kinds = self.attached != Attached::Nothing && other.attached != Attached::Nothing;
        self.unit.check_against(&other.unit, !know_their_kinds)?;
        self.check_kind(other)
    }

    fn check_kind(&self, other: &Self) -> Result<(), Error> {
        // `3 Bq` from a text says by its unit that it is an Activity.
        let is_named_by_unit = [self, other].iter().any(|quantity| quantity.attached == Attached::Nothing)
            && !self.unit.kinds().is_empty()
            && self.unit.kinds().equals(other.unit.kinds());
        if self.kind() == other.kind() || is_named_by_unit {
            Ok(())
        } else {
            Err(error!(Kind, "they are not of one kind"))
        }
    }
}
