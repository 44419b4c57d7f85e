//! A pressure that counts from that of the air.

use core::fmt;
use core::ops::{Add, AddAssign, Deref, Sub, SubAssign};
use core::str::FromStr;

use approx::{AbsDiffEq, RelativeEq};
use num_traits::{Num, Zero};

use super::Gauge;
use crate::catalogue::quantities::{Dimensionless, Pressure};
use crate::dimension::Description;
use crate::metrology::{AnyUnit, Measure, UnitOf};
use crate::quantity::average::{Mean, OfNumbers};
use crate::quantity::{HasMarker, Quantity};
use crate::storage::{Number, Storage};
use crate::text::{ParseError, Printable};

/// A pressure above that of the surrounding air, as a tyre gauge shows it. It is a [point](crate::points): two differ
/// by a [`Pressure`], and it moves by one.
///
/// ```
/// use units::points::{GaugePressure, PSI_GAUGE};
/// use units::prelude::*;
///
/// let tyre: GaugePressure = "2.2 barg".parse()?;
/// assert_eq!(format!("{:.1}", tyre.display(PSI_GAUGE)), "31.9 psig");
/// assert_eq!(tyre.to_absolute(950.hectopascals()), 315.kilopascals());
/// # Ok::<(), units::text::ParseError>(())
/// ```
///
/// It dereferences to a `Quantity<Gauge>`, for methods such as `get`, `display` and `above_origin`. `From` converts both
/// ways, for what takes or gives any `Quantity`.
// Were this that `Quantity` itself, `total + pressure` could no longer infer the total: it might be a gauge pressure.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Hash)]
#[repr(transparent)]
#[must_use]
pub struct GaugePressure<V = f64>(pub(crate) Quantity<Gauge, V>);

impl GaugePressure {
    /// The name, exponents and tags of this quantity.
    pub const DESCRIPTION: &'static Description = Gauge::DESCRIPTION;
}

impl<V> GaugePressure<V> {
    /// `value` of `unit`.
    #[inline(always)]
    pub fn new(value: V, unit: impl UnitOf<Gauge>) -> Self
    where
        V: Storage,
    {
        Self(Quantity::new(value, unit))
    }

    /// This many pascals above the air's pressure.
    #[inline(always)]
    pub const fn from_si(value: V) -> Self {
        Self(Quantity::from_si(value))
    }

    /// What a gauge shows at `excess` above the air's pressure.
    #[inline(always)]
    pub const fn from_origin(excess: Pressure<V>) -> Self {
        Self(Quantity::from_origin(excess))
    }

    /// What a gauge shows for the `absolute` pressure, where the air has the pressure `air`.
    #[inline(always)]
    pub fn from_absolute(absolute: Pressure<V>, air: Pressure<V>) -> Self
    where
        V: Sub<Output = V>,
    {
        Self::from_origin(absolute - air)
    }

    /// The absolute pressure, where the air has the pressure `air`.
    #[inline(always)]
    pub fn to_absolute(self, air: Pressure<V>) -> Pressure<V>
    where
        V: Add<Output = V>,
    {
        self.0.above_origin() + air
    }

    /// As [`Quantity::parse_in`], which links no units but `units`.
    #[inline]
    pub fn parse_in(text: &str, units: &[AnyUnit]) -> Result<Self, ParseError>
    where
        V: Number,
    {
        Quantity::parse_in(text, units).map(Self)
    }

    /// As [`Quantity::mean`].
    pub fn mean(values: impl IntoIterator<Item = Self>) -> Option<Self>
    where
        V: Mean<OfNumbers>,
    {
        Quantity::mean(values.into_iter().map(|value| value.0)).map(Self)
    }

    /// As [`Quantity::lerp`].
    pub fn lerp(self, end: Self, fraction: impl Into<Dimensionless<V>>) -> Self
    where
        V: Num + Clone,
    {
        Self(self.0.lerp(end.0, fraction))
    }
}

impl<V: PartialOrd> GaugePressure<V> {
    /// As [`Quantity::min`].
    #[inline]
    pub fn min(self, other: Self) -> Self {
        Self(self.0.min(other.0))
    }

    /// As [`Quantity::max`].
    #[inline]
    pub fn max(self, other: Self) -> Self {
        Self(self.0.max(other.0))
    }

    /// As [`Quantity::clamp`].
    #[inline]
    #[track_caller]
    pub fn clamp(self, min: Self, max: Self) -> Self {
        Self(self.0.clamp(min.0, max.0))
    }
}

impl<V> Deref for GaugePressure<V> {
    type Target = Quantity<Gauge, V>;

    #[inline(always)]
    fn deref(&self) -> &Self::Target {
        &self.0
    }
}

#[diagnostic::do_not_recommend]
impl<V> From<Quantity<Gauge, V>> for GaugePressure<V> {
    #[inline(always)]
    fn from(quantity: Quantity<Gauge, V>) -> Self {
        Self(quantity)
    }
}

#[diagnostic::do_not_recommend]
impl<V> From<GaugePressure<V>> for Quantity<Gauge, V> {
    #[inline(always)]
    fn from(gauge: GaugePressure<V>) -> Self {
        gauge.0
    }
}

/// So that `define!` can give it more units.
#[diagnostic::do_not_recommend]
impl<V> HasMarker for GaugePressure<V> {
    type Marker = Gauge;
}

macro_rules! moves {
    ($($op:ident $method:ident $assign:ident $assign_method:ident;)*) => {$(
        #[diagnostic::do_not_recommend]
        impl<V: $op<Output = V>> $op<Pressure<V>> for GaugePressure<V> {
            type Output = Self;

            #[inline(always)]
            fn $method(self, change: Pressure<V>) -> Self {
                Self::from_origin(self.0.above_origin().$method(change))
            }
        }

        #[diagnostic::do_not_recommend]
        impl<V: $assign> $assign<Pressure<V>> for GaugePressure<V> {
            #[inline(always)]
            fn $assign_method(&mut self, change: Pressure<V>) {
                self.0.0.$assign_method(change.0);
            }
        }
    )*};
}

moves! {
    Add add AddAssign add_assign;
    Sub sub SubAssign sub_assign;
}

// There is no such impl for `&GaugePressure`. With one, `pressure + &text.parse()?` could not infer what to parse.
#[diagnostic::do_not_recommend]
impl<V: Add<Output = V>> Add<GaugePressure<V>> for Pressure<V> {
    type Output = GaugePressure<V>;

    #[inline(always)]
    fn add(self, gauge: GaugePressure<V>) -> GaugePressure<V> {
        gauge + self
    }
}

#[diagnostic::do_not_recommend]
impl<V: Sub<Output = V>> Sub for GaugePressure<V> {
    type Output = Pressure<V>;

    #[inline(always)]
    fn sub(self, other: Self) -> Pressure<V> {
        self.0 - other.0
    }
}

macro_rules! formats {
    ($($format:ident: $bound:path;)*) => {$(
        impl<V: $bound> fmt::$format for GaugePressure<V> {
            fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
                fmt::$format::fmt(&self.0, f)
            }
        }
    )*};
}

formats! {
    Display: Printable;
    LowerExp: Printable;
    Debug: fmt::Debug;
}

impl<V: Number> FromStr for GaugePressure<V> {
    type Err = ParseError;

    #[inline]
    fn from_str(text: &str) -> Result<Self, ParseError> {
        text.parse().map(Self)
    }
}

impl<V: AbsDiffEq<Epsilon: Zero>> AbsDiffEq for GaugePressure<V> {
    type Epsilon = Pressure<V::Epsilon>;

    fn default_epsilon() -> Self::Epsilon {
        Pressure::<V>::default_epsilon()
    }

    fn abs_diff_eq(&self, other: &Self, epsilon: Self::Epsilon) -> bool {
        self.0.abs_diff_eq(&other.0, epsilon)
    }
}

impl<V: RelativeEq<Epsilon: Zero>> RelativeEq for GaugePressure<V> {
    fn default_max_relative() -> Self::Epsilon {
        Pressure::<V>::default_max_relative()
    }

    fn relative_eq(&self, other: &Self, epsilon: Self::Epsilon, max_relative: Self::Epsilon) -> bool {
        self.0.relative_eq(&other.0, epsilon, max_relative)
    }
}
