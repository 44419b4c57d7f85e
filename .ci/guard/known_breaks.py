"""Reads known_breaks.toml, the list of breaks that have an upgrade step."""

import tomllib

from .cargo import GUARD, ROOT, Failure
from .release import commits

FILE = "known_breaks.toml"
PAGE = "docs/upgrading.md"
KEYS = {"inference": {"types", "programs"}, "stored": {"texts"}, "printed": {"samples"}}


def of(release, part):
    try:
        document = tomllib.loads((GUARD / FILE).read_text(encoding="utf-8"))
    except tomllib.TOMLDecodeError as error:
        raise Failure(f"{FILE}: {error}") from None
    if unknown := document.keys() - KEYS.keys():
        raise Failure(f"{FILE}: no part reads {', '.join(sorted(unknown))}")
    lines = (ROOT / PAGE).read_text(encoding="utf-8").splitlines()
    headings = [line.lstrip("# ") for line in lines if line.startswith("##")]
    keys = KEYS[part] | {"releases", "step"}
    for entry in document.get(part, []):
        if entry.keys() != keys:
            raise Failure(f"{FILE}: each [[{part}]] must give just {', '.join(sorted(keys))}")
        if unknown := set(entry["releases"]) - set(commits()):
            raise Failure(f"{FILE}: {', '.join(sorted(unknown))} is not in releases.txt")
        if entry["step"] not in headings:
            raise Failure(f"{FILE}: {PAGE} has no heading \"{entry['step']}\"")
    return [entry for entry in document.get(part, []) if release.commit in entry["releases"]]
