"""The frozen versions in `released/`, which `scripts/freeze_release.py` writes.

`N.jsonl` is release N. Its first line gives the hash of each id's version in that release. Each
further line is a definition that no earlier release had, as the bytes that are hashed.
`N.annexes.jsonl` has the examples of those definitions, which format 2 keeps outside the hash.
`retired.json` names the internal rules that have no file any more, each with its successor.
"""

import json
import os
from functools import cache

from .specs import Format1Rule

FOLDER = os.path.join(os.path.dirname(os.path.dirname(__file__)), "released")


def release_files() -> list[str]:
    """Oldest first."""
    numbers = [name.removesuffix(".jsonl") for name in os.listdir(FOLDER)]
    ordered = sorted(int(number) for number in numbers if number.isdecimal())
    return [os.path.join(FOLDER, f"{number}.jsonl") for number in ordered]


def released_bodies() -> list[bytes]:
    bodies = []
    for name in release_files():
        with open(name, "rb") as file:
            bodies += file.read().splitlines()[1:]
    return bodies


def released_annexes() -> dict[str, bytes]:
    """By the hash of the definition."""
    annexes: dict[str, bytes] = {}
    for name in release_files()[1:]:
        with open(name.removesuffix("jsonl") + "annexes.jsonl", "rb") as file:
            annexes |= {json.loads(line)["annex_of"]: line for line in file.read().splitlines()}
    return annexes


@cache
def releases() -> list[dict[str, str]]:
    """For each release, oldest first, the hash that each id had in it."""
    found = []
    for name in release_files():
        with open(name, "rb") as file:
            found.append(json.loads(file.readline())["hashes"])
    return found


@cache
def retired() -> dict[str, str]:
    """For each retired rule, the one that does its work now."""
    with open(os.path.join(FOLDER, "retired.json"), "rb") as file:
        successors: dict[str, str] = json.loads(file.read())
    return successors


@cache
def format_1_rules() -> dict[str, Format1Rule]:
    """The inputs, outputs and figures that each rule had in the first release."""
    with open(os.path.join(FOLDER, "format-1.json"), "rb") as file:
        rules: dict[str, Format1Rule] = json.loads(file.read())
    return rules
