"""A row's cells as a rule's inputs."""

import re
from collections.abc import Iterator
from functools import cached_property
from typing import Any

from ...standards.errors import InputError, quoted
from ...standards.language import tr
from ...standards.measures.quantities import split_quantity
from .headers import Header
from .sources import Row

MOST_ROWS = 10_000_000
# `1,200` anywhere, and `1.200` in a file that need not use a decimal point.
_COMMA_IN_DOUBT = re.compile(r"(?<![0-9.,])[1-9][0-9]{0,2},[0-9]{3}(?![0-9.,])")
_EITHER_IN_DOUBT = re.compile(r"(?<![0-9.,])[1-9][0-9]{0,2}[.,][0-9]{3}(?![0-9.,])")
_LAST_MARK = re.compile(r"[0-9]([.,])[0-9]+(?![0-9.,])")


class Cells:
    def __init__(self, header: Header) -> None:
        self.header = header
        self.width = len(header.columns)
        inputs = [(place, c.input, c.unit) for place, c in enumerate(header.columns) if c.input]
        self._places = [(place, item.name) for place, item, _ in inputs]
        self._numeric = [
            (place, item.name) for place, item, _ in inputs if item.shape.kind == "number"
        ]
        self._units = [(item.name, unit) for _, item, unit in inputs if unit]
        self._in_doubt = (
            _EITHER_IN_DOUBT if header.reading.delimiter in (";", "\t", "|") else _COMMA_IN_DOUBT
        )

    def rows(self) -> Iterator[Row]:
        """The rows under the header that are not empty."""
        for line, cells in self.header.reading.rows():
            if line > MOST_ROWS:
                raise InputError(tr("the file has over {most_rows} rows.", most_rows=MOST_ROWS))
            if line > self.header.line and any(map(_filled, cells)):
                yield line, cells

    def padded(self, cells: list[Any] | str) -> list[Any]:
        return (
            [None] * self.width
            if isinstance(cells, str)
            else (cells + [None] * (self.width - len(cells)))[: self.width]
        )

    def inputs(self, cells: list[Any] | str) -> dict[str, Any]:
        if isinstance(cells, str):
            raise InputError(cells)
        if len(cells) != self.width:
            if any(map(_filled, cells[self.width :])):
                raise InputError(
                    tr(
                        "the row has more cells than the header. Is a decimal comma splitting "
                        "a number?"
                    )
                )
            cells = self.padded(cells)
        typed = {name: cells[place] for place, name in self._places}
        for place, name in self._numeric:
            cell = cells[place]
            if type(cell) is str and len(cell) > 4 and self._in_doubt.search(cell):
                typed[name] = self._settled(cell, name)
        for name, unit in self._units:
            if _filled(typed[name]) and not _split(str(typed[name]), None, name)[1]:
                typed[name] = f"{typed[name]} {unit}"
        return typed

    def _settled(self, cell: str, name: str) -> str:
        if self._decimal_mark is None and "," not in cell:
            raise InputError(
                tr(
                    "{cell} is ambiguous: nothing in this file shows whether its point marks "
                    "thousands or decimals. Remove it, or add a fourth decimal.",
                    cell=quoted(cell),
                ),
                name,
            )
        number, unit = _split(cell, self._decimal_mark, name)
        return f"{number!r} {unit}".strip()

    @cached_property
    def _decimal_mark(self) -> str | None:
        """The mark that the file's other numbers use, if they agree."""
        marks = set()
        for _, cells in self.rows():
            for place, _ in () if isinstance(cells, str) else self._numeric:
                cell = cells[place] if place < len(cells) else None
                if isinstance(cell, str) and not _EITHER_IN_DOUBT.search(cell):
                    match = _LAST_MARK.search(cell)
                    if match and cell.count(match[1]) == 1:
                        marks.add(match[1])
        return marks.pop() if len(marks) == 1 else None


def _filled(cell: Any) -> bool:
    return cell is not None and (type(cell) is not str or bool(cell.strip()))


def _split(text: str, decimal_mark: str | None, name: str) -> tuple[float, str]:
    try:
        return split_quantity(text, decimal_mark)
    except InputError as error:
        raise InputError(error.message, name) from None
