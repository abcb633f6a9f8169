"""The XLS of Excel 97 to 2003."""

import io
from collections.abc import Iterator
from functools import partial
from pathlib import Path
from typing import Any

import xlrd

from .sheets import Layout, Merged, Sheet, as_cell


def xls_sheets(path: Path) -> list[Sheet]:
    book: Any = xlrd.open_workbook(str(path), formatting_info=True, logfile=io.StringIO())
    return [
        Sheet(
            s.name,
            not s.visibility,
            bool(s.sheet_visible),
            partial(_cells, book, s),
            partial(_layout, s),
        )
        for s in book.sheets()
    ]


def _layout(sheet: Any) -> Layout:
    return Layout(
        sheet.nrows,
        [
            Merged(top + 1, bottom, left, right - 1)
            for top, bottom, left, right in sheet.merged_cells
        ],
        [number + 1 for number, row in sorted(sheet.rowinfo_map.items()) if row.hidden],
    )


def _cells(book: Any, sheet: Any) -> Iterator[tuple[int, list[Any]]]:
    for number in range(sheet.nrows):
        yield number + 1, [_value(book, cell) for cell in sheet.row(number)]


def _value(book: Any, cell: Any) -> Any:
    if cell.ctype == xlrd.XL_CELL_NUMBER:
        return as_cell(
            cell.value, book.format_map[book.xf_list[cell.xf_index].format_key].format_str
        )
    if cell.ctype == xlrd.XL_CELL_DATE:
        return as_cell(xlrd.xldate_as_datetime(cell.value, book.datemode))
    if cell.ctype == xlrd.XL_CELL_BOOLEAN:
        return bool(cell.value)
    if cell.ctype == xlrd.XL_CELL_ERROR:
        return xlrd.error_text_from_code[cell.value]
    return cell.value or None
