"""A table's cells as their columns' types, with every row findable by one key."""

import math
from itertools import pairwise
from typing import Any

from ..errors import DefinitionError, InputError, quoted, raise_all
from ..measures.numbers import checked_size, split_quantity
from .common import COMMA_HINT
from .table import Column, RowRemark, Table

_RESERVED = ("confidence", "note")


_MOST_FAULTS = 50


def typed_rows(table: Table) -> list[list[Any]]:
    faults = []
    for name, column in table.columns.items():
        if name in _RESERVED:
            faults.append(
                DefinitionError(f"'{name}' is kept for a row's remark", ("columns", name))
            )
        if column.includes != "upper" and column.type != "band":
            faults.append(DefinitionError("only a band has `includes`", ("columns", name)))
    rows = []
    for index, row in enumerate(table.rows):
        try:
            rows.append(_typed_row(table, row, index))
        except DefinitionError as error:
            faults.append(error)
    raise_all(faults[:_MOST_FAULTS])
    _check_key(table, rows)
    return rows


def _typed_row(table: Table, row: list[Any], index: int) -> list[Any]:
    remarks = row[-1:] if row and isinstance(row[-1], dict) else []
    cells = row[: len(row) - len(remarks)]
    if len(cells) != len(table.columns):
        raise DefinitionError(
            f"the row has {len(cells)} cells for {len(table.columns)} columns "
            "(a comma ends a cell, so write decimals with a point)",
            ("rows", index),
        )
    typed = []
    for (name, column), cell in zip(table.columns.items(), cells, strict=True):
        try:
            typed.append(_typed_cell(column, cell))
        except InputError as error:
            raise DefinitionError(f"column {name}: {error}", ("rows", index)) from None
    try:
        checked = [RowRemark.model_validate(r, context={"format": table.format}) for r in remarks]
        return typed + [remark.model_dump(exclude_none=True) for remark in checked]
    except ValueError:
        raise DefinitionError(
            "a row's remark takes `confidence` (confirmed, single-source, inferred) and `note`."
            + COMMA_HINT,
            ("rows", index),
        ) from None


def _typed_cell(column: Column, cell: Any) -> Any:
    if cell is None:
        if not column.optional:
            raise _bad("the cell is empty, and the column is not optional")
        return None
    if column.type == "band":
        if not isinstance(cell, list) or len(cell) != 2:
            raise _bad("a band is written [over, up to]")
        over, up_to = (None if edge is None else _number(edge) for edge in cell)
        if over is not None and up_to is not None and over >= up_to:
            raise _bad(f"the band [{over}, {up_to}] is empty")
        return [over, up_to]
    if column.type == "text":
        if not isinstance(cell, str):
            raise _bad("expected text")
        return cell
    if column.type == "boolean":
        if str(cell).lower() not in ("true", "false"):
            raise _bad(f"expected true or false, not {quoted(cell)}")
        return str(cell).lower() == "true"
    number = _number(cell)
    if column.type == "integer" and not isinstance(number, int):
        raise _bad(f"{number} is not a whole number")
    return number


def _number(cell: Any) -> float:
    number, unit = (
        (checked_size(cell), "") if type(cell) in (int, float) else split_quantity(str(cell))
    )
    if unit:
        raise _bad(f"{quoted(cell)} is not a plain number; the column declares the unit")
    return int(number) if number.is_integer() else number


def _bad(message: str) -> DefinitionError:
    return DefinitionError(message)


def _check_key(table: Table, rows: list[list[Any]]) -> None:
    names = list(table.columns)
    key = table.key or names[:1]
    for name in key:
        if name not in names or table.columns[name].optional:
            raise DefinitionError(f"key '{name}' must be a column that is not optional", ("key",))
    bands = [names.index(name) for name in key if table.columns[name].type == "band"]
    if len(bands) > 1:
        raise DefinitionError("a key holds at most one band", ("key",))
    exact = [names.index(name) for name in key if names.index(name) not in bands]
    groups: dict[tuple[Any, ...], list[tuple[float, float, int]]] = {}
    for index, row in enumerate(rows):
        over, up_to = row[bands[0]] if bands else (None, None)
        span = (-math.inf if over is None else over, math.inf if up_to is None else up_to, index)
        groups.setdefault(tuple(row[i] for i in exact), []).append(span)
    faults = []
    for spans in groups.values():
        for (_, end, earlier), (start, _, index) in pairwise(sorted(spans)):
            if not bands:
                problem = f"the row repeats the key ({', '.join(key)}) of row {earlier + 1}"
            elif start < end:
                problem = f"the band overlaps that of row {earlier + 1}"
            elif start > end:
                problem = f"the bands leave a gap between {end} and {start}"
            else:
                continue
            faults.append(DefinitionError(problem, ("rows", index)))
    raise_all(faults[:_MOST_FAULTS])
