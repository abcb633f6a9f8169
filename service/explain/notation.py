"""Writes a formula's tree. A subclass supplies the marks of one target: text, MathML or Typst."""

from collections.abc import Callable, Mapping, Sequence
from enum import IntEnum, auto
from typing import Any, NamedTuple

from ...standards.language import PLACEHOLDER, tr, worded
from ..engine.compile.syntax import Node, Path
from ..engine.shapes import Shape
from ..engine.wording.numbers import exact_text, list_separator, number_text, value_text, with_unit
from .phrases import phrase_for

_SIGNS = {"*": "·", "-": "−", "<=": "≤", ">=": "≥", "==": "=", "!=": "≠", "in": "∈"}


_FUNCTIONS = {"least": "min", "greatest": "max", "log10": "lg"}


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
    "or": _Operator(Binding.OR, Binding.OR, Binding.NOT),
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
    of: str = ""  # tells it from another operand with the same symbol


class Formula(NamedTuple):
    node: Node
    operand: Callable[[Path], Operand]
    converted: Node | None = None  # the same, with its constants in the operands' units
    term: Callable[[str], str] = str  # a text value in words


class Notation:
    """Plain text."""

    stacks_fractions = False

    def number(self, digits: str, unit: str | None) -> str:
        return with_unit(digits, unit)

    def symbol(self, symbol: str) -> str:
        return symbol

    def word(self, text: str) -> str:
        return text

    def keyword(self, text: str) -> str:
        """A word that stands between other pieces, such as `and`."""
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
        return base + {"2": "²", "3": "³", "4": "⁴"}.get(exponent, f"^{exponent}")

    def root(self, inner: str, degree: int) -> str:
        return ("√" if degree == 2 else "∛") + (inner if inner.isalnum() else f"({inner})")

    def function(self, name: str, arguments: Sequence[str]) -> str:
        return f"{name}({self.listed(arguments)})"

    def listed(self, items: Sequence[str]) -> str:
        return f"{list_separator()} ".join(items)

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
        self.term = formula.term
        self.numbers = numbers

    def write(self, node: Node, floor: Binding) -> str:
        """Bracketed if it binds less tightly than `floor`."""
        text, binding = self._written(node)
        return self.marks.bracketed(text) if binding < floor else text

    def _written(self, node: Node) -> tuple[str, Binding]:
        marks, kind, args = self.marks, node.kind, node.args
        if self.numbers and kind == "call" and node.value == "count" and args[0].kind == "name":
            return marks.number(str(len(self.operand(args[0].value).value or ())), ""), Binding.ATOM
        if phrase := phrase_for(node, lambda path: self.operand(path).shape):
            is_a_choice = kind == "call" and node.value in ("if", "first")
            return self._phrase(
                *phrase, node.value == "first"
            ), Binding.ANY if is_a_choice else Binding.NOT
        if kind == "name":
            return self._name(node.value)
        if kind == "number":
            value, unit, _ = node.value
            return marks.number(exact_text(value), unit), Binding.QUANTITY if unit else Binding.ATOM
        if kind == "pi":
            return marks.symbol("π"), Binding.ATOM
        if kind == "text":
            return marks.word(f"“{self._text(node.value)}”"), Binding.ATOM
        if kind in ("boolean", "none"):
            return marks.word(
                value_text(node.value) if kind == "boolean" else tr("none")
            ), Binding.ATOM
        if kind in ("call", "list"):
            return self._call(node), Binding.ATOM
        if kind == "neg":
            return marks.negated(self.write(args[0], Binding.PRODUCT)), Binding.NEGATIVE
        if kind == "not":
            return marks.row(
                marks.keyword(tr("not")), self.write(args[0], Binding.NOT)
            ), Binding.NOT
        if kind == "^":
            exponent = self.write(args[1], Binding.ANY if marks.stacks_fractions else Binding.ATOM)
            return marks.power(self.write(args[0], Binding.ATOM), exponent), Binding.POWER
        if kind == "/" and marks.stacks_fractions:
            over, under = (self.write(arg, Binding.ANY) for arg in args)
            return marks.fraction(over, under), Binding.QUANTITY
        return self._between(node), _OPERATORS[kind].binding

    def _phrase(self, template: str, parts: Mapping[str, Sequence[Node]], is_chain: bool) -> str:
        pieces = []
        for place, piece in enumerate(PLACEHOLDER.split(template)):
            if place % 2:
                # A chain of fallbacks needs no brackets.
                written = [
                    self.write(
                        node, Binding.ANY if is_chain and node.value == "first" else Binding.OR
                    )
                    for node in parts[piece]
                ]
                pieces.append(self.marks.listed(written))
            elif piece.strip():
                pieces.append(self.marks.keyword(piece.strip()))
        return self.marks.row(*pieces)

    def _text(self, text: str) -> str:
        return PLACEHOLDER.sub(
            lambda found: placeholder_text(lambda path: self.operand(path).shape, found[1]),
            self.term(text),
        )

    def _between(self, node: Node) -> str:
        """Operands with their signs between them."""
        marks, operator = self.marks, _OPERATORS[node.kind]
        # Few readers know that `and` binds more tightly than `or`, so it gets brackets.
        is_mixed = node.kind == "or" and node.args[0].kind == "and"
        parts = [self.write(node.args[0], Binding.NOT if is_mixed else operator.left)]
        rest = [self.write(arg, operator.right) for arg in node.args[1:]]
        if node.kind == "/":
            return marks.fraction(parts[0], rest[0])
        words = {"and": tr("and"), "or": tr("or")}
        signs = node.value if node.kind == "compare" else [node.kind]
        for sign, operand in zip(signs, rest, strict=True):
            written = (
                marks.keyword(words[sign]) if sign in words else marks.sign(_SIGNS.get(sign, sign))
            )
            parts += [written, operand]
        return marks.row(*parts)

    def _name(self, path: Path) -> tuple[str, Binding]:
        shape, value, known, of = self.operand(path)
        if not (self.numbers and known) or shape.kind in ("record", "list"):
            symbol = (shape.item or shape).symbol
            if symbol:
                written = self.marks.symbol(symbol)
            else:
                written = self.marks.word(marked_name(shape, path))
            if of:
                written = self.marks.row(written, self.marks.keyword(f"({of})"))
            is_compound = of or any(mark in (symbol or "") for mark in "+−/ ")
            return written, Binding.SUM if is_compound else Binding.ATOM
        if isinstance(value, str):
            return self.marks.word(f"“{self.term(value)}”"), Binding.ATOM
        if shape.kind == "number" and value is not None and value < 0:
            return self.marks.quantity(value, shape), Binding.NEGATIVE
        return self.marks.quantity(value, shape), Binding.QUANTITY if shape.unit else Binding.ATOM

    def _call(self, node: Node) -> str:
        arguments = [self.write(arg, Binding.ANY) for arg in node.args]
        if node.value in ("sqrt", "cbrt"):
            return self.marks.root(arguments[0], 2 if node.value == "sqrt" else 3)
        return self.marks.function(_FUNCTIONS.get(node.value, node.value or ""), arguments)


def name_in_words(shape: Shape, path: Path) -> str:
    """For a value without a symbol."""
    return worded((shape.item or shape).label or shape.label, path[-1].replace("_", " "))


def marked_name(shape: Shape, path: Path) -> str:
    """The marks show where a name of several words ends. A single word needs none."""
    name = name_in_words(shape, path)
    return name if name == path[-1] and not shape.label else f"‹{name}›"


def placeholder_text(shape_of: Callable[[Path], Shape], placeholder: str) -> str:
    """What stands in a text for `{name}`, where there is no value to put in."""
    path = tuple(placeholder.split("."))
    return f"‹{shape_of(path).symbol or name_in_words(shape_of(path), path)}›"
