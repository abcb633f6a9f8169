"""Writes CSV for a spreadsheet, where text must stay text and numbers must stay numbers."""

import re
from collections.abc import Iterable, Sequence
from types import NoneType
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
        self._file, self._delimiter = file, delimiter
        self._decimal_mark = "," if delimiter == ";" else "."
        self._needs_quotes = re.compile(f'[{delimiter}"\r\n]').search

    def write(self, rows: Iterable[Sequence[Any]]) -> None:
        """The rows are of one length. The `csv` module would inspect every digit of them."""
        columns = [self._column(cells) for cells in zip(*rows, strict=True)]
        lines = map(self._delimiter.join, zip(*columns, strict=True))
        self._file.write("".join([(line or '""') + "\r\n" for line in lines]))

    def _column(self, cells: Sequence[Any]) -> list[str]:
        kinds = set(map(type, cells)) - {NoneType}
        if kinds <= {float}:
            return self._numbers(cells)
        if kinds == {str}:  # mostly a few texts, over and over
            written = {cell: self._cell(cell) for cell in set(cells)}
            return [written[cell] for cell in cells]
        return [self._cell(cell) for cell in cells]

    def _numbers(self, cells: Sequence[float | None]) -> list[str]:
        """Written as a JSON list, they get the same digits as from repr, many times as fast."""
        listed = orjson.dumps(cells).decode().removeprefix("[").removesuffix("]")
        spaced = listed.replace("null", "").replace(",", " ")
        return spaced.replace(".", self._decimal_mark).split(" ")

    def _cell(self, cell: Any) -> str:
        kind = type(cell)
        if cell is None:
            return ""
        if kind is bool:
            return "true" if cell else "false"
        if kind is float:
            return orjson.dumps(cell).decode().replace(".", self._decimal_mark)
        text = inert(cell) if kind is str else str(cell)
        return '"' + text.replace('"', '""') + '"' if self._needs_quotes(text) else text
