"""Turns a formula's tree into Python source, checking kinds and units on the way."""

import math
from collections.abc import Sequence

from ....standards.errors import DefinitionError, did_you_mean, quoted
from ....standards.language import PLACEHOLDER
from ....standards.limits import RANGE_LENGTH
from ....standards.measures.units import ONE
from ..shapes import BOOLEAN, NUMBER, TEXT, Shape, number_in
from .functions import call_function, power
from .scope import Scope
from .syntax import Node, Number
from .terms import Term, converted, literal, require, unified


def compile_formula(formula: str, scope: Scope) -> Term:
    return compile_node(scope.parse(formula), scope)


def compile_condition(formula: str, scope: Scope) -> str:
    return require(compile_formula(formula, scope), "boolean").code


def compile_node(node: Node, scope: Scope) -> Term:
    term = _compiled(node, scope)
    scope.list_work += term.shape.longest
    return term


def _finite(node: Node, scope: Scope) -> Term:
    """Compiles a divisor, a comparison's side or an argument, and checks it for overflow.

    There an infinity would give an ordinary value, and so pass the check at the step's end.
    """
    term = compile_node(node, scope)
    if node.kind not in ("+", "-", "*", "/", "neg") or term.constant is not None:
        return term
    return term._replace(code=f"(overflow() if (held := {term.code}) - held else held)")


def _compiled(node: Node, scope: Scope) -> Term:
    kind = node.kind
    if kind == "number":
        return _number(node.value, scope)
    if kind == "pi":
        return literal(math.pi, NUMBER)
    if kind == "boolean":
        return Term(repr(node.value), BOOLEAN)
    if kind == "none":
        return Term("None", Shape("none", optional=True))
    if kind == "text":
        return _text(node.value, scope)
    if kind == "name":
        return scope.use(node.value)
    if kind == "compare":
        return _comparison(node, scope)
    if kind == "call" and node.value == "given":
        return call_function("given", [_presence(child, scope) for child in node.args])
    # Elsewhere an infinity or a NaN travels on to the check at the end of the step.
    terms = []
    for place, child in enumerate(node.args):
        passes_on = kind in ("+", "-", "*", "neg") or (kind == "/" and place == 0)
        terms.append(compile_node(child, scope) if passes_on else _finite(child, scope))
    if kind == "call":
        called = call_function(node.value, terms)
        # Format 1 allowed one more.
        if node.value == "range" and scope.format > 1 and called.shape.longest > RANGE_LENGTH:
            raise DefinitionError(f"a range holds {RANGE_LENGTH} values at most")
        return called
    if kind == "list":
        items, shape = unified(terms)
        codes = "".join(f"{item.code}, " for item in items)
        return Term(f"({codes})", Shape("list", item=shape, longest=len(items)))
    if kind == "in":
        item = require(terms[1], "list").shape.item
        assert item is not None
        _require_choices(terms[0].shape, node.args[1].args, scope)
        return Term(f"({converted(terms[0], item).code} in {terms[1].code})", BOOLEAN)
    if kind in ("and", "or", "not"):
        codes = f" {kind} ".join(require(term, "boolean").code for term in terms)
        return Term(f"(not {codes})" if kind == "not" else f"({codes})", BOOLEAN)
    return _arithmetic(kind, [require(term, "number") for term in terms])


def _presence(node: Node, scope: Scope) -> Term:
    """Compiles an argument of `given`. A size keeps its bands, as its value is not used."""
    if node.kind != "name":
        return _finite(node, scope)
    scope.read(node.value[0])
    return scope.peek(node.value)


def _number(number: Number, scope: Scope) -> Term:
    for word in number.loose_words:
        if word in scope:
            raise DefinitionError(
                f"is {word} the unit or the name in '{number.value:g} {number.unit}'? For the "
                "unit, join it with · ; for the name, put the number and its unit in brackets"
            )
    whole = number.value.is_integer() and not number.unit
    return literal(number.value, number_in(number.unit)._replace(integer=whole))


def _require_choices(shape: Shape, compared: Sequence[Node], scope: Scope) -> None:
    """Refuses a comparison with a text that is not a choice, since it could never hold."""
    if scope.format == 1 or not shape.choices:
        return
    for text in (node.value for node in compared if node.kind == "text"):
        if text not in shape.choices and not PLACEHOLDER.search(text):
            hint = did_you_mean(text, shape.choices)
            raise DefinitionError(f"{quoted(text)} is not one of the choices.{hint}")


def _arithmetic(sign: str, terms: list[Term]) -> Term:
    if sign == "neg":
        (term,), shape = unified(terms)
        if term.constant is not None:
            return literal(0.0 - term.constant, shape)
        # Subtracting keeps zero from turning into -0.0.
        return Term(f"(0.0 - {term.code})", shape._replace(optional=False))
    if sign == "^":
        return power(*terms)
    if sign in "+-":
        (left, right), shape = unified(terms)
        return Term(f"({left.code} {sign} {right.code})", shape._replace(optional=False))
    left, right = terms
    measure = left.shape.measure.times(right.shape.measure, 1 if sign == "*" else -1)
    unit = None
    if right.shape.measure == ONE:
        unit = left.shape.unit
    elif left.shape.measure == ONE and sign == "*":
        unit = right.shape.unit
    whole = sign == "*" and left.shape.integer and right.shape.integer
    shape = Shape("number", measure, unit, integer=whole)
    if sign == "/" and left.constant is not None and right.constant:
        return literal(left.constant / right.constant, shape)
    return Term(f"({left.code} {sign} {right.code})", shape)


def _comparison(node: Node, scope: Scope) -> Term:
    links = [
        _compare(sign, node.args[index], node.args[index + 1], scope)
        for index, sign in enumerate(node.value)
    ]
    return Term(f"({' and '.join(links)})", BOOLEAN)


def _compare(sign: str, left: Node, right: Node, scope: Scope) -> str:
    if left.kind == "number" and right.kind == "name":
        left, right, sign = right, left, sign.translate(str.maketrans("<>", "><"))
    if left.kind == "name" and len(left.value) == 1 and right.kind == "number":
        variable = scope.read(left.value[0])
        bound = converted(compile_node(right, scope), variable.shape)
        assert bound.constant is not None
        variable.compared(sign, bound.constant)
        return f"{variable.code} {sign} {bound.code}"
    sides, shape = unified([_finite(left, scope), _finite(right, scope)])
    _require_choices(sides[0].shape, [right], scope)
    _require_choices(sides[1].shape, [left], scope)
    if shape.kind != "number" and sign not in ("==", "!="):
        raise DefinitionError(f"only numbers can be compared with {sign}")
    return f"{sides[0].code} {sign} {sides[1].code}"


def _text(text: str, scope: Scope) -> Term:
    pieces = PLACEHOLDER.split(text)
    if len(pieces) == 1:
        return Term(repr(text), TEXT)
    codes = []
    for index, piece in enumerate(pieces):
        if index % 2:
            term = scope.use(tuple(piece.split(".")))
            codes.append(
                term.code if term.shape.kind == "text" else f"plain({require(term, 'number').code})"
            )
        elif piece:
            codes.append(repr(piece))
    return Term(f"joined({', '.join(codes)})", TEXT)
