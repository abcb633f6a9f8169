"""Doubts about how a value or a file was read. They come from outside the rule's steps."""

from collections.abc import Iterable, Mapping

from ..record_types import Doubt, Remark


class Doubted(float):
    """A value that could have been meant otherwise."""

    kind: str
    values: dict[str, str]


def reading_doubt(rule: str, kind: str, about: str, values: Mapping[str, str]) -> Doubt:
    """`about` is an input's name or a column's heading."""
    return Doubt(name=kind, rule=rule, about=about, values=dict(values))


def reading_doubts(rule: str, doubts: Iterable[Remark]) -> list[Doubt]:
    """Those of a record that running its rule again would not raise."""
    return [
        reading_doubt(rule, doubt["name"], doubt["about"], doubt["values"])
        for doubt in doubts
        if "about" in doubt
    ]
