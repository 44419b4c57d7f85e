"""Turns a release into a workspace that has its tests, examples and doc examples, and today's library."""

import posixpath
import re
import tomllib

from .cargo import ROOT, quoted, replace_once

# The rest of ui-tests holds the wording of compile errors, on which no working program depends.
PROGRAMS = re.compile(r"tests/|examples/(?!firmware/)|docs/|README|ui-tests/(Cargo\.toml|src/|tests/own_definitions)")


def rehosted(released, name):
    """Cargo tells the crates in one build directory apart by `name`."""
    files = {path: text for path, text in released.items() if PROGRAMS.match(path)} | doc_examples(released)
    files |= package(released, name, ROOT)
    members = [member for member in ["ui-tests", "examples"] if f"{member}/Cargo.toml" in files]
    replace_once(files, "Cargo.toml", "members = []", f"members = {quoted(members)}")
    files["Cargo.toml"] += "".join(targets(released["Cargo.toml"].decode(), "test|example")).encode()
    for member in members:
        replace_once(files, f"{member}/Cargo.toml", f'name = "{member}"', f'name = "{name}-{member}"')
        replace_once(files, f"{member}/Cargo.toml", 'path = ".."', f"path = {quoted(ROOT)}")
    files["ui-tests/Cargo.toml"] = re.sub(rb"(?m)^trybuild = .*", b"", files["ui-tests/Cargo.toml"])
    return files


def package(released, name, library):
    """A package with the release's own features, dependencies and dev-dependencies, on the library in `library`."""
    text = released["Cargo.toml"].decode()
    features = list(tomllib.loads(text)["features"])
    dependency = f"named-units = {{ path = {quoted(library)}, features = {quoted(features)} }}"
    for target in targets(text, "test|example|bench"):
        text = text.replace(target, "")
    text = re.sub(r"(?m)^members = .*", "members = []", text)
    text = re.sub(r"(?m)^units-macros = .*", lambda _: dependency, text)
    text = re.sub(r'(?m)^criterion = .*|"units-macros/\w+",?', "", text)
    files = {"Cargo.toml": text.encode(), "Cargo.lock": lock_file(released)}
    replace_once(files, "Cargo.toml", '[package]\nname = "named-units"', f'[package]\nname = "{name}"')
    replace_once(files, "Cargo.toml", '[lib]\nname = "units"', '[lib]\nname = "doc_examples"\npath = "lib.rs"')
    return files


def targets(manifest, sorts):
    return re.findall(rf"(?m)\n^\[\[(?:{sorts})\]\]\n(?:.+\n)*", manifest)


def lock_file(released):
    """Today's versions, so that releases share their builds, and the release's of the packages that today's lacks."""
    today = (ROOT / "Cargo.lock").read_bytes()
    names = {entry["name"] for entry in tomllib.loads(today.decode())["package"]}
    entries = re.finditer(rb'\n\[\[package\]\]\nname = "(.+)"\n(?:.+\n)*', released["Cargo.lock"])
    return today + b"".join(entry[0] for entry in entries if entry[1].decode() not in names)


def doc_examples(released):
    """A library of nothing but the doc comments and the pages that they include, each on the lines that it had."""
    files, pages = {}, set()
    for path, content in released.items():
        if path.startswith("src/") and path.endswith(".rs"):
            for page in re.findall(r'include_str!\("([^"]+\.md)"\)', content.decode()):
                pages.add(posixpath.normpath(posixpath.join(posixpath.dirname(path), page)))
            comments = b"\n".join(doc_comment(line) for line in content.split(b"\n"))
            if b"```" in comments:
                files[f"{path}.md"] = comments
    numbered = enumerate(sorted([*pages, *files]))
    modules = [f'#[doc = include_str!("{page}")]\nmod page_{index} {{}}\n' for index, page in numbered]
    return files | {"lib.rs": ("#![cfg(doctest)]\n" + "".join(modules)).encode()}


def doc_comment(line):
    found = re.match(rb"\s*//[/!] ?(.*)", line)
    return found[1] if found else b""
