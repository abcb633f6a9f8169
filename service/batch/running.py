"""A batch from its input file to its result file."""

import os
from collections.abc import Collection, Iterator, Mapping, Sequence
from contextlib import closing
from dataclasses import dataclass, field
from itertools import islice
from pathlib import Path
from typing import Any

from ...standards.errors import InputError
from ...standards.language import tr
from ..archive.ledger import Ledger, Progress
from ..archive.records import author_or_login, checked_details
from ..catalogue.store import Store
from ..engine.rule import Rule
from .cells import Cells
from .headers import Column, find_header
from .pages import ADDED, Case, Job, Tally, digest
from .sharing import run_pages
from .sources import readings
from .targets import result_file

PAGE = 500
_FIRST_ADDED = ADDED[:4]  # an output gives way to these; the later ones give way to an output
_STEPS_TO_A_PAGE = 200_000  # keeps a page of large records, such as designs, within memory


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
class Summary(Tally):
    passed_through: list[str] = field(default_factory=list)

    def exit_status(self, strict: bool) -> int:
        if self.errors:
            return 2
        return 1 if self.failed or (strict and self.incomplete) else 0


def run_batch(
    store: Store,
    rule: Rule,
    source: Path,
    target: Path,
    ledger: Ledger | None,
    options: Options,
    progress: Progress | None = None,
) -> Summary:
    """Without a ledger, nothing is saved."""
    store.refuse_as_output(target)
    if os.path.realpath(source) == os.path.realpath(target):
        raise InputError(tr("the results would overwrite the input file."))
    cells = Cells(
        find_header(
            rule, readings(source, options.encoding, options.sheet), options.keep, options.fixed
        )
    )
    columns = cells.header.columns
    summary = Summary(passed_through=[column.heading for column in columns if not column.input])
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
    job, cases = (
        _job(rule, columns, options, saving=ledger is not None),
        _cases(cells, options.fixed),
    )
    length = max(1, min(PAGE, _STEPS_TO_A_PAGE // max(rule.traced, 1)))
    with (
        result_file(target, _headings(rule, columns), nested, numeric, options.semicolons) as write,
        closing(
            run_pages(store, rule, ledger, job, iter(lambda: list(islice(cases, length)), []))
        ) as pages,
    ):
        for rows, tally in pages:
            write(rows)
            summary.add(tally)
            if progress:
                progress(summary.rows, total)
        if not summary.rows:
            raise InputError(tr("{source} has no rows under its header.", source=source))
    return summary


def _job(rule: Rule, columns: Sequence[Column], options: Options, saving: bool) -> Job:
    author, details = (
        author_or_login(options.author) if saving else "",
        checked_details(options.details),
    )
    same_job = (
        sorted(ref.hash for ref in rule.uses.values()),
        author,
        details,
        [column.heading for column in columns],
    )
    name = os.urandom(6).hex() if options.again else digest(same_job)[:12]
    return Job(
        name,
        author,
        details,
        [(i, column.detail) for i, column in enumerate(columns) if column.detail],
    )


def _cases(cells: Cells, fixed: Mapping[str, Any]) -> Iterator[Case]:
    for line, row in cells.rows():
        try:
            yield line, cells.padded(row), {**cells.inputs(row), **fixed}
        except InputError as error:
            yield line, cells.padded(row), str(error)


def _headings(rule: Rule, columns: Sequence[Column]) -> list[str]:
    """The added names stand; a column of the user's that has one of them gives way."""
    added = [f"{name}_output" if name in _FIRST_ADDED else name for name in rule.outputs]
    added += [f"{name}_of_checks" if name in added else name for name in ADDED]
    own: list[str] = []
    for place, column in enumerate(columns, 1):
        heading = column.heading or f"column {place}"
        if heading in added and column.input:
            added[added.index(heading)] = f"{heading}_result"
        while heading in added or heading in own:
            heading += "_given"
        own.append(heading)
    return own + added
