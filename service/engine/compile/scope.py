"""The names that a formula can see."""

import math
from collections.abc import Iterable, Mapping

from ....standards.errors import DefinitionError, did_you_mean, quoted
from ..shapes import Shape
from .syntax import Node, Path, parse
from .terms import Term


class Variable:
    """A value in the generated code.

    `edges` holds the only points at which an input's value can change the rule's result. It turns
    None once the value itself is used; while it stands, one result serves a whole band.
    """

    __slots__ = ("code", "edges", "input", "is_read", "shape")

    def __init__(self, code: str, shape: Shape, input: str | None = None) -> None:
        self.code = code
        self.shape = shape
        self.input = input  # the input to blame for a bad value
        self.edges: set[float] | None = set()
        self.is_read = False

    def split_at(self, edges: Iterable[float] | None) -> None:
        self.edges = None if edges is None or self.edges is None else self.edges | set(edges)

    def compared(self, sign: str, bound: float) -> None:
        under = math.nextafter(bound, -math.inf)
        self.split_at({"<=": [bound], ">": [bound], "<": [under], ">=": [under]}.get(sign))


class Scope(dict[str, Variable]):
    list_work = 0  # items that the formulas compiled so far may go through

    def __init__(self, format: int, variables: Mapping[str, Variable] | None = None) -> None:
        super().__init__(variables or {})
        self.format = format

    def copy(self) -> "Scope":
        return Scope(self.format, self)

    def parse(self, formula: str) -> Node:
        return parse(formula, self.format)

    def variable(self, name: str) -> Variable:
        if name not in self:
            hint = did_you_mean(name, self)
            if not hint or any(name in each.shape.choices for each in self.values()):
                hint = f" If it is text, write '{name}', or \"'{name}'\" where it stands alone."
            error = DefinitionError(f"unknown name {quoted(name)}.{hint}")
            error.unknown_name = name
            raise error
        return self[name]

    def read(self, name: str) -> Variable:
        variable = self.variable(name)
        variable.is_read = True
        return variable

    def peek(self, path: Path) -> Term:
        """The value at `path`. Unlike `use`, this leaves a size's bands as they are."""
        variable = self.variable(path[0])
        code, shape = variable.code, variable.shape
        for name in path[1:]:
            record = shape.item if shape.item else shape
            if name not in record.fields:
                hint = did_you_mean(name, record.fields)
                raise DefinitionError(f"{'.'.join(path)}: no field {quoted(name)}.{hint}")
            field = record.fields[name]
            if shape.item:
                code, shape = f"[item[{name!r}] for item in {code}]", shape._replace(item=field)
            elif shape.optional:
                code = f"({code} and {code}[{name!r}])"
                shape = field._replace(optional=True)
            else:
                code, shape = f"{code}[{name!r}]", field
        return Term(code, shape)

    def use(self, path: Path) -> Term:
        self.read(path[0]).split_at(None)
        return self.peek(path)
