"""Whole commands against the first release."""

import os
import shutil
import subprocess
import sys
from collections.abc import Callable, Iterator
from itertools import count
from pathlib import Path

from .harness import ROOT, Finding, first_release, interleaved

CASE = "gear-hub.yaml"
# The work; its words; a word of its answer; whether its database is new; the most time allowed.
COMMANDS = (
    ("`shafthub --help`", ("--help",), b"records", False, 0.4),
    ("First use of a database", ("fit", "50", "H7/s6"), b"50.043", True, 1.5),
    ("`shafthub calc`, saved", ("calc", CASE), b"PASS", False, 1.2),
)


def _runner(
    tree: Path, folder: Path, words: tuple[str, ...], word: bytes, is_new: bool
) -> Callable[[object], None]:
    numbers = count(1)

    def run(_: object) -> None:
        database = folder / f"{tree.name}-{next(numbers) if is_new else 0}.db"
        environment = os.environ | {"PYTHONPATH": str(tree), "SHAFTHUB_DB": str(database)}
        command = [sys.executable, "-m", "shafthub", *words]
        assert word in subprocess.check_output(command, cwd=folder, env=environment)

    return run


def commands(folder: Path) -> Iterator[Finding]:
    release = first_release(folder)
    shutil.copy(release / "examples" / CASE, folder)
    for work, words, word, is_new, most in COMMANDS:
        ours, theirs = interleaved(
            *((_runner(tree, folder, words, word, is_new), [None]) for tree in (ROOT, release)),
            rounds=7,
        )
        yield Finding(
            work, f"{ours:.2f} s", f"the first release {theirs:.2f} s",
            f"{ours / theirs:.2f}× its time", f"at most {most}×", ours <= most * theirs,
        )  # fmt: skip
