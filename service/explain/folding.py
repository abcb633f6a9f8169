"""Leaves out of a worked calculation the steps that only copy a value or set it to zero."""

from collections.abc import Iterator, Sequence
from dataclasses import replace

from ..engine.compile.syntax import walk
from .worked import Group, Line


def folded(work: Sequence[Line | Group]) -> list[Line | Group]:
    return _without_copies(work, set(_symbols_put_in(work)))


def _without_copies(items: Sequence[Line | Group], used: set[str | None]) -> list[Line | Group]:
    kept: list[Line | Group] = []
    for item in items:
        if isinstance(item, Group):
            group = replace(item, items=_without_copies(item.items, used))
            if group.items:
                kept.append(group)
            elif group.summary:
                kept.append(Line(group.title, group.summary))
        elif not item.only_copies or _is_an_assumption(item, used):
            kept.append(item)
    return kept


def _is_an_assumption(line: Line, used: set[str | None]) -> bool:
    """What stands in for an input that was not given must be seen, if anything rests on it."""
    if not line.fills_an_input:
        return False
    return line.quantity is None or (line.quantity[0] != 0 and line.symbol in used)


def _symbols_put_in(items: Sequence[Line | Group]) -> Iterator[str | None]:
    for item in items:
        if isinstance(item, Group):
            yield from _symbols_put_in(item.items)
        elif item.formula:
            names = (node.value for node in walk(item.formula.node) if node.kind == "name")
            yield from (item.formula.operand(path).shape.symbol for path in names)
