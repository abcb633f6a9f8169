"""The whitelist: every function that a formula may call, with its rule for units."""

from collections.abc import Callable
from functools import reduce

from ....standards.errors import DefinitionError, did_you_mean, quoted
from ....standards.limits import RANGE_LENGTH
from ....standards.measures.units import ONE
from ..shapes import BOOLEAN, NUMBER, TEXT, Shape, number_in
from .terms import Term, converted, literal, require, unified

Function = Callable[[str, list[Term]], Term]


def _raised(shape: Shape, exponent: float) -> Shape:
    if shape.measure != ONE and abs(exponent) > 12:
        raise DefinitionError("a quantity with a unit takes an exponent of 12 at most")
    measure = ONE.times(shape.measure, exponent)
    return Shape("number", measure, "" if measure == ONE else None)


def power(base: Term, exponent: Term) -> Term:
    exponent = converted(exponent, NUMBER)
    if exponent.constant is None:
        return Term(f"pow({converted(base, NUMBER).code}, {exponent.code})", NUMBER)
    shape = _raised(base.shape, exponent.constant)
    # `**` would answer a negative base's root with a complex number.
    if exponent.constant.is_integer():
        return Term(f"({base.code} ** {exponent.code})", shape)
    return Term(f"pow({base.code}, {exponent.code})", shape)


def _root(name: str, terms: list[Term]) -> Term:
    shape = _raised(require(terms[0], "number").shape, 1 / 2 if name == "sqrt" else 1 / 3)
    return Term(f"{name}({terms[0].code})", shape)


def _of_plain_number(name: str, terms: list[Term]) -> Term:
    return Term(f"{name}({converted(terms[0], NUMBER).code})", NUMBER)


def _of_like_numbers(name: str, terms: list[Term]) -> Term:
    if name in ("min", "max", "sum") and len(terms) == 1:
        item = require(terms[0], "list").shape.item
        if item is None or item.kind != "number":
            raise DefinitionError(f"{name} needs a list of numbers")
        empty = "0.0" if name == "sum" else "default=None"
        return Term(f"{name}({terms[0].code}, {empty})", item._replace(optional=name != "sum"))
    alike, shape = unified([require(term, "number") for term in terms])
    if name in ("min", "max"):
        code = _pair_by_pair("lesser" if name == "min" else "greater", alike)
    else:
        code = f"{name}({', '.join(term.code for term in alike)})"
    return Term(code, shape._replace(optional=False))


def _pair_by_pair(function: str, terms: list[Term]) -> str:
    return reduce(lambda one, other: f"{function}({one}, {other})", (term.code for term in terms))


def _stepped(name: str, terms: list[Term]) -> Term:
    step = (
        require(terms[1], "number")
        if len(terms) == 2
        else literal(1.0, NUMBER._replace(integer=True))
    )
    value = converted(terms[0], step.shape)
    return Term(f"{name}_to({value.code}, {step.code})", step.shape._replace(optional=False))


def _given(name: str, terms: list[Term]) -> Term:
    return Term(f"({' and '.join(f'{_bare(term)} is not None' for term in terms)})", BOOLEAN)


def _bare(term: Term) -> str:
    is_literal = term.code.startswith(("'", '"', "True", "False", "None")) or term.code.endswith(
        ", )"
    )
    if is_literal or term.constant is not None:
        raise DefinitionError("a fixed value is always given, so it can only come last")
    return term.code


def _first(name: str, terms: list[Term]) -> Term:
    alike, shape = unified(terms)
    tried = "".join(f"held if (held := {_bare(term)}) is not None else " for term in alike[:-1])
    optional = all(term.shape.optional for term in alike)
    return Term(f"({tried}{alike[-1].code})", shape._replace(optional=optional))


def _of_those_given(name: str, terms: list[Term]) -> Term:
    alike, shape = unified(terms)
    require(Term("", shape), "number")
    optional = all(term.shape.optional for term in alike)
    return Term(_pair_by_pair(name, alike), shape._replace(optional=optional))


def _begins(name: str, terms: list[Term]) -> Term:
    return Term(f"begins({', '.join(require(term, 'text').code for term in terms)})", BOOLEAN)


def _clearly(name: str, terms: list[Term]) -> Term:
    (value, bound), _ = unified([require(term, "number") for term in terms])
    return Term(f"{name}({value.code}, {bound.code})", BOOLEAN)


def _inch_text(name: str, terms: list[Term]) -> Term:
    return Term(f"{name}({converted(terms[0], number_in('in')).code})", TEXT)


def _if(name: str, terms: list[Term]) -> Term:
    (yes, no), shape = unified(terms[1:])
    return Term(f"({yes.code} if {require(terms[0], 'boolean').code} else {no.code})", shape)


def _letter_case(name: str, terms: list[Term]) -> Term:
    return Term(f"{name}({require(terms[0], 'text').code})", TEXT)


def _count(name: str, terms: list[Term]) -> Term:
    return Term(f"count({require(terms[0], 'list').code})", NUMBER._replace(integer=True))


def _best(name: str, terms: list[Term]) -> Term:
    item = require(terms[0], "list").shape.item
    assert item is not None
    return Term(f"best({terms[0].code})", item._replace(optional=True))


def _range(name: str, terms: list[Term]) -> Term:
    alike, shape = unified(terms)
    start, stop, step = (term.constant for term in alike)
    if start is None or stop is None or step is None or step <= 0 or stop < start:
        raise DefinitionError("range takes fixed numbers that rise: first, last, step")
    length = int((stop - start) / step + 1e-9) + 1
    if length > RANGE_LENGTH + 1:
        raise DefinitionError(f"a range holds {RANGE_LENGTH} values at most")
    return Term(f"spaced({start!r}, {step!r}, {length})", Shape("list", item=shape, longest=length))


# name: (fewest arguments, most arguments, compiler)
FUNCTIONS: dict[str, tuple[int, int, Function]] = {
    **dict.fromkeys(("sqrt", "cbrt"), (1, 1, _root)),
    **dict.fromkeys(
        ("sin", "cos", "tan", "asin", "acos", "atan", "ln", "log10", "exp"),
        (1, 1, _of_plain_number),
    ),
    **dict.fromkeys(("normal_cdf", "normal_quantile"), (1, 1, _of_plain_number)),
    **dict.fromkeys(("min", "max"), (1, 20, _of_like_numbers)),
    **dict.fromkeys(("abs", "sum"), (1, 1, _of_like_numbers)),
    "mod": (2, 2, _of_like_numbers),
    **dict.fromkeys(("floor", "ceil", "round"), (1, 2, _stepped)),
    **dict.fromkeys(("upper", "lower"), (1, 1, _letter_case)),
    "given": (1, 20, _given),
    "first": (2, 20, _first),
    **dict.fromkeys(("least", "greatest"), (2, 20, _of_those_given)),
    "begins": (2, 20, _begins),
    **dict.fromkeys(("clearly_under", "clearly_over"), (2, 2, _clearly)),
    "inch_text": (1, 1, _inch_text),
    "if": (3, 3, _if),
    "count": (1, 1, _count),
    "best": (1, 1, _best),
    "range": (3, 3, _range),
}


def call_function(name: str, terms: list[Term]) -> Term:
    if name not in FUNCTIONS:
        raise DefinitionError(f"unknown function {quoted(name)}.{did_you_mean(name, FUNCTIONS)}")
    fewest, most, compiler = FUNCTIONS[name]
    if not fewest <= len(terms) <= most:
        wanted = fewest if fewest == most else f"{fewest} to {most}"
        raise DefinitionError(f"{name} takes {wanted} arguments, not {len(terms)}")
    return compiler(name, terms)
