//! Sizes a DC motor and gearbox for an indexing conveyor: speed, torque, current, voltage and winding temperature.

use units::prelude::*;
use units::unit::{CELSIUS, GRAM_SQUARE_CENTIMETRE, MILLINEWTON_METRE, PER_KELVIN, RPM};

const COPPER_COEFFICIENT: TemperatureCoefficient = PER_KELVIN.of(0.00393);
const DATASHEET_TEMPERATURE: AbsoluteTemperature = CELSIUS.of(25.0);
const AMBIENT: AbsoluteTemperature = CELSIUS.of(40.0);
const GEARBOX_EFFICIENCY: f64 = 0.85;

struct Sizing {
    speed: AngularVelocity,
    reflected_inertia: MomentOfInertia,
    peak_torque: Torque,
    rms_current: Current,
    peak_voltage: Voltage,
    copper_loss: Power,
    winding: AbsoluteTemperature,
}

/// Gives `None` on thermal runaway, where the loss grows faster with temperature than the cooling does.
fn size(gear_ratio: f64) -> Option<Sizing> {
    let torque_constant = 60.3.millinewton_metres_per_ampere();
    let (cold_resistance, thermal_resistance) = (1.16.ohms(), 6.6.kelvin_per_watt());
    let rotor_inertia = 138.gram_square_centimetres();

    let (load, drag) = (40.kilograms(), 60.newtons());
    let (belt_speed, drum_radius) = (1.2.metres_per_second(), 40.millimetres());
    // The belt coasts to a stop, so the motor is off for the rest of the cycle.
    let (ramp, cruise, cycle) = (0.5.seconds(), 4.seconds(), 10.seconds());

    let speed = belt_speed.angular_velocity_at(drum_radius) * gear_ratio;
    let reflected_inertia = load.inertia_at(drum_radius) / gear_ratio.powi(2);
    let cruise_torque = drag.torque_at(drum_radius) / (gear_ratio * GEARBOX_EFFICIENCY);
    let peak_torque = cruise_torque + (rotor_inertia + reflected_inertia / GEARBOX_EFFICIENCY) * speed / ramp;
    let rms_torque = ((peak_torque.squared() * ramp + cruise_torque.squared() * cruise) / cycle).sqrt();
    let rms_current = rms_torque / torque_constant;

    // The resistance is linear in temperature, so the heat balance has a closed form.
    let resistance_at = |winding| cold_resistance * (1.0 + COPPER_COEFFICIENT * (winding - DATASHEET_TEMPERATURE));
    let feedback = rms_current.squared() * cold_resistance * thermal_resistance * COPPER_COEFFICIENT;
    if feedback >= 1.0 {
        return None;
    }
    let winding = AMBIENT + rms_current.squared() * resistance_at(AMBIENT) * thermal_resistance / (1.0 - feedback);
    let copper_loss = rms_current.squared() * resistance_at(winding);

    // The torque constant is also the back-EMF constant.
    let back_emf = torque_constant * speed;
    let peak_voltage = back_emf + peak_torque / torque_constant * resistance_at(winding);
    Some(Sizing { speed, reflected_inertia, peak_torque, rms_current, peak_voltage, copper_loss, winding })
}

fn main() {
    let (supply, winding_limit) = (48.volts(), 155.celsius());
    println!("ratio     speed  load inertia peak torque     rms  voltage     loss   winding");
    for gear_ratio in [5.0, 12.0, 18.0, 26.0] {
        let Some(sizing) = size(gear_ratio) else {
            println!("{gear_ratio:>3}:1  thermal runaway");
            continue;
        };
        let verdict = if sizing.winding > winding_limit {
            "too hot"
        } else if sizing.peak_voltage > supply {
            "needs a higher supply"
        } else {
            "fits"
        };
        println!(
            "{gear_ratio:>3}:1 {:>9.0} {:>13.0} {:>11.0} {:>7.2} {:>8.1} {:>8.1} {:>9.0}  {verdict}",
            sizing.speed.display(RPM),
            sizing.reflected_inertia.display(GRAM_SQUARE_CENTIMETRE),
            sizing.peak_torque.display(MILLINEWTON_METRE),
            sizing.rms_current,
            sizing.peak_voltage,
            sizing.copper_loss,
            sizing.winding.display(CELSIUS),
        );
    }
}

#[test]
fn matches_the_heat_balance_iterated_on_bare_floats() {
    use units::approx::assert_abs_diff_eq;

    let sizing = size(18.0).unwrap();
    assert_abs_diff_eq!(sizing.speed, 5156.62.rpm(), epsilon = 0.01.rpm());
    assert_abs_diff_eq!(sizing.peak_torque, 422.747.millinewton_metres(), epsilon = 0.001.millinewton_metres());
    assert_abs_diff_eq!(sizing.peak_voltage, 42.758.volts(), epsilon = 1.millivolts());
    assert_abs_diff_eq!(sizing.copper_loss, 7.511.watts(), epsilon = 1.milliwatts());
    assert_abs_diff_eq!(sizing.winding, 89.572.celsius(), epsilon = 0.001.delta_celsius());
    assert!(size(5.0).is_none());
}
