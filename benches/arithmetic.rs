//! Typed arithmetic against bare `f64`. With `--profile dev` it measures a debug build.

#[path = "support/kernels.rs"]
mod kernels;
#[path = "support/ratio.rs"]
mod ratio;

use std::cell::RefCell;
use std::hint::black_box;
use std::process::ExitCode;

use criterion::Criterion;
use kernels::*;
use units::level::{Attenuation, Gain, Level};
use units::points::GaugePressure;
use units::prelude::*;

fn pair<A, B>(
    criterion: &mut Criterion,
    title: &str,
    mut typed: impl FnMut() -> A,
    mut bare: impl FnMut() -> B,
) -> bool {
    if cfg!(debug_assertions) {
        let level = option_env!("CARGO_PROFILE_DEV_OPT_LEVEL").unwrap_or("0");
        let bar = if level == "0" { 2.5 } else { 1.05 };
        return ratio::compare(&format!("{title}, opt-level {level}"), bar, typed, bare);
    }
    let mut group = criterion.benchmark_group(title);
    group.bench_function("typed", |bencher| bencher.iter(&mut typed));
    group.bench_function("bare", |bencher| bencher.iter(&mut bare));
    group.finish();
    ratio::compare(title, 1.03, typed, bare)
}

#[allow(unsafe_code, reason = "this benchmark runs without the bytemuck feature")]
fn as_lengths(numbers: &mut [f64]) -> &mut [Length] {
    // SAFETY: `Length` is `repr(transparent)` over `f64`, and every value of one is a value of the other.
    unsafe { std::slice::from_raw_parts_mut(numbers.as_mut_ptr().cast(), numbers.len()) }
}

fn main() -> ExitCode {
    let criterion = &mut Criterion::default().configure_from_args();
    let (mass, flow, exhaust, step) = black_box((1.32e6, 5e3, 3700.0, 0.01));
    let mut holds = pair(
        criterion,
        "rocket",
        || {
            typed_rocket(
                mass.kilograms(),
                flow.kilograms_per_second(),
                exhaust.metres_per_second(),
                step.seconds(),
                10_000,
            )
        },
        || bare_rocket(mass, flow, exhaust, step, 10_000),
    );

    let position = |index: u8| [1.0, f64::from(index), f64::from(index % 7)].map(|x| x * 1e9);
    let mut bare: Vec<_> =
        (0..64).map(|index| BareBody { position: position(index), velocity: [0.0; 3], mass }).collect();
    let to_typed = |body: &BareBody| TypedBody {
        position: body.position.map(Length::from_si),
        velocity: [Velocity::ZERO; 3],
        mass: mass.kilograms(),
    };
    let mut typed: Vec<_> = bare.iter().map(to_typed).collect();
    holds &=
        pair(criterion, "n-body step", || typed_bodies(&mut typed, step.seconds()), || bare_bodies(&mut bare, step));

    let heights: Vec<f64> = (0..10_000).map(|index| f64::from(index % 97)).collect();
    let path: Vec<_> = heights.iter().map(|&height| Altitude::from_si(height)).collect();
    holds &= pair(
        criterion,
        "points along a path",
        || typed_points(black_box(&path), path[1], GaugePressure::from_si(mass), PressureGradient::from_si(flow)),
        || bare_points(black_box(&heights), heights[1], mass, flow),
    );

    // Only arithmetic has a bar in a debug build.
    if !cfg!(debug_assertions) {
        let feet: Vec<f64> = (0..100_000).map(f64::from).collect();
        // Both write to one buffer, or its place in memory would decide the ratio.
        let output = RefCell::new(vec![0.0; feet.len()]);
        holds &= pair(
            criterion,
            "slice conversion",
            || typed_convert(&feet, as_lengths(&mut output.borrow_mut())),
            || bare_convert(&feet, &mut output.borrow_mut()),
        );

        let (spans, bare_spans) = (vec![80.kilometres(); 1000], vec![8e4; 1000]);
        let (mut typed, mut bare) = (vec![Gain::ZERO; 1000], vec![0.0; 1000]);
        let (sent, needed, gain, fibre) = black_box((3.0, -28.0, 16.0, 2e-4));
        holds &= pair(
            criterion,
            "margins in decibels",
            || {
                let (sent, needed) = (Level::from_dbm(sent), Level::from_dbm(needed));
                let (gain, fibre) = (Gain::from_decibels(gain), Attenuation::from_decibels_per_metre(fibre));
                typed_margins(sent, needed, gain, fibre, &spans, &mut typed);
            },
            || bare_margins(sent, needed, gain, fibre, &bare_spans, &mut bare),
        );
    }
    if holds { ExitCode::SUCCESS } else { ExitCode::FAILURE }
}
