"""A step's formula with the values of one run, in the reader's units."""

from collections.abc import Callable
from contextlib import nullcontext
from typing import Any

from ...standards.measures.systems import SI, conversion, showing
from ..engine.compile.compiled import Step
from ..engine.compile.syntax import Node, Number, Path, walk
from ..engine.compile.temperatures import temperatures_in
from ..engine.shapes import Shape
from ..engine.wording.quantities import shown
from .notation import Formula, Operand

ValueOf = Callable[[Path], Any]
_OF_THOSE_GIVEN = {"least": "min", "greatest": "max"}


def as_shown(value: float, shape: Shape, finer: bool = False) -> tuple[float, Shape]:
    """The value in the reader's units, with a shape that has its unit and decimals."""
    number = shown(value, shape.shown_as, shape.decimals, finer)
    return number.value, shape._replace(unit=number.unit, decimals=number.decimals)


def formula_with_values(step: Step, text: str, value_of: ValueOf, result: Shape | None) -> Formula:
    node = _settled(step.scope.parse(text), value_of)
    is_temperature = result is not None and result.shown_as == "°C"
    holds_in_any_units = temperatures_in(node, step.scope) == int(is_temperature)
    with nullcontext() if holds_in_any_units else showing(SI):
        operands = {
            each.value: _operand(step, each.value, value_of)
            for each in walk(node)
            if each.kind == "name"
        }
        # Beside the symbols, a constant stays as the standard writes it.
        written = _with_constants_converted(node, zeros_only=True)
        return Formula(written, operands.__getitem__, _with_constants_converted(node))


def _operand(step: Step, path: Path, value_of: ValueOf) -> Operand:
    value, shape = value_of(path), step.scope.peek(path).shape
    if shape.kind == "number" and value is not None:
        # Operands keep more digits than a rounded result, or the sum would not add up.
        value, shape = as_shown(value, shape, finer=True)
    return Operand(shape, value, step.kind != "solve")


def _with_constants_converted(node: Node, zeros_only: bool = False) -> Node:
    if node.kind != "number":
        args = (_with_constants_converted(arg, zeros_only) for arg in node.args)
        return node._replace(args=tuple(args))
    value, unit, _ = node.value
    change = conversion(unit)
    if change.factor == 1 or (zeros_only and change.of(value) != 0):
        return node
    return node._replace(value=Number(shown(value, unit).rounded, change.unit))


def _settled(node: Node, value_of: ValueOf) -> Node:
    """`first`, `least` and `greatest` are shown without the values that were not given."""

    def is_absent(arg: Node) -> bool:
        return arg.kind == "name" and value_of(arg.value) is None

    if node.kind == "call" and node.value in _OF_THOSE_GIVEN:
        given = [arg for arg in node.args if not is_absent(arg)]
        if len(given) == 1:
            return _settled(given[0], value_of)
        node = Node("call", _OF_THOSE_GIVEN[node.value], tuple(given) or node.args)
    if node.kind == "call" and node.value == "first":
        taken = next((arg for arg in node.args[:-1] if not is_absent(arg)), node.args[-1])
        if taken is node.args[-1] or taken.kind == "name":
            return _settled(taken, value_of)
    return node._replace(args=tuple(_settled(arg, value_of) for arg in node.args))
