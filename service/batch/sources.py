"""A batch file as numbered rows of cells, whichever way it was saved."""

import csv
import json
import re
import warnings
import zipfile
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import Any, NamedTuple

from ...standards.errors import InputError, quoted, unreadable
from ...standards.files.text_files import detect_encoding
from ...standards.language import tr

FILE_BYTES = 4_000_000_000
LINE_LENGTH = 1_000_000
MOST_COLUMNS = 1_000
WORKBOOK_BYTES = 2_000_000_000  # unpacked
WORKBOOK_TEXT_BYTES = 100_000_000  # its parts other than sheets, which are held in memory
WORKBOOK_RATIO = 200

Row = tuple[int, list[Any] | str]  # the line's number, and its cells or why it has none
_UNCALCULATED = re.compile(
    rb'<c r="(\w+)"(?![^>]*t="str")[^>]*><f[^>]*?(?:/>|>[^<]*</f>)(?:<v ?/>|<v></v>)?</c>'
)


class Reading(NamedTuple):
    """One way to read the file: with a certain delimiter, or one of its sheets."""

    rows: Callable[[], Iterator[Row]]
    delimiter: str | None = None


def _refusal(path: Path, problem: str) -> InputError:
    return InputError(f"{path}: {problem}.")


def readings(path: Path, encoding: str | None, sheet: str | None) -> list[Reading]:
    try:
        if not path.is_file() and path.exists():
            raise _refusal(path, tr("it must be a plain file"))
        if path.stat().st_size > FILE_BYTES:
            raise _refusal(path, tr("it is over {file_bytes} bytes", file_bytes=FILE_BYTES))
        with path.open("rb") as file:
            start = file.read(4)
            if start == b"PK\x03\x04":
                return _workbook_readings(path, sheet)
            if start == b"\xd0\xcf\x11\xe0":
                raise _refusal(path, tr("save this old or encrypted workbook as XLSX or CSV"))
            file.seek(0)
            encoding = encoding or detect_encoding(file)
    except OSError as error:
        raise unreadable(path, error) from None
    lines = _Lines(path, encoding)
    if path.suffix.lower() in (".jsonl", ".ndjson", ".json"):
        return [Reading(_JsonLines(lines).rows)]
    return [Reading(lambda d=d: _delimited(lines, d), d) for d in ",;\t|"]  # type: ignore[misc]


class _Lines:
    def __init__(self, path: Path, encoding: str) -> None:
        self.path = path
        self.encoding = encoding

    def __iter__(self) -> Iterator[str]:
        path, name = self.path, self.encoding
        try:
            with path.open(encoding=name, newline="") as file:
                while line := file.readline(LINE_LENGTH):
                    if len(line) == LINE_LENGTH:
                        raise _refusal(
                            path,
                            tr("a line is over {line_length} characters", line_length=LINE_LENGTH),
                        )
                    yield line.strip("\ufeff\x1a")
        except (UnicodeError, LookupError):
            raise _refusal(
                path, tr("it is not {name} text; name its encoding with --encoding", name=name)
            ) from None


def _delimited(lines: _Lines, delimiter: str) -> Iterator[Row]:
    ended = False

    def watched() -> Iterator[str]:
        nonlocal ended
        yield from lines
        ended = True

    reader, line = csv.reader(watched(), delimiter=delimiter, skipinitialspace=True), 1
    try:
        for cells in reader:
            # Only a quote left open makes the reader run into the end of the file for a row.
            if ended:
                raise csv.Error
            yield line, cells
            line = reader.line_num + 1
    except csv.Error:
        if not ended and reader.line_num == line:
            most = csv.field_size_limit()
            raise _refusal(
                lines.path,
                tr("a cell on line {line} is over {most} characters", line=line, most=most),
            ) from None
        raise _refusal(
            lines.path, tr("a quotation mark opened on line {line} is never closed", line=line)
        ) from None


def unique_keys(pairs: list[tuple[str, Any]]) -> dict[str, Any]:
    """For `json.loads`, which would otherwise let a repeated key's last value win."""
    found: dict[str, Any] = {}
    for name, value in pairs:
        if name in found:
            raise InputError(tr("{name} is given twice.", name=quoted(name)))
        found[name] = value
    return found


class _JsonLines:
    def __init__(self, lines: _Lines) -> None:
        self.lines = lines
        names: dict[str, None] = {}
        for _, item in self._objects():
            names |= dict.fromkeys(() if isinstance(item, str) else item)
            if len(names) > MOST_COLUMNS:
                break
        self.names = list(names)

    def _objects(self) -> Iterator[tuple[int, dict[str, Any] | str]]:
        not_object = tr("the line is not a JSON object.")
        for number, line in enumerate(self.lines, 1):
            if number == 1 and line.lstrip().startswith("["):
                raise _refusal(self.lines.path, tr("write one JSON object to a line, not an array"))
            if line.strip():
                try:
                    item = json.loads(line, object_pairs_hook=unique_keys, parse_constant=str)
                    json.dumps(item, ensure_ascii=False, allow_nan=False).encode()
                except InputError as error:
                    yield number, str(error)
                except (ValueError, RecursionError):
                    yield number, not_object
                else:
                    yield number, item if isinstance(item, dict) else not_object

    def rows(self) -> Iterator[Row]:
        yield 0, self.names
        for number, item in self._objects():
            yield number, item if isinstance(item, str) else [item.get(name) for name in self.names]


@contextmanager
def _open_workbook(path: Path) -> Iterator[Any]:
    import openpyxl

    with path.open("rb") as file:  # given a path, openpyxl would judge it by its ending
        with warnings.catch_warnings(action="ignore"):
            book = openpyxl.load_workbook(file, read_only=True, data_only=True)
        yield book


def _damaged(path: Path) -> InputError:
    return _refusal(path, tr("it is not a readable XLSX workbook"))


def _workbook_readings(path: Path, sheet: str | None) -> list[Reading]:
    try:
        _inspect_workbook(path)
        with _open_workbook(path) as book:
            names = [s.title for s in book.worksheets if sheet or s.sheet_state == "visible"]
    except InputError:
        raise
    except Exception:  # a damaged workbook can fail anywhere inside openpyxl
        raise _damaged(path) from None
    if sheet is not None and sheet not in names:
        held = ", ".join(names)
        raise _refusal(path, tr("no sheet {sheet}; it has {held}", sheet=quoted(sheet), held=held))
    return [Reading(lambda n=name: _sheet_rows(path, n)) for name in ([sheet] if sheet else names)]  # type: ignore[misc]


def _inspect_workbook(path: Path) -> None:
    with zipfile.ZipFile(path) as package:
        parts = package.infolist()
        sheets = [part for part in parts if part.filename.startswith("xl/worksheets/")]
        total = sum(part.file_size for part in parts)
        room = min(WORKBOOK_BYTES, max(20_000_000, WORKBOOK_RATIO * path.stat().st_size))
        if total > room or total - sum(part.file_size for part in sheets) > WORKBOOK_TEXT_BYTES:
            raise _refusal(path, tr("it unpacks to more than the limit for a workbook"))
        for part in sheets:
            with package.open(part) as xml:
                tail = b""
                while block := xml.read(1 << 20):
                    joined = tail + block
                    # Such a cell reads as empty, and its input would silently take a default.
                    if b"<f" in joined and (match := _UNCALCULATED.search(joined)):
                        cell = match[1].decode()
                        raise _refusal(
                            path,
                            tr(
                                "the formula in {cell} has no stored result; open and save "
                                "the workbook",
                                cell=cell,
                            ),
                        )
                    tail = block[-10_000:]


def _sheet_rows(path: Path, name: str) -> Iterator[Row]:
    try:
        with _open_workbook(path) as book:
            sheet = book[name]
            sheet.reset_dimensions()  # some programs write a wrong size, which would cut rows off
            for number, cells in enumerate(sheet.iter_rows(values_only=True), 1):
                yield (
                    number,
                    [c if c is None or isinstance(c, str | int | float) else str(c) for c in cells],
                )
    except Exception:
        raise _damaged(path) from None
