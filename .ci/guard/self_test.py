"""Breaks a copy of the working tree, and demands that each part of the guard fails for that reason."""

import hashlib
import subprocess
import sys

from .cargo import GUARD, ROOT, SHARED, WORK, Failure, replace_once, run, write_tree
from .release import commits

# The fingerprint of the guard that last passed the whole self-test.
RECORD = GUARD / "self-tested.txt"

TIME = "src/catalogue/fields/time.rs"
GROWN_PRELUDE = """pub mod prelude {
    pub use crate::grown::*;
    pub use crate::Leagues as _;
"""
GROWN_ROOT = """
mod grown { pub use crate::unit::METRE as SMOOT; }
pub trait Leagues: Sized { fn leagues(self) {} }
pub trait OutsideThePrelude: Sized { fn cubits(self) {} }
impl dim::checks::CanAdd<dim::Jerk, dim::Luminance> for dim::checks::Quantities { type Output = dim::Jerk; }
impl<D, V> Quantity<D, V> { #[doc = "Hides a user's."] pub fn doubled(self) {} }
"""
GROWN_BLOCKS = """
    units Time without_literals {{ LUSTRUM "lustrum" = 5 JULIAN_YEAR; }}
    release {latest} {{ units Time {{ OLYMPIAD "olympiad" = 4 JULIAN_YEAR; }} }}
    release {coming} {{ units Time {{ INDICTION "indiction" = 15 JULIAN_YEAR; }} }}
    quantity TimeSquared ="""
STALE_BREAKS = """
[[inference]]
releases = ["{first}"]
step = "Sums of energies"
types = ["Mass"]
programs = ["_ = a + Quantity::ZERO"]

[[stored]]
releases = ["{latest}"]
step = "Sums of energies"
texts = ["1250/381 ft"]

[[printed]]
releases = ["{latest}"]
step = "Sums of energies"
samples = ["METRE .*"]
"""
HIDDEN_PRIMITIVE = "pub use integer::Integer; pub(crate) use integer::Primitive;"
STALE_CORRECTION = """
[[correction]]
release = "{release}"
test = "{test}"
wrong = "Nothing."
file = "tests/suite/main.rs"
old = "mod catalogue;"
new = "mod catalogue;"
"""
PASSING_TEST = "suite catalogue::coverage::every_quantity_of_uom_is_here"

# What each part must say. The breaks share one copy, so that the library is built once.
REASONS = {
    "tests": [
        "`suite catalogue::exact_scales::every_scale_is_the_correctly_rounded_exact_value` fails, and is not in",
        "`src/lib.rs:4` fails, and is not in",
        f"`{PASSING_TEST}` is in corrections.toml, but passes",
        "`suite no_such_test` is in corrections.toml, but does not exist",
    ],
    "inference": [
        "with `a: Jerk`, `_ = a + Quantity::ZERO` no longer compiles",
        "with `a: Mass`, `_ = a + Quantity::ZERO` is in known_breaks.toml, but did not break",
    ],
    "stored": [
        "`1250/381 ft` is in known_breaks.toml, but no such sample is refused",
        "SHAKE displayed, Text `1 shake`",
        "SHAKE in a definition, Toml",
        'ATOMIC_UNIT_OF_TIME as a run-time unit, Json `"aut"`',
    ],
    "printed": [
        "ATOMIC_UNIT_OF_TIME display 0e0 {} was `0 aut` and is `0 atut`",
        "was `0 mph` and is `0 miph`",
        "in the forms BRITISH.best_fit",
        "`METRE .*` is in known_breaks.toml, but no such sample has changed",
    ],
    "answers": ['"-3mph" at run time', "answers differ"],
    "prelude": [
        "gained the name `SMOOT`",
        "gained the unnamed import of `Leagues`",
        "gained the method `Leagues::leagues`",
        "gained the method `TimeLiterals::olympiads`",
        "`units::Quantity` gained the inherent method `doubled`",
    ],
    "blocks": ["release 1 gained `LUSTRUM`", "gained `OLYMPIAD`", 'gained `"olympiad"`'],
    "semver": ["trait_missing", "Primitive"],
}
HARMLESS = ["OutsideThePrelude", "cubits", "INDICTION", "indiction"]
# One release shows that a part can fail. These take the first, which is quicker, and the others take the latest.
OF_THE_FIRST = ["tests", "inference", "semver"]


def broken_copy():
    names = run(["git", "ls-files", "-z", "--cached", "--others", "--exclude-standard"]).stdout.split("\0")
    files = {name: (ROOT / name).read_bytes() for name in names if (ROOT / name).is_file()}
    replace_once(files, TIME, 'SHAKE "shake" = 10 ', 'SHAKE "shake" = 11 ')
    replace_once(files, TIME, 'ATOMIC_UNIT_OF_TIME "aut"', 'ATOMIC_UNIT_OF_TIME "atut"')
    grown_blocks = GROWN_BLOCKS.format(latest=len(commits()), coming=len(commits()) + 1)
    replace_once(files, TIME, "quantity TimeSquared =", grown_blocks)
    replace_once(files, "src/catalogue/fields/motion.rs", 'MILE_PER_HOUR "mph"', 'MILE_PER_HOUR "miph"')
    replace_once(files, "src/storage/mod.rs", "pub use integer::{Integer, Primitive};", HIDDEN_PRIMITIVE)
    replace_once(files, "src/lib.rs", "pub mod prelude {\n", GROWN_PRELUDE)
    files["src/lib.rs"] += GROWN_ROOT.encode()
    for test in [PASSING_TEST, "suite no_such_test"]:
        files[".ci/guard/corrections.toml"] += STALE_CORRECTION.format(release=commits()[0], test=test).encode()
    files[".ci/guard/known_breaks.toml"] += STALE_BREAKS.format(first=commits()[0], latest=commits()[-1]).encode()
    return write_tree(WORK / "broken", files)


def fingerprint():
    """Of the guard's code, and not of its lists."""
    files = [ROOT / ".ci/released", *sorted(GUARD.glob("*.py")), *sorted(GUARD.glob("*/src/*.rs"))]
    return hashlib.sha256(b"".join(path.read_bytes() for path in files)).hexdigest()


def check_if_changed():
    if RECORD.exists() and RECORD.read_text().strip() == fingerprint():
        return "the guard is the one that last passed it"
    return check(list(REASONS))


def check(parts):
    copy = broken_copy()
    history = run(["git", "rev-parse", "--absolute-git-dir"]).stdout.strip()
    settings = {"GIT_DIR": history, "RELEASED_SHARED_DIR": str(SHARED)}
    for part in parts:
        command = [sys.executable, copy / ".ci/released", part, commits()[0 if part in OF_THE_FIRST else -1]]
        done = run(command, env=settings, stderr=subprocess.STDOUT, may_fail=True)
        problems = [] if done.returncode else ["it passed"]
        problems += [f"it did not say: {reason}" for reason in REASONS[part] if reason not in done.stdout]
        problems += [f"it objected to `{name}`" for name in HARMLESS if name in done.stdout]
        if problems:
            raise Failure("\n".join([done.stdout, f"`{part}` on the broken copy in {copy}:", *problems]))
    if set(parts) == REASONS.keys():
        RECORD.write_text(f"{fingerprint()}\n")
    return f"{', '.join(parts)} each fail when they should"
