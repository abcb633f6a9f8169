"""Formulas that are worked out apart from a rule's run, from a mapping of values."""

from collections.abc import Callable, Mapping
from typing import Any

from ..shapes import Shape
from .runtime import NAMESPACE
from .scope import Scope, Variable

Values = Mapping[str, Any]


def values_scope(format: int, shapes: Mapping[str, Shape]) -> Scope:
    """Code that is compiled in this scope reads each name from a mapping called `values`."""
    variables = {name: Variable(f"values.get({name!r})", shape) for name, shape in shapes.items()}
    return Scope(format, variables)


def function_of_values(code: str) -> Callable[[Values], Any]:
    function: Callable[[Values], Any] = eval(f"lambda values: {code}", dict(NAMESPACE))
    return function
