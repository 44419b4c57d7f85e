//! Where rotation meets straight-line geometry, and a radian or a turn comes or goes.
//!
//! Angle is a dimension, so ω × r is a velocity times a radian. Each formula such as v = ωr is a method that drops that radian.

use core::ops::{Div, Mul};

use num_traits::FloatConst;

use super::quantities::{
    Acceleration, Angle, AngularAcceleration, AngularVelocity, Force, Frequency, Length, Mass, MomentOfInertia,
    Pressure, SecondMomentOfArea, SpecificAngularMomentum, Time, Torque, TorsionalStiffness, Velocity,
};
use crate::quantity::Quantity;

/// Methods of the form `self × radius` or `self / radius`.
macro_rules! with_radius {
    ($($(#[$doc:meta])* $from:ident::$method:ident -> $to:ident, $op:ident $symbol:tt;)*) => {$(
        impl<V> $from<V> {
            $(#[$doc])*
            #[inline(always)]
            pub fn $method<W>(self, radius: Length<W>) -> $to<V::Output>
            where
                V: $op<W>,
            {
                Quantity::from_si(self.0 $symbol radius.0)
            }
        }
    )*};
}

with_radius! {
    /// s = rθ.
    Angle::arc_at -> Length, Mul *;
    /// θ = s/r.
    Length::angle_at -> Angle, Div /;
    /// v = ωr.
    AngularVelocity::velocity_at -> Velocity, Mul *;
    /// ω = v/r.
    Velocity::angular_velocity_at -> AngularVelocity, Div /;
    /// a = αr, along the circle.
    AngularAcceleration::acceleration_at -> Acceleration, Mul *;
    /// α = a/r, for an acceleration along the circle.
    Acceleration::angular_acceleration_at -> AngularAcceleration, Div /;
    /// τ = rF, for a force at right angles to the lever.
    Force::torque_at -> Torque, Mul *;
    /// F = τ/r.
    Torque::force_at -> Force, Div /;
}

impl<V: Mul<Output = V> + Clone> Mass<V> {
    /// I = mr², of a point mass.
    #[inline(always)]
    pub fn inertia_at(self, radius: Length<V>) -> MomentOfInertia<V> {
        Quantity::from_si(self.0 * radius.0.clone() * radius.0)
    }
}

impl<V: Mul<Output = V> + Clone> AngularVelocity<V> {
    /// a = ω²r, toward the centre.
    #[inline(always)]
    pub fn centripetal_at(self, radius: Length<V>) -> Acceleration<V> {
        Quantity::from_si(self.0.clone() * self.0 * radius.0)
    }

    /// h = r²ω, the angular momentum of each unit of mass.
    #[inline(always)]
    pub fn specific_momentum_at(self, radius: Length<V>) -> SpecificAngularMomentum<V> {
        Quantity::from_si(self.0 * radius.0.clone() * radius.0)
    }
}

impl<V: Mul<Output = V> + Div<Output = V> + Clone> SpecificAngularMomentum<V> {
    /// ω = h/r².
    #[inline(always)]
    pub fn angular_rate_at(self, radius: Length<V>) -> AngularVelocity<V> {
        Quantity::from_si(self.0 / (radius.0.clone() * radius.0))
    }
}

impl<V: Mul<Output = V> + Div<Output = V>> SecondMomentOfArea<V> {
    /// k = GJ/L, of a shaft with this polar moment. A torque over it is the twist.
    #[inline(always)]
    pub fn torsional_stiffness(self, shear_modulus: Pressure<V>, length: Length<V>) -> TorsionalStiffness<V> {
        Quantity::from_si(shear_modulus.0 * self.0 / length.0)
    }
}

impl<V: FloatConst + num_traits::Num> AngularVelocity<V> {
    /// f = ω/2π: turns per unit of time.
    #[inline(always)]
    pub fn frequency(self) -> Frequency<V> {
        Quantity::from_si(self.0 / V::TAU())
    }

    /// T = 2π/ω: the time that one turn takes.
    #[inline(always)]
    pub fn period(self) -> Time<V> {
        Quantity::from_si(V::TAU() / self.0)
    }
}

impl<V: FloatConst + num_traits::Num> Frequency<V> {
    /// ω = 2πf: one turn per cycle.
    #[inline(always)]
    pub fn angular_velocity(self) -> AngularVelocity<V> {
        Quantity::from_si(self.0 * V::TAU())
    }
}
