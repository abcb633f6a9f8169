"""The differences between two calculations, for people."""

from collections.abc import Sequence
from typing import Any

from ...standards.language import tr
from ..engine.display import plain, value_text, with_unit
from ..explain.grids import Grid, Heading
from .comparing import Difference

_POLISH = {
    "pass": "spełnione", "fail": "niespełnione", "refused": "odmowa", "verdict": "wynik",
    "inputs": "dane", "versions": "wersje", "outputs": "wyniki", "checks": "warunki",
    "warnings": "ostrzeżenia", "steps": "kroki", "reads": "wiersze tablic",
}  # fmt: skip


def verdict_word(word: str) -> str:
    return tr(word, _POLISH.get(word, word))


def difference_grid(found: Sequence[Difference]) -> Grid:
    rows = []
    for item in found:
        old, new = _text(item.old, item.unit), _text(item.new, item.unit)
        if old == new and isinstance(item.old, float) and isinstance(item.new, float):
            old, new = (with_unit(plain(value), item.unit) for value in (item.old, item.new))
        rows.append([verdict_word(item.part), item.name, old, new])
    labels = ("", "", tr("Before", "Było"), tr("After", "Jest"))
    return Grid(tr("Differences", "Różnice"), list(map(Heading, labels)), rows)


def _text(value: Any, unit: str) -> str:
    if isinstance(value, list) and (
        len(value) > 8 or any(isinstance(item, dict) for item in value)
    ):
        return tr(f"a list of {len(value)}", f"lista ({len(value)})")
    return verdict_word(value) if value in ("pass", "fail") else value_text(value, unit)
