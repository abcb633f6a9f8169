"""A batch file as numbered rows of cells, whichever way it was saved."""

from collections.abc import Callable, Collection, Iterator
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any

from ...standards.errors import InputError

MOST_COLUMNS = 1_000

Row = tuple[int, list[Any] | str]  # the line's number, and its cells or why it has none


@dataclass
class Reading:
    """One way to read the file: with a certain delimiter, or one of its sheets."""

    rows: Callable[[], Iterator[Row]]
    most_rows: Callable[[], int]  # known without reading the cells
    delimiter: str | None = None
    encoding: str | None = None
    encoding_is_guessed: bool = False
    sheet: str | None = None
    is_active: bool = False
    hidden_rows: Callable[[], Collection[int]] = tuple
    uncalculated: Callable[[], Collection[tuple[int, int]]] = tuple  # line and place, from 1 and 0
    split_lines: set[int] = field(default_factory=set)  # where a quotation mark was a ditto mark


class Formatted(float):
    """A number whose format shows a unit after it."""

    unit: str
    is_scaled = False  # shown in thousands, so that the unit may be that of either number


class Date(str):
    """A cell that holds a date or a time."""


def refusal(path: Path, problem: str) -> InputError:
    return InputError(f"{path}: {problem}.")


def is_filled(cell: Any) -> bool:
    return cell is not None and (not isinstance(cell, str) or bool(cell.strip()))


def cell_name(line: int, place: int) -> str:
    letters = ""
    while place >= 0:
        letters, place = chr(ord("A") + place % 26) + letters, place // 26 - 1
    return f"{letters}{line}"
