"""Tells a workbook's kind, and holds it to the size limits."""

import zipfile
from collections.abc import Callable, Iterator
from pathlib import Path
from typing import Any

from ....standards.errors import InputError, quoted
from ....standards.language import tr
from ..file_rows import Reading, refusal
from .sheets import Sheet

WORKBOOK_BYTES = 2_000_000_000  # unpacked
HELD_BYTES = 100_000_000  # of its parts that are held in memory
WORKBOOK_RATIO = 200


def sheet_readings(path: Path, wanted: str | None) -> list[Reading]:
    sheets: list[Sheet] = _guarded(path, lambda: _sheets(path))()
    names = [sheet.name for sheet in sheets]
    if wanted is not None and wanted not in names:
        held = ", ".join(names)
        raise refusal(path, tr("no sheet {sheet}; it has {held}", sheet=quoted(wanted), held=held))
    chosen = [s for s in sheets if s.name == wanted or (wanted is None and s.is_visible)]
    return [_reading(path, sheet) for sheet in chosen]


def _sheets(path: Path) -> list[Sheet]:
    # Each reader is imported only for its own kind of file.
    with path.open("rb") as file:
        is_packed = file.read(2) == b"PK"
    if not is_packed:
        from .xls import xls_sheets

        _hold_to_limits(path, path.stat().st_size, path.stat().st_size)
        return xls_sheets(path)
    with zipfile.ZipFile(path) as package:
        sizes = {part.filename: part.file_size for part in package.infolist()}
    streamed = [
        n
        for n in sizes
        if n == "content.xml" or (n.startswith("xl/worksheets/") and n.endswith(".xml"))
    ]
    total = sum(sizes.values())
    _hold_to_limits(path, total, total - sum(sizes[name] for name in streamed))
    if "content.xml" in sizes:
        from .ods import ods_sheets

        return ods_sheets(path)
    if "xl/workbook.bin" in sizes:
        from .xlsb import xlsb_sheets

        return xlsb_sheets(path)
    from .xlsx import xlsx_sheets

    return xlsx_sheets(path)


def _hold_to_limits(path: Path, unpacked: int, held: int) -> None:
    room = min(WORKBOOK_BYTES, max(20_000_000, WORKBOOK_RATIO * path.stat().st_size))
    if unpacked > room or held > HELD_BYTES:
        most = room if unpacked > room else HELD_BYTES
        raise refusal(
            path, tr("it unpacks to more than {most} bytes, the limit for a workbook", most=most)
        )


def _damaged(path: Path) -> InputError:
    return refusal(
        path, tr("it is not a readable XLSX, XLS, XLSB or ODS workbook, or it has a password")
    )


def _guarded(path: Path, read: Callable[[], Any]) -> Callable[[], Any]:
    def guarded() -> Any:
        try:
            return read()
        except InputError:
            raise
        except Exception:  # a damaged workbook can fail anywhere inside its reader
            raise _damaged(path) from None

    return guarded


def _reading(path: Path, sheet: Sheet) -> Reading:
    def rows() -> Iterator[Any]:
        found = sheet.rows()
        yield from iter(_guarded(path, lambda: next(found, None)), None)

    layout = _guarded(path, sheet.layout)
    return Reading(
        rows,
        most_rows=lambda: layout().last_line,
        sheet=sheet.name,
        is_active=sheet.is_active,
        hidden_rows=lambda: layout().hidden_rows,
        uncalculated=lambda: layout().uncalculated,
    )
