"""A trace as tailored code takes it down, and as a record holds it."""

from typing import Any

from .documents import TraceEntry


class Shorthand(list[Any]):
    """An entry of which only the value varies is a pair: its other fields, and that value."""


def written_out(steps: list[Any]) -> list[TraceEntry]:
    entries = []
    for entry in steps:
        if type(entry) is tuple:
            fixed, value = entry
            entry = fixed.copy()
            entry["value"] = value
        elif type(entry.get("steps")) is list:  # a remembered trace is written out already
            entry = {**entry, "steps": written_out(entry["steps"])}
        entries.append(entry)
    return entries
