//! `Unit<D>`, the typed unit that users hold, and `UnitOf`, which says what it may measure.
//!
//! The methods work out the type of their result with the algebra of dimensions, and leave the value to `AnyUnit`.
//!
//! The kelvin measures both changes and absolute temperatures, but a degree of change such as `DELTA_CELSIUS` does not.
//! The parameter `Zero` tells them apart: it is `FromAbsoluteZero` for a unit that serves both, and otherwise `()`.

use core::marker::PhantomData;

use super::{AnyUnit, Measure, Prefix, Scale};
use crate::dimension::algebra::{DimDiv, DimMul, DimPow, DimSqrt};
use crate::dimension::base::{AbsoluteTemperature, TemperatureChange};
use crate::dimension::{Description, Exponent};

/// A unit of the quantity `D`. The constants in [`unit`](crate::unit) are of this type.
///
/// Units compose, and keep a symbol as they do. Compose in a `const`: there it costs nothing, and a
/// unit that cannot be made is a compile error.
///
/// ```
/// use units::unit::{FORTNIGHT, FURLONG, METRE};
/// use units::{Prefix, Unit, dim};
///
/// const SLOW: Unit<dim::Velocity> = FURLONG.per(FORTNIGHT);
/// const GIGAMETRE: Unit<dim::Length> = METRE.with_prefix(Prefix::Giga);
/// assert_eq!(SLOW.to_string(), "fur/fortnight");
/// assert_eq!(GIGAMETRE.of(2.0).si_value(), 2e9);
/// ```
///
/// # Panics
///
/// Composing panics if the result has more than eight distinct named units, or a size beyond the
/// range of `f64`. For units that come from input, use the parser or the `runtime` feature.
pub struct Unit<D, Zero = ()>(pub(crate) AnyUnit, PhantomData<fn() -> (D, Zero)>);

/// Marks the kelvin and the degree Rankine, which measure readings as well as changes.
pub enum FromAbsoluteZero {}

impl<D, Zero> Clone for Unit<D, Zero> {
    fn clone(&self) -> Self {
        *self
    }
}

impl<D, Zero> Copy for Unit<D, Zero> {}

/// Units are equal when they have the same size and the same zero, however they are written.
impl<D, Zero> PartialEq for Unit<D, Zero> {
    fn eq(&self, other: &Self) -> bool {
        self.scale() == other.scale() && self.0.conversion_to_si().offset() == other.0.conversion_to_si().offset()
    }
}

impl<D, Zero> Eq for Unit<D, Zero> {}

impl<D, Zero> Unit<D, Zero> {
    pub(crate) const fn from_any(unit: AnyUnit) -> Self {
        Self(unit, PhantomData)
    }

    /// The same unit without its type, for a list.
    pub const fn any(self) -> AnyUnit {
        self.0
    }

    /// The same unit as a `Unit<Other>`, for any quantity that it serves. So `KELVIN` can stand in a list
    /// with `CELSIUS`, or with `DELTA_FAHRENHEIT`, and a plain unit with those of a kind that takes it.
    ///
    /// ```
    /// use units::unit::{CELSIUS, FAHRENHEIT, KELVIN};
    ///
    /// let shown = [CELSIUS, FAHRENHEIT, KELVIN.measuring()].map(|unit| format!("{:.0}", CELSIUS.of(100.0).display(unit)));
    /// assert_eq!(shown, ["100 °C", "212 °F", "373 K"]);
    /// ```
    ///
    /// ```compile_fail,E0277
    /// # use units::unit::{CELSIUS, METRE};
    /// let _ = [CELSIUS, METRE.measuring()];
    /// ```
    pub const fn measuring<Other: Measure>(self) -> Unit<Other>
    where
        Self: UnitOf<Other>,
    {
        Unit::from_any(AnyUnit { measure: Other::DESCRIPTION, ..self.0 })
    }

    /// The exact size in coherent SI units.
    pub const fn scale(self) -> Scale {
        self.0.scale()
    }

    /// This unit with a prefix. On one that has a prefix already, the two combine.
    ///
    /// # Panics
    ///
    /// If the unit does not take that prefix, as the foot takes none.
    #[track_caller]
    #[must_use]
    pub const fn with_prefix(self, prefix: Prefix) -> Self {
        Self::from_any(self.0.with_prefix(prefix))
    }

    /// The product of two units. In it a degree is a change of temperature, as in [`per`](Self::per).
    #[track_caller]
    pub const fn times<R: Measure, Z>(self, other: Unit<R, Z>) -> Unit<<D::Difference as DimMul<R::Difference>>::Output>
    where
        D: Measure<Difference: DimMul<R::Difference, Output: Measure>>,
    {
        let measure = <D::Difference as DimMul<R::Difference>>::Output::DESCRIPTION;
        Unit::from_any(self.0.times_power(&other.0, Exponent::ONE, measure))
    }

    /// The quotient of two units.
    ///
    /// In it a degree is a change of temperature and not a reading, as it is in text. Likewise, the unit of any other
    /// [point](crate::points) is a step along its scale.
    ///
    /// ```
    /// use units::prelude::*;
    /// use units::unit::{CELSIUS, MINUTE};
    ///
    /// let rise: TemperatureChange = 3.0 * CELSIUS.per(MINUTE) * 10.minutes();
    /// assert_eq!(rise, 30.delta_celsius());
    /// ```
    #[track_caller]
    pub const fn per<R: Measure, Z>(self, other: Unit<R, Z>) -> Unit<<D::Difference as DimDiv<R::Difference>>::Output>
    where
        D: Measure<Difference: DimDiv<R::Difference, Output: Measure>>,
    {
        let measure = <D::Difference as DimDiv<R::Difference>>::Output::DESCRIPTION;
        Unit::from_any(self.0.times_power(&other.0, Exponent::whole(-1), measure))
    }

    /// This unit to the power `P`.
    #[track_caller]
    pub const fn powi<const P: i8>(self) -> Unit<D::Output>
    where
        D: DimPow<P, Output: Measure>,
    {
        Unit::from_any(self.0.power(Exponent::whole(P), D::Output::DESCRIPTION))
    }

    /// This unit to the power 2.
    #[track_caller]
    pub const fn squared<Out: Measure>(self) -> Unit<Out>
    where
        D: DimPow<2, Output = Out>,
    {
        self.powi::<2>()
    }

    /// This unit to the power 3.
    #[track_caller]
    pub const fn cubed<Out: Measure>(self) -> Unit<Out>
    where
        D: DimPow<3, Output = Out>,
    {
        self.powi::<3>()
    }

    /// One per this unit.
    #[track_caller]
    pub const fn recip<Out: Measure>(self) -> Unit<Out>
    where
        D: DimPow<-1, Output = Out>,
    {
        self.powi::<-1>()
    }

    /// The square root of this unit, as in V/√Hz.
    #[track_caller]
    pub const fn sqrt<Out: Measure>(self) -> Unit<Out>
    where
        D: DimSqrt<Output = Out>,
    {
        Unit::from_any(self.0.power(Exponent::HALF, Out::DESCRIPTION))
    }
}

/// A unit in which the quantity `D` can be read and written.
///
/// That is every `Unit<D>`. `KELVIN` and `RANKINE` also serve `AbsoluteTemperature`, and a kind
/// without units of its own takes those of its plain quantity.
#[diagnostic::on_unimplemented(message = "`{Self}` is not a unit of `{D}`", label = "expected a unit of `{D}`")]
pub trait UnitOf<D>: Copy {
    #[doc(hidden)]
    fn __as_any(&self) -> &AnyUnit;

    /// The description of `D`. The unit supplies it, so that callers need not add the bound `D: Measure`.
    #[doc(hidden)]
    #[inline(always)]
    fn __measure(&self) -> &'static Description {
        self.__as_any().measure
    }
}

#[diagnostic::do_not_recommend]
impl<D, Zero> UnitOf<D> for Unit<D, Zero> {
    #[inline(always)]
    fn __as_any(&self) -> &AnyUnit {
        &self.0
    }
}

#[diagnostic::do_not_recommend]
impl UnitOf<AbsoluteTemperature> for Unit<TemperatureChange, FromAbsoluteZero> {
    #[inline(always)]
    fn __as_any(&self) -> &AnyUnit {
        &self.0
    }

    #[inline(always)]
    fn __measure(&self) -> &'static Description {
        AbsoluteTemperature::DESCRIPTION
    }
}
