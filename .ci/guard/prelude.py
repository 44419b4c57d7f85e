"""A new name or method in a prelude or a released module of literals would collide with a user's own. A new inherent
method would hide one."""

import json

from . import rustdoc
from .cargo import Failure
from .release import commits


def check(release):
    released, today = Interface(rustdoc.of_release(release)), Interface(rustdoc.of_today())
    paths = ["prelude", *(f"literals::release{number}" for number in range(2, release.number + 1))]
    if "f32" in rustdoc.features(release.source):
        paths += [f"f32::{path}" for path in paths]

    problems, count = [], 0
    for path in paths:
        then, now = released.contents(path), today.contents(path)
        problems += [f"`{path}` gained {entry}" for entry in sorted(now - then)]
        problems += [f"`{path}` lost {entry}" for entry in sorted(then - now)]
        count += len(now)
    # The latest release has the methods of all the others.
    if release.number == len(commits()):
        then, now = released.inherent_methods(), today.inherent_methods()
        for type in sorted(then.keys() & now.keys()):
            problems += [f"`{type}` gained the inherent method `{name}`" for name in sorted(now[type] - then[type])]
    if problems:
        raise Failure("\n".join(problems))
    return f"the same {count} names, traits and methods in {', '.join(paths)}"


class Interface:
    def __init__(self, path):
        crate = json.loads(path.read_bytes())
        self.items = {item["id"]: item for item in crate["index"].values()}
        self.root = self.items[crate["root"]]

    def contents(self, path):
        """All that `use units::path::*` brings into scope."""
        module = self.root
        for segment in path.split("::"):
            found = (item for name, item in self.exports(module, set()) if name == segment and item)
            if not (module := next((item for item in found if "module" in item["inner"]), None)):
                raise Failure(f"the crate has no module `{path}`")
        return {entry for name, item in self.exports(module, set()) for entry in self.described(name, item)}

    def inherent_methods(self):
        """The names of the public methods of each type, by every path that leads to the type."""
        found = {}
        for path, item in self.types(self.root, "units", set()):
            blocks = (self.items[id]["inner"]["impl"] for id in next(iter(item["inner"].values()))["impls"])
            members = (self.items[id] for block in blocks if not block["trait"] for id in block["items"])
            found[path] = {member["name"] for member in members if is_public_method(member)}
        return found

    def types(self, module, path, parents):
        for name, item in self.exports(module, set()):
            if not item or name.startswith("_") or item["id"] in parents:
                continue
            if "module" in item["inner"]:
                yield from self.types(item, f"{path}::{name}", parents | {module["id"]})
            elif "struct" in item["inner"] or "enum" in item["inner"]:
                yield f"{path}::{name}", item

    def exports(self, parent, seen):
        """Each name with its item, which is `None` if it is another crate's."""
        if parent["id"] in seen:
            return
        seen.add(parent["id"])
        if "enum" in parent["inner"]:
            yield from ((self.items[id]["name"], None) for id in parent["inner"]["enum"]["variants"])
            return
        for item in (self.items[id] for id in parent["inner"]["module"]["items"]):
            if item["visibility"] != "public":
                continue
            use = item["inner"].get("use")
            if not use:
                yield item["name"], item
            elif use["id"] not in self.items and (use["is_glob"] or use["name"] == "_"):
                yield f"{use['source']}::*", None
            elif use["is_glob"]:
                yield from self.exports(self.items[use["id"]], seen)
            else:
                yield use["name"], self.items.get(use["id"])

    def described(self, name, item):
        yield f"the unnamed import of `{item['name']}`" if name == "_" else f"the name `{name}`"
        if item and "trait" in item["inner"]:
            for id in item["inner"]["trait"]["items"]:
                yield f"the method `{item['name']}::{self.items[id]['name']}`"


def is_public_method(item):
    inputs = item["inner"].get("function", {}).get("sig", {}).get("inputs")
    takes_self = bool(inputs) and inputs[0][0] == "self"
    return takes_self and item["visibility"] == "public" and not item["name"].startswith("__")
