"""Writes CSV for a spreadsheet, where text must stay text and numbers must stay numbers."""

import csv
import re
from collections.abc import Callable, Iterable, Sequence
from typing import IO, Any

import orjson

_FORMULA_STARTS = frozenset("=+-@\t\r\n ＝＋－＠")
_NUMBER = re.compile(r"[+-]?[0-9][0-9 .,]*(?:[eE][+-]?[0-9]+)?")


def inert(text: str) -> str:
    """With a leading apostrophe if a spreadsheet would run it as a formula."""
    if text[:1] not in _FORMULA_STARTS:
        return text
    bare = text.lstrip()
    harmless = bare[:1] not in _FORMULA_STARTS or _NUMBER.fullmatch(bare) or len(bare) == 1
    return text if harmless else "'" + text


class DelimitedWriter:
    """Open `file` with newline="". A semicolon goes with decimal commas."""

    def __init__(self, file: IO[str], delimiter: str = ",") -> None:
        self._writer = csv.writer(file, delimiter=delimiter)
        self._as_text: dict[type, Callable[[Any], str]] = {
            str: inert,
            bool: lambda cell: "true" if cell else "false",
            float: _with_comma if delimiter == ";" else _with_point,
        }

    def write(self, rows: Iterable[Sequence[Any]]) -> None:
        as_text = self._as_text.get
        self._writer.writerows(
            ["" if cell is None else as_text(type(cell), str)(cell) for cell in row] for row in rows
        )


def _with_point(number: float) -> str:
    return orjson.dumps(number).decode()  # the same digits as repr, several times as fast


def _with_comma(number: float) -> str:
    return _with_point(number).replace(".", ",")
