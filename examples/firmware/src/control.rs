//! One step of a PI controller that heats toward a set-point, read from a 12-bit ADC and a sensor
//! that gives 500 mV at 0 °C and 10 mV more per kelvin.
//!
//! The bare versions are there to be measured against.

/// In integers.
pub mod integer {
    use units::prelude::*;
    use units::storage::{Milli, Scaled};

    type Whole = Scaled<i32, 0>;
    pub type Reading = AbsoluteTemperature<Milli<i32>>;
    pub type Heat = Power<Milli<i32>>;

    const REFERENCE: Voltage<Milli<i32>> = Quantity::from_si(Milli::new(3300));
    const AT_FREEZING: Voltage<Milli<i32>> = Quantity::from_si(Milli::new(500));
    const FREEZING: Reading = Quantity::from_si(Milli::new(273_150));
    const SLOPE: units::Quotient<TemperatureChange<Whole>, Voltage<Whole>> = Quantity::from_si(Whole::new(100));
    const GAIN: ThermalConductance<Whole> = Quantity::from_si(Whole::new(8));
    const FULL: Heat = Quantity::from_si(Milli::new(50_000));

    pub fn voltage(counts: u16) -> Voltage<Milli<i32>> {
        REFERENCE * i32::from(counts) / 4095
    }

    pub fn temperature(counts: u16) -> Reading {
        FREEZING + (voltage(counts) - AT_FREEZING) * SLOPE
    }

    pub fn step(counts: u16, set_point: Reading, integral: &mut Heat) -> Heat {
        let push = GAIN * (set_point - temperature(counts));
        *integral = (*integral + push / 16).clamp(Heat::ZERO, FULL);
        (push + *integral).clamp(Heat::ZERO, FULL)
    }

    pub fn bare_step(counts: u16, set_point: i32, integral: &mut i32) -> i32 {
        let temperature = 273_150 + (3300 * i32::from(counts) / 4095 - 500) * 100;
        let push = 8 * (set_point - temperature);
        *integral = (*integral + push / 16).clamp(0, 50_000);
        (push + *integral).clamp(0, 50_000)
    }
}

/// In `f32`, which the M4F has in hardware.
pub mod float {
    use units::prelude::*;
    use units::unit::{KELVIN, MILLIVOLT};

    pub fn step(counts: u16, set_point: AbsoluteTemperature<f32>, integral: &mut Power<f32>) -> Power<f32> {
        let voltage = 3.3_f32.volts() * f32::from(counts) / 4095.0;
        let temperature =
            0_f32.celsius() + (voltage - 500_f32.millivolts()) * const { KELVIN.per(MILLIVOLT).of_f32(0.1) };
        let push = 8_f32.watts_per_kelvin() * (set_point - temperature);
        *integral = (*integral + push / 16.0).clamp(Power::ZERO, 50_f32.watts());
        (push + *integral).clamp(Power::ZERO, 50_f32.watts())
    }

    pub fn bare_step(counts: u16, set_point: f32, integral: &mut f32) -> f32 {
        let temperature = 273.15 + (3.3 * f32::from(counts) / 4095.0 - 0.5) * 100.0;
        let push = 8.0 * (set_point - temperature);
        *integral = (*integral + push / 16.0).clamp(0.0, 50.0);
        (push + *integral).clamp(0.0, 50.0)
    }
}
