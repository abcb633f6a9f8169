"""Finds the table in a batch file: its sheet or delimiter, its header, and what is around it."""

from collections.abc import Collection, Iterator, Sequence
from dataclasses import dataclass, field
from itertools import islice, pairwise
from typing import Any

from ....standards.errors import InputError, quoted
from ....standards.language import tr
from ....standards.measures.quantities import convert
from ...engine.reading.paths import part_at, root_of
from ...engine.rule import Rule
from ..file_rows import MOST_COLUMNS, Reading, cell_name
from .columns import Column, columns_of, is_number, trimmed
from .names import Names, split_unit
from .parameters import Parameter, parameters_in, unit_notes

ROWS_SEARCHED = 50


@dataclass
class Header:
    reading: Reading
    line: int
    columns: list[Column]
    first_rows: list[tuple[int, list[Any]]]
    parameters: list[Parameter] = field(default_factory=list)
    unit_notes: list[str] = field(default_factory=list)  # texts above it that name another unit
    other_sheets: list[str] = field(default_factory=list)

    @property
    def named(self) -> set[str]:
        return {column.input.name for column in self.columns if column.input}

    @property
    def has_numbers(self) -> bool:
        """False for a sheet that only explains the columns."""
        places = [place for place, column in enumerate(self.columns) if column.input]
        rows = [cells for line, cells in self.first_rows if line > self.line]
        return any(is_number(row[place]) for row in rows for place in places if place < len(row))


def find_header(
    rule: Rule,
    names: Names,
    readings: Sequence[Reading],
    keep: Collection[str],
    fixed: Collection[str],
) -> Header:
    """In each reading, the earliest row that names the most inputs."""
    found: list[Header] = []
    faults: list[InputError] = []
    for reading in readings:
        found += _best_header(rule, names, reading, keep, faults)
    if not found:
        raise next(iter(faults), None) or InputError(
            tr(
                "no header row among the first {rows} names an input of {id}: {names}.",
                rows=ROWS_SEARCHED,
                id=rule.id,
                names=", ".join(rule.inputs),
            )
        )
    for each in found:
        _take_parameters(each, names, keep)
    most = max(found, key=lambda each: len(each.named))
    usable = [
        each
        for each in found
        if each.reading.sheet
        and not _missing(rule, each, fixed)
        and (each is most or each.has_numbers)
    ]
    header = next((each for each in usable if each.reading.is_active), None)
    header = header or max(usable, key=lambda each: len(each.named), default=most)
    header.other_sheets = [each.reading.sheet or "" for each in usable if each is not header]
    _check(rule, names, header, fixed)
    return header


def _best_header(
    rule: Rule, names: Names, reading: Reading, keep: Collection[str], faults: list[InputError]
) -> Iterator[Header]:
    rows: list[tuple[int, list[Any]]] = []
    try:
        for line, cells in islice(reading.rows(), ROWS_SEARCHED):
            rows.append((line, [] if isinstance(cells, str) else trimmed(cells)))
    except InputError as error:
        faults.append(error)
    best: Header | None = None
    above: list[Any] = []
    for line, cells in rows:
        if len(cells) > MOST_COLUMNS:
            faults.append(InputError(tr("over {most_columns} columns.", most_columns=MOST_COLUMNS)))
            if best is None and any(names.matches(c) for c in cells[:20_000] if isinstance(c, str)):
                raise faults[-1]
        elif any(
            isinstance(cell, str) and not is_number(cell) and names.matches(cell) for cell in cells
        ):
            header = Header(reading, line, columns_of(rule, names, cells, above, keep), rows)
            if header.named and (best is None or _weight(rule, header) > _weight(rule, best)):
                best = header
        above = cells
    if best:
        yield best


def _weight(rule: Rule, header: Header) -> tuple[bool, int, int]:
    """A row with numbers in it is seldom the header: `k_a, 2` is an input and its value."""
    columns = [column for column in header.columns if column.heading not in ("", "=", ":")]
    after = [following.heading for column, following in pairwise(columns) if column.input]
    required = sum(rule.inputs[root_of(name)].required for name in header.named)
    return not after or not all(map(is_number, after)), required, len(header.named)


def _take_parameters(header: Header, names: Names, keep: Collection[str]) -> None:
    columns = header.columns
    # After an empty column, a heading with a number beside it is no part of the table.
    for place in range(1, len(columns) - 2):
        beside = not columns[place].heading and columns[place + 1].heading
        if beside and is_number(columns[place + 2].heading):
            del columns[place:]
            break
    while not columns[-1].heading:
        columns.pop()
    headings = {column.heading for column in columns}
    around = []
    for line, cells in header.first_rows:
        if line >= header.line:
            cells = [None] * len(columns) + cells[len(columns) :]
        elif (
            line == header.line - 1
            and not any(map(is_number, cells))
            and (len(cells) > 2 or headings & set(map(str, cells)))
        ):
            continue  # the upper half of the header
        around.append((line, cells))
    header.parameters = parameters_in(names, around, keep)
    taken = {each.line for each in header.parameters}
    above = [cells for line, cells in around if line < header.line and line not in taken]
    header.unit_notes = unit_notes(above, columns, keep)


def _missing(rule: Rule, header: Header, fixed: Collection[str]) -> list[str]:
    given = {
        *header.named,
        *fixed,
        *(p.column.input.name for p in header.parameters if p.column.input),
    }
    given = set(map(root_of, given))
    return [name for name, item in rule.inputs.items() if item.required and name not in given]


def check_unit(column: Column) -> None:
    if column.input and column.unit:
        try:
            convert(1, column.unit, column.input.unit)
        except InputError as error:
            raise InputError(f"{quoted(column.heading)}: {error}", column.input.name) from None


def _check(rule: Rule, names: Names, header: Header, fixed: Collection[str]) -> None:
    parameters = [each.column for each in header.parameters]
    for columns, seen in ((header.columns, dict.fromkeys(fixed, "name=value")), (parameters, {})):
        for column in (column for column in columns if column.input):
            assert column.input is not None
            if (name := column.input.name) in seen:
                both = f"{quoted(seen[name])}, {quoted(column.heading)}"
                raise InputError(tr("it is given twice: {both}.", both=both), name)
            seen[name] = column.heading
            check_unit(column)
    unused = rule.inputs.keys() - set(map(root_of, (*header.named, *fixed)))
    for column in header.columns:
        is_ours = not column.is_only_copied or column.heading in rule.outputs
        if not is_ours:  # a field or a row that a list cannot have is refused
            part_at(rule.inputs, split_unit(column.heading)[0])
        if not is_ours and (meant := names.misspelt(column.heading, unused)):
            raise InputError(
                tr(
                    "the column {heading} looks like the input {meant}. Take it with --map "
                    '"{plain}={meant}", or pass it through with --keep {heading}.',
                    heading=quoted(column.heading),
                    plain=column.heading[:60],
                    meant=meant,
                )
            )
    if missing := _missing(rule, header, fixed):
        raise InputError(tr("the file has no column for it."), missing[0])
    _check_formulas(names, header)


def _check_formulas(names: Names, header: Header) -> None:
    """Refuses a formula with no stored value. It would read as empty or 0, and be lost."""
    first_rows, width = dict(header.first_rows), len(header.columns)
    for line, place in header.reading.uncalculated():
        if line > header.line and place < width:
            column = header.columns[place]
            matters = column.input or (
                column.is_only_copied and names.suggests_input(column.heading)
            )
        else:
            before = first_rows.get(line, [])[max(place - 2, 0) : place]
            matters = any(
                names.suggests_input(c.strip(" :=")) for c in before if isinstance(c, str)
            )
        if matters:
            raise InputError(
                tr(
                    "the formula in {cell} has no stored result; open the workbook, recalculate it "
                    "and save it.",
                    cell=cell_name(line, place),
                )
            )
