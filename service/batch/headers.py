"""Finds the header row, and tells inputs from the user's own columns."""

import re
from collections.abc import Collection, Sequence
from difflib import SequenceMatcher
from itertools import islice
from typing import Any, NamedTuple

from ...db.fields import DETAILS
from ...standards.errors import InputError, quoted
from ...standards.language import in_every_language, tr
from ...standards.measures.quantities import convert
from ..engine.inputs import Input, folded
from ..engine.rule import Rule
from .sources import MOST_COLUMNS, Reading

_ROWS_SEARCHED = 50
_BRACKETED_UNIT = re.compile(r"(.+?)\s*(?:\[(.*)\]|\((.*)\))")
_DETAILS = {
    **{name: name for name in DETAILS},
    **dict.fromkeys(
        ("part_number", "part_no", "part_no.", "część", "nr_części", "numer_części"), "part"
    ),
    "tytuł": "title",
    "projekt": "project",
    "uwagi": "note",
}


class Column(NamedTuple):
    heading: str
    input: Input | None = None
    unit: str | None = None  # when it is not the input's own
    detail: str | None = None  # the record's field that it also fills


class Header(NamedTuple):
    reading: Reading
    line: int
    columns: list[Column]


class _Matcher:
    def __init__(self, rule: Rule) -> None:
        self.inputs = rule.inputs
        spelt: dict[str, set[str]] = {}
        for name, item in rule.inputs.items():
            for label in in_every_language(item.shape.label).values() if item.shape.label else ():
                spelt.setdefault(_squeezed(label), set()).add(name)
        by_name: dict[str, set[str]] = {}
        for name in rule.inputs:
            by_name.setdefault(_squeezed(name), set()).add(name)
        self.spellings = {
            key: names.pop() for key, names in (spelt | by_name).items() if len(names) == 1
        }

    def named(self, text: str) -> Input | None:
        return self.inputs.get(text) or self.inputs.get(self.spellings.get(_squeezed(text), ""))

    def column(self, cell: Any) -> Column:
        heading = "" if cell is None else str(cell).strip()
        text = " ".join(heading.split())[:200]
        if item := self.named(text):
            return Column(heading, item)
        if (match := _BRACKETED_UNIT.fullmatch(text)) and (item := self.named(match[1])):
            unit = (match[2] or match[3] or "").strip()
            return Column(heading, item, None if unit in ("", "-", "–", item.unit) else unit)
        for gap in re.finditer("[ _,/]+", text):
            unit = text[gap.end() :]
            if (item := self.named(text[: gap.start()])) and _measures(unit, item):
                return Column(heading, item, None if unit == item.unit else unit)
        return Column(heading, detail=_DETAILS.get(folded(text)))

    def resembled(self, heading: str, unused: Collection[str]) -> str | None:
        """The input that a heading was probably meant to be."""
        match = _BRACKETED_UNIT.fullmatch(heading[:200])
        text, unit = (match[1], match[2] or match[3]) if match else (heading[:200], None)
        scores = [
            (SequenceMatcher(None, _squeezed(text), key).ratio(), name)
            for key, name in self.spellings.items()
            if name in unused
        ]
        score, name = max(scores, default=(0, ""))
        if score >= 0.75:
            return name
        for name in unused:
            item = self.inputs[name]
            is_load = item.spec.get("group") == "load"
            starts_alike = len(name) > 4 and f"_{name}_" in f"_{folded(text)}_"
            if text == item.shape.symbol or (
                is_load and (starts_alike or (unit and _measures(unit, item)))
            ):
                return name
        return None


def _squeezed(text: str) -> str:
    return folded(text).replace("_", "")


def _measures(unit: str, item: Input) -> bool:
    try:
        convert(1, unit, item.unit)
    except InputError:
        return False
    return bool(item.unit)


def find_header(
    rule: Rule, readings: Sequence[Reading], keep: Collection[str], fixed: Collection[str]
) -> Header:
    """Of the first rows in every reading, the earliest that names the most inputs."""
    matcher = _Matcher(rule)
    best: Header | None = None
    most, fault = 0, None
    for reading in readings:
        try:
            for line, cells in islice(reading.rows(), _ROWS_SEARCHED):
                if isinstance(cells, str):
                    continue
                columns = [
                    Column(str(cell).strip()) if str(cell).strip() in keep else matcher.column(cell)
                    for cell in cells[: MOST_COLUMNS + 1]
                ]
                if (count := len({column.input.name for column in columns if column.input})) > most:
                    best, most = Header(reading, line, columns), count
        except InputError as error:
            fault = fault or error
    if best is None:
        names = ", ".join(rule.inputs)
        raise fault or InputError(
            tr("no header row names an input of {id}: {names}.", id=rule.id, names=names)
        )
    while not best.columns[-1].heading:
        best.columns.pop()
    _check(rule, matcher, best.columns, keep, fixed)
    return best


def _check(
    rule: Rule,
    matcher: _Matcher,
    columns: list[Column],
    keep: Collection[str],
    fixed: Collection[str],
) -> None:
    if len(columns) > MOST_COLUMNS:
        raise InputError(tr("over {most_columns} columns.", most_columns=MOST_COLUMNS))
    seen = dict.fromkeys(fixed, "name=value")
    for column in columns:
        if not column.input:
            continue
        name = column.input.name
        if name in seen:
            both = f"{quoted(seen[name])}, {quoted(column.heading)}"
            raise InputError(tr("it is given twice: {both}.", both=both), name)
        seen[name] = column.heading
        if column.unit:
            try:
                convert(1, column.unit, column.input.unit)
            except InputError as error:
                raise InputError(f"{quoted(column.heading)}: {error}", name) from None
    unused = [name for name in rule.inputs if name not in seen]
    for column in columns:
        ours = column.input or column.detail or column.heading in (*keep, *rule.outputs)
        if not ours and (meant := matcher.resembled(column.heading, unused)):
            heading = quoted(column.heading)
            raise InputError(
                tr(
                    "the column {heading} looks like the input {meant}. Rename it, or pass it "
                    "through with --keep {heading}.",
                    heading=heading,
                    meant=meant,
                )
            )
    for name in unused:
        if rule.inputs[name].required:
            raise InputError(tr("the file has no column for it."), name)
