"""Holds today's parser, printer and run-time conversions against those of the latest release.

The questions are the catalogue's spellings, every text of the release's tests and docs, and seeded numbers. The answers
must have the same bits, messages and ranges.
"""

import hashlib
import re

from .cargo import GUARD, Failure, cargo
from .release import commits
from .stored import SHOWN, programs

CRATE = GUARD / "answers"
STRING = re.compile(r'"((?:[^"\\\n]|\\.){1,200})"')
CODE_SPAN = re.compile(r"`([^`\n]{1,40})`")
ESCAPE = re.compile(r"\\(?:u\{(\w+)\}|(.))")
PREFIXES = ["k", "m", "µ", "M", "da", "kilo", "Ki", "R"]
# The questions that the latest release answered wrongly, each with the reason. A new release empties this.
CORRECTED = {
    r'"-5304744754681483177213119235437879514e-15pc"': "the last of its 39 digits as an `i128` was wrong",
    r'"121/80 mm(Hg)?" as a rational': "a rational prints so, and must read back",
    r'"\d{51}" as a rational': "a big rational holds any number of digits",
}


def check(release):
    if release.commit != commits()[-1]:
        return "only the latest release is asked, since messages improve between releases"
    questions = "\0".join(texts(release))
    old, new = programs(release, CRATE)

    # A release's answers never change, so they are kept for as long as the questions are the same.
    sources = b"".join(path.read_bytes() for path in sorted(CRATE.glob("src/*.rs")))
    saved = release.folder / f"answers-{hashlib.sha256(sources + questions.encode()).hexdigest()[:16]}.txt"
    if not saved.exists():
        saved.write_bytes(cargo(old, "run", input=questions).stdout.encode())
    then, now = saved.read_bytes().decode().split("\n"), cargo(new, "run", input=questions).stdout.split("\n")

    answered = set(now)
    changed = [line.split("\t") for line in then if line not in answered]
    for pattern in CORRECTED:
        if not any(re.fullmatch(pattern, asked) for asked, _ in changed):
            raise Failure(f"`{pattern}` is listed as corrected, but no such answer has changed")
    same = len(then) - len(changed)
    changed = [(asked, answer) for asked, answer in changed if not re.fullmatch("|".join(CORRECTED), asked)]

    if changed or len(then) != len(now):
        known = set(then)
        today = dict(line.split("\t") for line in now if line not in known)
        # One for each text, and the shortest texts first, since those show a fault most plainly.
        by_text = {asked.rpartition('"')[0] or asked: (asked, answer) for asked, answer in reversed(changed)}
        shown = [by_text[text] for text in sorted(by_text, key=len)[:SHOWN]]
        lines = [f"{asked}\n    was: {answer}\n    is:  {today.get(asked, 'not asked')}" for asked, answer in shown]
        raise Failure("\n".join([*lines, f"{len(changed)} of {len(then)} answers differ"]))
    return f"{same} answers are the same, and {len(then) - same} are corrected"


def texts(release):
    spellings, others = set(), set()
    for path, content in release.files.items():
        if path.startswith("src/catalogue/fields/"):
            spellings |= strings(content)
        elif path == "docs/reference.md":
            # A row of a unit has its constant, its method and its symbol. The first two give its names.
            for constant, method, symbol in re.findall(r"\| `([A-Z_0-9]+)` \| (?:`(\w+)\(\)`)? ?\| (.+?) \|", content.decode()):
                spellings |= {constant.lower().replace("_", " "), method.replace("_", " "), symbol}
        elif re.fullmatch(r"(tests|benches|examples|src/text)/.*\.rs", path):
            others |= strings(content)
        elif path.endswith(".md"):
            others |= strings(content) | set(CODE_SPAN.findall(content.decode()))

    found = {text if re.match(r"\s*[-+−.,\d]", text) else f"12.5 {text}" for text in others} | others
    for index, spelling in enumerate(sorted(spellings)):
        prefix = PREFIXES[index % len(PREFIXES)]
        forms = [spelling, spelling.upper(), spelling.lower(), prefix + spelling, f"{spelling}²/s", spelling + spelling[-1:]]
        found |= {f"12.5 {form}" for form in forms} | {f"-3{spelling}"}
    return sorted(text for text in found if "\0" not in text)


def strings(source):
    def character(escape):
        return chr(int(escape[1], 16)) if escape[1] else {"n": "\n", "t": "\t"}.get(escape[2], escape[2])

    return {ESCAPE.sub(character, text) for text in STRING.findall(source.decode())}
