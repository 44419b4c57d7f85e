//! Times two pieces of work in turns, so that a noisy machine slows both alike.

use std::hint::black_box;
use std::time::{Duration, Instant};

const ROUNDS: usize = 200;

fn timed<T>(repeats: u32, work: &mut impl FnMut() -> T) -> Duration {
    let start = Instant::now();
    for _ in 0..repeats {
        black_box(work());
    }
    start.elapsed()
}

/// Prints the ratio of the best times, and returns whether it is within `bar`.
pub fn compare<A, B>(title: &str, bar: f64, mut ours: impl FnMut() -> A, mut reference: impl FnMut() -> B) -> bool {
    let repeats = (0..20)
        .map(|power| 1 << power)
        .find(|&repeats| timed(repeats, &mut ours) > Duration::from_millis(1))
        .unwrap_or(1 << 20);
    let rounds = if timed(1, &mut ours) > Duration::from_millis(20) { 7 } else { ROUNDS };
    let (mut best, mut best_reference) = (Duration::MAX, Duration::MAX);
    for _ in 0..rounds {
        best = best.min(timed(repeats, &mut ours));
        best_reference = best_reference.min(timed(repeats, &mut reference));
    }
    let nanoseconds = |time: Duration| time.as_secs_f64() * 1e9 / f64::from(repeats);
    report(title, bar, nanoseconds(best), nanoseconds(best_reference), "ns")
}

pub fn report(title: &str, bar: f64, ours: f64, reference: f64, unit: &str) -> bool {
    let holds = ours <= bar * reference;
    let verdict = match (bar.is_finite(), holds) {
        (false, _) => "(no bar)".into(),
        (true, true) => format!("(bar {bar}x) ok"),
        (true, false) => format!("(bar {bar}x) MISSED"),
    };
    println!("{title:<34} {ours:>12.1} {unit} against {reference:>12.1} {unit}: {:.2}x {verdict}", ours / reference);
    holds
}
