//! A dimension that may include a user's bases, such as a currency.
//!
//! `Exponents` has eight fixed axes, and a registry may add any number of further ones. Those are kept in a list beside
//! it.

use alloc::vec::Vec;
use core::cmp::Ordering;
use core::fmt;
use core::hash::{Hash, Hasher};

use crate::dimension::{BaseFactor, Class, Description, Exponent, Exponents};
use crate::runtime::sync::Arc;
use crate::text::for_runtime::{in_words, plain_quantity};

/// A user's base dimension.
#[derive(Clone)]
pub(crate) enum UserBase {
    /// One of a registry, by its symbol. The address counts too, so the `EUR` of two registries are two bases.
    Defined(Arc<str>),
    /// One of a `define!`.
    Declared(&'static Description),
}

impl UserBase {
    fn name(&self) -> &str {
        self.identity().0
    }

    /// A key to compare and order bases by: the name, the declaring module, and the address of a defined base.
    fn identity(&self) -> (&str, &str, usize) {
        match self {
            Self::Defined(symbol) => (symbol, "", symbol.as_ptr().addr()),
            Self::Declared(Description { name, class: Class::Kind(module), .. }) => (name, module, 0),
            Self::Declared(base) => (base.name, "", 0),
        }
    }
}

impl PartialEq for UserBase {
    fn eq(&self, other: &Self) -> bool {
        self.identity() == other.identity()
    }
}

impl Eq for UserBase {}

impl PartialOrd for UserBase {
    fn partial_cmp(&self, other: &Self) -> Option<Ordering> {
        Some(self.cmp(other))
    }
}

impl Ord for UserBase {
    fn cmp(&self, other: &Self) -> Ordering {
        self.identity().cmp(&other.identity())
    }
}

impl Hash for UserBase {
    fn hash<H: Hasher>(&self, state: &mut H) {
        self.name().hash(state);
    }
}

/// The most user's bases in one unit. A registry may define any number.
const MAX_BASES: usize = 64;

#[derive(Clone, Default, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub(crate) struct FullDimension {
    pub(crate) si: Exponents,
    /// Sorted, and without zeros.
    pub(crate) user_bases: Vec<(UserBase, Exponent)>,
}

impl FullDimension {
    pub(crate) fn of(si: Exponents) -> Self {
        Self { si, user_bases: Vec::new() }
    }

    pub(crate) fn described(description: &Description) -> Self {
        let base = |factor: &BaseFactor| (UserBase::Declared(factor.base), factor.power);
        let mut user_bases: Vec<_> = description.all_bases().map(base).collect();
        user_bases.sort_unstable();
        Self { si: description.exponents, user_bases }
    }

    pub(crate) fn new_base(symbol: &str) -> Self {
        Self { si: Exponents::NONE, user_bases: [(UserBase::Defined(symbol.into()), Exponent::ONE)].into() }
    }

    /// Whether it is that of a pure number.
    pub(crate) fn is_none(&self) -> bool {
        self.si == Exponents::NONE && self.user_bases.is_empty()
    }

    pub(crate) fn has(&self, base: &UserBase) -> bool {
        self.user_bases.iter().any(|(known, _)| known == base)
    }

    /// Whether it is a single base to the first power.
    pub(crate) fn is_base(&self) -> bool {
        let mut exponents =
            self.si.0.iter().chain(self.user_bases.iter().map(|(_, exponent)| exponent)).filter(|e| !e.is_zero());
        exponents.next() == Some(&Exponent::ONE) && exponents.next().is_none()
    }

    /// `self × other^power`; `None` if an exponent overflows or there are too many bases.
    pub(crate) fn times_power(mut self, other: &Self, power: Exponent) -> Option<Self> {
        self.si = self.si.times_power(&other.si, power)?;
        for (base, exponent) in &other.user_bases {
            let added = exponent.times(power)?;
            match self.user_bases.binary_search_by(|(known, _)| known.cmp(base)) {
                Ok(index) => self.user_bases[index].1 = self.user_bases[index].1.plus(added)?,
                Err(index) => self.user_bases.insert(index, (base.clone(), added)),
            }
        }
        self.user_bases.retain(|(_, exponent)| !exponent.is_zero());
        (self.user_bases.len() <= MAX_BASES).then_some(self)
    }
}

/// Prints `a velocity`, or the exponents.
impl fmt::Display for FullDimension {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        if let Some(named) = plain_quantity(&self.si).filter(|_| self.user_bases.is_empty()) {
            return in_words(named).fmt(f);
        }
        f.write_str("of dimension")?;
        if self.si != Exponents::NONE {
            write!(f, " {}", self.si)?;
        }
        self.user_bases.iter().try_for_each(|(base, exponent)| {
            write!(f, " {}", base.name())?;
            exponent.write_suffix(false, f)
        })
    }
}
