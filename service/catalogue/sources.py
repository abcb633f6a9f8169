"""Finds the steps that do not say where they were read. The package's own rules must have none."""

from collections.abc import Iterator, Mapping, Sequence
from typing import Any

from ...standards.files.yaml_reader import Place
from ..engine.compile.step_formulas import formulas_in
from ..engine.compile.syntax import Node, parse
from .examples import Problem

_PLAIN_NUMBERS = (0, 1, 2)
_PARTS = ("steps", "cases", "rank")


def unsourced(parts: Sequence[Any], place: Place = ("steps",)) -> Iterator[Problem]:
    """A `ref` or an `own` also covers the cases and steps inside its step."""
    for index, part in enumerate(parts):
        if not isinstance(part, Mapping) or part.keys() & {"ref", "own"}:
            continue
        if part.keys() & {"check", "doubt"}:
            yield (*place, index), "a check or a doubt needs a `ref` or an `own`"
        elif any(_has_a_figure(parse(formula)) for formula in formulas_in(part)):
            yield (*place, index), "a formula with a figure in it needs a `ref` or an `own`"
        for key in _PARTS:
            yield from unsourced(part.get(key, ()), (*place, index, key))


def _has_a_figure(node: Node) -> bool:
    """Whether it has a number other than 0, 1, 2 or a whole exponent."""
    if node.kind == "number":
        value, unit, _ = node.value
        return value not in _PLAIN_NUMBERS or (value == 2 and bool(unit))
    if node.kind == "^" and node.args[1].kind == "number" and node.args[1].value.value.is_integer():
        return _has_a_figure(node.args[0])
    return any(map(_has_a_figure, node.args))
