"""The catalogue's block of a release is closed, and so is what stands outside the blocks, which is the first release.

A name or spelling that joined one would be reserved, or imported, in programs that have their own use for it.
"""

import re

from .cargo import ROOT, Failure
from .release import commits

FIELDS = "src/catalogue/fields/"
TOKEN = re.compile(r'//.*|("(?:\\.|[^"\\])*"|\w+|\S)')
# The word after one of these is a new name.
DECLARES = {"base", "quantity", "kind", "points", "alias", "method"}


def check(release):
    if release.number < len(commits()):
        return "a later release holds its block"
    released = declared(text for path, text in release.files.items() if path.startswith(FIELDS))
    today = declared(path.read_bytes() for path in (ROOT / FIELDS).rglob("*.rs"))
    if not released:
        raise Failure(f"the release declares nothing in {FIELDS}")
    advice = f"it belongs in a block `release {release.number + 1}`"
    gained = sorted((number, word) for number, word in today - released if number <= release.number)
    if gained:
        raise Failure("\n".join(f"release {number} gained {word}; {advice}" for number, word in gained))
    return f"the {len(released)} released names and spellings have no new one among them"


def declared(files):
    """Pairs of a release's number and a word that it brought."""
    found = set()
    for text in files:
        numbers, statement = [1], []
        for token in filter(None, TOKEN.findall(text.decode())):
            if token not in "{};":
                statement.append(token)
                continue
            is_block = token == "{" and statement[:1] == ["release"]
            found.update(words(statement, numbers[-1]))
            if token == "{":
                numbers.append(int(statement[1]) if is_block else numbers[-1])
            elif token == "}":
                numbers.pop()
            statement = []
    return found


def words(statement, block):
    # A constant is reached only by its path, and belongs to no release.
    if not statement or statement[0] == "constant":
        return
    if statement[0] == "rule":
        yield block, f"`{' '.join(statement)}`"
    elif statement[0].isupper():
        yield block, f"`{statement[0]}`"
    number, has_prefixes = block, False
    for before, token in zip(statement, statement[1:]):
        if token == ",":
            number, has_prefixes = block, False
        elif before == "release":
            number = int(token)
        elif token == "prefixes":
            has_prefixes = True
        elif has_prefixes and token.isalpha():
            yield number, f"`{token}` on `{statement[0]}`"
        elif before in DECLARES or token.startswith('"'):
            yield number, f"`{token}`"
