"""Rows of values as text under headings, for any front end to lay out."""

from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass
from typing import Any

from ...standards.language import worded, wording
from ...standards.measures.systems import conversion
from ..engine.shapes import Shape
from ..engine.tables import Row, Table
from ..engine.wording.digits import is_exact
from ..engine.wording.numbers import exact_text, number_text, value_text
from ..engine.wording.quantities import quantity_text, shown, with_inches
from .words import confidence_text


@dataclass(frozen=True)
class Heading:
    label: str
    symbol: str | None = None
    unit: str = ""
    numeric: bool = False


@dataclass(frozen=True)
class Grid:
    title: str
    headings: list[Heading]
    rows: list[list[str]]


def grid(
    title: str,
    fields: Mapping[str, Shape],
    items: Sequence[Mapping[str, Any]],
    term: Callable[[str], str],
    tabulated: bool = False,
) -> Grid:
    """A column that is empty throughout is left out. Tabulated rows keep their table's units."""
    headings, columns = [], []
    for name, shape in fields.items():
        cells = [item[name] for item in items]
        if not any(cell is not None and (cell or name != "weak") for cell in cells):
            continue
        words = confidence_text if name == "confidence" else term
        if tabulated or name == "confidence":
            unit, column = shape.unit or "", _column(name, cells, shape, words, tabulated)
        elif conversion(shape.shown_as).factor == 1:
            cells, shape = _forces_in_kilonewtons(cells, shape)
            column = _column(name, cells, shape, lambda word: with_inches(term(word)), tabulated)
            unit = shape.unit or ""
        elif shape.kind == "number":
            unit, column = _converted_column(cells, shape)
        else:
            unit, column = "", [quantity_text(cell, shape.unit) for cell in cells]
        label = worded(shape.label, name)
        headings.append(Heading(label, shape.symbol, unit, shape.kind == "number"))
        columns.append(column)
    return Grid(title, headings, [list(row) for row in zip(*columns, strict=True)])


def _forces_in_kilonewtons(cells: list[Any], shape: Shape) -> tuple[list[Any], Shape]:
    if shape.kind != "number" or shape.unit != "N":
        return cells, shape
    if all(shown(cell or 0, "N").unit == "N" for cell in cells):
        return cells, shape
    return [cell and cell / 1000 for cell in cells], shape._replace(unit="kN", decimals=1)


def _converted_column(cells: list[Any], shape: Shape) -> tuple[str, list[str]]:
    """Its unit, and its numbers with their decimal marks in line."""
    change = conversion(shape.shown_as)
    numbers = [None if cell is None else change.of(cell) for cell in cells]
    if change.unit != "in":
        plain_shape = shape._replace(unit=change.unit, decimals=None)
        return change.unit, _column("", numbers, plain_shape, str, tabulated=False)
    sizes = [shown(cell, shape.unit, shape.decimals) for cell in cells if cell is not None]
    decimals = max(len(f"{size.rounded:.7f}".rstrip("0").partition(".")[2]) for size in sizes)
    return "in", ["–" if number is None else number_text(number, decimals) for number in numbers]


def _column(
    name: str, cells: list[Any], shape: Shape, term: Callable[[str], str], tabulated: bool
) -> list[str]:
    if shape.kind != "number":
        return [term(cell) if isinstance(cell, str) else value_text(cell) for cell in cells]
    numbers, decimals = [cell for cell in cells if cell is not None], shape.decimals
    if tabulated or (decimals is None and all(is_exact(number, shape.unit) for number in numbers)):
        fewest = 3 if name in ("size_min", "size_max") else 0  # as a drawing has them
        return ["–" if cell is None else exact_text(cell, fewest) for cell in cells]
    if decimals is None:
        decimals = max(0, 4 - len(str(int(max(map(abs, numbers))))))
        # A column of small numbers must not round to nothing.
        decimals = None if any(0 < abs(n) < 10.0 ** (1 - decimals) for n in numbers) else decimals
    return ["–" if cell is None else number_text(cell, decimals) for cell in cells]


def table_grid(table: Table, rows: Sequence[Row], term: Callable[[str], str] = str) -> Grid:
    terms = table.definition.get("terms", {})
    fields = {
        "row": Shape("number", label=wording("Row")),
        **table.shape.fields,
        "note": Shape("text", label=wording("Remark")),
    }
    items = [{"row": row.read[1], **row.values, "note": worded(row.note) or None} for row in rows]
    return grid(
        table.title, fields, items, lambda word: worded(terms.get(word), term(word)), tabulated=True
    )
