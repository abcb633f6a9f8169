"""Doubts about how a value or a file was read. They come from outside the rule's steps."""

from collections.abc import Iterable, Mapping
from typing import Any, cast

from ...standards.language import speaking, tr
from .documents import Remark


class Doubt(dict[str, Any]):
    """A Remark that travels among the warnings until the result sets it apart."""


class Doubted(float):
    """A value that could have been meant otherwise."""

    kind: str
    values: dict[str, str]


def reading_doubt(rule: str, kind: str, about: str, values: Mapping[str, str]) -> Doubt:
    """`about` is an input's name or a column's heading."""
    doubt = Doubt(name=kind, rule=rule, about=about, values=dict(values))
    with speaking("en"):
        doubt["message"] = reading_doubt_text(cast(Remark, doubt))
    return doubt


def reading_doubts(doubts: Iterable[Remark]) -> list[Doubt]:
    """Those of a record that running its rule again would not raise."""
    return [Doubt(doubt) for doubt in doubts if "about" in doubt]


def reading_doubt_text(doubt: Remark) -> str:
    about, values = doubt["about"], doubt["values"]
    if doubt["name"] == "thousands_point":
        return tr(
            "{about}: '{typed}' is read as {decimal}, but its point may mark thousands. Write "
            "{whole} or {decimal}.",
            about=about,
            **values,
        )
    if doubt["name"] == "unit_kind":
        return tr(
            "{about}: '{typed}' has a unit of another kind of quantity. If it is meant, give it "
            "in {unit}.",
            about=about,
            **values,
        )
    if doubt["name"] == "unit_note":
        return tr(
            "'{about}' above the table names a unit that was not used. Put it in the column's "
            'heading, or use --keep "{about}".',
            about=about,
        )
    if doubt["name"] == "copied_column":
        return tr(
            "The column '{about}' may be an input, but was only copied. Use --map "
            '"{about}=INPUT", or --keep "{about}".',
            about=about,
        )
    return tr(
        "'{about}' beside the table may be an input, but was not used. Use --map "
        '"{about}=INPUT", or --keep "{about}".',
        about=about,
    )
