"""What every kind of workbook has in common: merged cells, number formats and dates."""

import datetime
import re
from collections.abc import Callable, Iterator
from dataclasses import dataclass, field
from functools import lru_cache
from typing import Any, NamedTuple

from ....standards.measures.spelling import is_a_unit
from ..file_rows import MOST_COLUMNS, Date, Formatted, Row

_ESCAPED = re.compile("_x([0-9A-Fa-f]{4})_")
_FORMAT_PIECE = re.compile(
    r'"([^"]*)"|\\(.)|\[\$([^\]-]*)[^\]]*\]|\[[^\]]*\]|[_*].|(General|E[+-]|[0#?.,/])|(.)', re.I
)


class Merged(NamedTuple):
    first_line: int  # from 1
    last_line: int
    first_place: int  # from 0
    last_place: int


@dataclass
class Layout:
    last_line: int = 0
    merged: list[Merged] = field(default_factory=list)
    hidden_rows: list[int] = field(default_factory=list)
    uncalculated: list[tuple[int, int]] = field(default_factory=list)


@dataclass
class Sheet:
    name: str
    is_visible: bool
    is_active: bool
    cells: Callable[[], Iterator[tuple[int, list[Any]]]]
    layout: Callable[[], Layout]

    def rows(self) -> Iterator[Row]:
        """A merged cell holds for all that it covers."""
        waiting = sorted(self.layout().merged, reverse=True)
        covering: list[tuple[Merged, Any]] = []
        for line, cells in self.cells():
            while waiting and waiting[-1].first_line <= line:
                area = waiting.pop()
                if area.first_line == line and area.first_place < len(cells):
                    covering.append((area, cells[area.first_place]))
            covering = [(area, value) for area, value in covering if area.last_line >= line]
            for area, value in covering:
                end = min(area.last_place, MOST_COLUMNS - 1) + 1
                cells += [None] * (end - len(cells))
                cells[area.first_place : end] = [value] * (end - area.first_place)
            yield line, cells


def as_cell(value: Any, number_format: str | None = None) -> Any:
    if isinstance(value, str):
        return _ESCAPED.sub(_unescaped, value) if "_x" in value else value
    if isinstance(value, datetime.date | datetime.time | datetime.timedelta):
        return Date(str(value).removesuffix(" 00:00:00"))
    if value is None or isinstance(value, bool):
        return value
    if isinstance(value, float) and value.is_integer() and abs(value) < 1e15:
        value = int(value)
    if number_format in (None, "General"):
        return value
    if re.fullmatch("00+", number_format) and isinstance(value, int):
        return str(value).zfill(len(number_format))  # a part number such as 000417
    unit, is_scaled = _shown_unit(number_format)
    return with_unit(100 * value if unit == "%" else value, unit, is_scaled) if unit else value


def with_unit(value: float, unit: str, is_scaled: bool = False) -> Formatted:
    cell = Formatted(f"{value:.15g}")
    cell.unit, cell.is_scaled = unit, is_scaled
    return cell


def _unescaped(match: re.Match[str]) -> str:
    character = chr(int(match[1], 16))
    return character if character in "\r\n\t_" else match[0]


@lru_cache(maxsize=1024)
def _shown_unit(number_format: str) -> tuple[str, bool]:
    """The unit that stands with the number, and whether the number is shown in thousands."""
    before, digits, after = "", "", ""
    for quoted, escaped, currency, digit, other in _FORMAT_PIECE.findall(number_format):
        if other == ";":
            break
        if digit and not after.strip():
            digits += digit
        elif digits:
            after += quoted or escaped or currency or digit or other
        else:
            before += quoted or escaped or currency or other
    if re.search(r'^(?:"[^"]*"|\\.|[^"\\;])*?%', number_format):
        return "%", digits.endswith(",")
    return unit_beside(before, after), digits.endswith(",")


def unit_beside(before: str, after: str) -> str:
    """Of the texts that a format puts round a number, the one that may be its unit."""
    before, after = (text.strip(" \u00a0()[]@") for text in (before, after))
    return after or (before if len(before) > 1 and is_a_unit(before) else "")
