//! Sums and differences.

use alloc::format;

use super::value::{Operation, combine_converted};
use super::{Attached, Quantity, Value, out_of_range};
use crate::runtime::Error;
use crate::runtime::error::error;
use crate::runtime::rule::RuleOperand;
use crate::runtime::unit::ExactConversion;
use crate::runtime::unit::Sense;

impl<V: Value> Quantity<V> {
    /// The sum, in the unit of `self`; or of `other`, if only that is a reading.
    pub fn checked_add(&self, other: &Self) -> Result<Self, Error> {
        let sum = self.with_points(Operation::Add, other).unwrap_or_else(|| {
            match (self.unit.is_reading(), other.unit.is_reading()) {
                (true, true) => Err(error!(Reading, "readings on a scale do not add up; write a change with `Δ`")),
                (false, true) => other.moved_by(Operation::Add, self),
                (_, false) => self.moved_by(Operation::Add, other),
            }
        });
        sum.map_err(|error| error.reworded(|why| format!("cannot add `{other:?}` to `{self:?}`: {why}")))
    }

    /// The difference, in the unit of `self`. Two readings differ by a change.
    pub fn checked_sub(&self, other: &Self) -> Result<Self, Error> {
        let of_points = self.with_points(Operation::Subtract, other);
        let difference = of_points.unwrap_or_else(|| match (self.unit.sense(), other.unit.sense()) {
            (_, Sense::Reading) => self.combined(Operation::Subtract, other).map(|value| Self {
                value,
                unit: self.unit.with_sense(Sense::Change),
                attached: self.attached.clone(),
            }),
            (Sense::Reading, Sense::Amount) => self.unit.check_dimension(&other.unit).and(Err(error!(
                Reading,
                "`{0}` could be a reading or a change; write `Δ{0}`, or convert it to `{1}`", other.unit, self.unit
            ))),
            _ => self.moved_by(Operation::Subtract, other),
        });
        difference.map_err(|error| error.reworded(|why| format!("cannot subtract `{other:?}` from `{self:?}`: {why}")))
    }

    /// Adds or subtracts an amount, which is converted as a step.
    fn moved_by(&self, operation: Operation, step: &Self) -> Result<Self, Error> {
        let value = if self.unit.is_reading() {
            self.unit.check_dimension(&step.unit)?;
            self.check_kind(step)?;
            let conversion = step.unit.conversion_to(&self.unit)?.without_offset();
            combine_converted(&self.value, operation, &step.value, &conversion).ok_or_else(out_of_range)?
        } else if self.adds_plain(step) {
            self.combined(operation, &Self { attached: self.attached.clone(), ..step.clone() })?
        } else {
            self.combined(operation, step)?
        };
        Ok(Self { value, unit: self.unit.clone(), attached: self.attached.clone() })
    }

    /// Whether its kind was declared with `adds_plain`, and `step` is the quantity that this lets it take.
    fn adds_plain(&self, step: &Self) -> bool {
        let Some(added) = self.kind().and_then(|kind| kind.id.added_quantity()) else { return false };
        let names_a_kind = step.attached == Attached::Nothing && !step.unit.kinds().is_empty();
        !names_a_kind && step.operand(false) == RuleOperand::declared(added)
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

    pub(super) fn check_comparable(&self, other: &Self) -> Result<(), Error> {
        if self.sort().is_some_and(|sort| other.sort() == Some(sort)) {
            return self.unit.check_dimension(&other.unit);
        }
        let are_settled = self.attached != Attached::Nothing && other.attached != Attached::Nothing;
        self.unit.check_against(&other.unit, !are_settled)?;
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
