"""Writes a formula's tree. A subclass supplies the marks of one target: text, MathML or Typst."""

from collections.abc import Callable, Sequence
from typing import Any, NamedTuple

from ...standards.language import tr
from ..engine.display import exact_text, number_text, value_text, with_unit
from ..engine.shapes import Shape
from ..engine.syntax import PRECEDENCE, Node, Path

_SIGNS = {"*": "·", "-": "−", "<=": "≤", ">=": "≥", "==": "=", "!=": "≠", "in": "∈"}
_ATOM, _QUANTITY = 9, 7.5  # `50 mm` needs brackets only as the base of a power


class Operand(NamedTuple):
    shape: Shape
    value: Any
    known: bool


class Formula(NamedTuple):
    node: Node
    operand: Callable[[Path], Operand]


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
        return f"{name}({tr(', ', '; ').join(arguments)})"

    def quantity(self, value: Any, shape: Shape) -> str:
        if isinstance(value, bool) or not isinstance(value, int | float):
            return self.word(value_text(value, shape.unit))
        return self.number(number_text(value, shape.decimals, shape.unit), shape.unit)

    def symbolic(self, formula: Formula) -> str:
        return _Writer(self, formula, numbers=False).write(formula.node, 0)

    def substituted(self, formula: Formula) -> str:
        return _Writer(self, formula, numbers=True).write(formula.node, 0)


class _Writer:
    def __init__(self, marks: Notation, formula: Formula, numbers: bool) -> None:
        self.marks = marks
        self.operand = formula.operand
        self.numbers = numbers

    def write(self, node: Node, floor: float) -> str:
        """Bracketed if it binds less tightly than `floor`."""
        text, binding = self._written(node)
        return self.marks.bracketed(text) if binding < floor else text

    def _written(self, node: Node) -> tuple[str, float]:
        marks, kind, args = self.marks, node.kind, node.args
        if kind == "name":
            return self._name(node.value)
        if kind == "number":
            value, unit = node.value
            return marks.number(exact_text(value), unit), _QUANTITY if unit else _ATOM
        if kind == "pi":
            return marks.symbol("π"), _ATOM
        if kind in ("text", "boolean", "none"):
            return marks.word(
                f"“{node.value}”" if kind == "text" else value_text(node.value)
            ), _ATOM
        if kind in ("call", "list"):
            return self._call(node), _ATOM
        binding = PRECEDENCE[kind]
        if kind == "neg":
            return marks.negated(self.write(args[0], PRECEDENCE["*"])), PRECEDENCE["*"] - 0.25
        if kind == "not":
            return marks.row(marks.word(tr("not", "nie")), self.write(args[0], binding)), binding
        if kind == "^":
            exponent = self.write(args[1], 0 if marks.stacks_fractions else _ATOM)
            return marks.power(self.write(args[0], _ATOM), exponent), binding
        if kind == "/" and marks.stacks_fractions:
            return marks.fraction(self.write(args[0], 0), self.write(args[1], 0)), _QUANTITY
        # A leading minus needs no brackets on the left, but does on the right.
        parts = [self.write(args[0], binding - 0.25)]
        for index, arg in enumerate(args[1:]):
            sign = node.value[index] if kind == "compare" else kind
            right = self.write(arg, binding + 0.8)
            if kind == "/":
                return marks.fraction(parts[0], right), binding - 0.1
            words = {"and": tr("and", "i"), "or": tr("or", "lub")}
            parts += [
                marks.word(words[sign]) if sign in words else marks.sign(_SIGNS.get(sign, sign)),
                right,
            ]
        return marks.row(*parts), binding

    def _name(self, path: Path) -> tuple[str, float]:
        shape, value, known = self.operand(path)
        if not (self.numbers and known) or shape.kind in ("record", "list"):
            symbol = shape.symbol or path[-1]
            compound = any(mark in symbol for mark in "+−/ ")
            written = self.marks.symbol(symbol) if shape.symbol else self.marks.word(symbol)
            return written, PRECEDENCE["+"] if compound else _ATOM
        if shape.kind == "number" and value is not None and value < 0:
            return self.marks.quantity(value, shape), PRECEDENCE["*"] - 0.25
        # Operands keep more digits than a rounded result, or the sum would not add up.
        written = self.marks.quantity(
            value, shape._replace(decimals=shape.decimals and shape.decimals + 1)
        )
        return written, _QUANTITY if shape.unit else _ATOM

    def _call(self, node: Node) -> str:
        first = node.args[0]
        if node.value == "count" and self.numbers and first.kind == "name":
            return self.marks.number(str(len(self.operand(first.value).value or ())), "")
        arguments = [self.write(arg, 0) for arg in node.args]
        if node.value in ("sqrt", "cbrt"):
            return self.marks.root(arguments[0], 2 if node.value == "sqrt" else 3)
        return self.marks.function(node.value or "", arguments)
