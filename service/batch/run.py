"""A batch from its input file to its result file."""

import json
import os
from collections.abc import Callable, Collection, Iterable, Iterator, Mapping, Sequence
from contextlib import closing
from dataclasses import dataclass, field
from itertools import chain, islice
from pathlib import Path
from typing import Any

from ...db.authors import Author, author_or_login
from ...db.texts import checked_details
from ...standards.definitions.releases import released_bodies
from ...standards.definitions.specs import InputSpec
from ...standards.errors import InputError, quoted
from ...standards.language import tr
from ...standards.measures.quantities import convert
from ...standards.measures.systems import showing
from ..archive.ledger import Ledger, Progress
from ..catalogue.store import Store
from ..engine.library import Library
from ..engine.reading.names import own_name
from ..engine.reading.paths import part_at
from ..engine.rule import Rule
from ..exports.workbook import XLSX_ROWS
from .input_files import readings
from .pages import Job, Tally, digest
from .reading.cells import Cells
from .reading.columns import Column
from .reading.headers import Header, find_header
from .reading.names import Names, split_unit, squeezed
from .reading.table_rows import TableRows
from .reading.understanding import Understanding, understanding
from .results.columns import ResultColumn, result_columns
from .results.files import Rows, ending_of, result_file
from .results.units import ROWS_TRIED, result_units
from .second_process import run_pages

PAGE = 500
MOST_ROWS = 10_000_000
# Keeps a page of large records within memory. A record holds a tenth of the steps that it could.
_STEPS_TO_A_PAGE = 350_000


@dataclass(frozen=True)
class Options:
    fixed: Mapping[str, Any] = field(default_factory=dict)  # inputs that hold for every row
    details: Mapping[str, Any] = field(default_factory=dict)
    author: Author | str | None = None
    keep: Collection[str] = ()
    encoding: str | None = None
    sheet: str | None = None
    semicolons: bool = False
    again: bool = False
    mapped: Mapping[str, str] = field(default_factory=dict)  # an input's name by a heading
    most_rows: int | None = None  # a lower limit than MOST_ROWS
    alone: bool = False  # without a second process, however long the batch


@dataclass
class Summary(Tally):
    passed_through: list[str] = field(default_factory=list)
    understood: Understanding = field(default_factory=Understanding)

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
    watch: Callable[[Sequence[ResultColumn], Rows], None] | None = None,
) -> Summary:
    """Without a ledger, nothing is saved. `watch` sees each page of result rows."""
    if os.path.realpath(source) == os.path.realpath(target):
        raise InputError(tr("the results would overwrite the input file."))
    ending, names = ending_of(target), _names(store, rule, options.mapped)
    found = readings(source, options.encoding, options.sheet)
    header = find_header(rule, names, found, options.keep, options.fixed)
    _check_mapped(header, options.mapped)
    cells = Cells(TableRows(rule, names, header, options.keep), options.fixed)
    _hold_to_row_limits(cells.rows, ending, options.most_rows or MOST_ROWS)
    columns = [header.columns[place] for place in cells.shown]
    columns += [each.column for each in cells.added]
    summary = Summary(passed_through=[c.heading for c in columns if c.heading and not c.input])
    total = header.reading.most_rows() if progress else 0
    job, cases = _job(rule, columns, options, saving=ledger is not None), cells.cases()
    first_cases = list(islice(cases, ROWS_TRIED))
    job = job._replace(units=result_units(rule, ending, first_cases))
    cases = chain(first_cases, cases)
    length = max(1, min(PAGE, _STEPS_TO_A_PAGE // max(rule.traced, 1)))
    pages = iter(lambda: list(islice(cases, length)), [])
    written = result_columns(rule, columns)
    with (
        showing(job.units),
        result_file(
            target,
            rule,
            written,
            options.semicolons,
            own_may_nest=not (header.reading.delimiter or header.reading.sheet),
            facts=lambda: list(summary.understood.facts()),
        ) as write,
        closing(run_pages(store, rule, ledger, job, pages, options.alone)) as done,
    ):
        for rows, tally in done:
            write(rows)
            if watch:
                watch(written, rows)
            summary.add(tally)
            if progress:
                progress(summary.rows, total)
        if not summary.rows:
            raise InputError(tr("{source} has no rows under its header.", source=source))
        summary.understood = understanding(cells)
    return summary


def mapped_columns(rule: Rule, maps: Iterable[str]) -> dict[str, str]:
    """Inputs by heading, from texts such as `Peak=torque`."""
    mapped = {}
    for text in maps:
        heading, _, name = text.rpartition("=")
        if not heading.strip():
            raise InputError(tr("expected COLUMN=INPUT, not {text}.", text=quoted(text)))
        mapped[heading.strip()] = own_name(name.strip(), rule.inputs) or name.strip()
    return mapped


def _names(store: Store, rule: Rule, mapped: Mapping[str, str]) -> Names:
    for name in mapped.values():
        if not part_at(rule.inputs, name):
            raise rule.unknown_input(name)
    return Names(rule, chain(_all_inputs(store.library()), _released_symbols()), mapped)


def _all_inputs(library: Library) -> Iterator[tuple[str, InputSpec]]:
    for id in library.ids("rule"):
        yield from library.load(library.refs[id]).rule.get("inputs", {}).items()


def _released_symbols() -> Iterator[tuple[str, InputSpec]]:
    """A heading keeps the meaning that its symbol had in an earlier release."""
    for body in released_bodies():
        for name, spec in json.loads(body).get("inputs", {}).items():
            if "symbol" in spec:
                yield name, InputSpec(symbol=spec["symbol"], unit=spec.get("unit", ""))


def _check_mapped(header: Header, mapped: Mapping[str, str]) -> None:
    columns = [*header.columns, *(each.column for each in header.parameters)]
    held = {squeezed(text) for c in columns for text in (c.heading, split_unit(c.heading)[0])}
    for heading in mapped:
        if squeezed(heading) not in held:
            listed = ", ".join(column.heading for column in columns if column.heading)
            raise InputError(
                tr(
                    "there is no column {heading} to map. The columns: {listed}.",
                    heading=quoted(heading),
                    listed=listed,
                )
            )


def _hold_to_row_limits(rows: TableRows, ending: str, most: int) -> None:
    fills_a_sheet = ending == ".xlsx" and most >= XLSX_ROWS - 1
    most = XLSX_ROWS - 1 if fills_a_sheet else most
    reading = rows.header.reading
    if reading.most_rows() > most and next(islice(rows, most, None), None):
        raise InputError(
            tr("the file has over {most} rows, the limit for an XLSX result; write CSV.", most=most)
            if fills_a_sheet
            else tr("the file has over {most} rows, the limit for a batch.", most=most)
        )


def _job(rule: Rule, columns: Sequence[Column], options: Options, saving: bool) -> Job:
    author, details = (
        author_or_login(options.author) if saving else Author("", "typed"),
        checked_details(options.details),
    )
    same_job = (
        sorted(ref.hash for ref in rule.uses.values()),
        author.name,
        details,
        [column.heading for column in columns],
    )
    name = os.urandom(6).hex() if options.again else digest(same_job)[:12]
    numbers = []
    for place, column in enumerate(columns):
        if column.input and column.input.shape.kind == "number":
            zero, one = (
                convert(n, column.unit or column.input.unit, column.input.unit) for n in (0, 1)
            )
            numbers.append((place, column.input.name, zero, one - zero))
    detail_places = [
        (place, column.detail) for place, column in enumerate(columns) if column.detail
    ]
    return Job(name, author, details, detail_places, numbers)
