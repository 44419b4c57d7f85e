"""What a release compiled with an operand left to inference must still compile."""

import hashlib
import json

from . import known_breaks, operands
from .cargo import ROOT, WORK, Failure, cargo, run, write_tree
from .rehost import package

FILE = "tests/programs.rs"
FUNCTION = "fn program_{}(mut a: {}, all: &[{}], text: &str) -> Outcome {{ {}; Ok(()) }}\n"
HEAD = "#![allow(warnings)] type Outcome = Result<(), Box<dyn std::error::Error>>; "


def check(release):
    released = compiled_by(release)
    if barren := {sort.type for sort in operands.sorts(release)} - {type for type, _ in released}:
        raise Failure(f"the release compiles no program with {', '.join(sorted(barren))}")
    errors = refused(released, release, ROOT, WORK / f"inferred-since-{release.commit}")

    entries = known_breaks.of(release, "inference")
    listed = {(type, program) for entry in entries for type in entry["types"] for program in entry["programs"]}
    problems = [f"{shown(each)} no longer compiles: {errors[each]}" for each in sorted(errors.keys() - listed)]
    stale = sorted(listed - errors.keys())
    problems += [f"{shown(each)} is in {known_breaks.FILE}, but did not break" for each in stale]
    if problems:
        raise Failure("\n".join(problems))
    return f"{len(released) - len(listed)} programs still compile, and {len(listed)} have an upgrade step"


def shown(program):
    return "with `a: {}`, `{}`".format(*program)


def compiled_by(release):
    programs = operands.programs(release)
    question = run(["rustc", "--version"]).stdout + source(programs, release)
    saved = release.folder / f"inferred-{hashlib.sha256(question.encode()).hexdigest()[:12]}.json"
    if not saved.exists():
        errors = refused(programs, release, release.source, release.folder / f"inferred-by-{release.commit}")
        saved.write_text(json.dumps([program for program in programs if program not in errors]))
    return [tuple(program) for program in json.loads(saved.read_text())]


def source(programs, release):
    """Each program is on the line of its number."""
    functions = (FUNCTION.format(line, type, type, body) for line, (type, body) in enumerate(programs, 1))
    return HEAD + "".join(functions) + operands.scope(release)


def refused(programs, release, library, crate):
    """The first error of each program that has one. An error can hide others, so this repeats until the rest builds."""
    # With the package of the part `tests`, this builds no dependency again.
    files = package(release.files, crate.name, library) | {"lib.rs": b""}
    errors = {}
    while True:
        rest = [program for program in programs if program not in errors]
        write_tree(crate, files | {FILE: source(rest, release).encode()})
        done = cargo(crate, "build", "--all-features", "--test", "programs", "--message-format=json", may_fail=True)
        if not done.returncode:
            return errors
        found = list(errors_in(done.stdout))
        if not found or not all(1 <= line <= len(rest) for line, _ in found):
            outside = [error["rendered"] for line, error in found if not 1 <= line <= len(rest)]
            raise Failure("\n".join([*outside, done.stderr, f"{crate} fails outside its programs"]))
        for line, error in found:
            errors.setdefault(rest[line - 1], error["message"])


def errors_in(output):
    """Each error with its line among the programs, or with 0 if it is in another file."""
    for record in map(json.loads, output.splitlines()):
        error = record.get("message", {})
        if error.get("level") == "error" and error["spans"]:
            spans = [span for span in error["spans"] if span["is_primary"] and span["file_name"] == FILE]
            yield spans[0]["line_start"] if spans else 0, error
