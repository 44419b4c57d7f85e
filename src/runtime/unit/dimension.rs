//! A dimension that may include a registry's own bases, such as a currency.

use alloc::sync::Arc;
use alloc::vec::Vec;
use core::cmp::Ordering;
use core::fmt;
use core::hash::{Hash, Hasher};

use crate::dimension::{Exponent, Exponents};
use crate::text::parse::{InWords, plain_named};

/// A base dimension. It is equal only to its own clones, whatever its symbol.
#[derive(Clone)]
pub(crate) struct Base(Arc<str>);

impl Base {
    fn identity(&self) -> (&str, usize) {
        (&self.0, self.0.as_ptr().addr())
    }
}

impl PartialEq for Base {
    fn eq(&self, other: &Self) -> bool {
        Arc::ptr_eq(&self.0, &other.0)
    }
}

impl Eq for Base {}

impl PartialOrd for Base {
    fn partial_cmp(&self, other: &Self) -> Option<Ordering> {
        Some(self.cmp(other))
    }
}

impl Ord for Base {
    fn cmp(&self, other: &Self) -> Ordering {
        self.identity().cmp(&other.identity())
    }
}

impl Hash for Base {
    fn hash<H: Hasher>(&self, state: &mut H) {
        self.0.hash(state);
    }
}

/// The most own bases in one unit. A registry may define any number.
const MAX_BASES: usize = 64;

#[derive(Clone, Default, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub(crate) struct Dimension {
    pub(crate) si: Exponents,
    /// Sorted, and without zeros.
    pub(crate) own: Vec<(Base, Exponent)>,
}

impl Dimension {
    pub(crate) fn of(si: Exponents) -> Self {
        Self { si, own: Vec::new() }
    }

    pub(crate) fn new_base(symbol: &str) -> Self {
        Self { si: Exponents::NONE, own: [(Base(symbol.into()), Exponent::ONE)].into() }
    }

    pub(crate) fn is_none(&self) -> bool {
        self.si == Exponents::NONE && self.own.is_empty()
    }

    pub(crate) fn is_base(&self) -> bool {
        let mut exponents =
            self.si.0.iter().chain(self.own.iter().map(|(_, exponent)| exponent)).filter(|e| !e.is_zero());
        exponents.next() == Some(&Exponent::ONE) && exponents.next().is_none()
    }

    pub(crate) fn times_power(mut self, si: &Exponents, own: &[(Base, Exponent)], power: Exponent) -> Option<Self> {
        self.si = self.si.times_power(si, power)?;
        for (base, exponent) in own {
            let added = exponent.times(power)?;
            match self.own.binary_search_by(|(known, _)| known.cmp(base)) {
                Ok(index) => self.own[index].1 = self.own[index].1.plus(added)?,
                Err(index) => self.own.insert(index, (base.clone(), added)),
            }
        }
        self.own.retain(|(_, exponent)| !exponent.is_zero());
        (self.own.len() <= MAX_BASES).then_some(self)
    }
}

/// Prints `a velocity`, or the exponents.
impl fmt::Display for Dimension {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        if let Some(named) = plain_named(&self.si).filter(|_| self.own.is_empty()) {
            return InWords(named).fmt(f);
        }
        f.write_str("of dimension")?;
        if self.si != Exponents::NONE {
            write!(f, " {}", self.si)?;
        }
        self.own.iter().try_for_each(|(base, exponent)| {
            write!(f, " {}", base.0)?;
            exponent.write_suffix(false, f)
        })
    }
}
