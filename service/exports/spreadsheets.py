"""Writes rows for a spreadsheet, where text must stay text and numbers must stay numbers."""

import csv
import re
from collections.abc import Callable, Iterable, Sequence
from typing import IO, Any

import orjson

XLSX_ROWS = 1_048_576
_FORMULA_STARTS = frozenset("=+-@\t\r\n ＝＋－＠")
_NUMBER = re.compile(r"[+-]?[0-9][0-9 .,]*(?:[eE][+-]?[0-9]+)?")
_UNWRITABLE = re.compile("[\x00-\x08\x0b\x0c\x0e-\x1f\ud800-\udfff\ufffe\uffff]")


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


class Workbook:
    """Streams rows to an XLSX file."""

    def __init__(self) -> None:
        import openpyxl
        from openpyxl.cell import WriteOnlyCell

        self._book = openpyxl.Workbook(write_only=True)
        self._new_cell = WriteOnlyCell
        self._sheet: Any = None

    def add_sheet(self, title: str, headings: Sequence[str]) -> None:
        from openpyxl.styles import Font
        from openpyxl.utils import get_column_letter

        self._sheet = self._book.create_sheet(title[:31])
        self._sheet.freeze_panes = "A2"
        cells = [self._cell(heading) for heading in headings]
        for place, (cell, heading) in enumerate(zip(cells, headings, strict=True), 1):
            cell.font = Font(bold=True)
            self._sheet.column_dimensions[get_column_letter(place)].width = max(
                12, len(heading) + 3
            )
        self._sheet.append(cells)

    def _cell(self, text: str) -> Any:
        cell = self._new_cell(self._sheet, _UNWRITABLE.sub("\ufffd", text))
        cell.data_type = "s"  # openpyxl would take a leading = for a formula
        return cell

    def write(self, rows: Iterable[Sequence[Any]]) -> None:
        for row in rows:
            self._sheet.append(
                [(self._cell(c) if c else None) if type(c) is str else c for c in row]
            )

    def save(self, file: Any) -> None:
        self._book.save(file)
