"""The releases, taken from git history."""

import io
import tarfile

from .cargo import GUARD, SHARED, Failure, run, write_tree


class Release:
    def __init__(self, commit):
        if run(["git", "cat-file", "-e", f"{commit}^{{commit}}"], may_fail=True).returncode:
            is_shallow = run(["git", "rev-parse", "--is-shallow-repository"], may_fail=True).stdout.strip() == "true"
            advice = "This clone is shallow: run `git fetch --unshallow`." if is_shallow else "It takes a full clone."
            raise Failure(f"the released commit {commit} is not in the git history. {advice}")
        with tarfile.open(fileobj=io.BytesIO(run(["git", "archive", commit], encoding=None).stdout)) as archive:
            self.files = {entry.name: archive.extractfile(entry).read() for entry in archive if entry.isfile()}
        self.commit = commit
        # Counted from 1, as the catalogue's `release` blocks are.
        self.number = commits().index(commit) + 1
        self.folder = SHARED / commit
        self.source = write_tree(self.folder / "source", self.files)


def commits():
    lines = (GUARD / "releases.txt").read_text().splitlines()
    return [commit for line in lines if (commit := line.partition("#")[0].strip())]


def releases():
    if not commits():
        raise Failure("releases.txt names no commit")
    return [Release(commit) for commit in commits()]
