"""Streams rows to an XLSX file, where text stays text."""

import re
from collections.abc import Sequence
from pathlib import Path
from typing import IO, Any

XLSX_ROWS = 1_048_576
_UNWRITABLE = re.compile("[\x00-\x08\x0b\x0c\x0e-\x1f\ud800-\udfff\ufffe\uffff]")
_WIDEST, _LONGEST_TEXT = 60, 32_767


def unit_format(digits: str, unit: str) -> str:
    """A number format that shows the unit, and is read back as it."""
    return f'{digits}" {unit}"' if unit and '"' not in unit else digits


def _writable(text: str) -> str:
    return _UNWRITABLE.sub("\ufffd", text)[:_LONGEST_TEXT]


class Sheet:
    def __init__(self, sheet: Any, width: int, filtered: bool) -> None:
        self.worksheet, self.width, self.filtered = sheet, width, filtered
        self.rows = 0

    def append(self, cells: Sequence[Any], styles: Sequence[Any] = ()) -> None:
        sheet, line = self.worksheet, self.rows
        for place, cell in enumerate(cells):
            style = styles[place] if styles else None
            if isinstance(cell, bool):
                sheet.write_boolean(line, place, cell, style)
            elif isinstance(cell, int | float) and abs(cell) < 1e300:
                sheet.write_number(line, place, cell, style)
            elif cell is not None and cell != "":
                sheet.write_string(line, place, _inert(_writable(str(cell))), style)
        self.rows += 1


def _inert(text: str) -> str:
    """XlsxWriter copies a text between these tags into the file as markup."""
    return f"{text} " if text.startswith("<r>") and text.endswith("</r>") else text


class Workbook:
    def __init__(self, file: Path | IO[bytes]) -> None:
        import xlsxwriter

        self._book = xlsxwriter.Workbook(file, {"constant_memory": True, "use_zip64": True})
        self._sheets: list[Sheet] = []
        self._styles: dict[tuple[Any, ...], Any] = {}

    def style(self, **properties: Any) -> Any:
        key = tuple(properties.items())
        if key not in self._styles:
            self._styles[key] = self._book.add_format(properties)
        return self._styles[key]

    def add_sheet(
        self,
        title: str,
        headings: Sequence[str],
        widths: Sequence[int],
        notes: Sequence[str] = (),
        frozen_columns: int = 0,
        filtered: bool = True,
    ) -> Sheet:
        """`notes` show when the pointer is over a heading."""
        name, taken = title[:31], [each.worksheet.name.lower() for each in self._sheets]
        if name.lower() in taken:
            name = f"{name[:26]}~{len(taken)}"
        sheet = Sheet(self._book.add_worksheet(name), len(headings), filtered)
        sheet.worksheet.freeze_panes(1, frozen_columns)
        for place, (heading, width) in enumerate(zip(headings, widths, strict=True)):
            # A filter's button takes the room of three letters.
            sheet.worksheet.set_column(place, place, min(max(width, len(heading) + 3) + 1, _WIDEST))
        for place, note in enumerate(notes):
            sheet.worksheet.write_comment(0, place, _writable(note))
        sheet.append(
            headings,
            [self.style(bold=True, bg_color="#E7ECF2", bottom=1, align="center")] * len(headings),
        )
        self._sheets.append(sheet)
        return sheet

    def close(self) -> None:
        from xlsxwriter.exceptions import FileCreateError

        for sheet in self._sheets:
            if sheet.filtered:
                sheet.worksheet.autofilter(0, 0, sheet.rows - 1, sheet.width - 1)
        try:
            self._book.close()
        except FileCreateError as error:
            raise error.args[0] from None
