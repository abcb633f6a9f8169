"""A compiled expression, and its conversion to another unit."""

from collections.abc import Sequence
from typing import NamedTuple

from ....standards.errors import DefinitionError
from ....standards.measures.units import ONE, describe, ratio
from ..shapes import Shape


class Term(NamedTuple):
    """Python source. A text from the rule enters it only as a quoted literal."""

    code: str
    shape: Shape
    constant: float | None = None


def literal(value: float, shape: Shape) -> Term:
    return Term(f"({value!r})", shape, value)


def require(term: Term, kind: str) -> Term:
    if term.shape.kind != kind:
        raise DefinitionError(f"expected a {kind} value, not a {term.shape.kind} value")
    return term


def converted(term: Term, target: Shape) -> Term:
    """`term` in the unit of `target`. Zero is the same in every unit."""
    source = term.shape
    if source.kind == "none":
        return Term("None", target._replace(optional=True))
    require(term, target.kind)
    if source.kind in ("record", "list") and not _can_stand_for(source, target):
        raise DefinitionError(f"the {source.kind}s differ in their fields or units")
    if source.kind != "number":
        return term
    shape = source._replace(measure=target.measure, unit=target.unit)
    if term.constant == 0:
        return literal(0.0, shape)
    if source.measure.dimension != target.measure.dimension:
        raise DefinitionError(f"units do not agree: {_named(source)} against {_named(target)}")
    factor = ratio(source.measure, target.measure)
    if factor == 1:
        return Term(term.code, shape, term.constant)
    # Dividing by 1000 is exact where multiplying by 0.001 is not.
    divisor = ratio(target.measure, source.measure)
    dividing = factor < 1 and divisor.is_integer()
    if term.constant is not None:
        return literal(term.constant / divisor if dividing else term.constant * factor, shape)
    scaling = f"/ {divisor!r}" if dividing else f"* {factor!r}"
    if source.optional:
        return Term(f"(None if (held := {term.code}) is None else held {scaling})", shape)
    return Term(f"({term.code} {scaling})", shape)


def unified(terms: Sequence[Term]) -> tuple[list[Term], Shape]:
    """The terms in one unit: the finest among them, which keeps decimal sums exact."""
    known = [term for term in terms if term.shape.kind != "none"]
    if not known:
        raise DefinitionError("every value here is none")
    telling = [term for term in known if term.constant != 0] or known
    best = min(telling, key=lambda term: (term.shape.measure.scale, term.shape.unit is None)).shape
    best = best.general or best  # a choice among the items of an `each` is none of them
    alike = [converted(term, best) for term in terms]
    return alike, best._replace(
        optional=any(term.shape.optional for term in alike),
        integer=all(term.shape.integer for term in known),
        label=None,
        symbol=None,
        decimals=None,
        choices=(),
        longest=max(term.shape.longest for term in known),
    )


def _can_stand_for(source: Shape, target: Shape) -> bool:
    """A record may have more fields than are wanted of it."""
    if (source.kind, source.measure) != (target.kind, target.measure):
        return False
    if source.item and target.item:
        return _can_stand_for(source.item, target.item)
    return all(
        name in source.fields and _can_stand_for(source.fields[name], field)
        for name, field in target.fields.items()
    )


def _named(shape: Shape) -> str:
    if shape.measure.dimension == ONE.dimension:
        return shape.unit or "a plain number"
    return shape.unit or describe(shape.measure)
