"""The differences between two calculations, for people."""

from collections.abc import Sequence
from typing import Any

from ...db.fields import OUTCOMES
from ...standards.errors import quoted
from ...standards.language import tr
from ..engine.wording.digits import plain
from ..engine.wording.numbers import with_unit
from ..engine.wording.quantities import quantity_text
from ..explain.grids import Grid, Heading
from ..explain.words import percent_text, verdict_word
from .differences import Difference


def _part_word(part: str) -> str:
    return {
        "verdict": tr("verdict"), "inputs": tr("inputs"), "versions": tr("versions"),
        "outputs": tr("outputs"), "checks": tr("checks"), "doubts": tr("doubts"),
        "warnings": tr("warnings"), "steps": tr("steps"), "reads": tr("reads"),
    }[part]  # fmt: skip


def difference_grid(found: Sequence[Difference]) -> Grid:
    rows = []
    has_outcome = any(item[:2] == ("verdict", "outcome") for item in found)
    for item in found:
        if has_outcome and item[:2] == ("verdict", "verdict"):
            continue  # the outcome says as much
        old, new = _text(item.old, item.unit), _text(item.new, item.unit)
        if item.name.endswith(" utilisation"):
            old, new = percent_text(item.old), percent_text(item.new)
        if old == new and isinstance(item.old, float) and isinstance(item.new, float):
            old, new = (with_unit(plain(value), item.unit) for value in (item.old, item.new))
        rows.append([_part_word(item.part), item.name, old, new])
    labels = ("", "", tr("Before"), tr("After"))
    return Grid(tr("Differences"), list(map(Heading, labels)), rows)


def _text(value: Any, unit: str) -> str:
    if isinstance(value, list) and (
        len(value) > 8 or any(isinstance(item, dict) for item in value)
    ):
        return tr("a list of {count}", count=len(value))
    if isinstance(value, dict) or (isinstance(value, list) and list in map(type, value)):
        return quoted(value)
    return verdict_word(value) if value in OUTCOMES else quantity_text(value, unit)
