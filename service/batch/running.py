"""The batch itself: a page of rows is worked out, saved in one transaction, then written."""

import hashlib
import os
from collections.abc import Collection, Mapping, Sequence
from dataclasses import dataclass, field
from itertools import islice
from pathlib import Path
from typing import Any

from ...db import chain
from ...standards.errors import InputError
from ...standards.language import tr
from ..archive.ledger import Ledger, Progress, random_id_prefix
from ..archive.records import author_or_login, checked_details, new_entry
from ..engine.rule import Rule
from .cells import Cells
from .headers import Column, find_header
from .sources import Row, readings
from .targets import result_file

PAGE = 500
_ERRORS_KEPT = 10
_ADDED = ("verdict", "error", "record", "warnings")


@dataclass(frozen=True)
class Options:
    fixed: Mapping[str, Any] = field(default_factory=dict)  # inputs that hold for every row
    details: Mapping[str, Any] = field(default_factory=dict)
    author: str | None = None
    keep: Collection[str] = ()
    encoding: str | None = None
    sheet: str | None = None
    semicolons: bool = False
    again: bool = False


@dataclass
class Summary:
    passed_through: list[str]
    rows: int = 0
    passed: int = 0
    failed: int = 0
    errors: int = 0
    saved: int = 0
    already_saved: int = 0
    first_errors: list[str] = field(default_factory=list)

    @property
    def exit_status(self) -> int:
        return 2 if self.errors else 1 if self.failed else 0


def run_batch(
    rule: Rule,
    source: Path,
    target: Path,
    ledger: Ledger | None,
    options: Options,
    progress: Progress | None = None,
) -> Summary:
    """Without a ledger, nothing is saved."""
    if os.path.realpath(source) == os.path.realpath(target):
        raise InputError(
            tr("the results would overwrite the input file.", "wyniki nadpisałyby plik z danymi.")
        )
    cells = Cells(
        find_header(
            rule, readings(source, options.encoding, options.sheet), options.keep, options.fixed
        )
    )
    columns = cells.header.columns
    batch = _Batch(rule, cells, ledger, options)
    lists = [
        len(columns) + i
        for i, shape in enumerate(rule.outputs.values())
        if shape.item or shape.fields
    ]
    nested = lists if cells.header.reading.delimiter else [*range(len(columns)), *lists]
    numeric = [
        i
        for i, column in enumerate(columns)
        if column.input and column.input.shape.kind == "number"
    ]
    total = sum(1 for _ in cells.rows()) if progress else 0
    with result_file(
        target, _headings(rule, columns), nested, numeric, options.semicolons
    ) as write:
        rows = cells.rows()
        while page := list(islice(rows, PAGE)):
            write(batch.run(page))
            if progress:
                progress(batch.summary.rows, total)
        if not batch.summary.rows:
            raise InputError(
                tr(
                    f"{source} has no rows under its header.",
                    f"{source} nie ma wierszy pod nagłówkiem.",
                )
            )
    return batch.summary


def _headings(rule: Rule, columns: Sequence[Column]) -> list[str]:
    """The added names stand; a column of the user's that has one of them gives way."""
    added = [f"{name}_output" if name in _ADDED else name for name in rule.outputs] + list(_ADDED)
    own: list[str] = []
    for place, column in enumerate(columns, 1):
        heading = column.heading or f"column {place}"
        if heading in added and column.input:
            added[added.index(heading)] = f"{heading}_result"
        while heading in added or heading in own:
            heading += "_given"
        own.append(heading)
    return own + added


class _Batch:
    def __init__(self, rule: Rule, cells: Cells, ledger: Ledger | None, options: Options) -> None:
        self.rule, self.cells, self.ledger = rule, cells, ledger
        columns = cells.header.columns
        self.summary = Summary([column.heading for column in columns if not column.input])
        self.fixed = options.fixed
        self.author = author_or_login(options.author) if ledger else ""
        self.details = checked_details(options.details)
        self.detail_places = [
            (i, column.detail) for i, column in enumerate(columns) if column.detail
        ]
        same_job = (
            sorted(rule.uses.values()),
            self.author,
            self.details,
            [c.heading for c in columns],
        )
        self.job = os.urandom(6).hex() if options.again else _digest(same_job)[:12]

    def run(self, page: Sequence[Row]) -> list[list[Any]]:
        rows, waiting, pending = [], [], []
        summary, prefix = self.summary, random_id_prefix()
        for line, cells in page:
            row = self.cells.padded(cells)
            try:
                typed = self.cells.inputs(cells)
                typed.update(self.fixed)
                result = self.rule.evaluate(typed)
                content = result.content()
                if self.ledger:
                    pending.append(self._pending(line, row, typed, content, prefix))
                    waiting.append(row)
            except InputError as error:
                problem = tr(f"line {line}: {error}", f"wiersz {line}: {error}")
                summary.errors += 1
                summary.first_errors += [problem] * (summary.errors <= _ERRORS_KEPT)
                row += [None] * len(self.rule.outputs) + [None, problem, None, None]
            else:
                summary.passed += content["verdict"] == "pass"
                summary.failed += content["verdict"] == "fail"
                row += [output["value"] for output in content["outputs"].values()]
                row += (
                    content["verdict"],
                    None,
                    None,
                    " ".join([w["message"] for w in content["warnings"]]),
                )
            rows.append(row)
        summary.rows += len(rows)
        if self.ledger and pending:
            for row, item, id in zip(
                waiting, pending, self.ledger.append(self.rule, pending), strict=True
            ):
                row[-2] = id
                summary.saved += id == item.listing[0]
                summary.already_saved += id != item.listing[0]
        return rows

    def _pending(
        self, line: int, row: list[Any], typed: dict[str, Any], content: dict[str, Any], prefix: str
    ) -> chain.Pending:
        header = new_entry("record", self.author, prefix) | self.details
        if self.detail_places:
            header |= checked_details(
                {name: None if row[i] is None else str(row[i]) for i, name in self.detail_places}
            )
        # The same row on the same line of the same job is the same record, however often it is run.
        header["request_key"] = f"batch:{self.job}:{line:08}:{_digest((row, typed))}"
        return chain.pending(header | content)


def _digest(value: object) -> str:
    return hashlib.blake2s(repr(value).encode(), digest_size=10).hexdigest()
