"""Compares what a release prints with what today's library does."""

import re

from . import known_breaks
from .cargo import Failure, cargo
from .stored import SHOWN, programs


def check(release):
    then, now = (samples(crate) for crate in programs(release))
    if not then or then.keys() != now.keys():
        raise Failure(f"the labels differ: the release printed {len(then)} samples, and today's library {len(now)}")
    changed = [label for label in then if then[label] != now[label]]

    problems, unlisted = [], changed
    for pattern in (pattern for entry in known_breaks.of(release, "printed") for pattern in entry["samples"]):
        others = [label for label in unlisted if not re.fullmatch(pattern, label)]
        if len(others) == len(unlisted):
            problems.append(f"`{pattern}` is in {known_breaks.FILE}, but no such sample has changed")
        unlisted = others
    if unlisted:
        # One for each quantity or unit, so that a single fault does not crowd out the others.
        firsts = {}
        for label in unlisted:
            firsts.setdefault(label.split()[0], f"{label} was `{then[label]}` and is `{now[label]}`")
        problems += list(firsts.values())[:SHOWN]
        forms = ", ".join(sorted({label.split()[1] for label in unlisted}))
        problems.append(f"{len(unlisted)} of {len(then)} samples print differently, in the forms {forms}")
    if problems:
        raise Failure("\n".join(problems))
    return f"{len(then) - len(changed)} samples print the same, and {len(changed)} have an upgrade step"


def samples(crate):
    return dict(line.split("\t") for line in cargo(crate, "run", "--", "print").stdout.splitlines())
