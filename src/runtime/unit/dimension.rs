//! A dimension that may include a user's own bases, such as a currency.

use alloc::vec::Vec;
use core::cmp::Ordering;
use core::fmt;
use core::hash::{Hash, Hasher};

use crate::dimension::{BaseFactor, Class, Description, Exponent, Exponents};
use crate::runtime::sync::Arc;
use crate::text::for_runtime::{in_words, plain_quantity};

/// A user's base dimension.
#[derive(Clone)]
pub(crate) enum Base {
    /// One of a registry, by its symbol. It is equal only to its own clones.
    Defined(Arc<str>),
    /// One of a `define!`.
    Declared(&'static Description),
}

impl Base {
    fn name(&self) -> &str {
        self.identity().0
    }

    fn identity(&self) -> (&str, &str, usize) {
        match self {
            Self::Defined(symbol) => (symbol, "", symbol.as_ptr().addr()),
            Self::Declared(Description { name, class: Class::Kind(module), .. }) => (name, module, 0),
            Self::Declared(base) => (base.name, "", 0),
        }
    }
}

impl PartialEq for Base {
    fn eq(&self, other: &Self) -> bool {
        self.identity() == other.identity()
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
        self.name().hash(state);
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

    pub(crate) fn described(description: &Description) -> Self {
        let base = |factor: &BaseFactor| (Base::Declared(factor.base), factor.power);
        let mut own: Vec<_> = description.all_bases().map(base).collect();
        own.sort_unstable();
        Self { si: description.exponents, own }
    }

    pub(crate) fn new_base(symbol: &str) -> Self {
        Self { si: Exponents::NONE, own: [(Base::Defined(symbol.into()), Exponent::ONE)].into() }
    }

    pub(crate) fn is_none(&self) -> bool {
        self.si == Exponents::NONE && self.own.is_empty()
    }

    pub(crate) fn has(&self, base: &Base) -> bool {
        self.own.iter().any(|(own, _)| own == base)
    }

    pub(crate) fn is_base(&self) -> bool {
        let mut exponents =
            self.si.0.iter().chain(self.own.iter().map(|(_, exponent)| exponent)).filter(|e| !e.is_zero());
        exponents.next() == Some(&Exponent::ONE) && exponents.next().is_none()
    }

    pub(crate) fn times_power(mut self, other: &Self, power: Exponent) -> Option<Self> {
        self.si = self.si.times_power(&other.si, power)?;
        for (base, exponent) in &other.own {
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
        if let Some(named) = plain_quantity(&self.si).filter(|_| self.own.is_empty()) {
            return in_words(named).fmt(f);
        }
        f.write_str("of dimension")?;
        if self.si != Exponents::NONE {
            write!(f, " {}", self.si)?;
        }
        self.own.iter().try_for_each(|(base, exponent)| {
            write!(f, " {}", base.name())?;
            exponent.write_suffix(false, f)
        })
    }
}
