//! Typed and run-time operations agree: where `a + b`, `a - b`, `a * b` or `a / b` compiles, the run-time operation on the
//! converted operands has the same value, and converts to the same type. No operation of this table is exempt.

use std::marker::PhantomData;
use std::ops::{Add, Div, Mul, Sub};

use units::dim::Measure;
use units::points::GaugePressure;
use units::prelude::*;
use units::runtime::{Error, Quantity as Dynamic};
use units::unit::{KILOGRAM, SECOND};
use units::{ApparentEnergy, GibbsEnergy, HelmholtzEnergy, Product, Quotient, ReactiveEnergy};

units::define! {
    base Credits { CREDIT "cr" = 1; }
    kind Balance = Credits;
    kind Leak = MassFlowRate, adds_plain { LEAK_RATE "lk" = KILOGRAM / SECOND; }
    kind Fare = Credits / Length;
    rule Fare * Length = Balance;
    points Standing = Credits;
    points Elevation = Length;
}

/// Two operands each of an atomic, an everyday and a stellar size, in SI units.
const SIZES: [(f64, f64); 3] = [(9.109e-31, 1.602e-19), (293.15, 0.7), (1.989e30, 9.461e15)];

/// A typed quantity, by way of its SI number.
trait Typed: Sized {
    fn of(si: f64) -> Self;
    fn si(self) -> f64;
    fn to_dynamic(si: f64) -> Dynamic;
    fn from_dynamic(dynamic: &Dynamic) -> Result<f64, Error>;
}

macro_rules! typed {
    ($([$($generics:tt)*] $type:ty;)*) => {$(
        impl<$($generics)*> Typed for $type {
            fn of(si: f64) -> Self {
                Self::from_si(si)
            }

            fn si(self) -> f64 {
                self.si_value()
            }

            fn to_dynamic(si: f64) -> Dynamic {
                Self::from_si(si).into()
            }

            fn from_dynamic(dynamic: &Dynamic) -> Result<f64, Error> {
                Self::try_from(dynamic).map(Self::si)
            }
        }
    )*};
}

typed! {
    [D: Measure] Quantity<D>;
    [] GaugePressure;
}

/// A typed operation that compiles.
#[derive(Clone, Copy)]
struct Operation {
    result: fn(f64, f64) -> f64,
    as_result_type: fn(&Dynamic) -> Result<f64, Error>,
}

/// Its inherent constants exist where an operator compiles, and then hide those of [`Refused`].
struct Probe<A, B>(PhantomData<(A, B)>);

trait Refused {
    const ADD: Option<Operation> = None;
    const SUB: Option<Operation> = None;
    const MUL: Option<Operation> = None;
    const DIV: Option<Operation> = None;
}

impl<A, B> Refused for Probe<A, B> {}

macro_rules! probes {
    ($($constant:ident $operator:ident $method:ident;)*) => {$(
        impl<A: Typed + $operator<B, Output: Typed>, B: Typed> Probe<A, B> {
            const $constant: Option<Operation> = Some(Operation {
                result: |a, b| A::of(a).$method(B::of(b)).si(),
                as_result_type: A::Output::from_dynamic,
            });
        }
    )*};
}

probes! {
    ADD Add add;
    SUB Sub sub;
    MUL Mul mul;
    DIV Div div;
}

struct Row {
    name: &'static str,
    to_dynamic: fn(f64) -> Dynamic,
    /// The four operators, with each row in turn on the right.
    operations: &'static [[Option<Operation>; 4]],
}

macro_rules! table {
    ($($type:ty),* $(,)?) => { table!(@rows [$($type),*] $($type),*) };
    (@rows $all:tt $($left:ty),*) => {
        [$(Row { name: stringify!($left), to_dynamic: <$left as Typed>::to_dynamic, operations: table!(@row $left, $all) }),*]
    };
    (@row $left:ty, [$($right:ty),*]) => {
        const { &[$([Probe::<$left, $right>::ADD, Probe::<$left, $right>::SUB, Probe::<$left, $right>::MUL, Probe::<$left, $right>::DIV]),*] }
    };
}

#[rustfmt::skip]
static TABLE: &[Row] = &table![
    // Plain quantities, among them each one that a rule names.
    Dimensionless, Angle, Length, Mass, Time, Frequency, Volume, AmountOfSubstance, MassFlowRate, Pressure, Energy,
    SpecificEnergy, Torque, Power, Voltage, Current,
    // Temperatures, and what holds one.
    AbsoluteTemperature, TemperatureChange, TemperatureCoefficient, ThermalCapacity, Quotient<TemperatureChange, Time>,
    Quotient<Pressure, AbsoluteTemperature>, Product<Mass, AbsoluteTemperature>,
    // The kinds of the catalogue.
    Entropy, MolarEntropy, SpecificEntropy, Enthalpy, InternalEnergy, GibbsEnergy, HelmholtzEnergy, SpecificEnthalpy,
    Activity, SpecificActivity, MolarActivity, ActivityConcentration, AbsorbedDose, AbsorbedDoseRate, DoseEquivalent,
    DoseEquivalentRate, ApparentPower, ReactivePower, ApparentEnergy, ReactiveEnergy, Information, InformationRate,
    FuelConsumption, FuelEconomy,
    // Points, and a user's types.
    GaugePressure, Elevation, Standing, Credits, Balance, Fare, Leak,
];

type Checked = fn(&Dynamic, &Dynamic) -> Result<Dynamic, Error>;

const OPERATORS: [(char, Checked); 4] = [
    ('+', Dynamic::checked_add),
    ('-', Dynamic::checked_sub),
    ('*', Dynamic::checked_mul),
    ('/', Dynamic::checked_div),
];

/// Each operation that compiles, with its text.
fn operations() -> impl Iterator<Item = (String, [&'static Row; 2], Operation, Checked)> {
    TABLE.iter().flat_map(|left| {
        TABLE.iter().zip(left.operations).flat_map(move |(right, operations)| {
            operations.iter().zip(OPERATORS).filter_map(move |(typed, (sign, checked))| {
                Some((format!("{} {sign} {}", left.name, right.name), [left, right], (*typed)?, checked))
            })
        })
    })
}

#[test]
fn what_compiles_has_the_same_value_and_type_at_run_time() {
    let disagreements = operations().filter_map(|(text, [left, right], typed, checked)| {
        SIZES.into_iter().find_map(|(a, b)| {
            let found = checked(&(left.to_dynamic)(a), &(right.to_dynamic)(b));
            let (found, expected) = (found.and_then(|found| (typed.as_result_type)(&found)), (typed.result)(a, b));
            (found != Ok(expected)).then(|| format!("{text} is {expected:e}, and at run time {found:?}\n"))
        })
    });
    let disagreements: String = disagreements.collect();
    assert!(disagreements.is_empty(), "{disagreements}");
}

#[test]
fn the_probes_tell_what_compiles() {
    let compiled: Vec<_> = operations().map(|(text, ..)| text).collect();
    let compiles = |text: &&str| compiled.iter().any(|known| known == text);

    let allowed = [
        "Enthalpy + Energy",
        "GaugePressure - GaugePressure",
        "Fare * Length",
        "Power / ApparentPower",
        "Credits / Time",
    ];
    let refused = ["Energy + Enthalpy", "Length - Time", "ThermalCapacity * AbsoluteTemperature", "Elevation / Time"];
    assert!(allowed.iter().all(compiles) && !refused.iter().any(compiles));
}

#[test]
fn the_table_has_every_kind_of_the_catalogue() {
    let reference = include_str!("../../docs/kinds.md");
    let first_cells = reference.lines().filter_map(|line| line.strip_prefix("| `")?.split('|').next());
    let names = first_cells.flat_map(|cell| cell.split(['`', ',', ' ']));
    let registry = units::runtime::Registry::standard();

    let kinds: Vec<_> = names.filter(|name| registry.kind(name).is_some()).collect();
    let missing: Vec<_> = kinds.iter().filter(|&&name| TABLE.iter().all(|row| row.name != name)).collect();
    assert!(kinds.contains(&"Activity") && missing.is_empty(), "{missing:?}");
}
