//! The units from `define!` that a system prints in.
//!
//! What a system prints must parse back, and the parser's catalogue lacks a user's units. So a parser that is given a
//! system collects the first 32 of them.

use super::UnitSystem;
use crate::metrology::Definition;

const MOST: usize = 32;

/// A parser may outlive the system that it was given, so it keeps these by value.
#[derive(Clone, Copy, Debug)]
pub(crate) struct UsersUnits {
    units: [&'static Definition; MOST],
    count: usize,
}

impl UsersUnits {
    /// `None` if `system` has none.
    pub(crate) const fn of(system: &UnitSystem<'_>) -> Option<Self> {
        let mut found = None;
        let mut next = Some(system);
        // The built-in levels come last, and have none.
        while let Some(UnitSystem { units, parent, habits: None, .. }) = next {
            let mut rest = *units;
            while let [unit, others @ ..] = rest {
                let mut index = 0;
                while let Some(term) = unit.terms.get(index) {
                    Self::add(&mut found, term.atom);
                    index += 1;
                }
                rest = others;
            }
            next = *parent;
        }
        found
    }

    const fn add(found: &mut Option<Self>, unit: &'static Definition) {
        match found {
            _ if !unit.is_users => {}
            None => *found = Some(Self { units: [unit; MOST], count: 1 }),
            Some(found) if found.count < MOST && !found.has(unit) => {
                found.units[found.count] = unit;
                found.count += 1;
            }
            Some(_) => {}
        }
    }

    const fn has(&self, unit: &Definition) -> bool {
        let mut index = 0;
        while index < self.count && !self.units[index].is(unit) {
            index += 1;
        }
        index < self.count
    }

    pub(crate) fn as_slice(&self) -> &[&'static Definition] {
        self.units.get(..self.count).unwrap_or_default()
    }
}
