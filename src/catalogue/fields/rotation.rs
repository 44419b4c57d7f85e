// Datasheets leave the radian out of these units, so their symbols do too.
field! { rotation {
    tags Domain.Mechanical.Rotational;

    /// A frequency becomes one through [`angular_velocity`](crate::Quantity::angular_velocity).
    quantity AngularVelocity = Angle / Time, alias AngularFrequency {
        RADIAN_PER_SECOND = RADIAN / SECOND;
        DEGREE_PER_SECOND = DEGREE / SECOND, symbols "dps";
        RPM "rpm" = TURN / MINUTE, name "revolution per minute", method rpm, alias REVOLUTION_PER_MINUTE, symbols "RPM", prefixes large;
        REVOLUTION_PER_SECOND = TURN / SECOND, symbols "rps";
    }
    quantity AngularVelocitySquared = AngularVelocity^2 {
        SQUARE_RADIAN_PER_SECOND_SQUARED = RADIAN^2 / SECOND^2;
    }
    quantity AngularAcceleration = AngularVelocity / Time {
        RADIAN_PER_SECOND_SQUARED = RADIAN / SECOND^2;
        DEGREE_PER_SECOND_SQUARED = DEGREE / SECOND^2;
    }
    quantity AngularJerk = AngularAcceleration / Time {
        RADIAN_PER_SECOND_CUBED = RADIAN / SECOND^3;
    }
    quantity AngularAbsement = Angle * Time {
        RADIAN_SECOND = RADIAN * SECOND;
    }

    /// A force on a lever becomes one through [`torque_at`](crate::Quantity::torque_at).
    quantity Torque = Energy / Angle {
        NEWTON_METRE = NEWTON * METRE / RADIAN, hide_radians, symbols "Nm";
        MILLINEWTON_METRE = MILLINEWTON * METRE / RADIAN, hide_radians, symbols "mNm";
        KILONEWTON_METRE = KILONEWTON * METRE / RADIAN, hide_radians, symbols "kNm";
        NEWTON_CENTIMETRE = NEWTON * CENTIMETRE / RADIAN, hide_radians;
        JOULE_PER_RADIAN = JOULE / RADIAN;
        POUND_FOOT = POUND_FORCE * FOOT / RADIAN, hide_radians, symbols "lbft" "ftlb";
        POUND_INCH = POUND_FORCE * INCH / RADIAN, hide_radians;
        OUNCE_INCH = OUNCE_FORCE * INCH / RADIAN, hide_radians;
    }
    quantity MomentOfInertia = Torque / AngularAcceleration {
        KILOGRAM_SQUARE_METRE = KILOGRAM * METRE^2 / RADIAN^2, hide_radians;
        KILOGRAM_SQUARE_CENTIMETRE = KILOGRAM * CENTIMETRE^2 / RADIAN^2, hide_radians;
        GRAM_SQUARE_CENTIMETRE = GRAM * CENTIMETRE^2 / RADIAN^2, hide_radians;
        POUND_SQUARE_FOOT = POUND * FOOT^2 / RADIAN^2, hide_radians;
        POUND_SQUARE_INCH = POUND * INCH^2 / RADIAN^2, hide_radians;
    }
    quantity AngularMomentum = MomentOfInertia * AngularVelocity {
        JOULE_SECOND_PER_RADIAN = JOULE * SECOND / RADIAN;
        NEWTON_METRE_SECOND = NEWTON_METRE * SECOND;
    }
    /// Of an orbit, it is `position.cross(velocity).per_radian()`.
    quantity SpecificAngularMomentum = AngularMomentum / Mass {
        SQUARE_METRE_PER_SECOND_RADIAN = METRE^2 / (SECOND * RADIAN);
    }
    quantity TorsionalStiffness = Torque / Angle {
        NEWTON_METRE_PER_RADIAN = NEWTON_METRE / RADIAN;
        NEWTON_METRE_PER_DEGREE = NEWTON_METRE / DEGREE;
    }
    quantity RotationalDamping = Torque / AngularVelocity {
        NEWTON_METRE_SECOND_PER_RADIAN = NEWTON_METRE * SECOND / RADIAN;
    }
    quantity TorqueConstant = Torque / Current {
        NEWTON_METRE_PER_AMPERE = NEWTON_METRE / AMPERE;
        MILLINEWTON_METRE_PER_AMPERE = MILLINEWTON_METRE / AMPERE;
    }
    quantity BackEmfConstant = ElectricPotential / AngularVelocity, same_as TorqueConstant {
        VOLT_SECOND_PER_RADIAN = VOLT * SECOND / RADIAN;
    }
    quantity SpeedConstant = AngularVelocity / ElectricPotential, alias VelocityConstant {
        RADIAN_PER_SECOND_PER_VOLT = RADIAN / SECOND / VOLT;
        RPM_PER_VOLT = REVOLUTION_PER_MINUTE / VOLT, method rpm_per_volt;
    }
}}
