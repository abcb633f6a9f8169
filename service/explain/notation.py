"""Writes a formula's tree. A subclass supplies the marks of one target: text, MathML or Typst."""

from collections.abc import Callable, Sequence
from enum import IntEnum, auto
from typing import Any, NamedTuple

from ...standards.language import tr
from ..engine.compile.syntax import Node, Path
from ..engine.shapes import Shape
from ..engine.wording.numbers import exact_text, list_separator, number_text, value_text, with_unit

_SIGNS = {"*": "·", "-": "−", "<=": "≤", ">=": "≥", "==": "=", "!=": "≠", "in": "∈"}


class Binding(IntEnum):
    """How tightly a written piece holds together. A looser one gets brackets in a tighter place."""

    ANY = auto()
    OR = auto()
    AND = auto()
    NOT = auto()
    COMPARISON = auto()
    SUM = auto()
    NEGATIVE = auto()  # -a
    QUOTIENT = auto()  # a / b on one line
    PRODUCT = auto()
    QUANTITY = auto()  # 50 mm, or a stacked fraction
    POWER = auto()
    ATOM = auto()


class _Operator(NamedTuple):
    binding: Binding
    left: Binding  # the loosest piece that may stand bare on that side
    right: Binding


# A leading minus needs no brackets on the left, but does on the right.
_OPERATORS = {
    "or": _Operator(Binding.OR, Binding.OR, Binding.AND),
    "and": _Operator(Binding.AND, Binding.AND, Binding.NOT),
    "compare": _Operator(Binding.COMPARISON, Binding.COMPARISON, Binding.SUM),
    "in": _Operator(Binding.COMPARISON, Binding.COMPARISON, Binding.SUM),
    "+": _Operator(Binding.SUM, Binding.SUM, Binding.QUOTIENT),
    "-": _Operator(Binding.SUM, Binding.SUM, Binding.QUOTIENT),
    "*": _Operator(Binding.PRODUCT, Binding.NEGATIVE, Binding.QUANTITY),
    "/": _Operator(Binding.QUOTIENT, Binding.NEGATIVE, Binding.QUANTITY),
}


class Operand(NamedTuple):
    shape: Shape
    value: Any
    known: bool


class Formula(NamedTuple):
    node: Node
    operand: Callable[[Path], Operand]
    converted: Node | None = None  # the same, with its constants in the operands' units


class Notation:
    """Plain text."""

    stacks_fractions = False

    def number(self, digits: str, unit: str | None) -> str:
        return with_unit(digits, unit)

    def symbol(self, symbol: str) -> str:
        return symbol

    def word(self, text: str) -> str:
        return text

    def sign(self, sign: str) -> str:
        return sign

    def row(self, *parts: str) -> str:
        return " ".join(parts)

    def negated(self, inner: str) -> str:
        return f"-{inner}"

    def bracketed(self, inner: str) -> str:
        return f"({inner})"

    def fraction(self, over: str, under: str) -> str:
        return f"{over} / {under}"

    def power(self, base: str, exponent: str) -> str:
        return base + {"2": "²", "3": "³"}.get(exponent, f"^{exponent}")

    def root(self, inner: str, degree: int) -> str:
        return f"{'√' if degree == 2 else '∛'}({inner})"

    def function(self, name: str, arguments: Sequence[str]) -> str:
        listed = f"{list_separator()} ".join(arguments)
        return f"{name}({listed})"

    def quantity(self, value: Any, shape: Shape) -> str:
        if isinstance(value, bool) or not isinstance(value, int | float):
            return self.word(value_text(value, shape.unit))
        return self.number(number_text(value, shape.decimals, shape.unit), shape.unit)

    def symbolic(self, formula: Formula) -> str:
        return _Writer(self, formula, numbers=False).write(formula.node, Binding.ANY)

    def substituted(self, formula: Formula) -> str:
        node = formula.converted or formula.node
        return _Writer(self, formula, numbers=True).write(node, Binding.ANY)


class _Writer:
    def __init__(self, marks: Notation, formula: Formula, numbers: bool) -> None:
        self.marks = marks
        self.operand = formula.operand
        self.numbers = numbers

    def write(self, node: Node, floor: Binding) -> str:
        """Bracketed if it binds less tightly than `floor`."""
        text, binding = self._written(node)
        return self.marks.bracketed(text) if binding < floor else text

    def _written(self, node: Node) -> tuple[str, Binding]:
        marks, kind, args = self.marks, node.kind, node.args
        if kind == "name":
            return self._name(node.value)
        if kind == "number":
            value, unit, _ = node.value
            return marks.number(exact_text(value), unit), Binding.QUANTITY if unit else Binding.ATOM
        if kind == "pi":
            return marks.symbol("π"), Binding.ATOM
        if kind in ("text", "boolean", "none"):
            return marks.word(
                f"“{node.value}”" if kind == "text" else value_text(node.value)
            ), Binding.ATOM
        if kind in ("call", "list"):
            return self._call(node), Binding.ATOM
        if kind == "neg":
            return marks.negated(self.write(args[0], Binding.PRODUCT)), Binding.NEGATIVE
        if kind == "not":
            return marks.row(marks.word(tr("not")), self.write(args[0], Binding.NOT)), Binding.NOT
        if kind == "^":
            exponent = self.write(args[1], Binding.ANY if marks.stacks_fractions else Binding.ATOM)
            return marks.power(self.write(args[0], Binding.ATOM), exponent), Binding.POWER
        if kind == "/" and marks.stacks_fractions:
            over, under = (self.write(arg, Binding.ANY) for arg in args)
            return marks.fraction(over, under), Binding.QUANTITY
        return self._between(node), _OPERATORS[kind].binding

    def _between(self, node: Node) -> str:
        """Operands with their signs between them."""
        marks, operator = self.marks, _OPERATORS[node.kind]
        parts = [self.write(node.args[0], operator.left)]
        rest = [self.write(arg, operator.right) for arg in node.args[1:]]
        if node.kind == "/":
            return marks.fraction(parts[0], rest[0])
        words = {"and": tr("and"), "or": tr("or")}
        signs = node.value if node.kind == "compare" else [node.kind]
        for sign, operand in zip(signs, rest, strict=True):
            written = (
                marks.word(words[sign]) if sign in words else marks.sign(_SIGNS.get(sign, sign))
            )
            parts += [written, operand]
        return marks.row(*parts)

    def _name(self, path: Path) -> tuple[str, Binding]:
        shape, value, known = self.operand(path)
        if not (self.numbers and known) or shape.kind in ("record", "list"):
            symbol = shape.symbol or path[-1]
            compound = any(mark in symbol for mark in "+−/ ")
            written = self.marks.symbol(symbol) if shape.symbol else self.marks.word(symbol)
            return written, Binding.SUM if compound else Binding.ATOM
        if shape.kind == "number" and value is not None and value < 0:
            return self.marks.quantity(value, shape), Binding.NEGATIVE
        return self.marks.quantity(value, shape), Binding.QUANTITY if shape.unit else Binding.ATOM

    def _call(self, node: Node) -> str:
        first = node.args[0]
        if node.value == "count" and self.numbers and first.kind == "name":
            return self.marks.number(str(len(self.operand(first.value).value or ())), "")
        arguments = [self.write(arg, Binding.ANY) for arg in node.args]
        if node.value in ("sqrt", "cbrt"):
            return self.marks.root(arguments[0], 2 if node.value == "sqrt" else 3)
        return self.marks.function(node.value or "", arguments)
