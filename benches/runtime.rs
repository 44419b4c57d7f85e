//! The speed and memory of run-time units.
#![allow(unsafe_code, reason = "counting allocations takes a global allocator")]

#[path = "support/ratio.rs"]
mod ratio;

use std::alloc::{GlobalAlloc, Layout, System};
use std::hint::black_box;
use std::process::ExitCode;
use std::sync::atomic::AtomicUsize;
use std::sync::atomic::Ordering::Relaxed;

use ratio::{compare, report};
use units::runtime::{Definition, Quantity, Registry};

struct Counting;

static ALLOCATIONS: AtomicUsize = AtomicUsize::new(0);
static LIVE: AtomicUsize = AtomicUsize::new(0);
static PEAK: AtomicUsize = AtomicUsize::new(0);

// SAFETY: every call goes to `System` unchanged.
unsafe impl GlobalAlloc for Counting {
    unsafe fn alloc(&self, layout: Layout) -> *mut u8 {
        ALLOCATIONS.fetch_add(1, Relaxed);
        PEAK.fetch_max(LIVE.fetch_add(layout.size(), Relaxed) + layout.size(), Relaxed);
        unsafe { System.alloc(layout) }
    }

    unsafe fn dealloc(&self, pointer: *mut u8, layout: Layout) {
        LIVE.fetch_sub(layout.size(), Relaxed);
        unsafe { System.dealloc(pointer, layout) }
    }
}

#[global_allocator]
static ALLOCATOR: Counting = Counting;

fn allocates_nothing<T>(title: &str, work: impl FnOnce() -> T) -> bool {
    let before = ALLOCATIONS.load(Relaxed);
    black_box(work());
    let count = ALLOCATIONS.load(Relaxed) - before;
    println!("{title:<34} {count} allocations (bar 0) {}", if count == 0 { "ok" } else { "MISSED" });
    count == 0
}

fn peak_kilobytes<T>(work: impl FnOnce() -> T) -> f64 {
    let before = LIVE.load(Relaxed);
    PEAK.store(before, Relaxed);
    black_box(work());
    (PEAK.load(Relaxed) - before) as f64 / 1e3
}

/// Letters alone, since digits at the end of a symbol would be an exponent.
fn symbol(index: usize) -> String {
    format!("{index:06}").bytes().map(|digit| char::from(digit - b'0' + b'p')).collect()
}

/// One word, whose case spells `index` in binary.
fn symbol_by_case(index: usize) -> String {
    (0..17).map(|bit| if index >> bit & 1 == 1 { 'Q' } else { 'q' }).collect()
}

/// In a chain each unit is defined by the next, so the last must be worked out first.
fn file(count: usize, symbol: fn(usize) -> String, is_chain: bool, is_xml: bool) -> String {
    let units = (0..count).map(|index| {
        let (defined, other) =
            (symbol(index), if is_chain && index + 1 < count { symbol(index + 1) } else { "m".into() });
        match is_xml {
            true => format!("<ScaledShiftedUnit Abbr='{defined}' Factor='1.0001' UnderlayingUnit='{other}'/>\n"),
            false => format!("[[unit]]\nsymbol = '{defined}'\nequals = '1.0001 {other}'\n"),
        }
    });
    if is_xml { format!("<UnitLibrary>{}</UnitLibrary>", units.collect::<String>()) } else { units.collect() }
}

fn load(file: &str) -> Registry {
    let mut registry = Registry::standard();
    if file.starts_with('<') { registry.load_xml(file) } else { registry.load_toml(file) }.unwrap();
    registry
}

fn main() -> ExitCode {
    let unit = |text| Registry::standard().parse_unit(text).unwrap();
    let mut holds = true;

    let values = std::cell::RefCell::new(vec![1.0_f64; 1_000_000]);
    let by_hand = |factor: f64, offset: f64| values.borrow_mut().iter_mut().for_each(|x| *x = *x * factor + offset);
    let (feet, celsius) = (unit("ft").converter_to(&unit("m")).unwrap(), unit("°C").converter_to(&unit("K")).unwrap());
    let scale_by_hand = |factor: f64| values.borrow_mut().iter_mut().for_each(|x| *x *= factor);
    // Growing values keep clear of subnormals, which are slow.
    let yards = unit("m").converter_to(&unit("yd")).unwrap();
    holds &= compare(
        "a million m to yd",
        1.25,
        || yards.apply_to_slice(&mut values.borrow_mut()),
        || scale_by_hand(black_box(1.0 / 0.9144)),
    );
    holds &= compare(
        "a million °C to K",
        1.25,
        || celsius.apply_to_slice(&mut values.borrow_mut()),
        || by_hand(black_box(1.0), black_box(273.15)),
    );

    let (a, b) = (Quantity::new(1.0, unit("km/h")), Quantity::new(2.0, unit("km/h")));
    holds &= allocates_nothing("Registry::standard()", Registry::standard);
    holds &= allocates_nothing("adding in one unit", || a.checked_add(&b));
    holds &= allocates_nothing("a prepared conversion", || feet.apply(black_box(3.0)));
    holds &= allocates_nothing("typed parsing", || ["5 ft 4 in", "5 killometres"].map(str::parse::<units::Length>));
    let mut text = String::with_capacity(100);
    holds &= allocates_nothing("typed printing", || {
        use std::fmt::Write;
        write!(text, "{:30}", units::text::UnitSystem::METRIC.parts(units::Length::from_si(1234.567)))
    });

    for (title, is_chain, is_xml) in
        [("TOML", false, false), ("TOML chain", true, false), ("XML", false, true), ("XML chain", true, true)]
    {
        let (large, small) = (file(100_000, symbol, is_chain, is_xml), file(10_000, symbol, is_chain, is_xml));
        holds &= compare(&format!("load 10x the {title}"), 15.0, || load(&large), || load(&small));
        holds &=
            report("  its peak memory", 15.0, peak_kilobytes(|| load(&large)), peak_kilobytes(|| load(&small)), "kB");
    }

    for (title, is_xml) in [("TOML", false), ("XML", true)] {
        let [large, small] = [20_000, 2_000].map(|count| file(count, symbol_by_case, true, is_xml));
        holds &= compare(&format!("load 10x the cases in {title}"), 15.0, || load(&large), || load(&small));
    }
    let define = |count| {
        let mut registry = Registry::standard();
        (0..count).try_for_each(|index| registry.define(Definition::derived(&symbol_by_case(index), "2 m"))).unwrap();
        registry
    };
    holds &= compare("define 10x the cases", 15.0, || define(20_000), || define(2_000));

    let (large, small) = (load(&file(100_000, symbol, false, false)), load(&file(100, symbol, false, false)));
    let text = format!("{}/s", symbol(42));
    holds &= compare("look up among 100,000 or 100", 1.25, || large.parse_unit(&text), || small.parse_unit(&text));
    if holds { ExitCode::SUCCESS } else { ExitCode::FAILURE }
}
