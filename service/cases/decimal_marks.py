"""A file's other numbers tell whether the mark in 1.200 or 1,200 is one of thousands."""

import re
from collections.abc import Iterable, Mapping
from typing import Any

from ...standards.errors import InputError
from ...standards.measures.numbers import THREE_DIGITS, decimal_mark_of, split_quantity, unambiguous
from ...standards.measures.quantities import is_length
from ..engine.reading.inputs import Input
from ..engine.reading.paths import by_path, input_at
from ..engine.rule import Rule

_LENGTH_TO_A_MICRON = re.compile(r"\s*[1-9][0-9]{1,2}([.,])[0-9]{3}\s*")  # no shaft is 50 m thick


def marks_shown(values: Iterable[tuple[Input, Any]]) -> set[str]:
    marks = set()
    for item, value in values:
        if isinstance(value, str) and item.shape.kind == "number":
            length = item.unit == "mm" and _LENGTH_TO_A_MICRON.fullmatch(value)
            marks.add(length[1] if length else decimal_mark_of(value))
    return {mark for mark in marks if mark}


def settled(text: str, decimal_mark: str | None) -> str:
    """`text` rewritten so that its point or comma can be read in only one way."""
    try:
        number, unit = split_quantity(text, decimal_mark) if decimal_mark else (None, "")
    except InputError:
        return text  # reading it as an input says why
    return text if number is None else f"{unambiguous(repr(number))} {unit}".strip()


def settled_inputs(rule: Rule, typed: Mapping[str, Any]) -> dict[str, Any]:
    """A case file's inputs by path, with a number such as `1.200 Nm` read by its other numbers.

    Lengths, plain numbers and numbers with a comma stay as they are.
    """
    found = by_path(rule.inputs, typed)
    known = [(item, text) for path, text in found.items() if (item := input_at(rule.inputs, path))]
    marks = marks_shown(known)
    for item, value in known if len(marks) == 1 else ():
        may_be_grouped = isinstance(value, str) and item.unit and not is_length(item.unit)
        if may_be_grouped and "," not in value and THREE_DIGITS.search(value):
            found[item.name] = settled(value, *marks)
    return found
