//! What a program can ask about a quantity at run time.
//!
//! Text, serde and run-time units serve every marker with one copy of their code, so they cannot work on types. Each marker
//! has a [`Description`] instead, which holds its name, its exponents and how it mixes with others.

use core::fmt;

use super::{Exponent, Exponents};

/// How a quantity takes part in arithmetic.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Class {
    /// By its exponents alone.
    Plain,
    /// Only by the `rule`s declared for it. The path of the declaring module tells kinds of one name apart.
    Kind(&'static str),
    /// As a temperature reading: a point whose origin is absolute, so that formulas may multiply by it.
    Reading,
    /// As a point on a scale whose origin is a convention.
    Point(&'static Points),
    /// By its exponents, and those of a user's bases.
    WithBase(&'static BaseFactor),
}

impl Class {
    /// Where a kind or points were declared.
    #[cfg(feature = "runtime")]
    pub(crate) fn module(self) -> &'static str {
        match self {
            Self::Kind(module) | Self::Point(&Points { module, .. }) => module,
            Self::Plain | Self::Reading | Self::WithBase(_) => "",
        }
    }
}

/// What is declared about one sort of points.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct Points {
    /// The path of the declaring module, which tells points of one name apart.
    pub module: &'static str,
    /// What two of them differ by.
    pub difference: &'static Description,
    /// Whether a unit of the difference can state a point, counted from the origin: an altitude in feet.
    pub takes_plain_units: bool,
}

/// A power of a user's base, times the rest of a dimension: the marker `With<Base, E, Rest>` as a value.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct BaseFactor {
    /// To typed text, a base is a kind that has no dimension, as information is.
    pub(crate) base: &'static Description,
    pub(crate) power: Exponent,
    pub(crate) rest: &'static Description,
}

/// The name, exponents and tags of a quantity.
///
/// ```
/// use units::prelude::*;
///
/// let enthalpy = Enthalpy::DESCRIPTION;
/// assert_eq!(enthalpy.name(), Some("Enthalpy"));
/// assert_eq!(enthalpy.exponents(), Energy::DESCRIPTION.exponents());
/// assert!(enthalpy.is_kind() && enthalpy.has_tag("Energy.StateFunction"));
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct Description {
    pub(crate) exponents: Exponents,
    pub(crate) class: Class,
    pub(crate) name: &'static str,
    pub(crate) tags: &'static [&'static str],
    #[cfg(feature = "runtime")]
    pub(crate) link: crate::runtime::declaration::Link,
}

impl Description {
    #[doc(hidden)]
    pub const fn __new(name: &'static str, exponents: Exponents, class: Class, tags: &'static [&'static str]) -> Self {
        Self {
            exponents,
            class,
            name,
            tags,
            #[cfg(feature = "runtime")]
            link: crate::runtime::declaration::Link::NONE,
        }
    }

    /// With the feature `runtime`, this links the description of a user's type to its rules and units. Generated code
    /// always calls it, so without that feature it exists and does nothing.
    #[cfg(not(feature = "runtime"))]
    #[doc(hidden)]
    pub const fn __declared_as<D>(self) -> Self {
        self
    }

    pub(crate) const fn unnamed(exponents: Exponents) -> Self {
        Self::__new("", exponents, Class::Plain, &[])
    }

    /// The name that compile errors show, if the dimension has one.
    pub const fn name(&self) -> Option<&'static str> {
        if self.name.is_empty() { None } else { Some(self.name) }
    }

    /// The exponents of the base dimensions.
    pub const fn exponents(&self) -> Exponents {
        self.exponents
    }

    /// Whether this is a [kind](crate::dim::Kind), which does not mix with its plain quantity.
    pub const fn is_kind(&self) -> bool {
        matches!(self.class, Class::Kind(_))
    }

    /// Whether both describe one type. Unlike `==`, it ignores tags, and the name of a plain dimension.
    pub(crate) fn is(&self, other: &Self) -> bool {
        self.exponents == other.exponents
            && match other.class {
                Class::Plain => matches!(self.class, Class::Plain),
                Class::Reading => self.is_reading(),
                _ => self.class == other.class && (!self.stands_apart() || self.name == other.name),
            }
    }

    /// Whether it is an absolute temperature.
    pub(crate) const fn is_reading(&self) -> bool {
        matches!(self.class, Class::Reading)
    }

    /// Whether it is a kind or points, whose name and not only its dimension says what it mixes with.
    pub(crate) const fn stands_apart(&self) -> bool {
        matches!(self.class, Class::Kind(_) | Class::Point(_))
    }

    /// What was declared about these points. It is `None` for any other quantity, and for absolute temperatures.
    pub(crate) const fn points(&self) -> Option<&'static Points> {
        if let Class::Point(points) = self.class { Some(points) } else { None }
    }

    /// For points that take the units of their difference, that difference: `Length` for an altitude.
    pub(crate) const fn counts_in(&self) -> Option<&'static Self> {
        match self.class {
            Class::Point(points) if points.takes_plain_units => Some(points.difference),
            _ => None,
        }
    }

    /// The outermost of the users' bases in it, if it has any.
    pub(crate) const fn first_base(&self) -> Option<&'static BaseFactor> {
        if let Class::WithBase(factor) = self.class { Some(factor) } else { None }
    }

    /// The users' bases in it, in the order in which they nest and print.
    pub(crate) fn bases(&self) -> impl Iterator<Item = &'static BaseFactor> + use<> {
        core::iter::successors(self.first_base(), |factor| factor.rest.first_base())
    }

    /// Dotted labels such as `Domain.Thermodynamic`. They never affect arithmetic.
    pub const fn tags(&self) -> &'static [&'static str] {
        self.tags
    }

    /// Whether the quantity has `tag` or one below it: `Domain` matches `Domain.Thermodynamic`.
    pub fn has_tag(&self, tag: &str) -> bool {
        self.tags.iter().any(|held| Self::tag_is_within(held, tag))
    }

    pub(crate) fn tag_is_within(tag: &str, group: &str) -> bool {
        tag.strip_prefix(group).is_some_and(|rest| rest.is_empty() || rest.starts_with('.'))
    }
}

/// Prints the name, or the exponents where there is none.
impl fmt::Display for Description {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self.name() {
            Some(name) => f.pad(name),
            None if self.first_base().is_none() => self.exponents.fmt(f),
            None => {
                for (index, factor) in self.bases().enumerate() {
                    write!(f, "{}{}", if index == 0 { "" } else { " " }, factor.base.name)?;
                    factor.power.write_suffix(false, f)?;
                }
                if self.exponents == Exponents::NONE { Ok(()) } else { write!(f, " {}", self.exponents) }
            }
        }
    }
}
