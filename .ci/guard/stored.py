"""Has a release write every stored form, and today's library read it."""

import json
import re

from . import known_breaks
from .cargo import GUARD, ROOT, WORK, Failure, cargo, quoted, replace_once, write_tree
from .catalogue import with_released_catalogue
from .rehost import lock_file

CRATE = GUARD / "stored-forms"
SHOWN = 20


def check(release):
    old, new = programs(release)
    written = cargo(old, "run", "--", "write").stdout
    samples = records(written)
    if not samples:
        raise Failure("the release wrote nothing")
    then, now = (records(cargo(crate, "run", "--", "read", input=written).stdout) for crate in (old, new))

    listed = {text for entry in known_breaks.of(release, "stored") for text in entry["texts"]}
    problems, unread = {}, []
    for (case, sample), released, today in zip(samples, then, now, strict=True):
        # Where the release lost something on the way back, today's may give what it gave, or what was written.
        if today == {"Ok": sample["meaning"]} or ("Ok" in today and today == released):
            continue
        # What the release itself refused was stored all the same, so it must open or be listed.
        if "Err" in released and "Err" in today and (found := [each for each in listed if each in text_of(sample)]):
            unread.append(found[0])
            continue
        problems.setdefault(case, []).append(
            f"{case}, {sample['form']} `{sample['stored']}`\n"
            f"    written: {sample['meaning']}\n    the release reads: {released}\n    today's reads: {today}"
        )
    stale = sorted(listed - set(unread))
    if problems or stale:
        shown = [f"`{text}` is in {known_breaks.FILE}, but no such sample is refused" for text in stale]
        shown += [found[0] for found in problems.values()][:SHOWN]
        count = sum(map(len, problems.values()))
        raise Failure("\n".join([*shown, f"{count} of {len(samples)} samples read differently"]))
    return f"{len(samples) - len(unread)} samples read the same, and {len(unread)} have an upgrade step"


def text_of(sample):
    stored = sample["stored"]
    return bytes.fromhex(stored).decode(errors="replace") if sample["form"] == "Postcard" else stored


def programs(release, crate=CRATE):
    """A crate of the guard with the release's catalogue, on the release and on today's library."""
    return program(crate, release, release.source, release.folder, "by"), program(crate, release, ROOT, WORK, "since")


def program(crate, release, library, parent, side):
    name = f"{crate.name}-{side}-{release.commit}"
    paths = [crate / "Cargo.toml", *crate.glob("src/*.rs")]
    files = {path.relative_to(crate).as_posix(): path.read_bytes() for path in paths}
    files["Cargo.lock"] = lock_file(release.files)
    features = [f"release{number}" for number in range(2, release.number + 1)]
    files["Cargo.toml"] = re.sub(rb"(?m)^default = .*", f"default = {quoted(features)}".encode(), files["Cargo.toml"])
    replace_once(files, "Cargo.toml", quoted(crate.name), quoted(name))
    replace_once(files, "Cargo.toml", '"../../.."', quoted(library))
    return write_tree(parent / name, with_released_catalogue(files, release))


def records(output):
    return [json.loads(line) for line in output.split("\n") if line]
