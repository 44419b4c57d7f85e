"""Generates programs that leave an operand to inference. Each is a statement about `a`, whose type is given."""

import re
from typing import NamedTuple

from .catalogue import listing


class Sort(NamedTuple):
    type: str
    # A quantity that is likely to stand beside it, and a unit of either.
    partner: str
    unit: str
    since: int = 1


SORTS = [
    Sort("Length", "Length", "METRE"),
    Sort("Dimensionless", "Dimensionless", "PERCENT"),
    # Plain quantities that a kind, a reading or a point takes.
    Sort("Energy", "Energy", "KILOJOULE"),
    Sort("Pressure", "Pressure", "PASCAL"),
    Sort("TemperatureChange", "AbsoluteTemperature", "KELVIN"),
    Sort("AbsoluteTemperature", "TemperatureChange", "KELVIN"),
    Sort("Activity", "Time", "BECQUEREL"),
    Sort("Enthalpy", "Energy", "KILOJOULE"),
    Sort("Entropy", "Entropy", "JOULE_PER_KELVIN"),
    Sort("Tokens", "Tokens", "TOKEN"),
    Sort("Length<f32>", "Length", "METRE"),
    Sort("Length<i32>", "Length", "METRE"),
    Sort("Length<Milli<i32>>", "Length", "METRE"),
    Sort("Length<Complex<f64>>", "Length", "METRE"),
    Sort("Length<Vector3<f64>>", "Length", "METRE"),
    Sort("Length<DVec3>", "Length", "METRE"),
    Sort("runtime::Quantity", "runtime::Quantity", "METRE"),
    Sort("f64", "Length", "METRE"),
    Sort("Vector3<f64>", "Length", "METRE"),
    Sort("Matrix3<f64>", "Length", "METRE"),
    Sort("DVec3", "Length", "METRE"),
    Sort("Instant", "Time", "SECOND", since=2),
    Sort("GaugePressure", "Pressure", "PASCAL", since=2),
    Sort("Money", "Money", "EURO", since=2),
    Sort("Level<Power>", "Gain", "DECIBEL", since=2),
    Sort("Gain", "Gain", "DECIBEL", since=2),
    Sort("Length<Array1<f64>>", "Length", "METRE", since=2),
]

# What the programs of each release, and of those after it, have in scope.
SCOPES = {
    1: """
use glam::DVec3;
use nalgebra::{Matrix3, Vector3};
use num_complex::Complex;
use units::{prelude::*, storage::Milli, text::Parser, unit::*, *};
units::define! { kind Tokens = 1 { TOKEN "tok" = 1; } }
""",
    2: """
use ndarray::Array1;
use units::{level::{DECIBEL, Gain, Level}, points::GaugePressure};
units::define! { points Instant = Time; base Money { EURO "€" = 1; } }
""",
}

OPEN_OPERANDS = [
    "Quantity::ZERO",
    "&Quantity::ZERO",
    "Quantity::new(1.0, {unit})",
    "Quantity::from_si(1.0)",
    "{partner}::ZERO",
    "{partner}::new(1.0, {unit})",
    "(2.0 * {unit})",
    "text.parse()?",
    "Parser::new().parse(text)?",
    "Default::default()",
    "all.iter().sum()",
    "2.0",
    "2",
]
OPERATORS = ["+", "-", "*", "/", "%", "==", "<"]
ASSIGNMENTS = ["+=", "-=", "*=", "/=", "%="]

OF_EVERY_SORT = [
    "_ = all.iter().cloned().fold(Quantity::ZERO, |a, b| a + b)",
    "_ = all.iter().cloned().fold({partner}::ZERO, |a, b| a + b)",
    "_ = a.max(Quantity::ZERO)",
    # The open operand gets its type only afterwards, so no guess may be made at the operator.
    "let b = Quantity::ZERO; _ = a + b; let _: {partner} = b",
    "let b = Quantity::ZERO; _ = b + a; let _: {type} = b",
    "let b = Default::default(); _ = a * b; let _: {partner} = b",
    # A method needs the type of the result at once.
    "_ = (a + Quantity::ZERO).si_value()",
    "_ = (a - Quantity::ZERO).si_value()",
    "_ = (a * 2.0).si_value()",
    "_ = (2.0 * a).si_value()",
    "_ = (a / 2.0).si_value()",
]
# A new kind or point bears on single quantities, so these few are tried with the whole catalogue.
OF_EVERY_QUANTITY = [
    "_ = a + Quantity::ZERO",
    "_ = Quantity::ZERO + a",
    "let mut b = Quantity::ZERO; b += a",
]
OF_EVERY_UNIT = "_ = Quantity::new(1.0, {unit})"


def sorts(release):
    return [sort for sort in SORTS if sort.since <= release.number]


def programs(release):
    """Pairs of a type and a statement. Most are wrong, and the release decides which."""
    templates = list(OF_EVERY_SORT)
    for operand in OPEN_OPERANDS:
        for operator in OPERATORS:
            templates += [f"_ = a {operator} {operand}", f"_ = {operand} {operator} a"]
        for operator in ASSIGNMENTS:
            templates += [f"a {operator} {operand}", f"let mut b = {operand}; b {operator} a"]
    found = [(sort.type, template.format(**sort._asdict())) for sort in sorts(release) for template in templates]

    listed = listing(release).decode()
    found += [(name, template) for name in re.findall(r'\((\w+) "', listed) for template in OF_EVERY_QUANTITY]
    found += [(name, OF_EVERY_UNIT.format(unit=unit)) for unit, name in re.findall(r'\((\w+) \w+ (\w+) "', listed)]
    return list(dict.fromkeys(found))


def scope(release):
    return "".join(text for since, text in SCOPES.items() if since <= release.number)
