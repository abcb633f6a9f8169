"""The rows under a header: those that are cases, and those that are units, headers or remarks."""

import re
from collections.abc import Collection, Iterator
from functools import lru_cache
from typing import Any, NamedTuple

from ...standards.errors import InputError
from ...standards.language import tr
from ...standards.measures.spelling import is_a_unit
from ..engine.rule import Rule
from .columns import Column, columns_of, heading_text, is_number, trimmed
from .headers import Header, check_unit
from .names import Names, fits, is_load_unit, squeezed
from .reading import is_filled

EMPTY_MARKS = frozenset(("", "-", "–", "—", "--", "---", "n/a", "n.a.", "na", "n/d", "nd", "brak"))
_TOTALS = frozenset((
    "total", "totals", "subtotal", "grandtotal", "sum", "σ", "average", "mean", "razem", "suma",
    "lacznie", "ogolem", "srednia", "summe", "gesamt", "итого", "всего",
))  # fmt: skip


class CaseRow(NamedTuple):
    line: int
    cells: list[Any] | str  # or why it cannot be read
    columns: list[Column]  # with the units that hold on this line


def is_given(cell: Any) -> bool:
    return cell is not None and not (isinstance(cell, str) and cell.strip().lower() in EMPTY_MARKS)


class TableRows:
    def __init__(self, rule: Rule, names: Names, header: Header, keep: Collection[str]) -> None:
        self.rule, self.names, self.header, self.keep = rule, names, header, keep
        inputs = [
            (place, column.input) for place, column in enumerate(header.columns) if column.input
        ]
        self._inputs = [place for place, _ in inputs]
        self._numeric = [place for place, item in inputs if item.shape.kind == "number"]
        self._own = [p for p, column in enumerate(header.columns) if not column.input][:2]
        self._beside = {each.line for each in header.parameters}
        self.skipped: dict[int, None] = {}  # the lines of remarks and totals
        self.changes: dict[int, list[Column]] = {}  # by the line of a row of units or a header

    def __iter__(self) -> Iterator[CaseRow]:
        columns, fault = self.header.columns, None
        for line, cells in self.header.reading.rows():
            if line <= self.header.line:
                continue
            if isinstance(cells, str):
                yield CaseRow(line, cells, columns)
            elif self._is_plainly_a_case(cells):
                yield CaseRow(line, fault or cells, columns)
            elif not any(map(is_filled, cells[: len(columns)] if line in self._beside else cells)):
                continue
            elif (changed := self._units(cells, columns) or self._header(cells)) is not None:
                columns, fault = self._changed(line, changed, columns)
            elif self._is_remark(cells):
                self.skipped[line] = None
            else:
                yield CaseRow(line, fault or cells, columns)

    def _is_plainly_a_case(self, cells: list[Any]) -> bool:
        """The quick test, which nearly every row passes."""
        if not self._numeric or self._numeric[0] >= len(cells):
            return False
        first = cells[self._numeric[0]]
        if not (first[:1].isdigit() if isinstance(first, str) else first is not None):
            return False
        if isinstance(first, str) and first[1:2] == "/" and not first[2:3].isdigit():
            return False  # 1/min
        return not any(_is_total(cells[place]) for place in self._own if place < len(cells))

    def _at(self, cells: list[Any], places: list[int]) -> list[Any]:
        return [cells[place] for place in places if place < len(cells) and is_given(cells[place])]

    def _units(self, cells: list[Any], columns: list[Column]) -> list[Column] | None:
        texts = [heading_text(cell) for cell in cells] + [""] * len(columns)
        units = {
            place: re.sub(r"^[\[(](.*)[\])]$", r"\1", texts[place]).strip()
            for place in range(len(columns))
        }
        said = {place: units[place] for place in self._numeric if is_given(units[place])}
        of_others = [
            p for p, c in enumerate(columns) if c.is_only_copied and is_load_unit(units[p])
        ]
        names_an_input = any(
            self.names.matches(texts[place]) and not self._fits(unit, columns[place])
            for place, unit in said.items()
        )
        if any(is_number(unit) and not is_a_unit(unit) for unit in said.values()) or names_an_input:
            return None
        if not any(map(is_a_unit, said.values())) and not (of_others and not said):
            return None
        return [
            column._replace(unit=None if units[place] == column.input.unit else units[place])
            if column.input and place in said
            else column._replace(unit=units[place])
            if place in of_others
            else column
            for place, column in enumerate(columns)
        ]

    @staticmethod
    def _fits(unit: str, column: Column) -> bool:
        return column.input is not None and fits(unit, column.input)

    def _header(self, cells: list[Any]) -> list[Column] | None:
        if any(map(is_number, self._at(cells, self._numeric))):
            return None
        columns = columns_of(self.rule, self.names, trimmed(cells), [], self.keep)
        named = {column.input.name for column in columns if column.input}
        return columns if len(named) >= min(2, len(self._inputs)) else None

    def _changed(
        self, line: int, new: list[Column], old: list[Column]
    ) -> tuple[list[Column], str | None]:
        """The columns from this line on, and the fault of every row under it, if there is one."""
        first = self.header.columns
        new = new + [Column("")] * (len(first) - len(new))
        is_symbols = line - 1 in (self.header.line, *self.changes)  # a second line of one header
        merged = []
        for place, column in enumerate(new):
            before = old[place] if place < len(old) else Column("")
            suspicious = column.is_only_copied and self.names.suggests_input(column.heading)
            lost = before.input and not column.input and not is_symbols
            if (
                lost
                or (column.input or before.input) is not before.input
                or (suspicious and not is_symbols and column.heading != before.heading)
            ):
                return old, tr(
                    "the header on line {line} has other columns than the first. Give its table "
                    "a sheet of its own.",
                    line=line,
                )
            try:
                check_unit(column)
            except InputError as error:
                return old, tr("line {line}: {error}", line=line, error=error)
            is_silent = column.unit is None and column.heading != before.heading and is_symbols
            merged.append(before._replace(unit=before.unit if is_silent else column.unit))
        self.changes[line] = merged[: len(first)]
        return self.changes[line], None

    def _is_remark(self, cells: list[Any]) -> bool:
        filled = [cell for cell in cells if is_filled(cell)]
        if any(map(_is_total, filled)):
            return True
        given = self._at(cells, self._inputs)
        if any(map(is_number, filled)) and (given or len(filled) > 1):
            return False
        # One word may be a part whose figures were forgotten. A merged remark fills several cells.
        texts = list(dict.fromkeys(map(str, filled)))
        is_sentence = (
            " " in texts[0].strip() or texts[0].endswith(":") or texts[0].startswith(("#", "*"))
        )
        outside = not any(map(is_filled, cells[: len(self.header.columns)]))
        is_merged = len(filled) > 1 and len(texts) == 1
        in_text_input = self._at(cells, [p for p in self._inputs if p not in self._numeric])
        return (
            outside
            or is_merged
            or (
                is_sentence
                and not in_text_input
                and len(given) <= 1
                and not self.names.suggests_input(texts[0].partition("=")[0].partition(":")[0])
            )
        )


def _is_total(cell: Any) -> bool:
    return isinstance(cell, str) and len(cell) < 14 and _is_total_text(cell)


@lru_cache(maxsize=256)
def _is_total_text(text: str) -> bool:
    return squeezed(text) in _TOTALS
