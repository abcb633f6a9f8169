"""The result file, in the format that its ending names."""

import json
import re
from collections.abc import Callable, Iterator, Sequence
from contextlib import contextmanager
from pathlib import Path
from typing import Any

from ...standards.errors import InputError
from ...standards.files.whole_files import replacing
from ...standards.language import tr
from ..engine.display import plain
from ..exports.spreadsheets import XLSX_ROWS, DelimitedWriter, Workbook

Write = Callable[[list[list[Any]]], None]
ENDINGS = (".csv", ".tsv", ".xlsx", ".jsonl", ".ndjson")
_PLAIN_NUMBER = re.compile(r"-?(0|[1-9][0-9]{0,14})(\.[0-9]+)?")


def _flat(cell: Any) -> Any:
    """A list in one cell is its items' first fields, such as the candidates' fits."""
    if isinstance(cell, dict):
        return json.dumps(cell, ensure_ascii=False)
    if not isinstance(cell, list):
        return cell
    firsts = (next(iter(item.values()), "") if isinstance(item, dict) else item for item in cell)
    return "; ".join(plain(first) if isinstance(first, float) else str(first) for first in firsts)


@contextmanager
def result_file(
    path: Path,
    headings: Sequence[str],
    nested: Sequence[int],
    numeric: Sequence[int],
    semicolons: bool,
) -> Iterator[Write]:
    """`nested` are the columns that may hold lists; `numeric` the user's own that hold numbers."""
    ending = path.suffix.lower()
    if ending not in ENDINGS:
        known = ", ".join(ENDINGS)
        raise InputError(tr("{path} must end in one of {known}.", path=path, known=known))

    def flattened(rows: list[list[Any]]) -> list[list[Any]]:
        for place in nested:
            for row in rows:
                row[place] = _flat(row[place])
        return rows

    with replacing(path) as partial:
        if ending == ".xlsx":
            book, written = Workbook(), 1
            book.add_sheet("results", headings)

            def write_cells(rows: list[list[Any]]) -> None:
                nonlocal written
                written += len(rows)
                if written > XLSX_ROWS:
                    raise InputError(tr("too many rows for XLSX; write CSV."))
                for row in rows:
                    for place in numeric:
                        if isinstance(row[place], str) and _PLAIN_NUMBER.fullmatch(row[place]):
                            row[place] = float(row[place])
                book.write(flattened(rows))

            yield write_cells
            book.save(partial)
            return
        with partial.open("w", encoding="utf-8-sig" if semicolons else "utf-8", newline="") as file:
            if ending in (".csv", ".tsv"):
                writer = DelimitedWriter(
                    file, "\t" if ending == ".tsv" else ";" if semicolons else ","
                )
                writer.write([headings])
                yield lambda rows: writer.write(flattened(rows))
            else:
                yield lambda rows: file.writelines(
                    json.dumps(dict(zip(headings, row, strict=True)), ensure_ascii=False) + "\n"
                    for row in rows
                )
